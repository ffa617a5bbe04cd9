using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Response;

/// <summary>
/// Measures the error of a Schur form, which can be large in the small or the clustered poles while its residual looks fine. The
/// condition numbers of the poles say where to look: beside the worst pole of each time scale, the resolvent and T are compared with those
/// of the matrices themselves. The inputs include a random one, so a hidden pole is checked too.
/// </summary>
internal static class ReductionCheck
{
    /// <summary>Poles within this ratio of frequencies share a time scale.</summary>
    private const double Octaves = 4;

    /// <summary>Poles nearer than this to each other, relative to their size, are looked at from the distance of the next.</summary>
    private const double Coincident = 1e-6;

    public static bool IsAccurate(PopovFunction popov)
    {
        SchurResponse response = popov.Response;
        StateSpaceModel model = response.Model;
        double tolerance = Thresholds.MaxReductionError(model.StateCount);
        Matrix input = Input(popov);
        List<Complex> suspects = Suspects(popov, tolerance);
        return suspects.TrueForAll(ResolventHolds) && suspects.Append(popov.ReferencePoints()[1]).All(ResponseHolds);

        bool ResolventHolds(Complex z)
        {
            (Matrix x, Matrix correction) =
                StoredResponse.Solve(model, z, Matrix.Scattered(model.StateCount, 1), r => response.Resolve(z, r));
            return correction.FrobeniusNorm() <= tolerance * x.FrobeniusNorm();
        }

        bool ResponseHolds(Complex z) => Agree(
            popov,
            (model.D * input) + (response.Output * response.Triangle.Solve(z, response.Input * input)),
            StoredResponse.Times(model, z, input, r => response.Resolve(z, r)),
            tolerance);
    }

    /// <summary>An input of unit gain that excites every port.</summary>
    public static Matrix Input(PopovFunction popov) => Matrix.Scattered(popov.PortScales.Length, 1).Scaled(popov.PortScales, null);

    /// <summary>Whether two outputs for that input agree, relative to their size or to the gain of the ports.</summary>
    public static bool Agree(PopovFunction popov, Matrix output, Matrix other, double tolerance) =>
        (output - other).Scaled(popov.PortScales, null).MaxAbs()
            <= tolerance * Math.Max(output.Scaled(popov.PortScales, null).MaxAbs(), popov.Gains.Highest.DefaultIfEmpty().Max());

    private static List<Complex> Suspects(PopovFunction popov, double tolerance)
    {
        SchurResponse response = popov.Response;
        Dictionary<int, (double Error, Complex Point)> worst = [];
        for (int k = 0; k < response.Poles.Length; k++)
        {
            Complex pole = response.Poles[k];
            double excess = popov.Boundary.Excess(pole), movement = Thresholds.Arithmetic * response.Norm * response.PoleConditions[k];
            if (movement <= tolerance * Math.Abs(excess) || (popov.Boundary.IsSymmetric && pole.Imaginary < 0))
            {
                continue;
            }

            double gap = Gap(popov, k), error = movement / Math.Max(gap, Math.Abs(excess));
            int scale = (int)Math.Clamp(Math.Log(popov.Boundary.ToPlane(pole).Magnitude, Octaves), -500, 500);
            if (error > tolerance && error > worst.GetValueOrDefault(scale).Error)
            {
                // A stable pole that is far inside matters only on the boundary itself, and just outside no other pole is hit.
                double step = (2 * Math.Max(excess, 0)) + (Math.Abs(excess) > gap ? Math.Abs(excess) / 16 : gap / 2);
                worst[scale] = (error, popov.Boundary.Outside(popov.Boundary.Frequency(pole), Complex.FromPolarCoordinates(step, 0.3)));
            }
        }

        return [.. worst.Values.Select(suspect => suspect.Point)];
    }

    private static double Gap(PopovFunction popov, int k)
    {
        if (popov.Classification.OnBoundary.Find(cluster => cluster.Members.Contains(k)) is { } undamped)
        {
            return undamped.Gap;
        }

        Complex pole = popov.Response.Poles[k];
        double size = PoleClassification.Size(popov.Boundary, pole), gap = size;
        foreach (Complex other in popov.Response.Poles)
        {
            double distance = Math.Abs(other.Real - pole.Real) + Math.Abs(other.Imaginary - pole.Imaginary);
            gap = distance > Coincident * size && distance < gap ? distance : gap;
        }

        return gap;
    }
}
