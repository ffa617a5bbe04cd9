using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Margin;

/// <summary>The matrix inequalities whose solutions X certify the passivity of a discrete model.</summary>
internal static class Lmi
{
    /// <summary>W = [X Cᴴ; C D + Dᴴ] − [A B]ᴴX[A B] for X = I and a stacked model S = [A B; C D] with n states.</summary>
    public static Matrix W(Matrix s, int n)
    {
        Matrix dynamics = s.RowRange(0, n), w = -dynamics.AdjointTimes(dynamics);
        for (int i = 0; i < n; i++)
        {
            w.Set(i, i, w.At(i, i) + 1);
        }

        for (int port = n; port < s.Rows; port++)
        {
            for (int j = 0; j < s.Columns; j++)
            {
                w.Set(port, j, w.At(port, j) + s.At(port, j));
                w.Set(j, port, w.At(j, port) + Complex.Conjugate(s.At(port, j)));
            }
        }

        return w;
    }

    /// <summary>Ŵ = [X⁻¹ A B; Aᴴ X Cᴴ; Bᴴ C D + Dᴴ].</summary>
    public static Matrix WHat(StateSpaceModel model, Matrix x, Matrix xInverse) => Matrix.FromBlocks(
        [xInverse, model.A, model.B],
        [model.A.Adjoint(), x, model.C.Adjoint()],
        [model.B.Adjoint(), model.C, model.D + model.D.Adjoint()]);

    /// <summary>ξ*(I) = λ_min(DₛŴ(I)Dₛ): not negative exactly when the realization is normalized passive.</summary>
    public static double XiOfIdentity(StateSpaceModel model)
    {
        Matrix identity = Matrix.Identity(model.StateCount);
        double half = Math.Sqrt(0.5);
        Matrix w = WHat(model with { B = half * model.B, C = half * model.C, D = model.D / 2 }, identity, identity);
        if (w.Rows == 0)
        {
            return 1;
        }

        double estimate = HermitianEigen.Values(w)[0], size = w.MaxAbs();
        if (size < 1e3 && (Math.Abs(estimate) > 1e-8 || model.PortCount == 0 || model.D.MaxAbs() > 1e-3))
        {
            return estimate;
        }

        // With a gain far from 1, the error of ε‖W‖ swamps the answer. The Cholesky factor of W − σI is blind to that scaling.
        for (double gap = 1e-15 * size; gap < size; gap *= 10)
        {
            if (Cholesky.Factor(w.PlusIdentity(gap - estimate)) is { } factor)
            {
                Matrix inverse = Triangular.SolveLower(factor, Matrix.Identity(w.Rows));
                return estimate - gap + (1 / HermitianEigen.Values(inverse.AdjointTimes(inverse))[^1]);
            }
        }

        return estimate;
    }

    /// <summary>
    /// The same, at a fraction of the cost for a large model of ordinary gain whose ξ*(I) lies just above σ. Then DₛŴDₛ − σI has a
    /// Cholesky factor, by way of its Schur complement W(I) of M_σ, and the eigenvalue stands out in its inverse.
    /// </summary>
    public static double XiOfIdentity(StateSpaceModel model, double sigma)
    {
        int n = model.StateCount, order = n + model.PortCount;
        if (n <= Backend.Small || model.D.MaxAbs() is not (> 1e-3 and < 1e3))
        {
            return XiOfIdentity(model);
        }

        double[] halves = [.. Enumerable.Repeat(1.0, n), .. Enumerable.Repeat(Math.Sqrt(0.5), model.PortCount)];
        Matrix shifted = model.Shifted(sigma).Stacked(), dynamics = shifted.RowRange(0, n).Scaled(null, halves);
        return Cholesky.Factor(W(shifted, n).Scaled(halves, halves)) is { } factor
            && Lanczos.Largest(r => Solve(factor, r), n + order, 1e-6, seed: 0) is var (largest, _)
            ? sigma + ((1 - sigma) / largest)
            : XiOfIdentity(model);

        Matrix Solve(Matrix l, Matrix r)
        {
            Matrix top = r.RowRange(0, n), reduced = r.RowRange(n, order) - dynamics.AdjointTimes(top);
            Matrix rest = Triangular.SolveLower(l, Triangular.SolveLower(l, reduced), adjoint: true);
            return Matrix.Stack(top - (dynamics * rest), rest);
        }
    }
}
