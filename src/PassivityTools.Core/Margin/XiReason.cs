using PassivityTools.Core.Response;
using PassivityTools.Core.Status;
using static System.FormattableString;

namespace PassivityTools.Core.Margin;

/// <summary>Names what sets Ξ.</summary>
internal static class XiReason
{
    private const string SingularFeedthrough = "D + D^H is singular, so that no energy is dissipated at infinite frequency";

    /// <summary>For a Ξ that is not 0.</summary>
    public static string Of(XiLimit limit, double frequency) => limit switch
    {
        XiLimit.Stability => Invariant($"Xi is set by the least stable pole, at {frequency:G8} rad/s."),
        _ when double.IsInfinity(frequency) => "Xi is set at infinite frequency: it is the least eigenvalue of (D + D^H)/2.",
        _ => Invariant($"Xi is set by the response at {frequency:G8} rad/s."),
    };

    /// <summary>Why a model is on the boundary, and the angle at which Φ touches zero; null if a pole is undamped.</summary>
    public static (string Reason, double? Angle) OfMarginal(ShiftedPopov g, Verdict verdict)
    {
        PopovFunction popov = g.Popov;
        bool isFeedthroughSingular = popov.Boundary.IsAxis && popov.At(popov.Boundary.Last).Score <= 1;
        if (!popov.Classification.AreAllInside)
        {
            return (
                "Xi is 0 because the model has an undamped pole." + (isFeedthroughSingular ? $" Besides, {SingularFeedthrough}." : ""),
                null);
        }

        if (isFeedthroughSingular)
        {
            return ($"Xi is 0 because {SingularFeedthrough}. Most physical models are like this, and it is no fault.", Math.PI);
        }

        double angle = verdict.Probes.MinBy(probe => probe.Score) is { } lowest
            ? g.Chart.Angle(lowest.Frequency)
            : g.LowestProbe(0).X;
        double frequency = g.Chart.ToRadPerSecond(angle, popov.Response.Model.SampleTime);
        return (Invariant($"Xi is 0 because T + T^H is singular at {frequency:G8} rad/s, where no energy is dissipated."), angle);
    }
}
