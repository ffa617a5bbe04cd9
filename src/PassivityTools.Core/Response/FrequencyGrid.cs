using PassivityTools.Core.Models;

namespace PassivityTools.Core.Response;

/// <summary>
/// Frequencies close enough to show every local minimum of λ_min Φ. By Bernstein's inequality for rational functions, T turns no faster
/// than the all-pass function with its poles, and it is smooth on the scale of the distance to the nearest one.
/// </summary>
internal static class FrequencyGrid
{
    /// <summary>
    /// A step is at most this share of the distance to a pole, and turns that all-pass function by twice as many radians.
    /// </summary>
    private const double Step = 0.4;

    /// <summary>This far above its fastest pole, a continuous model has reached its limit to half the digits.</summary>
    private const double Asymptote = 1e8;

    /// <summary>The grid steps over a pole from this near, relative to its frequency.</summary>
    private const double Closest = 1e-12;

    private const int MaxPointsPerPole = 400;

    /// <summary>The points strictly between two frequencies, which may be infinite.</summary>
    public static List<double> Between(PopovFunction popov, double from, double to)
    {
        Boundary boundary = popov.Boundary;

        // Φ is smooth through an undamped pole of a passive model.
        List<BoundaryPole> undamped = popov.Undamped.Accepted;
        bool IsUndamped(Complex pole) => undamped.Exists(cluster => cluster.Gap / 4
            > ((boundary.IsSymmetric && pole.Imaginary < 0 ? Complex.Conjugate(pole) : pole) - cluster.Pole).Magnitude);
        Complex[] poles = undamped.Count == 0 ? popov.Response.Poles : Array.FindAll(popov.Response.Poles, pole => !IsUndamped(pole));
        double[] widths =
            Array.ConvertAll(poles, pole => boundary.IsAxis ? Math.Abs(pole.Real) : Math.Abs(1 - Math.Pow(pole.Magnitude, 2)) / 2);
        double end = boundary.IsAxis ? Asymptote * popov.Classification.Fastest : Math.PI, slowest = popov.Classification.Slowest;
        List<double> grid = [];
        for (double frequency = Math.Max(from, -end); grid.Count < MaxPointsPerPole * (poles.Length + 1);)
        {
            ComputeContext.ThrowIfCancelled();
            Complex z = boundary.Point(frequency);
            double nearest = boundary.IsAxis ? (frequency * frequency) + (slowest * slowest) : 1, turning = 0;
            for (int k = 0; k < poles.Length; k++)
            {
                Complex gap = z - poles[k];
                double square = (gap.Real * gap.Real) + (gap.Imaginary * gap.Imaginary);
                nearest = square < nearest ? square : nearest;
                turning += square > 0 ? widths[k] / square : 0;
            }

            double shortest = Closest * (Math.Abs(frequency) + Math.Min(slowest, end));
            frequency += Math.Max(Step * Math.Min(Math.Sqrt(nearest), 1 / turning), shortest);
            if (!(frequency < Math.Min(to, end)))
            {
                break;
            }

            grid.Add(frequency);
        }

        return grid;
    }
}
