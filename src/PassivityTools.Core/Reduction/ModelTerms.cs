using PassivityTools.Core.Margin;
using PassivityTools.Core.Models;
using PassivityTools.Core.Normalization;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;
using PassivityTools.Core.Status;

namespace PassivityTools.Core.Reduction;

/// <summary>
/// A model as its damped part, which may be reduced, and the terms that are kept whole but for their hidden states: the poles on the
/// boundary, and a polynomial. In a passive model both of those are lossless, and are realized so that they are exactly.
/// </summary>
internal sealed class ModelTerms
{
    /// <summary>A direction in which the coefficients of a polynomial are below this share of their norm is rounding.</summary>
    private const double Negligible = 1e-13;

    private readonly StateSpaceModel _kept;

    public ModelTerms(StateSpaceModel model)
    {
        Verdict verdict = Verdict.Of(model);
        CircuitForm? circuit = CircuitForm.Of(model, verdict);
        ModalSplit split = circuit is null ? UndampedSplit.Of(model) : SplitOrthogonally(circuit.Model);
        StateSpaceModel proper = ModalSplit.Sum(split.Rest.Model, split.Chosen.Model), none = split.Chosen.Model.Truncated(0);
        Status = verdict.Status;
        TimeScale = Boundary.Of(model).TimeScale(split.Rest.Model.StateCount > 0 ? split.Rest.Model : proper);
        double[] scales = model.IsScattering ? [.. Enumerable.Repeat(1.0, model.PortCount)]
            : circuit is null ? verdict.Popov.PortScales
            : Array.ConvertAll(Boundary.Of(model).PortGains(circuit.Model, circuit.TimeScale), gain => 1 / Math.Sqrt(gain));
        Gains = Array.ConvertAll(scales, scale => 1 / (scale * scale));
        Hidden = new HiddenStates(proper, scales);

        // The undamped poles of a passive scattering model are all hidden.
        StateSpaceModel undamped = !IsPassive ? Hidden.OnBoundary(split.Chosen.Model, Boundary.Of(model).TimeScale(proper))
            : model.IsScattering ? none
            : LosslessRealization.Of(split, Gains, keepsHidden: false).Model;
        Damped = split.Rest with { Model = split.Rest.Model with { D = split.Rest.Model.D - undamped.D } };
        _kept = IsPassive
            ? ModalSplit.WithSlope(undamped, circuit?.Slope ?? NormalizedParts.SlopeFactor(split.Polynomial, model.PortCount))
            : WithPolynomial(undamped, split.Polynomial);
    }

    public PassivityStatus Status { get; }

    public bool IsPassive => Status != PassivityStatus.NotPassive;

    /// <summary>All the poles off the boundary, and what the lossless terms leave of D.</summary>
    public ModalPart Damped { get; }

    /// <summary>The order of the terms that are kept.</summary>
    public int KeptStates => _kept.StateCount;

    /// <summary>Of the whole model's ports.</summary>
    public double[] Gains { get; }

    /// <summary>A frequency amid the damped poles.</summary>
    public double TimeScale { get; }

    public HiddenStates Hidden { get; }

    /// <summary>The whole model, with this for its damped part.</summary>
    public StateSpaceModel With(StateSpaceModel damped) => ModalSplit.Sum(damped, _kept);

    /// <summary>In normalized states the undamped modes are orthogonal to the others, so the damped part can stay normalized.</summary>
    private static ModalSplit SplitOrthogonally(StateSpaceModel normalized)
    {
        var whole = ModalPart.Whole(normalized);
        double error = Thresholds.Arithmetic * normalized.A.OneNorm();
        bool IsUndamped(Complex pole) => -pole.Real <= error + (Thresholds.DefaultRounding * pole.Magnitude);
        var split = ModalSplit.Of(whole, poles => Array.ConvertAll(poles, IsUndamped));
        int count = split.Chosen.Model.StateCount, n = normalized.StateCount;
        Matrix others = Qr.Of(Matrix.Beside(split.Chosen.InputMap, Matrix.Identity(n))).Q.ColumnRange(count, n - count);
        return split with { Rest = count == 0 ? whole : new ModalPart(normalized.Projected(others), others.Adjoint(), others) };
    }

    /// <summary>The model plus Σ Pₖsᵏ, from a chain of differentiators on the inputs that the polynomial depends on.</summary>
    private static StateSpaceModel WithPolynomial(StateSpaceModel model, IReadOnlyList<Matrix> polynomial)
    {
        if (polynomial.Count == 0)
        {
            return model;
        }

        (_, double[] values, Matrix v) = Svd.Of(Matrix.Stack([.. polynomial]));
        int rank = values.Count(value => value > Negligible * values[0]), order = rank * (polynomial.Count + 1), m = model.PortCount;
        Matrix inputs = v.ColumnRange(0, rank);
        return ModalSplit.Sum(model, model with
        {
            E = Matrix.Build(order, order, (i, j) => i == j + rank ? 1 : 0),
            A = Matrix.Identity(order),
            B = Matrix.Stack(-inputs.Adjoint(), new Matrix(order - rank, m)),
            C = Matrix.Beside([new Matrix(m, rank), .. polynomial.Select(coefficient => coefficient * inputs)]),
            D = new Matrix(m, m),
        });
    }
}
