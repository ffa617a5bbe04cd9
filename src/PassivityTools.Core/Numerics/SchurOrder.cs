namespace PassivityTools.Core.Numerics;

/// <summary>Reorders a Schur form by unitary swaps of neighbouring diagonal blocks (Bai and Demmel), at O(n) a swap.</summary>
internal static class SchurOrder
{
    /// <summary>A swap may leave this much, relative to the two blocks, below the diagonal. More marks a shared eigenvalue.</summary>
    private const double MaxSwapResidual = 1e3 * Precision.Epsilon;

    /// <summary>
    /// The Schur form of ZTZᴴ in which the chosen eigenvalues come first, with their count; null if one of them cannot be told from an
    /// eigenvalue that it must pass. A conjugate pair of a real matrix moves when either of the two is chosen.
    /// </summary>
    public static (Matrix T, Matrix Z, int Count)? ChosenFirst(Matrix t, Matrix z, bool[] isChosen)
    {
        (t, z) = (t.Copy(), z.Copy());
        List<int> passed = [];
        int count = 0;
        for (int k = 0, order; k < t.Rows; k += order)
        {
            ComputeContext.ThrowIfCancelled();
            order = k + 1 < t.Rows && t.At(k + 1, k) != 0 ? 2 : 1;
            if (!isChosen[k] && !isChosen[k + order - 1])
            {
                passed.Add(order);
                continue;
            }

            for (int block = passed.Count - 1, row = k; block >= 0; block--)
            {
                row -= passed[block];
                if (!TrySwap(t, z, row, passed[block], order))
                {
                    return null;
                }
            }

            count += order;
        }

        return (t, z, count);
    }

    /// <summary>
    /// Exchanges the block of order p at the given row with the block of order q after it, in t and in the columns of z, which it
    /// overwrites. False, with nothing changed, if their eigenvalues are too close for that to be accurate.
    /// </summary>
    public static bool TrySwap(Matrix t, Matrix z, int row, int p, int q)
    {
        // With T₁₁X − XT₂₂ = T₁₂, the columns of [−X; I] span the invariant subspace of the second block.
        int size = p + q, end = row + size;
        Matrix both = t.Block(row, size, row, size);
        Matrix x = Sylvester.Solve(both.Block(0, p, 0, p), both.Block(p, q, p, q), both.Block(0, p, p, q));
        if (!x.IsFinite())
        {
            return false;
        }

        Matrix rotation = Qr.Of(Matrix.FromBlocks([-x, Matrix.Identity(p)], [Matrix.Identity(q), x.Adjoint()])).Q;
        Matrix swapped = rotation.AdjointTimes(both * rotation);
        if (!(swapped.Block(q, p, 0, q).MaxAbs() <= MaxSwapResidual * both.MaxAbs()))
        {
            return false;
        }

        (Matrix first, Matrix left, _) = Schur.Of(swapped.Block(0, q, 0, q));
        (Matrix second, Matrix right, _) = Schur.Of(swapped.Block(q, p, q, p));
        rotation *= Matrix.FromBlocks([left, null], [null, right]);
        t.SetBlock(row, row, Matrix.FromBlocks([first, left.AdjointTimes(swapped.Block(0, q, q, p) * right)], [null, second]));
        t.SetBlock(row, end, rotation.AdjointTimes(t.Block(row, size, end, t.Rows - end)));
        t.SetBlock(0, row, t.Block(0, row, row, size) * rotation);
        z.SetBlock(0, row, z.ColumnRange(row, size) * rotation);
        return true;
    }
}
