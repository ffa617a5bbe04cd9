using PassivityTools.Core.Models;

namespace PassivityTools.Core.Response;

/// <summary>
/// Walks along the boundary in steps that resolve every response with the given poles, at O(n) a step. Such a response is smooth on the
/// scale of the distance to the nearest pole, and by Bernstein's inequality for rational functions it turns no faster than the all-pass
/// function with those poles, whose phase has the rate 2 Σ width/distance².
/// </summary>
/// <param name="clearanceShare">A step is at most this share of the distance to the nearest pole.</param>
/// <param name="phaseStep">A step turns the all-pass function by at most this many radians.</param>
internal sealed class PoleMarch(Boundary boundary, Complex[] poles, double clearanceShare, double phaseStep)
{
    /// <summary>The half width of each pole's resonance; unless given, its distance from the boundary.</summary>
    public double[]? Widths { get; init; }

    /// <summary>The march ends after this many points for each pole, and as many again.</summary>
    public int MaxPointsPerPole { get; init; } = 400;

    /// <summary>The points strictly between two finite frequencies.</summary>
    /// <param name="limited">The step to take, from the frequency and the step that the poles allow. That is 0 on a pole.</param>
    public List<double> Between(double from, double to, Func<double, double, double> limited)
    {
        double[] widths = Widths ?? Array.ConvertAll(poles, pole => Math.Abs(boundary.Excess(pole)));
        List<double> grid = [];
        for (double frequency = from; grid.Count < MaxPointsPerPole * (poles.Length + 1);)
        {
            ComputeContext.ThrowIfCancelled();
            frequency += limited(frequency, Step(boundary.Point(frequency), widths));
            if (!(frequency < to))
            {
                break;
            }

            grid.Add(frequency);
        }

        return grid;
    }

    private double Step(Complex z, double[] widths)
    {
        double nearest = double.PositiveInfinity, turning = 0;
        for (int k = 0; k < poles.Length; k++)
        {
            double x = z.Real - poles[k].Real, y = z.Imaginary - poles[k].Imaginary, square = (x * x) + (y * y);
            nearest = square < nearest ? square : nearest;
            turning += square > 0 ? widths[k] / square : 0;
        }

        return Math.Min(clearanceShare * Math.Sqrt(nearest), phaseStep / 2 * (1 / turning));
    }
}
