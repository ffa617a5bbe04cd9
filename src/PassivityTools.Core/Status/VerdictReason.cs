using PassivityTools.Core.Response;
using static System.FormattableString;

namespace PassivityTools.Core.Status;

/// <summary>A verdict in words.</summary>
internal static class VerdictReason
{
    public const string Marginal = "The model is passive, on the boundary: it has no margin beyond rounding.";

    public const string Strict = "The model is strictly passive: it is stable, and dissipates energy at every frequency.";

    private const string TooCoarse = " Rounding of its entries could cause that: they are too coarse for such a realization.";

    public static string WhyNotPassive(
        ImmittanceView view, Probe? witness, IReadOnlyList<PassivityViolation> violations, double maximumGain)
    {
        (StateSpaceModel model, PopovFunction popov) = (view.Model, view.Popov);
        if (popov.Classification.Unstable is { } pole)
        {
            string where = model.IsContinuous ? Invariant($"real part {pole.Real:G6}") : Invariant($"magnitude {pole.Magnitude:G15}");
            return $"The model is unstable: it has a pole of {where}.{(popov.Classification.IsUnstableWithinRounding ? TooCoarse : "")}";
        }

        string coarse = witness is { IsWithinRounding: true } ? TooCoarse : "";
        if (violations.MinBy(violation => violation.WorstValue) is { } worst)
        {
            string bands = violations.Count == 1 ? "from" : $"in {violations.Count} bands, most of all from";
            return Invariant($"The model generates energy {bands} {worst}: {Evidence(worst.WorstValue, worst.WorstFrequency)}.{coarse}");
        }

        if (witness is not null && witness.Point == popov.Boundary.Point(witness.Frequency))
        {
            double value = model.IsScattering ? witness.Value / 2 : witness.Value;
            return $"The model generates energy: {Evidence(value, view.ToRadPerSecond(witness.Frequency))}.{coarse}";
        }

        return popov.Undamped.Active is { } undamped
            ? Invariant($"The model has an undamped pole at {view.ToRadPerSecond(popov.Boundary.Frequency(undamped.Pole)):G8} rad/s ")
                + (model.IsScattering ? "at which its gain has no bound." : "that is multiple, or whose residue is not positive.")
            : "The model has a pole at infinity " + (model.IsScattering
                ? "at which its gain has no bound."
                : "that is multiple, or whose residue is not positive, like a negative inductance.");

        string Evidence(double value, double frequency) => model.IsScattering
            ? Invariant($"its gain exceeds {maximumGain} by {-value:G6} at {frequency:G8} rad/s")
            : Invariant($"the least eigenvalue of T + T^H is {value:G6} at {frequency:G8} rad/s");
    }
}
