using PassivityTools.Core.Response;
using PassivityTools.Core.Status;

namespace PassivityTools.Core.Indices;

/// <summary>
/// ν = sup{ν : T − νI is passive}, by level sets. The deepest violation of T − νI gives a lower ν, attained at its frequency, until a
/// scan finds no violation.
/// </summary>
internal static class InputIndex
{
    private const int MaxRounds = 50;

    /// <summary>The spacing of the points about an undamped pole, as a share of its distance to the next.</summary>
    private const double Step = 0.01;

    /// <summary>An extrapolation that moves the index by more than this is no small correction, and is not believed.</summary>
    private const double MaxExtrapolation = 1e-4;

    public static (double Index, double Frequency) Unbounded => (double.NegativeInfinity, double.NaN);

    public static (double Index, double Frequency) Find(ImmittanceView view)
    {
        PopovFunction popov = view.Popov;
        if (popov.Classification.Unstable is not null || popov.Undamped.Active is not null || view.IsActiveAtInfinity)
        {
            return Unbounded;
        }

        var scan = new PassivityScan(popov, true);
        StateSpaceModel model = popov.Response.Model;
        Probe best = scan.Probes.Prepend(popov.At(0)).Prepend(popov.At(popov.Boundary.Last))
            .GroupBy(probe => double.IsFinite(probe.Score), (_, kind) => kind.MinBy(probe => probe.Value + probe.Noise)!)
            .Select(probe => popov.EvaluateRefined(probe.Frequency, probe.Point)).MinBy(probe => probe.Value + probe.Noise)!;
        double index = Math.Abs(best.Score) <= 1 ? 0 : best.Value / 2;
        for (int round = 0; round < MaxRounds; round++)
        {
            ComputeContext.Progress("Finding the passivity indices");
            ComputeContext.Trace($"Index <= {index:R}, at {view.ToRadPerSecond(best.Frequency):G10} rad/s.");
            var shifted =
                new PopovFunction(popov.Response.WithOutput(model.C, model.D.PlusIdentity(-index)), classification: popov.Classification);
            scan = round == 0 && index == 0 ? scan : new PassivityScan(shifted, true);
            Probe? dip = ViolationBands.Find(shifted, scan.Probes).SelectMany(band => band.Dips).MinBy(probe => probe.Value + probe.Noise);

            // A dip must also be deeper than the rounding of the shift itself.
            if (dip is null || dip.Value >= -4 * popov.Rounding * Math.Abs(index))
            {
                return Limit(view, popov, best, index);
            }

            (best, index) = (dip, index + (dip.Value / 2));
        }

        throw new PassivityException(
            PassivityError.NotConverged, "A passivity index did not settle. Use a better conditioned realization.");
    }

    /// <summary>
    /// Rounding keeps probes away from an undamped pole. Φ is smooth through it, so a minimum there is extrapolated from both sides.
    /// </summary>
    private static (double Index, double Frequency) Limit(ImmittanceView view, PopovFunction popov, Probe best, double index)
    {
        if (index != 0 && popov.Undamped.Accepted.Find(near => (near.Pole - best.Point).Magnitude < 3 * Step * near.Gap) is { } undamped)
        {
            (double pole, double step) = (popov.Boundary.Frequency(undamped.Pole), Step * undamped.Gap);
            double Mean(int k) => (popov.LeastEigenvalue(pole - (k * step)) + popov.LeastEigenvalue(pole + (k * step))) / 4;
            double limit = ((15 * Mean(1)) - (6 * Mean(2)) + Mean(3)) / 10;
            if (limit < index && index - limit < MaxExtrapolation * Math.Abs(index))
            {
                return (limit, view.ToRadPerSecond(pole));
            }
        }

        return (index, view.ToRadPerSecond(best.Frequency));
    }
}
