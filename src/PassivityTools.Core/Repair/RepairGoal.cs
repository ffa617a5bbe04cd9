using PassivityTools.Core.Numerics;
using PassivityTools.Core.Status;

namespace PassivityTools.Core.Repair;

/// <summary>
/// What a repair must reach, for each kind of model: Ξ ≥ margin for a discrete immittance, Φ ≥ 2·margin·I for a continuous one, and
/// ‖S‖₂ ≤ 1 − margin for a scattering model.
/// </summary>
internal sealed record RepairGoal(double Margin, bool IsContinuous, bool IsScattering)
{
    /// <summary>Only Ξ bounds the poles too.</summary>
    public bool LimitsPoles => Margin > 0 && !IsContinuous && !IsScattering;

    /// <summary>Of the circle on which a discrete model is judged.</summary>
    public double Radius => LimitsPoles ? 1 - Margin : 1;

    /// <summary>The verdict that passes exactly when the model has the margin.</summary>
    public Verdict Judge(StateSpaceModel model, bool isComplete = false)
    {
        StateSpaceModel shifted = Margin == 0 || IsScattering
            ? model
            : model with { A = model.A / Radius, B = model.B / Radius, D = model.D.PlusIdentity(-Margin) };
        double gain = IsScattering ? 1 - Margin : 1;
        return isComplete ? Verdict.Complete(shifted, maximumGain: gain) : Verdict.Of(shifted, maximumGain: gain);
    }

    /// <summary>Ξ must not fall short of the margin even by rounding, or a gate set to that margin would fail the model.</summary>
    public bool IsMetBy(Verdict verdict) =>
        LimitsPoles ? verdict.Status == PassivityStatus.StrictlyPassive : verdict.Status != PassivityStatus.NotPassive;

    /// <summary>The response of the model that <see cref="Judge"/> judges, for a response T.</summary>
    public Matrix Shifted(Matrix t) => IsScattering ? t : t.PlusIdentity(-Margin);

    /// <summary>The matrix whose Hermitian part the goal wants positive semidefinite, for a response T.</summary>
    public Matrix Lifted(Matrix t)
    {
        if (!IsScattering)
        {
            return Shifted(t);
        }

        Matrix corner = (1 - Margin) * Matrix.Identity(t.Rows);
        return Matrix.FromBlocks([corner, 2 * t], [null, corner]);
    }

    /// <summary>For columns v in the space of <see cref="Lifted"/>, the u and w with which a change Δ of T adds uᴴΔw.</summary>
    public (Matrix Output, Matrix Input) Sides(Matrix v) =>
        IsScattering ? (2 * v.RowRange(0, v.Rows / 2), v.RowRange(v.Rows / 2, v.Rows / 2)) : (v, v);

    /// <summary>The nearest constant response that meets the goal; the given one if that does.</summary>
    public Matrix Nearest(Matrix d)
    {
        if (IsScattering)
        {
            (Matrix u, double[] gains, Matrix v) = Svd.Of(d);
            return gains[0] <= 1 - Margin ? d : u.Scaled(null, Array.ConvertAll(gains, gain => Math.Min(gain, 1 - Margin))).TimesAdjoint(v);
        }

        (double[] values, Matrix vectors) = HermitianEigen.Of(d.HermitianPart());
        Matrix raised = vectors.Scaled(null, Array.ConvertAll(values, value => Math.Max(value, Margin))).TimesAdjoint(vectors);
        return values[0] >= Margin ? d : raised.HermitianPart() + ((d - d.Adjoint()) / 2);
    }
}
