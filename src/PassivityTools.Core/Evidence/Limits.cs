namespace PassivityTools.Core.Evidence;

/// <summary>The limits of the second opinion. They are its own, so that no change in a solver can loosen them.</summary>
internal static class Limits
{
    /// <summary>ε: the relative change in each stored entry that counts as rounding, unless a verdict names another.</summary>
    public const double Rounding = 1e-13;

    /// <summary>The rounding of a sum of a few element values. It decides the rank of E, and the sign of a structure.</summary>
    public const double Assembly = 5e-15;

    /// <summary>A reported number must agree with the one that is computed here to this share of itself.</summary>
    public const double Agreement = 1e-6;

    /// <summary>Or else to this share of the gain or of the matrices, which is all that a solver in double precision resolves.</summary>
    public const double Resolution = 1e-11;

    /// <summary>A value of the response must agree to this share of the gain. The solvers take it from a reduced form.</summary>
    public const double ResponseError = 1e-8;

    /// <summary>δ: the deepest violation that is ever put down to rounding, relative to the gain and to the size of a pole.</summary>
    public static double Violation(double rounding = Rounding) => Math.Max(1e-6, 1000 * rounding);
}
