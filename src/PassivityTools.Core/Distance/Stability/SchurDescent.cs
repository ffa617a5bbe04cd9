using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Distance.Stability;

/// <summary>A stable matrix QTQᴴ, with half its squared distance and the gradient of that in Q, both over ‖A‖².</summary>
internal sealed record StableForm(Matrix Q, Matrix T, double Value, Matrix Gradient) : ISample;

/// <summary>
/// The nearest stable matrix by the method of Noferini and Poloni.
/// <para>Method: L-BFGS over unitary Q on ‖QᴴAQ − T‖_F, where T is QᴴAQ with zeros below its diagonal blocks and each of those replaced by
/// the nearest stable one. The blocks are 2 × 2 for real data and 1 × 1 for complex. Several starts race, and the leader is
/// finished.</para>
/// <para>Accuracy: a local minimum. Its poles lie on the edge and are mostly defective, so T is stable where QTQᴴ, rounded, is not.</para>
/// <para>Cost: hundreds to thousands of steps, each of about seven products of order n.</para>
/// </summary>
internal sealed class SchurDescent(Matrix a, Boundary boundary, StepBudget budget)
{
    private const int StepsPerRound = 100;
    private const int RoundsOfRace = 3;

    /// <summary>The gain of a round that a slow descent accepts as its last.</summary>
    private const double Coarse = 1e-4;

    /// <summary>The Schur vectors of a symmetric matrix are a saddle, which a turn of about this angle leaves.</summary>
    private const double Nudge = 1e-2;

    private readonly double _scale = a.SpectralNorm();

    /// <param name="near">A stable matrix near A, if one is known.</param>
    /// <param name="isWorthFinishing">Given the distance of the leader.</param>
    public StableForm Minimize(Matrix? near, Func<double, bool> isWorthFinishing)
    {
        int n = a.Rows;
        var random = new Random(n);
        Matrix Gaussian() => RandomModels.Gaussian(random, n, n, a.IsComplex);
        Matrix own = SchurVectors(a);
        Matrix[] starts =
        [
            own, .. near is null ? [] : (Matrix[])[SchurVectors(near)], Turned(own, Nudge / Math.Sqrt(n) * Skew(Gaussian())),
            .. Enumerable.Range(0, Math.Min(8, 100 / n)).Select(_ => Qr.Of(Gaussian()).Q),
        ];
        StableForm leader = starts.Select(q => Descend(q, RoundsOfRace)).MinBy(form => form.Value)!;
        return isWorthFinishing(DistanceOf(leader)) ? Descend(leader.Q, int.MaxValue) : leader;
    }

    public double DistanceOf(StableForm form) => _scale * Math.Sqrt(2 * form.Value);

    public StableForm Descend(Matrix start, int maxRounds)
    {
        StableForm form = At(start);
        budget.Begin("Turning the Schur vectors", Coarse);
        for (int round = 0; round < maxRounds && budget.Allow(StepsPerRound, leftOver: 0) is > 0 and var allowed; round++)
        {
            double before = form.Value, tolerance = budget.Tolerance;
            (form, bool isMinimum, int steps) = Lbfgs.Minimize(
                (from, step) => At(Turned(from.Q, step)), form, allowed, (sample, decrease) => decrease < 1e-3 * tolerance * sample.Value);
            form = At(Reorthogonalized(form.Q));
            budget.Count(Math.Max(steps, 1), DistanceOf(form));
            if (isMinimum || form.Value > (1 - (2 * tolerance)) * before)
            {
                break;
            }
        }

        return form;
    }

    /// <summary>
    /// The same form with T in standard shape, so that its stability can be read off: a 2 × 2 block is left only for a complex pair, and
    /// has equal diagonal entries. What rounding has put beyond the edge is taken back.
    /// </summary>
    public (Matrix Q, Matrix T) Standardized(StableForm form)
    {
        (Matrix q, Matrix t) = (form.Q.Copy(), form.T.Copy());
        for (int k = 0, n = t.Rows; k < n; k += BlockOrder(k))
        {
            int order = BlockOrder(k);
            (Matrix block, Matrix turn, Complex[] poles) = Schur.Of(t.Block(k, order, k, order));
            t.SetBlock(k, 0, turn.AdjointTimes(t.RowRange(k, order)));
            t.SetBlock(0, k, t.ColumnRange(k, order) * turn);
            q.SetBlock(0, k, q.ColumnRange(k, order) * turn);
            bool isPair = order == 2 && block.At(1, 0) != 0;
            block = isPair && !boundary.IsAxis ? block / Math.Max(1, (1 + (4 * Precision.Epsilon)) * poles[0].Magnitude) : block.Copy();
            for (int i = 0; i < order; i++)
            {
                Complex pole = StableBlock.Nearest(block.At(i, i), boundary);
                block.Set(i, i, pole.Imaginary == 0 || boundary.IsAxis ? pole : (1 - (2 * Precision.Epsilon)) * pole);
            }

            t.SetBlock(k, k, block);
        }

        return (q, t);
    }

    private static Matrix Skew(Matrix matrix) => (matrix - matrix.Adjoint()) / 2;

    /// <summary>Q times the Cayley transform of a skew step.</summary>
    private static Matrix Turned(Matrix q, Matrix step) => q * new Lu((-0.5 * step).PlusIdentity(1)).Solve((0.5 * step).PlusIdentity(1));

    /// <summary>One Newton step towards the nearest unitary matrix.</summary>
    private static Matrix Reorthogonalized(Matrix q) => q * (-0.5 * q.AdjointTimes(q)).PlusIdentity(1.5);

    /// <summary>With the complex pairs first, every 2 × 2 block of a real Schur form starts on an even row.</summary>
    private static Matrix SchurVectors(Matrix matrix)
    {
        (Matrix t, Matrix z, Complex[] poles) = Schur.Of(matrix);
        return matrix.IsComplex ? z : SchurOrder.ChosenFirst(t, z, Array.ConvertAll(poles, pole => pole.Imaginary != 0))?.Z ?? z;
    }

    private int BlockOrder(int row) => a.IsComplex || row + 1 == a.Rows ? 1 : 2;

    private StableForm At(Matrix q)
    {
        Matrix turned = q.AdjointTimes(a * q), t = turned.Copy();
        for (int k = 0; k < t.Rows; k += BlockOrder(k))
        {
            int end = k + BlockOrder(k);
            t.ColumnData(k)[(end * t.Width)..].Clear();
            t.ColumnData(end - 1)[(end * t.Width)..].Clear();
            if (end == k + 2)
            {
                StableBlock.Project(t, k, boundary);
            }
            else
            {
                t.Set(k, k, StableBlock.Nearest(t.At(k, k), boundary));
            }
        }

        (Matrix lost, turned) = ((turned - t) / _scale, turned / _scale);
        return new StableForm(q, t, Matrix.Dot(lost, lost) / 2, Skew(turned.AdjointTimes(lost) - lost.TimesAdjoint(turned)));
    }
}
