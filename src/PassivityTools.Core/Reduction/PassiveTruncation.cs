using PassivityTools.Core.Margin;
using PassivityTools.Core.Models;
using PassivityTools.Core.Normalization;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Reduction;

/// <summary>
/// The passive truncations of a stable, passive model. Its states are normalized, so that every orthogonal projection is passive, and
/// then put in order of importance in three ways: by the Riccati solutions, which is balanced truncation; by the controllability Gramian;
/// and by both Gramians. The first is hard to beat for a model with a good margin, but cannot rank states that have little loss.
/// </summary>
internal sealed class PassiveTruncation
{
    /// <summary>Balanced truncation is kept unless another order of the states has less than this share of its error.</summary>
    private const double ClearlyBetter = 0.5;

    /// <summary>A model with a margin needs no slack. This much keeps the Riccati solutions definite without blurring them.</summary>
    private const double StrictSlack = 1e-14;

    /// <summary>The Riccati equation of a marginal model is singular, and is solved with the least of these that lets it be.</summary>
    private static readonly double[] Slacks = [0, NormalizedParts.ContinuousSlack, NormalizedParts.DiscreteSlack, 1e-7];

    private readonly List<StateSpaceModel> _ordered = [];
    private readonly Realization _normalized;
    private readonly Matrix? _riccatiBasis;

    /// <param name="model">An immittance or a scattering model, without E.</param>
    /// <param name="gains">Of the ports of the whole model that this is a term of.</param>
    /// <param name="timeScale">A frequency amid the poles.</param>
    /// <param name="isStrict">Whether the model is strictly passive.</param>
    public PassiveTruncation(StateSpaceModel model, double[] gains, double timeScale, bool isStrict)
    {
        // A scattering model has the certificates of its lifted form.
        int m = model.PortCount;
        gains = model.IsScattering ? [.. Enumerable.Repeat(1.0, 2 * m)] : gains;
        var start = Realization.Of(model.IsScattering ? ResponseAlgebra.Lifted(model) : model, new Matrix(model.StateCount, 0), timeScale);
        Realization found = isStrict
            ? RobustRealization.FindMarginal(start, gains, StrictSlack)
            : NormalizedParts.Marginal(start, gains, NormalizedParts.ContinuousSlack);
        (Values, _riccatiBasis) = RiccatiOrder(found, gains, isStrict);
        bool needsEnforcing = model is { IsContinuous: true, IsScattering: false } && !Lmi.IdentityCertifies(found.Model, 0);
        StateSpaceModel normalized = needsEnforcing ? Dissipation.Enforced(found, gains).Model : found.Model;
        _normalized = found with
        {
            Model = model.IsScattering
                ? model with { A = normalized.A, B = normalized.B.ColumnRange(m, m), C = normalized.C.RowRange(0, m) / 2 }
                : normalized,
        };
    }

    /// <summary>The characteristic values, in descending order.</summary>
    public double[] Values { get; }

    /// <summary>The model with all its states.</summary>
    public StateSpaceModel Whole => _normalized.Model;

    /// <summary>The best truncation of this order. Errors above the limit are not measured in full.</summary>
    public (StateSpaceModel Model, double Error) Best(int order, ErrorProfile profile, double limit = double.PositiveInfinity)
    {
        (StateSpaceModel Model, double Error) best = (Whole.Truncated(order), double.PositiveInfinity);
        foreach (StateSpaceModel ordered in Orders())
        {
            ComputeContext.Progress("Measuring the error of a reduced model");
            StateSpaceModel candidate = ordered.Truncated(order);
            double error = profile.Error(candidate, limit).Value;
            if (error < limit)
            {
                best = (candidate, error);
                limit = (ReferenceEquals(ordered, _ordered[0]) ? ClearlyBetter : 1) * error;
            }
        }

        ComputeContext.Trace($"Order {order}: peak error {best.Error:G3}.");
        return best;
    }

    /// <summary>In balanced states X₋ and X₊⁻¹ are one matrix, whose eigenvalues are the characteristic values.</summary>
    private static (double[] Values, Matrix? Basis) RiccatiOrder(Realization normalized, double[] gains, bool isStrict)
    {
        StateSpaceModel discrete = normalized.OnCircle().WithPortsScaled(Array.ConvertAll(gains, gain => 1 / Math.Sqrt(gain)));
        foreach (double slack in Slacks.Skip(isStrict ? 0 : 1))
        {
            if (Doubling.Solve(default(Boundary).Shift(discrete, -slack), 0) is var (g, h))
            {
                double[] values = Svd.Values(Semidefinite.Factor(h, 0).AdjointTimes(Semidefinite.Factor(g, 0)));
                return (
                    [.. values.Select(value => Math.Min(value, 1)), .. new double[g.Rows - values.Length]],
                    HermitianEigen.Of(-(g + h)).Vectors);
            }
        }

        return ([], null);
    }

    /// <summary>The left singular vectors of a factor, completed to a basis.</summary>
    private static Matrix Directions(Matrix factor) =>
        Svd.Of(Matrix.Beside(factor, new Matrix(factor.Rows, Math.Max(0, factor.Rows - factor.Columns)))).U;

    private List<StateSpaceModel> Orders()
    {
        if (_ordered.Count == 0)
        {
            _ordered.Add(_riccatiBasis is null ? Whole : Whole.Projected(_riccatiBasis));
            if (GramianFactor.OfInputs(Whole, _normalized.TimeScale) is { } inputs
                && GramianFactor.OfInputs(Whole.Dual(), _normalized.TimeScale) is { } outputs)
            {
                _ordered.Add(Whole.Projected(Directions(inputs)));
                _ordered.Add(Whole.Projected(Directions(Matrix.Beside(inputs, outputs))));
            }
        }

        return _ordered;
    }
}
