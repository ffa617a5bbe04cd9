namespace PassivityTools.Core.Response;

/// <summary>A pole, or a cluster of poles, that rounding may have moved off the boundary.</summary>
/// <param name="Pole">The mean of the cluster, which is well-conditioned where its members are not.</param>
/// <param name="Tolerance">How far rounding could have moved a member from there.</param>
internal sealed record BoundaryPole(Complex Pole, double Tolerance)
{
    /// <summary>Their places in <see cref="SchurResponse.Poles"/>.</summary>
    public required int[] Members { get; init; }

    public int Multiplicity => Members.Length;

    /// <summary>The distance to the nearest other pole, or the model's scale if that is less.</summary>
    public required double Gap { get; init; }

    /// <summary>The model's own scale at this pole: the gap, or the pole's size if that is more.</summary>
    public required double Scale { get; init; }

    /// <summary>How far the members lie from one point of the boundary, or may for all that doubles can tell.</summary>
    public required double Offset { get; init; }

    /// <summary>Whether all members are stable as stored, by more than the error of computing them.</summary>
    public required bool IsInside { get; init; }

    /// <summary>How far outside a member is known to lie, relative to that scale, or in a cluster to the largest pole; else 0.</summary>
    public required double Instability { get; init; }

    /// <summary>By what share of itself Φ changes at z when these poles are put exactly on the boundary.</summary>
    public static double Share(List<BoundaryPole> poles, Complex z)
    {
        double share = 0;
        foreach (BoundaryPole pole in poles)
        {
            share = Math.Max(share, 4 * pole.Offset / (z - pole.Pole).Magnitude);
        }

        return share;
    }
}
