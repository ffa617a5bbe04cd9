namespace PassivityTools.Core.Evidence;

/// <summary>
/// Where to look for evidence that a result does not carry. Nothing here is trusted: a wrong answer, or none, can leave a claim
/// undecided, but it cannot stand in for a certificate or a witness.
/// </summary>
internal interface IHints
{
    /// <summary>The least and the largest size of a pole: of s, or of (z − 1)/(z + 1). Those at 0 and ∞ do not count.</summary>
    (double Slowest, double Fastest)? Rates(LinearSystem system);

    /// <summary>How far the outermost pole of a discrete model lies inside the unit circle.</summary>
    double? LeastDamping(LinearSystem system);

    /// <summary>The terms of the response, split by where their poles lie.</summary>
    Terms? Split(LinearSystem system);

    /// <summary>The frequency, in rad/s, at which a stable model has its peak gain.</summary>
    double? PeakFrequency(LinearSystem system);

    /// <summary>A verdict, for its witness or its unstable pole.</summary>
    PassivityTestResult? Verdict(LinearSystem system, double rounding);

    /// <summary>The frequency, in rad/s, at which a passive model comes nearest to the boundary.</summary>
    double? WeakestFrequency(LinearSystem system);

    /// <summary>For a model without E, a change of states after which rounding does little harm; null if none is needed.</summary>
    Enclosure? GoodStates(LinearSystem system);

    /// <summary>A change of states after which I may certify M_ξ of a discrete immittance, for ξ = −slack.</summary>
    Enclosure? NormalizedStates(LinearSystem system, double slack);
}
