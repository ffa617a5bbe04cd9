using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Numerics.Managed;
using PassivityTools.Core.Response;
using static System.FormattableString;

namespace PassivityTools.Core.Radius;

/// <summary>
/// The certified minimum of ρ(ω). A local minimum is the upper bound. Just below it, one eigenvalue solve shows on which arcs μ, for
/// one rule for γ, stays above that level, and so ρ(ω) does. The arcs left over hold a lower minimum, or need another rule.
/// </summary>
internal sealed class RadiusSearch(StateSpaceModel model, GammaPencil pencil, PoleClassification poles)
{
    /// <summary>The relative width of the bracket, unless rounding or a hard model forces a wider one.</summary>
    private const double Gap = 1e-9;

    /// <summary>A wider bracket than this gets a warning.</summary>
    private const double WidestQuietGap = 1e-6;

    /// <summary>A shorter step in the angle is lost in rounding.</summary>
    private const double ShortestStep = 1e-12;

    /// <summary>A valley must be lower by this share to displace a point that may be the exact minimum, such as 0 or π.</summary>
    private const double ClearlyLower = 1e-6;

    /// <summary>A minimum within this angle of 0 or π may be there exactly.</summary>
    private const double NearEnd = 1e-4;

    private const int SolvesAtFullAccuracy = 16;
    private const int MaxSolves = 40;
    private const int ScanSteps = 6;
    private const int ScannedPoles = 2;

    /// <summary>A large model is scanned in runs of so many points, which the cores share.</summary>
    private const int ScanRun = 5;

    private readonly BoundaryChart _chart = new(Boundary.Of(model), poles.Middle);
    private readonly RadiusProfile _profile = new(model, pencil, new BoundaryChart(Boundary.Of(model), poles.Middle));

    /// <param name="limitingFrequency">Where Ξ is attained, in rad/s, if that is known. ρ(ω) is at most Ξ there.</param>
    public RadiusResult Run(double limitingFrequency)
    {
        double limitingAngle = _chart.FromRadPerSecond(limitingFrequency, model.SampleTime);
        RadiusPoint best = Improve(Scan(limitingAngle), Math.PI / ScanSteps / 4, Accuracy.Quadratic), centre = best;
        (RankOne worst, double error) = _profile.Confirm(best);
        var multiplier = new Multiplier(best.Multiplier);
        List<Arc> open = [new Arc(_chart.Angles.First, _chart.Angles.Last)];
        RadiusPoint? followed = null;
        double level = double.PositiveInfinity;
        for (int solves = 1; solves <= MaxSolves; solves++)
        {
            ComputeContext.Progress("Certifying the radius");
            double gap = Gap * Math.Pow(2, Math.Max(0, solves - SolvesAtFullAccuracy));
            level = Math.Min(level, best.Radius - Math.Max(gap * best.Radius, 2 * error));
            double[] crossings = pencil.Crossings(multiplier, level, centre.Angle, _chart);
            open = [.. open.SelectMany(arc => arc.Split(crossings)).Where(arc => !_profile.Exceeds(arc.Middle, multiplier, level))];
            ComputeContext.Trace($"Radius {best.Radius:R} at angle {best.Angle:G6}: {crossings.Length} crossings, {open.Count} arcs left");
            if (open.Count == 0)
            {
                if (level < best.Radius * (1 - WidestQuietGap))
                {
                    ComputeContext.Warn($"The radius is certain only to {1 - (level / best.Radius):G1} relative. See its LowerBound.");
                }

                return new RadiusResult(model)
                {
                    Radius = worst.Size,
                    Frequency = _chart.ToRadPerSecond(best.Angle, model.SampleTime),
                    Perturbation = worst.ToMatrix(),
                    LowerBound = level,
                    UpperBound = worst.Size + error,
                    EigenSolves = model.StateCount == 0 ? 0 : solves,
                };
            }

            double gamma = centre.Scaling.Gamma;
            (Arc arc, centre) = open.Select(arc => (arc, _profile.At(arc.Middle, gamma, Accuracy.Fine))).MinBy(each => each.Item2.Radius);
            if (centre.Radius < (level + best.Radius) / 2)
            {
                centre = best = Improve(centre, arc.HalfWidth / 2, Accuracy.Fine);
                (worst, error) = _profile.Confirm(best);
                multiplier = new Multiplier(best.Multiplier);
            }
            else if (!ReferenceEquals(followed, best) && Math.Abs(arc.Middle - best.Angle) < 2 * arc.HalfWidth)
            {
                // Next to the minimum there is no room to spare, so the multiplier must have the right slope and curvature there.
                (centre, followed, multiplier) = (best, best, Follow(best, arc.HalfWidth / 100, level));
            }
            else
            {
                multiplier = Follow(centre, Math.Min(arc.HalfWidth, 1), level);
            }
        }

        throw new PassivityException(
            PassivityError.NotConverged,
            Invariant($"The radius is at most {best.Radius:G8}, but {MaxSolves} eigenvalue solves did not prove that it is no smaller."))
        {
            Remedy = Remedy.BoundRadiusByX,
        };
    }

