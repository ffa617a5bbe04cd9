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

    private readonly StateSpaceModel _model;
    private readonly Matrix _ku;
    private readonly Matrix _kb;

    public Resolvent(StateSpaceModel model, double alpha)
        : this(model, alpha, model.E is { } e ? RankFactors.Of(e) : (Matrix.Identity(model.StateCount), null))
    {
    }

    private Resolvent(StateSpaceModel model, double alpha, (Matrix U, Matrix? V) factors)
    {
        (_model, Alpha, V) = (model, alpha, factors.V);
        var solver = new ScaledSolver(Pencil(model, alpha));
        if (solver.IsSingular())
        {
            throw model.E is not null && !Exists(model)
                ? ModelChecks.Invalid("sE - A is singular for every s, so the model has no transfer function. "
                    + "Look in E and A for a state that no equation fixes, such as a floating node.")
                : ModelChecks.Invalid(FormattableString.Invariant(
                    $"The model has a pole at s = 2/Ts = {alpha:G6}, which Tustin's method sends to infinity. Change the sample time."));
        }

        (_ku, _kb) = (solver.Solve(factors.U), solver.Solve(model.B));
        (VKU, VKB, CKU, CKB) = (V is null ? _ku : V * _ku, V is null ? _kb : V * _kb, model.C * _ku, model.C * _kb);
        if (V is not null && V.Rows < V.Columns)
        {
            Matrix vkAdjoint = AdjointOfTimesK(V);
            (VKU, HasPoleAtInfinity) = Pinned(VKU, 0, vkAdjoint);
            VKU = Pinned(VKU, 1 / alpha, vkAdjoint).Matrix;
        }
    }

    public double Alpha { get; }

    /// <summary>Null for a model without E.</summary>
    public Matrix? V { get; }

    public Matrix VKU { get; }

    public Matrix VKB { get; }

    public Matrix CKU { get; }

    public Matrix CKB { get; }

    /// <summary>Whether the pencil has index 2 or more.</summary>
    public bool HasPoleAtInfinity { get; }

    /// <summary>Whether sE − A is invertible for some s.</summary>
    public static bool Exists(StateSpaceModel model) =>
        Array.Exists([1, Math.PI, 1e-6, 1e6], factor => !new ScaledSolver(Pencil(model, factor * Descriptor.RoughFrequency(model))).IsSingular(1e-13));

    /// <summary>For a model with E, the resolvent at a frequency in the middle of its finite poles, on a logarithmic scale.</summary>
    public static Resolvent Central(StateSpaceModel model)
    {
        const int MaxPasses = 8;
        (Matrix U, Matrix V) factors = RankFactors.Of(model.E!);
        double alpha = Descriptor.RoughFrequency(model);
        for (int pass = 0; ; pass++)
        {
            ComputeContext.Progress("Finding the model's time scale");
            alpha *= new ScaledSolver(Pencil(model, alpha)).IsSingular() ? Math.PI : 1;
            var resolvent = new Resolvent(model, alpha, factors);

            // Poles that are eleven decades from α cannot be told from zero or infinity.
            double[] ratios =
                Array.ConvertAll(Eigenvalues.Of(resolvent.VKU), value => value == 0 ? 1e16 : (1 - (1 / (alpha * value))).Magnitude);
            double[] resolved = Array.FindAll(ratios, ratio => ratio is > 1e-11 and < 1e11);
            double move = resolved.Length > 0 ? Math.Sqrt(resolved.Min() * resolved.Max()) : 1;
            if (move is > 0.1 and < 10 || pass == MaxPasses)
            {
                return resolvent;
            }

            alpha *= Math.Sqrt(1.7) * move;
        }
    }

    /// <summary>T_d(z) = T(α(z − 1)/(z + 1)), with one state for each rank of E.</summary>
    public StateSpaceModel Tustin() => _model with
    {
        A = (2 * Alpha * VKU).PlusIdentity(-1),
        B = Math.Sqrt(2 * Alpha) * VKB,
        C = Math.Sqrt(2 * Alpha) * CKU,
        D = _model.D + CKB,
        E = null,
        SampleTime = 2 / Alpha,
    };

    /// <summary>How far relative changes of 1 in E and A move each entry of <see cref="Tustin"/>, to first order.</summary>
    public StateSpaceModel Sensitivity()
    {
        double root = Math.Sqrt(2 * Alpha);
        Matrix left = AdjointOfTimesK(Matrix.Stack(root * V!, _model.C)).Magnitudes(), right = Matrix.Beside(root * _ku, _kb).Magnitudes();
        return Tustin().WithStacked(left.AdjointTimes(PencilSizes() * right));
    }

    private static Matrix Pencil(StateSpaceModel model, double s) => model.E is { } e ? (s * e) - model.A : (-model.A).PlusIdentity(s);

    private Matrix PencilSizes() => _model.A.Magnitudes().Plus(Alpha, _model.E!.Magnitudes());

    private Matrix AdjointOfTimesK(Matrix rows) => new ScaledSolver(Pencil(_model, Alpha).Adjoint()).Solve(rows.Adjoint());

    /// <summary>
    /// Circuits have poles exactly at zero and infinity, which rounding in E and A moves by far more than it does the entries of VKU,
    /// and as often to the unstable side. This puts back on the target those eigenvalues that are within that error of it.
    /// </summary>
    private (Matrix Matrix, bool Found) Pinned(Matrix vku, double target, Matrix vkAdjoint)
    {
        double[] scales = Balancing.Scales(vku), inverses = Array.ConvertAll(scales, scale => 1 / scale);
        Matrix shifted = vku.PlusIdentity(-target).Scaled(inverses, scales);
        (Matrix left, double[] values, Matrix right) = Svd.Of(shifted);
        Matrix reach = PencilSizes() * (_ku * right.Scaled(scales, null)).Magnitudes();
        Matrix weight = (vkAdjoint * left.Scaled(inverses, null)).Magnitudes();
        int first = values.Length;
        while (first > 0 && values[first - 1] <= Math.Min(
            1e-5 / Alpha, Rounding * (Matrix.Dot(weight.Column(first - 1), reach.Column(first - 1)) + values[0] + target)))
        {
            first--;
        }

        (left, right) = (left.ColumnRange(first, values.Length - first), right.ColumnRange(first, values.Length - first));
        Matrix overlap = left.AdjointTimes(right);
        if (overlap.Rows == 0)
        {
            return (vku, false);
        }

        // Only semisimple eigenvalues can be moved without disturbing the others, and so the response.
        Matrix pinned = vku - (shifted * right * new Lu(overlap).Solve(left.Adjoint())).Scaled(scales, inverses);
        Matrix before = StatePart(vku), change = StatePart(pinned) - before;
        return (Svd.Values(overlap)[^1] > 1e-6 && change.MaxAbs() <= 1e-7 * before.MaxAbs() ? pinned : vku, true);
    }

    /// <summary>What the states add to T at a point beside α, but for a constant factor.</summary>
    private Matrix StatePart(Matrix vku) => CKU * new Lu((Math.Sqrt(1.7) * Alpha * vku).PlusIdentity(1)).Solve(VKB);
}
