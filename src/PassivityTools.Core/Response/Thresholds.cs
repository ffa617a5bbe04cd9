using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Response;

/// <summary>
/// Every number on which a verdict can turn, with its reason. Sizes are relative to the gain of the port, or to the response.
/// </summary>
internal static class Thresholds
{
    /// <summary>
    /// ε: the relative change in each stored entry that counts as rounding. It leaves room for a model that was computed, by a few
    /// products and solves, before it was stored.
    /// </summary>
    public const double DefaultRounding = 1e-13;

    /// <summary>The same change for one pass of our own arithmetic.</summary>
    public const double Arithmetic = 2 * Precision.Epsilon;

    /// <summary>Below this share of ‖A‖, not even double-double arithmetic tells a pole from zero.</summary>
    public const double NegligiblePole = 1e-26;

    /// <summary>An eigenvalue of Φ this many times its estimated error has a sure sign, and needs no closer look.</summary>
    public const double SafetyFactor = 100;

    /// <summary>
    /// A local minimum of Φ below this may hide a violation between two probes, because a double zero is found to only half the digits.
    /// </summary>
    public const double NearMiss = 1e-2;

    /// <summary>Above this, one triangular solve has the sign of Φ right, unless a pole is near.</summary>
    public const double ClearValue = 1e-7;

    /// <summary>
    /// A pole whose eigenvectors have a condition number above this is taken as multiple: its Rayleigh quotient is no better.
    /// </summary>
    public const double MaxSimpleCondition = 1e6;

    /// <summary>Poles within this many times their tolerance of each other may be one multiple pole that rounding has split.</summary>
    public const double ClusterReach = 10;

    /// <summary>Residues that cancel by more than this make the pole-residue form too inaccurate to use.</summary>
    public const double MaxCancellation = 1e4;

    /// <summary>One eigenvalue solve resolves the zeros of Φ over this ratio of frequencies.</summary>
    public const double FrequencyWindow = 1e8;

    /// <summary>Computed zeros this near the boundary, relatively, get probes. That is generous: the probes decide.</summary>
    public const double NearBoundary = 1e-2;

    /// <summary>
    /// Where Φ is singular at every frequency, it is lifted by this much to find its zeros. A shallower dip then has its zeros just off
    /// the boundary, where they still mark it.
    /// </summary>
    public const double SingularLift = 1e-7;

    /// <summary>
    /// Past this condition, as in a nearly lossless model, zeros on the boundary may be computed far from it. Every zero and every pole
    /// then gets its probes.
    /// </summary>
    public const double MaxZeroCondition = 1e5;

    /// <summary>If the error of the zeros may amount to more than this in Φ, a grid looks for the dips as well.</summary>
    public const double MaxZeroError = 1e-9;

    /// <summary>A response below this is in danger of underflow, and could pass for zero.</summary>
    public const double Underflow = 1e-290;

    /// <summary>The states are refined only up to this order, where it takes minutes.</summary>
    public const int MaxRefinedOrder = 1500;

    /// <summary>δ: the deepest violation that is ever put down to rounding, and how far outside a pole may ever lie.</summary>
    public static double MaxForgiven(double rounding) => Math.Max(1e-6, 1000 * rounding);

    /// <summary>
    /// A pole that is stable as stored, with more damping than this, is a resonance, and the response about it counts in full.
    /// </summary>
    public static double MaxUndampedRatio(double rounding) => 1000 * rounding;

    /// <summary>
    /// Relative to the largest pole, how far rounding may move an ill-conditioned pole such as the drift of a free structure, and the
    /// residue that it may give one that is hidden.
    /// </summary>
    public static double MaxDrift(double rounding) => 10 * rounding;

    /// <summary>
    /// The error in T above which the states are refined. That is nearly free for a small model, which so keeps the digits that Ξ
    /// claims. A large one pays for it only when the error comes within three digits of δ.
    /// </summary>
    public static double MaxReductionError(int order) => order <= 100 ? 1e-11 : 1e-9;
}
