namespace PassivityTools.Core.Response;

/// <summary>Φ at one point, judged against its tolerance there: what rounding is forgiven, plus the error of computing it.</summary>
/// <param name="Frequency">In the frequencies of the boundary.</param>
/// <param name="Point">Where Φ was taken.</param>
/// <param name="Score">
/// The least eigenvalue in units of the tolerance: below −1 is a violation, and above 1 is clearly positive. It is infinite where one
/// solve left no doubt.
/// </param>
/// <param name="Positives">How many eigenvalues are clearly positive.</param>
/// <param name="Value">The least eigenvalue in the model's units.</param>
/// <param name="Noise">The tolerance of <paramref name="Value"/>.</param>
/// <param name="Relative">The least eigenvalue, with the ports at unit gain, over the size of the response.</param>
internal sealed record Probe(double Frequency, Complex Point, double Score, int Positives, double Value, double Noise, double Relative)
{
    public bool Violates => Score < -1;

    /// <summary>Whether every eigenvalue is far from zero.</summary>
    public bool IsClear => double.IsInfinity(Score);

    /// <summary>Whether this only marks a computed zero between two probes of different inertia. Φ was not taken there.</summary>
    public bool IsCrossing { get; init; }

    /// <summary>The input v for which vᴴΦv is the score; null if the score is infinite, and at a pole.</summary>
    public Matrix? Direction { get; init; }

    /// <summary>The share of the tolerance that is forgiven rounding. The rest is the error of computing.</summary>
    public double ForgivenShare { get; init; }

    /// <summary>Whether the error of computing is below the deepest violation that may be forgiven.</summary>
    public bool IsResolved { get; init; } = true;

    /// <summary>Whether rounding of the stored entries could explain a value of this size, had the allowance no ceiling.</summary>
    public bool IsWithinRounding { get; init; }

    /// <summary>Whether an undamped pole is so near that its place and its residue count, and not this value.</summary>
    public bool IsBesideUndampedPole { get; init; }
}
