using System.Runtime.CompilerServices;
using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;
using PassivityTools.Core.Status;

namespace PassivityTools.Core.Margin;

/// <summary>
/// A model that shows its certificate, with E = Eᴴ ≥ 0 and K = [−A −B; C D] of semidefinite Hermitian part, as a normalized model without
/// E plus s·FFᴴ. Each step is a congruence of K, which keeps that structure, so no eigenvalue of the pencil and no Riccati equation is needed.
/// <para>The states p that store energy come from a Cholesky factor of E. Of the algebraic ones, q is solved for where K is invertible, and
/// the rest are multipliers λ, of loops of capacitors and cuts of inductors. Those constrain p, and so give the term in s.</para>
/// </summary>
/// <param name="Model">Normalized, with no E.</param>
/// <param name="StateMap">Its states are this times the stored ones.</param>
/// <param name="Slope">F.</param>
/// <param name="Rates">A slow, the median and a fast one of the states' own rates.</param>
internal sealed record CircuitForm(StateSpaceModel Model, Matrix StateMap, Matrix Slope, double[] Rates)
{
    /// <summary>A sum this small against its terms is what rounding has left of zero.</summary>
    private const double Cancellation = 1e-12;

    /// <summary>A form that differs from the stored response by more than this has misjudged a rank.</summary>
    private const double MaxError = 1e-7;

    private static readonly ConditionalWeakTable<StateSpaceModel, StrongBox<CircuitForm?>> Remembered = [];

    public double TimeScale => Rates[1];

    /// <summary>Null unless the verdict came from the structure, and the form has the model's response.</summary>
    public static CircuitForm? Of(StateSpaceModel model, Verdict verdict) => verdict.IsProvenByStructure
        ? Remembered.GetValue(model, stored => new StrongBox<CircuitForm?>(Checked(stored))).Value
        : null;

    private static CircuitForm? Checked(StateSpaceModel model)
    {
        ComputeContext.Progress("Eliminating the algebraic states");
        (StateSpaceModel proper, Matrix map, Matrix slope) = model.E is null
            ? (model, Matrix.Identity(model.StateCount), new Matrix(model.PortCount, 0))
            : Eliminate(model, model.E.HermitianPart());
        double[] rates = [.. Enumerable.Range(0, proper.StateCount).Select(k => proper.A.Column(k).MaxAbs()).Where(rate => rate > 0).Order()];
        if (rates.Length == 0 || !proper.Stacked().IsFinite())
        {
            return null;
        }

        var form = new CircuitForm(proper, map, slope, [rates[rates.Length / 8], rates[rates.Length / 2], rates[^(1 + (rates.Length / 8))]]);
        return model.E is null || Array.TrueForAll(form.Rates, rate => form.Agrees(model, rate)) ? form : null;
    }

    private static (StateSpaceModel Model, Matrix StateMap, Matrix Slope) Eliminate(StateSpaceModel model, Matrix e)
    {
        int n = model.StateCount, m = model.PortCount;
        (Matrix storing, Matrix algebraic) = Semidefinite.SplitBasis(e, Cancellation);
        Matrix k = Signed(model.Stacked(), n), ports = Matrix.Identity(m);
        Matrix outer = Matrix.FromBlocks([storing, null], [null, ports]), inner = Matrix.Stack(algebraic, new Matrix(m, algebraic.Columns));
        (Matrix solved, Matrix multipliers) = ByRank(k, inner);
        outer -= solved * new ScaledSolver(solved.AdjointTimes(k * solved)).Solve(solved.AdjointTimes(k) * outer);

        // The constraints [G H](p; u) = 0 leave p = Q·z + Fᴴu, with Q orthogonal to the rows of G.
        int p = storing.Columns;
        Matrix coupling = k * Matrix.FromBlocks([storing, null], [null, ports]), constraints = multipliers.AdjointTimes(coupling);
        (Matrix free, Matrix forced) = Solutions(constraints.ColumnRange(0, p), OnPorts(constraints.ColumnRange(p, m), multipliers, k));
        Matrix w = outer * Matrix.FromBlocks([free, forced], [null, ports]);

        int order = free.Columns;
        Matrix s = Signed(Congruent(k, w, order), order);
        return (
            model with { A = s.Block(0, order, 0, order), B = s.Block(0, order, order, m), C = s.Block(order, m, 0, order), D = s.Block(order, m, order, m), E = null },
            (storing * free).AdjointTimes(e),
            Semidefinite.ScaledFactor(forced.AdjointTimes(forced), Cancellation));
    }

