using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Models;

/// <summary>
/// K = (αE − A)⁻¹ of a continuous model, between the factors of E = UV. The eigenvalues of VKU are 1/(α − p) for the poles p, so a
/// singular E is no obstacle.
/// </summary>
internal sealed class Resolvent
{
    /// <summary>The relative error of the entries of E and A, and of solving with them.</summary>
    private const double Rounding = 1e-14;

    /// <summary>An eigenvalue of αVKU farther than this from its target is never moved, however large its error may be.</summary>
    private const double MaxPinnedDistance = 1e-5;

    /// <summary>Left and right null vectors that overlap by less belong to a Jordan block.</summary>
    private const double LeastOverlap = 1e-6;

    /// <summary>Moving eigenvalues may change the response by this share at most.</summary>
    private const double MaxPinnedChange = 1e-7;

    /// <summary>An irrational factor, which keeps a trial point off poles at round numbers.</summary>
    private static readonly double Aside = Math.Sqrt(1.7);

    private readonly StateSpaceModel _model;
    private readonly double _alpha;
    private readonly Matrix _ku, _vku, _vkb, _cku, _ckb;

    public Resolvent(StateSpaceModel model, double alpha)
    {
        (_model, _alpha) = (model, alpha);
        (Matrix u, Matrix? v) = model.E is { } e ? RankFactors.Of(e) : (Matrix.Identity(model.StateCount), null);
        var solver = new ScaledSolver(Pencil(model, alpha));
        if (solver.IsSingular())
        {
            throw model.E is not null && !Exists(model)
                ? DescriptorElimination.SingularPencil()
                : ModelChecks.Invalid(FormattableString.Invariant(
                    $"The model has a pole at s = 2/Ts = {alpha:G6}, which Tustin's method sends to infinity. Change the sample time."));
        }

        _ku = solver.Solve(u);
        Matrix kb = solver.Solve(model.B);
        (_vku, _vkb, _cku, _ckb) = (v is null ? _ku : v * _ku, v is null ? kb : v * kb, model.C * _ku, model.C * kb);
        if (v is not null && v.Rows < v.Columns)
        {
            Matrix vkAdjoint = new ScaledSolver(Pencil(model, alpha).Adjoint()).Solve(v.Adjoint());
            _vku = Pinned(Pinned(_vku, 0, vkAdjoint), 1 / alpha, vkAdjoint);
        }
    }

    /// <summary>Whether sE − A is invertible for some s.</summary>
    public static bool Exists(StateSpaceModel model) => Array.Exists(
        [1, Math.PI, 1e-6, 1e6],
        factor => !new ScaledSolver(Pencil(model, factor * Descriptor.RoughFrequency(model))).IsSingular(10 * Rounding));

    /// <summary>T_d(z) = T(α(z − 1)/(z + 1)), with one state for each rank of E.</summary>
    public StateSpaceModel Tustin() => _model with
    {
        A = (2 * _alpha * _vku).PlusIdentity(-1),
        B = Math.Sqrt(2 * _alpha) * _vkb,
        C = Math.Sqrt(2 * _alpha) * _cku,
        D = _model.D + _ckb,
        E = null,
        SampleTime = 2 / _alpha,
    };

    private static Matrix Pencil(StateSpaceModel model, double s) => model.E is { } e ? (s * e) - model.A : (-model.A).PlusIdentity(s);

    /// <summary>
    /// Circuits have poles exactly at zero and infinity, which rounding in E and A moves by far more than it does the entries of VKU,
    /// and as often to the unstable side. This puts back on the target those eigenvalues that are within that error of it.
    /// </summary>
    private Matrix Pinned(Matrix vku, double target, Matrix vkAdjoint)
    {
        double[] scales = Balancing.Scales(vku), inverses = Array.ConvertAll(scales, scale => 1 / scale);
        Matrix shifted = vku.PlusIdentity(-target).Scaled(inverses, scales);
        (Matrix left, double[] values, Matrix right) = Svd.Of(shifted);
        Matrix reach = _model.A.Magnitudes().Plus(_alpha, _model.E!.Magnitudes()) * (_ku * right.Scaled(scales, null)).Magnitudes();
        Matrix weight = (vkAdjoint * left.Scaled(inverses, null)).Magnitudes();
        int first = values.Length;
        while (first > 0 && values[first - 1] <= Math.Min(
            MaxPinnedDistance / _alpha, Rounding * (Matrix.Dot(weight.Column(first - 1), reach.Column(first - 1)) + values[0] + target)))
        {
            first--;
        }

        (left, right) = (left.ColumnRange(first, values.Length - first), right.ColumnRange(first, values.Length - first));
        Matrix overlap = left.AdjointTimes(right);
        if (overlap.Rows == 0)
        {
            return vku;
        }

        // Only semisimple eigenvalues can be moved without disturbing the others, and so the response.
        Matrix pinned = vku - (shifted * right * new Lu(overlap).Solve(left.Adjoint())).Scaled(scales, inverses);
        Matrix before = StatePart(vku), change = StatePart(pinned) - before;
        return Svd.Values(overlap)[^1] > LeastOverlap && change.MaxAbs() <= MaxPinnedChange * before.MaxAbs() ? pinned : vku;
    }

    /// <summary>What the states add to T at a point beside α, but for a constant factor.</summary>
    private Matrix StatePart(Matrix vku) => _cku * new Lu((Aside * _alpha * vku).PlusIdentity(1)).Solve(_vkb);
}
