using PassivityTools.Core.Margin;
using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Normalization;

/// <summary>
/// Finds states in which I certifies M_ξ, for ξ just below Ξ. Balancing X₋ against X₊⁻¹ makes their geometric mean the identity.
/// The ε that keeps them definite suits only states that are nearly right, so a badly scaled model gets there in passes.
/// </summary>
internal sealed class RobustRealization
{
    private const int MaxPasses = 24;
    private const int AttemptsInAPass = 5;

    /// <summary>Each pass divides the slack by this, and each failed attempt its ε.</summary>
    private const double Stride = 1000;

    /// <summary>While no pass has succeeded, the slack grows by this.</summary>
    private const double BackOff = 30;

    /// <summary>The share of the slack that ε may use up.</summary>
    private const double TighteningShare = 0.1;

    private const double MaxTightening = 0.01;

    /// <summary>A smaller ε is no different from none, so it is not worth another attempt.</summary>
    private const double LeastTightening = Precision.Epsilon / Stride;

    /// <summary>The share of the slack by which rounding may make a pass fall short.</summary>
    private const double RoundingShare = 0.05;

    /// <summary>The least slack that shows beside the rounding of a port of unit gain.</summary>
    private const double VisibleSlack = 1e-13;

    /// <summary>The model, in the given states, that is passive by the given slack and that the new states are to certify.</summary>
    private readonly Func<Realization, double, StateSpaceModel> _relaxed;

    /// <summary>The slack that allows an ε of 1.</summary>
    private readonly double _unit;

    /// <summary>The slack that any well scaled start can reach.</summary>
    private readonly double _easySlack;

    private RobustRealization(Func<Realization, double, StateSpaceModel> relaxed, double unit, double reach) =>
        (_relaxed, _unit, _easySlack) = (relaxed, unit, reach / Stride);

    /// <summary>The best realization found, which is the start if no pass succeeded.</summary>
    /// <param name="start">Of a model in either time domain.</param>
    /// <param name="limit">A lower bound on Ξ.</param>
    /// <param name="slack">How far below the limit to aim.</param>
    public static Realization Find(Realization start, double limit, double slack)
    {
        Boundary boundary = start.Boundary;
        double unit = boundary.Divisor(limit) * start.PortGains().Append(start.TimeScale).Min();
        double reach = boundary.IsAxis ? unit + Math.Abs(limit) : boundary.Divisor(limit);
        return new RobustRealization((states, room) => boundary.Shift(states.Model, limit - room), unit, reach).InPasses(start, slack);
    }

    /// <summary>
    /// The same for a model whose Ξ is 0. That depends neither on the units of the ports nor on those of time, and neither does X. So the
    /// slack is taken on the circle, relative to these gains of the ports.
    /// </summary>
    public static Realization FindMarginal(Realization start, double[] gains, double slack)
    {
        // A weak port is raised to 1. A strong one is lowered only until the slack shows beside its rounding.
        double[] scales = Array.ConvertAll(
            gains, gain => Math.ScaleB(1, Math.ILogB(Math.Clamp(gain, 1, Math.Max(1, slack / VisibleSlack)) / gain) / 2));
        double weakest = gains.Zip(scales, (gain, scale) => gain * scale * scale).Append(1).Min();
        var search = new RobustRealization((states, room) => default(Boundary).Shift(states.OnCircle(), -room), weakest, 1);
        Realization found = search.InPasses(start with { Model = start.Model.WithPortsScaled(scales) }, slack);
        return found with { Model = found.Model.WithPortsScaled(Array.ConvertAll(scales, scale => 1 / scale)) };
    }

    /// <summary>The size of the weakest port or of the time scale, if below 1. Ξ and its slack shrink with it.</summary>
    public static double GainScale(Realization start) => start.PortGains().Append(start.TimeScale).Append(1).Min();

    /// <inheritdoc cref="GainScale(Realization)"/>
    public static double GainScale(StateSpaceModel model) =>
        GainScale(new Realization(model, Matrix.Empty) { TimeScale = Boundary.Of(model).TimeScale(model) });

    /// <summary>The square-root method: with G = LLᴴ, H = RRᴴ and RᴴL = UΣWᴴ, V = Σ^(−1/2)UᴴRᴴ takes both to Σ.</summary>
    /// <returns>V and the diagonal of Σ, for the model in any states of the start's; null if the iteration breaks down.</returns>
    public static (Matrix V, double[] Values)? Balance(Realization states, double epsilon)
    {
        using var recycler = new Recycler();
        if (Doubling.Solve(states.OnCircle(), epsilon) is not var (g, h) || Root(g) is not { } l || Root(h) is not { } r)
        {
            return null;
        }

        recycler.KeepOnly(l, r);
        (Matrix u, double[] values, _) = Svd.Of(r.AdjointTimes(l));
        Matrix v = (r * u).Adjoint().Scaled(Array.ConvertAll(values, value => 1 / Math.Sqrt(value)), null);
        return v.IsFinite() ? (v, values) : null;
    }

    /// <summary>A Cholesky factor, of a matrix that rounding may have left slightly indefinite.</summary>
    private static Matrix? Root(Matrix matrix) =>
        Cholesky.Factor(matrix) ?? Cholesky.Factor(matrix.PlusIdentity(4 * Precision.Epsilon * matrix.OneNorm()));

    private Realization InPasses(Realization start, double slack)
    {
        if (Pass(start, slack, 1) is { } direct)
        {
            return direct;
        }

        // Each success divides the slack by the stride. Each failure shortens the stride, or backs off if nothing has succeeded yet.
        Realization best = start;
        double reached = double.PositiveInfinity, next = Math.Max(slack, Math.Min(Stride * Stride * slack, _easySlack));
        for (int pass = 0; pass < MaxPasses && reached > slack; pass++)
        {
            if (Pass(best, next, AttemptsInAPass) is { } better)
            {
                (best, reached, next) = (better, next, next < (Stride + 1) * slack ? slack : next / Stride);
            }
            else if (next > reached / 3)
            {
                break;
            }
            else
            {
                next = double.IsFinite(reached) ? Math.Sqrt(next * reached) : BackOff * next;
            }
        }

        return best;
    }

    private Realization? Pass(Realization start, double slack, int attempts)
    {
        Realization relaxed = start with { Model = _relaxed(start, slack) };
        double epsilon = Math.Min(TighteningShare * slack / _unit, MaxTightening);
        for (int attempt = 0; attempt == 0 || (attempt < attempts && epsilon > LeastTightening); attempt++, epsilon /= Stride)
        {
            // Any unitary factor of V is free. Leaving it out keeps a continuous model's fast states out of its slow ones.
            Realization? result = Balance(relaxed, epsilon) is var (v, _) ? start.Then(start.Boundary.IsAxis ? Qr.Of(v).R : v) : null;
            bool succeeded = result is not null && Lmi.IdentityCertifies(_relaxed(result, (1 + RoundingShare) * slack), 0);
            ComputeContext.Trace($"Normalizing at {slack:G3} below Xi, with epsilon {epsilon:G3}: {(succeeded ? "done" : "failed")}.");
            if (succeeded)
            {
                return result;
            }
        }

        return null;
    }
}
