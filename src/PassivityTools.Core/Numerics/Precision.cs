namespace PassivityTools.Core.Numerics;

/// <summary>The limits of double precision.</summary>
internal static class Precision
{
    /// <summary>The gap between 1 and the next double, 2⁻⁵².</summary>
    public const double Epsilon = 2.220446049250313e-16;

    /// <summary>The relative error of an entry that took a few operations to compute. Rank decisions start from it.</summary>
    public const double FewRoundings = 1e-15;
}
