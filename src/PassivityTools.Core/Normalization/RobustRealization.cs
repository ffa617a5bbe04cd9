using PassivityTools.Core.Margin;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Status;

namespace PassivityTools.Core.Normalization;

/// <summary>
/// Finds states in which I certifies M_ξ, for ξ just below Ξ. Balancing X₋ against X₊⁻¹ makes their geometric mean the identity.
/// The ε that keeps them definite suits only states that are nearly right, so a badly scaled model gets there in passes.
/// </summary>
internal static class RobustRealization
{
    private const int MaxPasses = 24;

    /// <summary>The best realization found, which is the start if no pass succeeded.</summary>
    /// <param name="limit">A lower bound on Ξ.</param>
    /// <param name="slack">How far below the limit to aim.</param>
    public static Realization Find(Realization start, double limit, double slack)
    {
        if (Pass(start, limit, slack, 1) is { } direct)
        {
            return direct;
        }

        // Each success divides the slack by the stride. Each failure shortens the stride, or backs off if nothing has succeeded yet.
        Realization best = start;
        double reached = double.PositiveInfinity, next = Math.Max(slack, Math.Min(1e6 * slack, 1e-3 * (1 - limit)));
        for (int pass = 0; pass < MaxPasses && reached > slack; pass++)
        {
            if (Pass(best, limit, next, 5) is { } better)
            {
                (best, reached, next) = (better, next, next < 1001 * slack ? slack : next / 1000);
            }
            else if (next > reached / 3)
            {
                break;
            }
            else
            {
                next = double.IsFinite(reached) ? Math.Sqrt(next * reached) : 30 * next;
            }
        }

        return best;
    }

    /// <summary>The same for a model whose Ξ is 0. That does not depend on the units of the ports, and neither does X.</summary>
    public static Realization FindMarginal(Realization start, double slack)
    {
        // A weak port is raised to 1. A strong one is lowered only until the slack shows beside its rounding.
        double[] scales = Array.ConvertAll(
            Damping.Gains(start.Model), gain => Math.ScaleB(1, Math.ILogB(Math.Clamp(gain, 1, 1e4) / gain) / 2));
        Realization found = Find(start with { Model = start.Model.WithPortsScaled(scales) }, 0, slack);
        return found with { Model = found.Model.WithPortsScaled(Array.ConvertAll(scales, scale => 1 / scale)) };
    }

    /// <summary>The size of the weakest port, if below 1. Ξ and its slack shrink with it.</summary>
    public static double GainScale(StateSpaceModel model) => Damping.Gains(model).Append(1).Min();

    /// <summary>Whether ξ*(I) exceeds ξ. Unlike an eigenvalue, a Cholesky factor tells that at any gain.</summary>
    private static bool Exceeds(StateSpaceModel model, double xi) =>
        Cholesky.Factor(Lmi.W(model.Shifted(xi).Stacked(), model.StateCount)) is not null;

    private static Realization? Pass(Realization start, double limit, double slack, int attempts)
    {
        StateSpaceModel shifted = start.Model.Shifted(limit - slack);
        double epsilon = Math.Min(0.1 * slack / (1 - limit) / GainScale(start.Model), 0.01);
        for (int attempt = 0; attempt < attempts; attempt++, epsilon /= 1000)
        {
            Realization? result = Balance(start, shifted, epsilon);
            bool succeeded = result is not null && Exceeds(result.Model, limit - (1.05 * slack));
            ComputeContext.Trace($"Normalizing at {slack:G3} below Xi, with epsilon {epsilon:G3}: {(succeeded ? "done" : "failed")}.");
            if (succeeded)
            {
                return result;
            }
        }

        return null;
    }

    /// <summary>The square-root method: with G = LLᴴ, H = RRᴴ and RᴴL = UΣVᴴ, T = Σ^(−1/2)UᴴRᴴ takes both to Σ.</summary>
    private static Realization? Balance(Realization start, StateSpaceModel shifted, double epsilon)
    {
        using var recycler = new Recycler();
        if (Doubling.Solve(shifted, epsilon) is not var (g, h) || Root(g) is not { } l || Root(h) is not { } r)
        {
            return null;
        }

        recycler.KeepOnly(l, r);
        (Matrix u, double[] values, _) = Svd.Of(r.AdjointTimes(l));
        Matrix t = (r * u).Adjoint().Scaled(Array.ConvertAll(values, value => 1 / Math.Sqrt(value)), null);
        recycler.KeepOnly(t);
        return t.IsFinite() && start.Then(t) is var result && result.Model.Stacked().IsFinite() ? result : null;
    }

    /// <summary>A Cholesky factor, of a matrix that rounding may have left slightly indefinite.</summary>
    private static Matrix? Root(Matrix matrix) => Cholesky.Factor(matrix) ?? Cholesky.Factor(matrix.PlusIdentity(1e-15 * matrix.OneNorm()));
}
