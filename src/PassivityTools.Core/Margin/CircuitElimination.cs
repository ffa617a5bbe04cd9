using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Margin;

/// <summary>
/// Takes E = Eᴴ ≥ 0 out of a model by congruences of K = [−A −B; C D], which keep a semidefinite Hermitian part. The states p that store
/// energy come from a Cholesky factor of E. Of the algebraic ones, some are solved for where K is invertible. The rest are the multipliers
/// of loops of capacitors and cuts of inductors, which constrain p, and so give the term in s.
/// </summary>
internal static class CircuitElimination
{
    /// <summary>A sum this small against its terms is what rounding has left of zero.</summary>
    private const double Cancellation = 1e-12;

    public static (StateSpaceModel Model, Matrix StateMap, Matrix Slope) Of(StateSpaceModel model, Matrix e)
    {
        int m = model.PortCount;
        (Matrix storing, Matrix algebraic) = Semidefinite.SplitBasis(e, Cancellation);
        Matrix k = model.Structure(), ports = Matrix.Identity(m);
        Matrix outer = Matrix.FromBlocks([storing, null], [null, ports]), inner = Matrix.Stack(algebraic, new Matrix(m, algebraic.Columns));
        (Matrix solved, Matrix multipliers) = ByRank(k, inner);
        outer -= solved * new ScaledSolver(solved.AdjointTimes(k * solved)).Solve(solved.AdjointTimes(k) * outer);

        // The constraints [G H](p; u) = 0 leave p = Q·z + forced·u, with Q orthogonal to the rows of G.
        int p = storing.Columns;
        Matrix constraints = multipliers.AdjointTimes(k) * Matrix.FromBlocks([storing, null], [null, ports]);
        (Matrix free, Matrix forced) = Solutions(constraints.ColumnRange(0, p), OnPorts(constraints.ColumnRange(p, m), multipliers, k));
        Matrix w = outer * Matrix.FromBlocks([free, forced], [null, ports]);

        return (
            model.WithStructure(Congruent(k, w, free.Columns), free.Columns),
            (storing * free).AdjointTimes(e),
            Semidefinite.ScaledFactor(forced.AdjointTimes(forced), Cancellation));
    }

    /// <summary>WᴴKW, with the skew part kept skew, and the Hermitian part made from a factor so that it stays semidefinite.</summary>
    private static Matrix Congruent(Matrix k, Matrix w, int order)
    {
        Matrix loss = k.HermitianPart(), skew = w.AdjointTimes((k - loss) * w);
        Matrix factor = (loss * Semidefinite.SplitBasis(loss, Cancellation).Range).AdjointTimes(w);

        // A state whose loss is lost in the rounding of its other entries has none.
        bool HasLoss(int j) => Math.Pow(factor.Column(j).FrobeniusNorm(), 2) > Cancellation * Precision.Epsilon * skew.Column(j).MaxAbs();
        double[] isLossy = [.. Enumerable.Range(0, w.Columns).Select(j => HasLoss(j) ? 1.0 : 0)];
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
        int[] all = [.. Enumerable.Range(0, p)], order = [.. all.OrderByDescending(j => g.Column(j).MaxAbs())], back = new int[p];
        Array.ForEach(all, j => back[order[j]] = j);
        (Matrix q, Matrix r) = Qr.Of(Matrix.Beside(g.Select([.. all[..count]], order).Adjoint(), Matrix.Identity(p)));
        q = q.Select(back, all);
        Matrix forced = q.ColumnRange(0, count) * Triangular.SolveUpper(r.Block(0, count, 0, count), -h.RowRange(0, count), adjoint: true);
        return (q.ColumnRange(count, p - count), forced);
    }
}
