using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Repair;

/// <summary>Frequencies that resolve every response with the given stable poles, so that each dip of Φ shows as a local minimum.</summary>
internal static class FrequencyGrid
{
    /// <summary>A step is at most this share of the distance to the nearest pole, within which the response is analytic.</summary>
    private const double StepToClearance = 0.5;

    /// <summary>This far above the fastest pole, Φ has the sign that it keeps up to infinity.</summary>
    private const double Tail = 1e4;

    /// <summary>A pole at the limit of double precision takes about 150 points.</summary>
    private const int MaxPointsPerPole = 200;

    public static List<double> For(Complex[] poles, int ports, Boundary boundary)
    {
        double last = boundary.IsAxis ? Tail * poles.Select(pole => pole.Magnitude).DefaultIfEmpty().Max() : boundary.Last;
        double[] widths = Array.ConvertAll(poles, pole => -boundary.Excess(pole));
        List<double> grid = [];
        for (double frequency = Math.Max(boundary.First, -last); frequency < last && grid.Count < MaxPointsPerPole * (poles.Length + 1);)
        {
            ComputeContext.ThrowIfCancelled();
            grid.Add(frequency);
            frequency += Math.Max(Step(poles, widths, ports, boundary.Point(frequency)), Precision.Epsilon * Math.Abs(frequency));
        }

        return [.. grid, last];
    }

    /// <summary>Many poles together turn the phase faster than any one. A step turns it by at most a radian for each port.</summary>
    private static double Step(Complex[] poles, double[] widths, int ports, Complex point)
    {
        double nearest = double.PositiveInfinity, phaseRate = 0;
        for (int k = 0; k < poles.Length; k++)
        {
            double x = point.Real - poles[k].Real, y = point.Imaginary - poles[k].Imaginary, square = (x * x) + (y * y);
            (nearest, phaseRate) = (Math.Min(nearest, square), phaseRate + (2 * widths[k] / square));
        }

        return Math.Min(StepToClearance * Math.Sqrt(nearest), ports / phaseRate);
    }
}
