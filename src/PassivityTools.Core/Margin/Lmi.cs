using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Margin;

/// <summary>The matrix inequalities whose solutions X certify the passivity of a model without E.</summary>
internal static class Lmi
{
    /// <summary>The Lanczos residual at which the eigenvalue, whose error is its square, has twelve digits.</summary>
    private const double Residual = 1e-6;

    /// <summary>W(I), in the model's time domain.</summary>
    public static Matrix W(StateSpaceModel model) => Boundary.Of(model).Dissipation(model.Stacked(), model.StateCount);

    /// <summary>Whether I certifies that M_ξ is strictly passive. Unlike an eigenvalue, a Cholesky factor tells that at any gain.</summary>
    public static bool IdentityCertifies(StateSpaceModel model, double xi) =>
        Cholesky.Factor(W(Boundary.Of(model).Shift(model, xi))) is not null;

    /// <summary>ξ*(I), the largest ξ for which I certifies M_ξ: not negative exactly when the realization is normalized passive.</summary>
    public static double XiOfIdentity(StateSpaceModel model)
    {
        var boundary = Boundary.Of(model);
        double[] weights = boundary.ShiftWeights(model);
        return weights.Length == 0 ? 1 : GradedEigenvalue.Least(boundary.LinearDissipation(model).Scaled(weights, weights));
    }

    /// <summary>
    /// The same, at a fraction of the cost for a large model whose ξ*(I) lies just above σ. The linear form of M_σ is solved through the
    /// Cholesky factor of its Schur complement W(I), and the eigenvalue stands out in its inverse.
    /// </summary>
    public static double XiOfIdentity(StateSpaceModel model, double sigma)
    {
        var boundary = Boundary.Of(model);
        double[] weights = boundary.ShiftWeights(model);
        int order = model.StateCount + model.PortCount, eliminated = weights.Length - order;
        if (model.StateCount <= Backend.Small)
        {
            return XiOfIdentity(model);
        }

        double[] kept = weights[eliminated..];
        StateSpaceModel shifted = boundary.Shift(model, sigma);
        Matrix dynamics = shifted.Stacked().RowRange(0, eliminated).Scaled(null, kept);
        return Cholesky.Factor(W(shifted).Scaled(kept, kept)) is { } factor
            && Lanczos.Largest(r => Solve(factor, r), weights.Length, Residual, seed: 0) is var (largest, _)
            ? sigma + (boundary.Divisor(sigma) / largest)
            : XiOfIdentity(model);

        Matrix Solve(Matrix l, Matrix r)
        {
            Matrix top = r.RowRange(0, eliminated), reduced = r.RowRange(eliminated, order) - dynamics.AdjointTimes(top);
            Matrix rest = Triangular.SolveLower(l, Triangular.SolveLower(l, reduced), adjoint: true);
            return Matrix.Stack(top - (dynamics * rest), rest);
        }
    }
}
