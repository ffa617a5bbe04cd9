using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Status;

/// <summary>
/// The proof that a circuit or a port-Hamiltonian model shows: E = Eᴴ ≥ 0, and [−A −B; C D] has a Hermitian part ≥ 0. Then xᴴEx is a
/// storage function. Two Cholesky factorizations check that, with each state scaled by its own diagonal entry, so that a small negative
/// element is not lost beside a large one. A few solves then show that the model is on the boundary, as nearly all such models are.
/// </summary>
internal static class StructuralCertificate
{
    /// <summary>Up to this order the general method costs milliseconds, and says more.</summary>
    private const int SmallOrder = 64;

    /// <summary>
    /// The share of each diagonal entry that is added to let a semidefinite matrix factor: the rounding of a sum of stamps.
    /// </summary>
    private const double Shift = 16 * Precision.Epsilon;

    /// <summary>At this multiple of its fastest rate, the model is at infinite frequency to within rounding.</summary>
    private const double Infinite = 1e15;

    /// <summary>False says nothing: the model may be strictly passive, not passive, or passive in other states.</summary>
    public static bool ProvesMarginal(StateSpaceModel model, double rounding)
    {
        int n = model.StateCount;
        if (!model.IsContinuous || model.IsScattering || n <= SmallOrder)
        {
            return false;
        }

        Matrix k = model.Stacked().Scaled([.. Enumerable.Range(0, n + model.PortCount).Select(i => i < n ? -1.0 : 1)], null);
        Matrix e = model.E ?? Matrix.Identity(n), dissipation = k.HermitianPart();
        if (!IsSemidefinite(dissipation, k) || (model.E is not null && !(IsHermitian(e) && IsSemidefinite(e.HermitianPart(), e))))
        {
            return false;
        }

        double[] losses = Diagonal(dissipation)[..n], storage = Diagonal(e);
        double[] rates = [.. Enumerable.Range(0, n).Where(i => storage[i] > 0).Select(Rate).Where(rate => rate > 0).Order()];
        return rates.Length > 0 && IsShiftHarmless(model, e, losses, rates[rates.Length / 2], rounding)
            && IsMarginal(model, e, rates, rounding);

        double Rate(int j)
        {
            Matrix column = model.A.Column(j).Magnitudes();
            return Enumerable.Range(0, n).Max(i => storage[i] > 0 ? column.Data[i] / Math.Sqrt(storage[i]) / Math.Sqrt(storage[j]) : 0);
        }
    }

    private static double[] Diagonal(Matrix matrix) => [.. Enumerable.Range(0, matrix.Rows).Select(i => matrix.At(i, i).Real)];

    private static bool IsHermitian(Matrix e)
    {
        double[] scales = Array.ConvertAll(Diagonal(e), entry => entry > 0 ? 1 / Math.Sqrt(entry) : double.MaxValue);
        Matrix skew = e - e.Adjoint();
        return skew.MaxAbs() == 0 || skew.Scaled(scales, scales).MaxAbs() <= Shift;
    }

    /// <summary>A row with no diagonal entry must be zero, to the rounding of the terms that made it.</summary>
    private static bool IsSemidefinite(Matrix hermitian, Matrix terms)
    {
        double[] diagonal = Diagonal(hermitian);
        for (int j = 0; j < diagonal.Length; j++)
        {
            for (int i = 0; i < diagonal.Length && !(diagonal[j] > 0); i++)
            {
                if (hermitian.At(i, j) is var entry && entry != 0 && entry.Magnitude > Shift * terms.At(i, j).Magnitude)
                {
                    return false;
                }
            }
        }

        int[] used = [.. Enumerable.Range(0, diagonal.Length).Where(i => diagonal[i] > 0)];
        double[] scales = Array.ConvertAll(used, i => 1 / Math.Sqrt(diagonal[i]));
        return Cholesky.Factor(hermitian.Select(used, used).Scaled(scales, scales).PlusIdentity(Shift)) is not null;
    }

    /// <summary>
    /// The shift Δ moves each pole p by some Δp, and only δ·|p| may be forgiven. With K = (sE − A)⁻¹, the eigenvalues of KAKΔ are about
    /// Δp·p/(s − p)². For s a little above Δp that is Δp/p, and nothing for a pole at zero.
    /// </summary>
    private static bool IsShiftHarmless(StateSpaceModel model, Matrix e, double[] losses, double rate, double rounding)
    {
        double delta = Thresholds.MaxForgiven(rounding), s = rate * Shift / Math.Sqrt(delta);
        double[] roots = Array.ConvertAll(losses, Math.Sqrt);
        var solver = new ScaledSolver((s * e) - model.A);
        Matrix v = Matrix.Build(roots.Length, 1, (i, _) => Math.Cos(i * (i + 1.0)));
        double growth = 0;
        for (int step = 0; step < 3 && v.FrobeniusNorm() > 0; step++)
        {
            v = solver.Solve(model.A * solver.Solve((v / v.FrobeniusNorm()).Scaled(roots, null))).Scaled(roots, null);
            growth = v.FrobeniusNorm();
        }

        ComputeContext.Trace($"The structure shows a certificate, to a relative {Shift * growth:G2} in the poles.");
        return Shift * growth <= delta && v.IsFinite();
    }

    /// <summary>Whether there is a pole at 0, or Φ is singular at 0 or at infinity.</summary>
    private static bool IsMarginal(StateSpaceModel model, Matrix e, double[] rates, double rounding)
    {
        if (At(rates[rates.Length / 2]) is not { } middle)
        {
            return false;
        }

        double[] scales = ScaledSolver.Equilibrate(middle).Rows;
        return (model.E is null && IsSingular(model.D))
            || At(0) is not { } direct || IsSingular(direct)
            || (model.E is not null && At(new Complex(0, Infinite * rates[^1]), mayBeSingular: false) is { } limit && IsSingular(limit));

        Matrix? At(Complex s, bool mayBeSingular = true)
        {
            var solver = new ScaledSolver((s * e) - model.A);
            Matrix? t = mayBeSingular && solver.IsSingular(Shift) ? null : model.D + (model.C * solver.Solve(model.B));
            return t is not null && t.IsFinite() ? t : null;
        }

        bool IsSingular(Matrix t) => t.Scaled(scales, scales) is var scaled
            && HermitianEigen.Values(scaled.HermitianPart())[0] <= rounding * Math.Max(1, scaled.MaxAbs());
    }
}
