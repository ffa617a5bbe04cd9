namespace PassivityTools.Core.Numerics;

/// <summary>One cluster of eigenvalues of A: A·Right = Right·Block and Left·A = Block·Left, with Left·Right = I.</summary>
/// <param name="Centre">The mean of the eigenvalues, which rounding moves far less than it does each of them.</param>
/// <param name="IsReal">Whether A is real, and the cluster its own conjugate.</param>
/// <param name="Block">Upper triangular.</param>
/// <param name="Left">A row for each eigenvalue.</param>
/// <param name="Right">A column for each eigenvalue.</param>
internal sealed record SpectralBlock(Complex Centre, bool IsReal, Matrix Block, Matrix Left, Matrix Right);

/// <summary>Makes a matrix block diagonal, with a block for each set of eigenvalues that rounding cannot tell apart.</summary>
internal static class SpectralBlocks
{
    /// <summary>Of a real matrix, the blocks below the real axis are left out: they are the conjugates of those above it.</summary>
    /// <param name="a">The matrix.</param>
    /// <param name="error">The error of its entries.</param>
    public static List<SpectralBlock> Of(Matrix a, double error)
    {
        (Matrix schur, Matrix vectors, Complex[] values) = Schur.Of(a);
        (Matrix t, Matrix z) = Schur.ToComplex(schur, vectors);
        int[] labels = Clusters(t, error), all = [.. Enumerable.Range(0, a.Rows)];
        (Matrix y, Matrix decoupled) = Decouple(t, labels);
        Matrix right = z * y, left = Triangular.SolveUpper(y, z.Adjoint());
        List<SpectralBlock> blocks = [];
        foreach (int[] members in all.GroupBy(k => labels[k], (_, cluster) => cluster.ToArray()))
        {
            bool isAbove = Array.TrueForAll(members, k => values[k].Imaginary > 0);
            bool isBelow = Array.TrueForAll(members, k => values[k].Imaginary < 0), isReal = !a.IsComplex && !isAbove;
            if (a.IsComplex || !isBelow)
            {
                Complex centre = members.Aggregate(Complex.Zero, (sum, k) => sum + values[k]) / members.Length;
                blocks.Add(new SpectralBlock(
                    isReal ? centre.Real : centre,
                    isReal,
                    decoupled.Select(members, members),
                    left.Select(members, all),
                    right.Select(all, members)));
            }
        }

        return blocks;
    }

    /// <summary>An error e splits a double eigenvalue by e, or by √(e·t) if it is defective with the coupling t.</summary>
    private static int[] Clusters(Matrix t, double error)
    {
        int[] labels = [.. Enumerable.Range(0, t.Rows)];
        for (int j = 0; j < t.Rows; j++)
        {
            for (int i = 0; i < j; i++)
            {
                if (labels[i] != labels[j] && (t.At(i, i) - t.At(j, j)).Magnitude <= error + Math.Sqrt(error * t.At(i, j).Magnitude))
                {
                    labels.AsSpan().Replace(labels[j], labels[i]);
                }
            }
        }

        return labels;
    }

    /// <summary>TY = YB, where Y is upper triangular with a unit diagonal, and B couples only eigenvalues with one label.</summary>
    private static (Matrix Y, Matrix B) Decouple(Matrix t, int[] labels)
    {
        int n = t.Rows;
        Matrix y = new(n, n, true), b = new(n, n, true);
        for (int j = 0; j < n; j++)
        {
            ComputeContext.ThrowIfCancelled();

            // Above row i, the column holds what is known so far of TY − YB.
            Span<Complex> column = y.ComplexData.Slice(j * n, n);
            t.ComplexData.Slice(j * n, j).CopyTo(column);
            column[j] = 1;
            b.Set(j, j, t.At(j, j));
            for (int i = j - 1; i >= 0; i--)
            {
                if (labels[i] == labels[j])
                {
                    b.Set(i, j, column[i]);
                    Spans.AddMultiple(-column[i], y.ComplexData.Slice(i * n, i), column[..i]);
                    column[i] = 0;
                }
                else
                {
                    column[i] /= t.At(j, j) - t.At(i, i);
                    Spans.AddMultiple(column[i], t.ComplexData.Slice(i * n, i), column[..i]);
                }
            }
        }

        return (y, b);
    }
}
