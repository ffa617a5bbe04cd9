using PassivityTools.Core.Models;

namespace PassivityTools.Core.Response;

/// <summary>A pole that rounding may have moved off the boundary, and by how much it could have.</summary>
internal sealed record BoundaryPole(Complex Pole, double Tolerance);

/// <summary>Sorts the poles into stable ones, unstable ones, and those on the boundary to within rounding.</summary>
internal sealed class PoleClassification
{
    /// <param name="rounding">The relative uncertainty of each entry of A.</param>
    public PoleClassification(SchurResponse response, double rounding)
    {
        Boundary boundary = response.Boundary;
        double size = response.Norm + (boundary.IsAxis ? 0 : 1), reach = Math.Sqrt(rounding) * size;
        double low = double.PositiveInfinity, high = 0;
        for (int k = 0; k < response.Poles.Length; k++)
        {
            ComputeContext.ThrowIfCancelled();
            (Complex pole, double tolerance) = (response.Poles[k], 0);
            if (boundary.IsSymmetric && pole.Imaginary < 0)
            {
                continue;
            }

            if (Math.Abs(boundary.Excess(pole)) <= reach)
            {
                (pole, tolerance) = Refine(response, k, rounding);
                tolerance = tolerance < reach ? Math.Max(tolerance, 1e-26 * size) : reach;
            }

            if (Math.Abs(boundary.Excess(pole)) <= tolerance)
            {
                OnBoundary.Add(new BoundaryPole(pole, tolerance));
            }
            else if (boundary.Excess(pole) > (Unstable is { } worst ? boundary.Excess(worst) : 0))
            {
                Unstable = pole;
            }

            // Poles at zero or infinite frequency set no time scale.
            if ((pole - boundary.Point(0)).Magnitude > tolerance && (boundary.IsAxis || (pole + 1).Magnitude > tolerance))
            {
                double frequency = boundary.ToPlane(pole).Magnitude;
                (low, high) = (Math.Min(low, frequency), Math.Max(high, frequency));
            }
        }

        double fallback = boundary.IsAxis ? FallbackScale(response) : 1;
        (Slowest, Fastest) = high > 0 ? (Math.Max(low, 1e-24 * high), high) : (fallback, fallback);
    }

    /// <summary>The pole farthest outside, if any is outside by more than rounding.</summary>
    public Complex? Unstable { get; }

    /// <summary>Of a conjugate pair, only the upper one is listed.</summary>
    public List<BoundaryPole> OnBoundary { get; } = [];

    /// <summary>The least natural frequency, on the scale of <see cref="Boundary.ToPlane"/>.</summary>
    public double Slowest { get; }

    public double Fastest { get; }

    public double Middle => Math.Sqrt(Slowest) * Math.Sqrt(Fastest);

    public bool AreAllInside => Unstable is null && OnBoundary.Count == 0;

    /// <summary>The Rayleigh quotient, which is free of the Schur form's error, and its sensitivity to each entry of A.</summary>
    private static (Complex Pole, double Tolerance) Refine(SchurResponse response, int k, double rounding)
    {
        Complex pole = response.Poles[k];
        (Matrix x, Matrix y) = response.Triangle.EigenvectorsOf(k);
        (x, y) = (response.FromSchur(x), response.FromSchur(y));
        Matrix right = x.Magnitudes(), left = y.Magnitudes();
        double overlap = Matrix.Dot(left, right);
        double change = rounding * (Matrix.Dot(left, response.Sizes.A * right) + (pole.Magnitude * overlap));

        // With yᴴx = 1, a large overlap marks a double pole, which moves as the square root of a perturbation.
        double tolerance = change / Math.Max(1, Math.Sqrt(rounding) * overlap);
        bool isSimple = x.FrobeniusNorm() * y.FrobeniusNorm() < 1e6;
        Complex refined = isSimple ? pole + y.AdjointTimes((response.Model.A * x) - (pole * x)).At(0, 0) : pole;
        return (refined, isSimple ? tolerance : Math.Max(tolerance, Math.Min(change, 2.2e-16 * response.Norm)));
    }

    private static double FallbackScale(SchurResponse response)
    {
        StateSpaceModel model = response.Model;
        double crossover = model.B.MaxAbs() * model.C.MaxAbs() / model.D.MaxAbs();
        return response.Norm > 0 ? response.Norm : crossover is > 0 and < double.PositiveInfinity ? crossover : 1;
    }
}
