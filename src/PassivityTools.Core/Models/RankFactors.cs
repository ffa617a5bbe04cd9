using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Models;

internal static class RankFactors
{
    /// <summary>
    /// E = UV, where U is a set of independent columns of E, found by elimination with complete pivoting. Unlike singular vectors,
    /// they do not mix states of different time scales.
    /// </summary>
    public static (Matrix U, Matrix V) Of(Matrix e)
    {
        int n = e.Rows;
        (double[] rowScales, double[] columnScales) = ScaledSolver.Equilibrate(e);
        Matrix rest = e.Scaled(rowScales, columnScales).AsComplex();
        List<int> rows = [], columns = [];
        for (int step = 0; step < n; step++)
        {
            ComputeContext.ThrowIfCancelled();
            (int column, int row) = Math.DivRem(LargestEntry(rest.Data) / 2, n);
            if (rest.At(row, column).Magnitude <= Threshold(e))
            {
                break;
            }

            Eliminate(rest, row, column);
            rows.Add(row);
            columns.Add(column);
        }

        if (rows.Count == n)
        {
            return (e, Matrix.Identity(n));
        }

        columns.Sort();
        int[] all = [.. Enumerable.Range(0, n)];
        Matrix v = new ScaledSolver(e.Select([.. rows], [.. columns])).Solve(e.Select([.. rows], all));
        for (int k = 0; k < columns.Count; k++)
        {
            v.SetBlock(0, columns[k], Matrix.Build(columns.Count, 1, (i, _) => i == k ? 1 : 0));
        }

        return (e.Select(all, [.. columns]), v);
    }

    /// <summary>The relative size below which a pivot is rounding.</summary>
    public static double Threshold(Matrix e) => Precision.FewRoundings * Math.Max(e.Rows, 20);

    private static int LargestEntry(Span<double> data)
    {
        (int at, double largest) = (0, 0);
        for (int k = 0; k < data.Length; k++)
        {
            if (Math.Abs(data[k]) > largest)
            {
                (at, largest) = (k, Math.Abs(data[k]));
            }
        }

        return at;
    }

    private static void Eliminate(Matrix rest, int row, int column)
    {
        int n = rest.Rows;
        Span<Complex> entries = rest.ComplexData;
        Complex[] pivots = entries.Slice(column * n, n).ToArray();
        for (int j = 0; j < n; j++)
        {
            Span<Complex> target = entries.Slice(j * n, n);
            Complex factor = target[row] / pivots[row];
            for (int i = 0; i < n && factor != 0; i++)
            {
                target[i] -= factor * pivots[i];
            }

            target[row] = 0;
        }

        entries.Slice(column * n, n).Clear();
    }
}
