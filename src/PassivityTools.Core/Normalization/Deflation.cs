using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Normalization;

/// <summary>
/// Normalizes a stable continuous model whose Φ is singular at zero or infinite frequency, with no slack. Each null vector of Φ there fixes
/// X on one state: XBu = Cᴴu at infinity, and XA⁻¹Bu = −A⁻ᴴCᴴu at zero. With those states split off and counted as ports, W(X) is that of
/// a smaller model. This is repeated until D + Dᴴ is definite, and what is left of X then comes from a Riccati equation with a margin.
/// </summary>
internal static class Deflation
{
    /// <summary>An eigenvalue of Φ below this share of the largest entry of the model is zero.</summary>
    private const double Singular = 1e-12;

    /// <summary>Fixed states whose energies have an eigenvalue below this, beside a unit diagonal, are not independent.</summary>
    private const double Dependent = 1e-11;

    /// <summary>A port that reaches the states by less than this share of the largest entry fixes none.</summary>
    private const double Idle = 1e-10;

    /// <summary>The last model may still touch the boundary elsewhere. A smaller slack is lost in the rounding of the doubling.</summary>
    private const double SlackPerState = 1e-14;

    /// <summary>The new states, which hold to rounding unless a rank was misjudged. Null if Φ is singular at neither end.</summary>
    public static Realization? Normalize(Realization start, double[] gains)
    {
        // In these units of time and of the ports, which leave X alone, one threshold serves states and ports alike.
        double root = Math.Sqrt(start.TimeScale);
        StateSpaceModel model = start.Model.WithPortsScaled(Array.ConvertAll(gains, gain => 1 / Math.Sqrt(gain)));
        model = model with { A = model.A / start.TimeScale, B = model.B / root, C = model.C / root };
        int n = model.StateCount;
        Matrix v = Matrix.Identity(n);
        (Matrix states, Matrix costates) = FixedAtZero(model);
        while (model.StateCount > 0)
        {
            ComputeContext.Progress("Splitting off the states that have no loss");
            double size = Math.Max(1, model.Stacked().MaxAbs());
            (Matrix lossless, Matrix lossy) = ByLoss(model.D, size);
            (states, costates) = (Matrix.Beside(states, model.B * lossless), Matrix.Beside(costates, model.C.AdjointTimes(lossless)));
            if (states.Columns == 0)
            {
                break;
            }

            (Matrix step, int count) = Split(states, costates, Idle * size);
            model = AsPorts(new Realization(model, new Matrix(step.Rows, 0)).Then(step).Model, count, lossy);
            if (!model.Stacked().IsFinite())
            {
                return null;
            }

            v = OnFirstRows(step, v);
            states = costates = new Matrix(model.StateCount, 0);
        }

        if (model.StateCount == n)
        {
            return null;
        }

        var rest = Realization.Of(model, Matrix.Identity(model.StateCount), 1);
        double slack = SlackPerState * Math.Max(n, 10);
        v = model.StateCount == 0 ? v : OnFirstRows(RobustRealization.FindMarginal(rest, rest.PortGains(), slack).T, v);
        return start.Then(Qr.Of(v).R);
    }

    private static (Matrix States, Matrix Costates) FixedAtZero(StateSpaceModel model)
    {
        var lu = new Lu(model.A);
        Matrix states = -lu.Solve(model.B), costates = lu.SolveAdjoint(model.C.Adjoint());
        if (!states.IsFinite() || !costates.IsFinite())
        {
            return (model.B.ColumnRange(0, 0), model.B.ColumnRange(0, 0));
        }

        Matrix lossless = ByLoss(model.D + (model.C * states), Math.Max(1, model.C.MaxAbs() * states.MaxAbs())).Lossless;
        return (states * lossless, costates * lossless);
    }

    /// <summary>Orthonormal bases of the inputs on which a response dissipates nothing, and of the others.</summary>
    private static (Matrix Lossless, Matrix Lossy) ByLoss(Matrix response, double size)
    {
        (double[] values, Matrix vectors) = HermitianEigen.Of(response.HermitianPart());
        int count = values.Count(value => value <= Singular * size);
        return (vectors.ColumnRange(0, count), vectors.ColumnRange(count, values.Length - count));
    }

    /// <summary>States in which every X with X·states = costates is the identity on the last few, and their number.</summary>
    private static (Matrix Step, int Count) Split(Matrix states, Matrix costates, double idle)
    {
        Matrix energies = costates.AdjointTimes(states).HermitianPart();
        double[] scales = [.. Enumerable.Range(0, energies.Rows)
            .Select(k => energies.At(k, k).Real is var energy && energy > idle * idle ? 1 / Math.Sqrt(energy) : 0)];
        (double[] values, Matrix vectors) = HermitianEigen.Of(energies.Scaled(scales, scales));
        double[] weights = [.. values.Where(value => value > Dependent).TakeLast(states.Rows).Select(value => 1 / Math.Sqrt(value))];
        int n = states.Rows, count = weights.Length;
        Matrix unit = vectors.ColumnRange(values.Length - count, count).Scaled(scales, weights);
        Matrix others = Qr.Of(Matrix.Beside(states * unit, Matrix.Identity(n))).Q.ColumnRange(count, n - count);
        return (Matrix.Beside(others, costates * unit).Adjoint(), count);
    }

    /// <summary>The model with the same [−A −B; C D], but with its last states as ports, and of its own only the lossy ones.</summary>
    private static StateSpaceModel AsPorts(StateSpaceModel model, int count, Matrix lossy)
    {
        StateSpaceModel kept = model with { B = model.B * lossy, C = lossy.AdjointTimes(model.C), D = lossy.AdjointTimes(model.D * lossy) };
        return model.WithStructure(kept.Structure(), model.StateCount - count);
    }

    private static Matrix OnFirstRows(Matrix step, Matrix v) =>
        Matrix.Stack(step * v.RowRange(0, step.Rows), v.RowRange(step.Rows, v.Rows - step.Rows));
}
