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
            var shifted = new PopovFunction(popov.Response.WithOutput(model.C, model.D.PlusIdentity(-index)), classification: popov.Classification);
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
        if (index != 0 && NearestUndamped(popov, best, 0.03) is var (pole, gap))
        {
            double Mean(int k) => (popov.LeastEigenvalue(pole - (0.01 * k * gap)) + popov.LeastEigenvalue(pole + (0.01 * k * gap))) / 4;
            double limit = ((15 * Mean(1)) - (6 * Mean(2)) + Mean(3)) / 10;
            if (limit < index && index - limit < 1e-4 * Math.Abs(index))
            {
                return (limit, view.ToRadPerSecond(pole));
            }
        }

        return (index, view.ToRadPerSecond(best.Frequency));
    }

    /// <summary>The frequency of an undamped pole and its distance to the other poles, if the probe is within a fraction of that.</summary>
    private static (double Frequency, double Gap)? NearestUndamped(PopovFunction popov, Probe probe, double fraction)
    {
        if (popov.Classification.OnBoundary.MinBy(other => (other.Pole - probe.Point).Magnitude) is not var (pole, tolerance))
        {
            return null;
        }

        double gap = popov.Response.Poles.Select(other => (other - pole).Magnitude)
            .Where(distance => distance > (10 * tolerance) + (1e-15 * popov.Response.Norm))
            .Append(popov.Boundary.IsAxis ? popov.Classification.Fastest : 1).Min();
        return (pole - probe.Point).Magnitude < fraction * gap ? (popov.Boundary.Frequency(pole), gap) : null;
    }
}
