namespace PassivityTools.Core.Evidence;

/// <summary>
/// Where to look for evidence that a result does not carry. Nothing here is trusted: a wrong answer, or none, can leave a claim
/// undecided, but it cannot stand in for a certificate or a witness.
/// </summary>
internal interface IHints
{
    /// <summary>A rate amid the poles of a continuous model.</summary>
    double TimeScale(LinearSystem system);

    /// <summary>A verdict, for its witness or its unstable pole.</summary>
    PassivityTestResult? Verdict(LinearSystem system, double rounding);

    /// <summary>The frequency, in rad/s, at which a passive model comes nearest to the boundary.</summary>
    double? WeakestFrequency(LinearSystem system);

    /// <summary>A change of states after which rounding the entries of a discrete model does little harm; null if none is needed.</summary>
    Enclosure? GoodStates(LinearSystem system);

    /// <summary>A change of states after which I may certify M_ξ of a discrete immittance, for ξ = −slack.</summary>
    Enclosure? NormalizedStates(LinearSystem system, double slack);
}