    /// <summary>The lowest of a few rough values. A good start saves eigenvalue solves; the answer does not depend on it.</summary>
    private RadiusPoint Scan(double limitingAngle)
    {
        ComputeContext.Progress("Scanning the radius over frequency");
        List<double> grid = _chart.Grid(ScanSteps, poles.Slowest, poles.Fastest, ScanSteps);
        IEnumerable<double> outer = pencil.Poles.OrderByDescending(_chart.Boundary.Excess).Select(_chart.AngleOf).Distinct();
        double[] angles = [.. grid.Concat(outer.Take(ScannedPoles)).Append(limitingAngle).Distinct().Order()];
        double[][] runs = [.. angles.Chunk(model.StateCount > Backend.Small ? ScanRun : angles.Length)];
        RadiusPoint[] points = [.. Threads.Map(runs, ScanRun * _profile.RoughWork, Along).SelectMany(run => run)];
        IEnumerable<RadiusPoint> valleys = points.Zip(points.Skip(1))
            .Where(pair => pair.First.Slope < 0 && pair.Second.Slope > 0)
            .Select(pair => _profile.At(pair.First.Angle + pair.First.MoveToward(pair.Second), pair.First.Scaling.Gamma, Accuracy.Rough));
        RadiusPoint best = points.MinBy(point => point.Radius)!;
        return valleys.Where(valley => valley.Radius < best.Radius * (1 - ClearlyLower)).MinBy(valley => valley.Radius) ?? best;
    }

    /// <summary>Rough values, each started from the γ of the one before.</summary>
    private List<RadiusPoint> Along(double[] angles)
    {
        List<RadiusPoint> points = [];
        foreach (double angle in angles)
        {
            points.Add(_profile.At(angle, points.Count == 0 ? 1 : points[^1].Scaling.Gamma, Accuracy.Rough));
        }

        return points;
    }

    /// <summary>The nearby local minimum, at an angle in the range that is reported.</summary>
    private RadiusPoint Improve(RadiusPoint start, double step, Accuracy accuracy)
    {
        Complex z = _chart.Point(start.Angle);
        double toPole = pencil.Poles.Select(pole => (pole - z).Magnitude / _chart.Tangent(start.Angle).Magnitude).DefaultIfEmpty(1).Min();
        step = _chart.IsInfinite(start.Angle) ? step : Math.Min(step, toPole);
        RadiusPoint found = _profile.Descend(start, Math.Max(ShortestStep, step), accuracy);
        double angle = _chart.Angles.Fold(found.Angle), end = Math.Abs(angle) < 1 ? 0 : Math.PI;

        // A real model's minimum at 0 or π has a real perturbation, so it is worth hitting exactly. So is infinity.
        bool isNearEnd = (!model.IsComplex || _chart.IsInfinite(end)) && Math.Abs(Math.Abs(angle) - end) is > 0 and < NearEnd;
        if (isNearEnd && _profile.At(end, found.Scaling.Gamma, accuracy) is var atEnd && atEnd.Radius <= found.Radius * (1 + accuracy.Gap))
        {
            return atEnd;
        }

        return angle == found.Angle ? found : _profile.At(angle, found.Scaling.Gamma, accuracy);
    }

    /// <summary>The multiplier that has the most room above the level at a point and a step to either side.</summary>
    private Multiplier Follow(RadiusPoint centre, double step, double level)
    {
        double middle = _profile.SafestMultiplier(centre, level);
        return step < ShortestStep
            ? new Multiplier(middle)
            : Multiplier.Through(_chart, centre.Angle, step, At(-step), middle, At(step));

        double At(double offset) =>
            _profile.SafestMultiplier(_profile.At(centre.Angle + offset, centre.Scaling.Gamma, Accuracy.Fine), level);
    }

    private readonly record struct Arc(double From, double To)
    {
        public double Middle => (From + To) / 2;

        public double HalfWidth => (To - From) / 2;

        /// <summary>Pieces of no width stay: a double crossing may be a dip too narrow to resolve.</summary>
        public IEnumerable<Arc> Split(double[] angles)
        {
            (double from, double to) = this;
            double[] ends = [from, .. angles.Where(angle => angle > from && angle < to).Order(), to];
            return ends.Zip(ends.Skip(1), (left, right) => new Arc(left, right));
        }
    }
}
