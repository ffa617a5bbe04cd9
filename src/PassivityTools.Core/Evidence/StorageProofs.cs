using Dense = MathNet.Numerics.LinearAlgebra.Matrix<double>;

namespace PassivityTools.Core.Evidence;

/// <summary>Checks on a storage matrix X that a result carries, or on the I of a normalized one.</summary>
internal static class StorageProofs
{
    /// <summary>X is a Hermitian matrix of the model's order, and positive definite to the rounding of its entries.</summary>
    public static bool IsStorage(Enclosure x, LinearSystem system) => x.Rows == system.States && x.Columns == system.States
        && Finding.Same(x, x.Adjoint, x.FrobeniusNorm().Value).Holds && x.IsPositiveDefinite(Limits.Rounding);

    /// <summary>X > 0, and W(X) ≥ 0 to within δ.</summary>
    public static Finding Certifies(LinearSystem system, Enclosure x) =>
        IsStorage(x, system) ? Finding.AtMost(-LeastLoss(system, x), Limits.Violation()) : Finding.That(false);

    /// <summary>The least eigenvalue of W(X), with each row at the size of the terms that make it. Null stands for I.</summary>
    public static Estimate LeastLoss(LinearSystem system, Enclosure? x = null)
    {
        Dense a = system.A.Magnitudes(), stored = x?.Magnitudes() ?? Enclosure.Identity(system.States).Magnitudes();
        double[] energies = [.. stored.Diagonal().Select(Scaling.InverseRoot)];
        Dense terms = system.IsContinuous ? stored * a : a.TransposeThisAndMultiply(stored * a);
        double Unit(int k) => (stored[k, k] * (system.IsContinuous ? system.Rates.Slowest : 1))
            + Enumerable.Range(0, system.States).Max(j => Math.Max(terms[k, j], terms[j, k]) * energies[j] / energies[k]);
        double[] ports = Scaling.OfPorts(system.Response(system.MeanPoint).Magnitudes());
        double[] scales = [.. Enumerable.Range(0, system.States).Select(k => Scaling.InverseRoot(Unit(k))), .. ports];
        return system.Dissipation(x).Scaled(scales, scales).LeastEigenvalue();
    }

    /// <summary>ξ*(I), the largest ξ for which I certifies M_ξ, is this number.</summary>
    public static Finding XiOfIdentity(LinearSystem system, double xi)
    {
        if (!double.IsFinite(xi) || (xi >= 1 && !system.IsContinuous))
        {
            return Finding.That(false);
        }

        // On the boundary the sign of ξ*(I) is that of its rounding, so it may be reported as 0.
        double step = Limits.Agreement * Math.Abs(xi), limit = xi == 0 ? Limits.Violation() : Limits.Resolution;
        return Finding.All(
            [Finding.AtMost(-LeastLoss(system.Shifted(xi - step)), limit), Finding.AtMost(LeastLoss(system.Shifted(xi + step)), limit)]);
    }
}
