using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Response;

/// <summary>A pole with its uncertainties.</summary>
/// <param name="Value">The Rayleigh quotient, which is free of the Schur form's error.</param>
/// <param name="Tolerance">How far rounding of the stored entries could move it.</param>
/// <param name="StorageError">How far storing them in doubles has moved it.</param>
/// <param name="Error">How far it may be from the pole of the stored model.</param>
internal sealed record ComputedPole(Complex Value, double Tolerance, double StorageError, double Error)
{
    public static ComputedPole Of(SchurResponse response, int k, double rounding)
    {
        Complex pole = response.Poles[k];
        (Matrix x, Matrix y) = response.Triangle.EigenvectorsOf(k);
        (x, y) = (response.FromSchur(x), response.FromSchur(y));
        double condition = x.FrobeniusNorm() * y.FrobeniusNorm(), floor = Thresholds.NegligiblePole * response.Norm;
        bool isSimple = condition < Thresholds.MaxSimpleCondition;
        (Matrix sizes, Matrix right, Matrix left) = response.Stored is var (stored, states, costates)
            ? (stored.A, (states * x).Magnitudes(), (costates * y).Magnitudes())
            : (response.Sizes.A, x.Magnitudes(), y.Magnitudes());
        double overlap = Matrix.Dot(left, right), sensitivity = Matrix.Dot(left, sizes * right) + (pole.Magnitude * overlap);
        double storageError = Movement(Thresholds.Arithmetic);
        if (response.IsRefined)
        {
            return new ComputedPole(pole, Movement(rounding), storageError, (Thresholds.Arithmetic * pole.Magnitude) + floor);
        }

        Complex RayleighQuotient() => pole + y.AdjointTimes((response.Model.A * x) - (pole * x)).At(0, 0);
        return isSimple
            ? new ComputedPole(RayleighQuotient(), Movement(rounding), storageError, storageError)
            : new ComputedPole(pole, Movement(rounding), storageError, Math.Max(storageError, SchurError()));

        // With yᴴx = 1, a large overlap marks a double pole, which moves as the square root of a perturbation.
        double Movement(double change)
        {
            double movement = change * sensitivity / Math.Max(1, Math.Sqrt(change) * overlap);
            double atLeast = isSimple ? floor : Math.Min(change * sensitivity, Precision.Epsilon * response.Norm);
            return double.IsNaN(movement) ? Math.Sqrt(change) * response.Norm : Math.Max(movement, Math.Max(atLeast, floor));
        }

        double SchurError() => response.Norm * Math.Min(Precision.Epsilon * response.PoleConditions[k], Math.Sqrt(Precision.Epsilon));
    }
}
