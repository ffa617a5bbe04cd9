using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;
using PassivityTools.Core.Status;
using static System.FormattableString;

namespace PassivityTools.Core.Margin;

/// <summary>Why the Ξ of a model on the boundary of passivity is 0, and how far from 0 rounding leaves it open.</summary>
internal static class MarginalXi
{
    private const string SingularFeedthrough = "D + D^H is singular, so that no energy is dissipated at infinite frequency";
    private const string OfFeedthrough = $"Xi is 0 because {SingularFeedthrough}. Most physical models are like this, and it is no fault.";
    private const string OfPole = "Xi is 0 because the model has an undamped pole.";
    private const string OfSlope =
        "Xi is 0 because the response grows with frequency, like that of an inductor: it has an undamped pole at infinity.";

    /// <summary>The error of a circuit's certificate and of the elimination that follows, relative to the largest entry.</summary>
    private const double CertificateError = 64 * Precision.Epsilon;

    public static XiFinding Of(ImmittanceView view, IReadOnlyList<Probe> probes)
    {
        PopovFunction popov = view.Popov;
        var g = new ShiftedPopov(popov, Precision.Epsilon);
        (double lower, double upper, _) = new XiRounding(g).AroundZero(probes);
        bool isFeedthroughSingular = popov.Boundary.IsAxis && view.Model.PortCount > 0 && popov.At(popov.Boundary.Last).Score <= 1;
        string besides = isFeedthroughSingular ? $" Besides, {SingularFeedthrough}." : "";
        double Lowest() => probes.MinBy(probe => probe.Score) is { } lowest ? g.Chart.Angle(lowest.Frequency) : g.LowestProbe(0).X;
        XiFinding found = view.Polynomial.Count > 0 ? new(lower, 0, double.PositiveInfinity, XiLimit.Stability, OfSlope)
            : !popov.Classification.AreAllInside ? new(lower, upper, g.Frequency(null), XiLimit.Stability, OfPole + besides)
            : isFeedthroughSingular ? new(lower, upper, double.PositiveInfinity, XiLimit.PositiveRealness, OfFeedthrough)
            : Touching(lower, upper, g.Frequency(Lowest()));
        return found with { EigenSolves = 1 + g.EigenSolves };
    }

    /// <summary>With no eigenvalue solve. Its verdict has found such a model marginal at zero or at infinite frequency.</summary>
    public static XiFinding Of(CircuitForm circuit)
    {
        StateSpaceModel model = circuit.Model;
        double error = CertificateError * model.Stacked().MaxAbs();
        if (circuit.Slope.Columns > 0)
        {
            return new XiFinding(-error, 0, double.PositiveInfinity, XiLimit.Stability, OfSlope);
        }

        double[] scales = Array.ConvertAll(Boundary.Of(model).PortGains(model, circuit.TimeScale), gain => 1 / Math.Sqrt(gain));
        Matrix feedthrough = model.D.HermitianPart().Scaled(scales, scales);
        return HermitianEigen.Values(feedthrough)[0] <= Thresholds.DefaultRounding * Math.Max(1, feedthrough.MaxAbs())
            ? new XiFinding(-error, error, double.PositiveInfinity, XiLimit.PositiveRealness, OfFeedthrough)
            : new ScaledSolver(model.A).IsSingular(Thresholds.DefaultRounding) ? new XiFinding(-error, error, 0, XiLimit.Stability, OfPole)
            : Touching(-error, error, 0);
    }

    private static XiFinding Touching(double lower, double upper, double frequency) => new(
        lower,
        upper,
        frequency,
        XiLimit.PositiveRealness,
        Invariant($"Xi is 0 because T + T^H is singular at {frequency:G8} rad/s, where no energy is dissipated."));
}
