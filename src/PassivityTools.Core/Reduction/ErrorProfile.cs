using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Reduction;

/// <summary>The largest value of a norm along the boundary, and its angle.</summary>
internal readonly record struct Peak(double Value, double Angle);

/// <summary>
/// Measures how far other models are from one that has no pole on the boundary. The error is sampled on a logarithmic grid and at every
/// resonance of both models, and its highest peaks are then climbed.
/// </summary>
internal sealed class ErrorProfile
{
    /// <summary>The grid has this ratio, and reaches this factor beyond the poles.</summary>
    private const double GridRatio = 1.25, GridReach = 30;

    private const int GridSteps = 16;

    /// <summary>A pole with less damping than this, against its frequency, is too sharp for the grid.</summary>
    private const double SharpDamping = 0.3;

    /// <summary>The local maxima within this share of the highest sample are climbed, up to a number.</summary>
    private const double Contender = 0.7;

    private const int MaxClimbs = 8;

    /// <summary>A peak is located to this share of its neighbourhood, which gives its height to the square of that.</summary>
    private const double AngularTolerance = 1e-4;

    private readonly SchurResponse _reference;
    private readonly BoundaryChart _chart;
    private readonly List<double> _grid;
    private readonly Dictionary<double, Matrix> _samples = [];

    /// <summary>Discrete models too are sampled on the logarithmic scale of the Cayley transform.</summary>
    public ErrorProfile(StateSpaceModel reference, double timeScale)
    {
        _reference = new SchurResponse(reference);
        _chart = new BoundaryChart(_reference.Boundary, timeScale);
        double[] rates = [1, .. _reference.Poles.Select(RelativeRate).Where(rate => rate is > 0 and < double.PositiveInfinity)];
        var logarithmic = new BoundaryChart(_chart.Boundary with { IsAxis = true }, 1);
        _grid = [.. logarithmic.Grid(GridSteps, rates.Min() / GridReach, rates.Max() * GridReach, GridRatio), .. Resonances(_reference)];
        Gain = Highest(angle => Reference(angle).SpectralNorm(), _grid, double.PositiveInfinity).Value;
    }

    /// <summary>The peak gain of the reference.</summary>
    public double Gain { get; }

    /// <summary>The peak error, or else the first error that is found above the limit. It is infinite for an undamped model.</summary>
    public Peak Error(StateSpaceModel model, double limit = double.PositiveInfinity)
    {
        var response = new SchurResponse(model);
        double At(double angle) => (response.At(_chart.Point(angle)) - Reference(angle)).SpectralNorm();
        return Highest(At, [.. _grid, .. Resonances(response)], limit);
    }

    public double Frequency(Peak peak) => _chart.ToRadPerSecond(peak.Angle, _reference.Model.SampleTime);

    private static Peak Highest(Func<double, double> norm, List<double> grid, double limit)
    {
        List<Peak> samples = [];
        foreach (double angle in grid.Distinct().Order())
        {
            ComputeContext.ThrowIfCancelled();
            samples.Add(new Peak(norm(angle) is var value && double.IsNaN(value) ? double.PositiveInfinity : value, angle));
            if (!(samples[^1].Value < limit))
            {
                return samples[^1];
            }
        }

        Peak highest = samples.MaxBy(sample => sample.Value);
        bool IsContender(int k) => samples[k].Value > Contender * highest.Value
            && samples[k].Value >= Math.Max(samples[k - 1].Value, samples[k + 1].Value);
        Peak Climb(int k)
        {
            (Peak left, Peak top, Peak right) = (samples[k - 1], samples[k], samples[k + 1]);
            (double angle, double negated) = ScalarSearch.Minimum(
                at => -norm(at),
                (left.Angle, -left.Value),
                (top.Angle, -top.Value),
                (right.Angle, -right.Value),
                AngularTolerance * Math.Min(top.Angle - left.Angle, right.Angle - top.Angle));
            return new Peak(-negated, angle);
        }

        return Enumerable.Range(1, samples.Count - 2).Where(IsContender).OrderByDescending(k => samples[k].Value).Take(MaxClimbs)
            .Select(Climb).Prepend(highest).MaxBy(peak => peak.Value);
    }

    private double RelativeRate(Complex pole) => _chart.Boundary.ToPlane(pole).Magnitude / _chart.Rate;

    /// <summary>The angle of each sharp pole, and its half-power points.</summary>
    private IEnumerable<double> Resonances(SchurResponse response)
    {
        foreach (Complex pole in response.Poles.Where(pole => pole.Imaginary >= 0 || !_chart.Boundary.IsSymmetric))
        {
            Complex s = _chart.Boundary.ToPlane(pole) / _chart.Rate;
            for (int side = -1; side <= 1 && Math.Abs(s.Real) <= SharpDamping * s.Magnitude; side++)
            {
                yield return _chart.Angles.Fold(2 * Math.Atan(s.Imaginary + (side * s.Real)));
            }
        }
    }

    private Matrix Reference(double angle) =>
        _samples.TryGetValue(angle, out Matrix? known) ? known : _samples[angle] = _reference.At(_chart.Point(angle));
}
