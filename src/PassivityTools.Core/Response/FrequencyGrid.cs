using PassivityTools.Core.Models;

namespace PassivityTools.Core.Response;

/// <summary>The verdict's <see cref="PoleMarch"/>: frequencies close enough to show every local minimum of λ_min Φ.</summary>
internal static class FrequencyGrid
{
    /// <summary>A step is at most this share of the distance to a pole, and turns the phase by twice as many radians.</summary>
    private const double Step = 0.4;

    /// <summary>This far above its fastest pole, a continuous model has reached its limit to half the digits.</summary>
    private const double Asymptote = 1e8;

    /// <summary>The grid steps over a pole from this near, relative to its frequency.</summary>
    private const double Closest = 1e-12;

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
        var march = new PoleMarch(boundary, poles, Step, 2 * Step) { Widths = widths };
        return march.Between(Math.Max(from, -end), Math.Min(to, end), (frequency, step) =>
        {
            double longest = Step * (boundary.IsAxis ? Math.Sqrt((frequency * frequency) + (slowest * slowest)) : 1);
            double shortest = Closest * (Math.Abs(frequency) + Math.Min(slowest, end));
            return Math.Max(Math.Min(step, longest), shortest);
        });
    }
}