    /// <summary>WᴴKW, with the skew part kept skew, and the Hermitian part made from a factor so that it stays semidefinite.</summary>
    private static Matrix Congruent(Matrix k, Matrix w, int order)
    {
        Matrix loss = k.HermitianPart(), skew = w.AdjointTimes((k - loss) * w);
        Matrix factor = (loss * Semidefinite.SplitBasis(loss, Cancellation).Range).AdjointTimes(w);

        // A state whose loss is lost in the rounding of its other entries has none.
        double[] isLossy = [.. Enumerable.Range(0, w.Columns)
            .Select(j => Math.Pow(factor.Column(j).FrobeniusNorm(), 2) > Precision.Epsilon * skew.Column(j).MaxAbs() * Cancellation ? 1.0 : 0)];
        factor = factor.Scaled(null, isLossy);
        Matrix sum = ((skew - skew.Adjoint()) / 2) + factor.AdjointTimes(factor).HermitianPart();

        // One rounding more of loss in each of the others keeps the sum semidefinite as it is stored.
        double Margin(int j) => j < order ? isLossy[j] * Thresholds.Arithmetic * sum.Block(0, order, j, 1).OneNorm() : 0;
        return sum + Matrix.Diagonal([.. Enumerable.Range(0, sum.Rows).Select(Margin)]);
    }

    /// <summary>Bases of the directions among these on which K is invertible, and of those on which it vanishes.</summary>
    private static (Matrix Range, Matrix Kernel) ByRank(Matrix k, Matrix directions)
    {
        Matrix magnitudes = directions.Magnitudes(), sizes = magnitudes.AdjointTimes(k.Magnitudes() * magnitudes).HermitianPart();
        double[] rows = ScaledSolver.Equilibrate(sizes).Rows;
        directions = directions.Scaled(null, rows);

        // Those that no element touches need no rotation, which would mix them with others in other units.
        int[] all = [.. Enumerable.Range(0, directions.Rows)];
        ILookup<bool, int> byContact = Enumerable.Range(0, sizes.Rows).ToLookup(j => sizes.Column(j).MaxAbs() > 0);
        Matrix touched = directions.Select(all, [.. byContact[true]]);
        (_, double[] values, Matrix v) = Svd.Of(touched.AdjointTimes(k * touched));
        int rank = values.Count(value => value > Cancellation);
        return (
            touched * v.ColumnRange(0, rank),
            Matrix.Beside(touched * v.ColumnRange(rank, values.Length - rank), directions.Select(all, [.. byContact[false]])));
    }

    /// <summary>H, with zero where a port reaches a multiplier by rounding alone.</summary>
    private static Matrix OnPorts(Matrix h, Matrix multipliers, Matrix k)
    {
        double[] reach = [.. Enumerable.Range(0, h.Rows).Select(i => multipliers.Column(i).MaxAbs())];
        double[] inputs = [.. Enumerable.Range(k.Rows - h.Columns, h.Columns).Select(j => k.Block(0, k.Rows - h.Columns, j, 1).MaxAbs())];
        return Matrix.BuildComplex(h.Rows, h.Columns, (i, j) => h.At(i, j).Magnitude > Cancellation * reach[i] * inputs[j] ? h.At(i, j) : 0)
            .RealIfPossible();
    }

    /// <summary>An orthonormal basis of the null space of G, and the least p with Gp + H = 0.</summary>
    private static (Matrix Free, Matrix Forced) Solutions(Matrix g, Matrix h)
    {
        // With the constrained states first, the reflections leave the others alone.
        int p = g.Columns, count = Math.Min(g.Rows, p);
        int[] order = [.. Enumerable.Range(0, p).OrderByDescending(j => g.Column(j).MaxAbs())], back = new int[p], all = [.. Enumerable.Range(0, p)];
        Array.ForEach(all, j => back[order[j]] = j);
        (Matrix q, Matrix r) = Qr.Of(Matrix.Beside(g.Select([.. all[..count]], order).Adjoint(), Matrix.Identity(p)));
        q = q.Select(back, all);
        Matrix forced = q.ColumnRange(0, count) * Triangular.SolveUpper(r.Block(0, count, 0, count), -h.RowRange(0, count), adjoint: true);
        return (q.ColumnRange(count, p - count), forced);
    }

    /// <summary>[A B; C D] as [−A −B; C D], and back.</summary>
    private static Matrix Signed(Matrix s, int n) => s.Scaled([.. Enumerable.Range(0, s.Rows).Select(row => row < n ? -1.0 : 1)], null);

    private bool Agrees(StateSpaceModel stored, double s)
    {
        Matrix expected = stored.ResponseAt(s), error = Model.ResponseAt(s).Plus(s, Slope.TimesAdjoint(Slope)) - expected;
        double[] scales = ScaledSolver.Equilibrate(expected).Rows;
        double relative = error.Scaled(scales, scales).MaxAbs() / expected.Scaled(scales, scales).MaxAbs();
        ComputeContext.Trace($"The circuit without its algebraic states is off by {relative:G2} at s = {s:G3}.");
        return relative <= MaxError;
    }
}
