namespace PassivityTools.Core.Evidence;

/// <summary>The limits of the second opinion. They are its own, so that no change in a solver can loosen them.</summary>
internal static class Limits
{
    /// <summary>ε: the relative change in each stored entry that counts as rounding, unless a verdict names another.</summary>
    public const double Rounding = 1e-13;

    /// <summary>A reported number must agree with the one that is computed here to this share of itself.</summary>
    public const double Agreement = 1e-6;

    /// <summary>Or else to this share of the gain, or of the matrices, since that is all that a solver in double precision resolves.</summary>
    public const double Resolution = 1e-11;

    /// <summary>δ: the deepest violation that is ever put down to rounding, relative to the gain and to the size of a pole.</summary>
    public static double Violation(double rounding = Rounding) => Math.Max(1e-6, 1000 * rounding);
}
