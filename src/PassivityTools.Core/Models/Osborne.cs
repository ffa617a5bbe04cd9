using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Models;

/// <summary>Osborne's balancing iteration, for the magnitudes of a model's entries.</summary>
internal static class Osborne
{
    private const int MaxSweeps = 30;

    /// <summary>
    /// Equalizes the norm of each state's row of [A B] and column of [A; C], where each port's vector is brought to the size of the
    /// dynamics. It works on squares throughout.
    /// </summary>
    public static double[] Scales(Matrix a, Matrix b, Matrix c, bool isContinuous)
    {
        int n = a.Rows;
        double unit = isContinuous && a.MaxAbs() > 0 ? a.MaxAbs() : 1, diagonal = 0;
        Matrix columns = Squares(a, unit), inputs = Squares(b, b.MaxAbs()), outputs = Squares(c.Transpose(), c.MaxAbs());
        for (int k = 0; k < n; k++)
        {
            diagonal += columns.At(k, k).Real;
            columns.Set(k, k, 0);
        }

        Matrix rows = columns.Transpose();
        double[] up = new double[n], down = new double[n];
        Array.Fill(up, 1);
        Array.Fill(down, 1);
        double coupling = Math.Pow(a.FrobeniusNorm() / unit, 2) - diagonal, largestMove = 2;
        for (int sweep = 0; sweep < MaxSweeps && largestMove > 1.2; sweep++)
        {
            ComputeContext.ThrowIfCancelled();
            double size = isContinuous && diagonal + coupling > 0 ? (diagonal + coupling) / n : 1;
            double[] fed = PortWeights(inputs, down, size), seen = PortWeights(outputs, up, size);
            (coupling, largestMove) = (0, 1);
            for (int k = 0; k < n; k++)
            {
                double inner = Spans.Dot(rows.ColumnData(k), up) * down[k];
                double row = inner + fed[k], column = (Spans.Dot(columns.ColumnData(k), down) * up[k]) + seen[k];

                // A state with nothing on one side only needs its other side to be small.
                double move = row > 0 && column > 0 ? Math.Sqrt(row) / Math.Sqrt(column)
                    : row > 0 ? Math.Max(1, 4 * row / size) : Math.Min(1, size / (4 * column));
                up[k] = Math.Clamp(up[k] * move, 1e-120, 1e120);
                down[k] = 1 / up[k];
                (coupling, largestMove) = (coupling + (inner / move), Math.Max(largestMove, Math.Max(move, 1 / move)));
            }
        }

        return Array.ConvertAll(up, Math.Sqrt);
    }

    private static double[] PortWeights(Matrix squares, double[] scales, double size)
    {
        double[] weights = new double[scales.Length];
        for (int port = 0; port < squares.Columns; port++)
        {
            Span<double> column = squares.ColumnData(port);
            double total = Spans.Dot(column, scales);
            for (int k = 0; k < weights.Length && total > 0; k++)
            {
                weights[k] += size * (column[k] * scales[k] / total);
            }
        }

        return weights;
    }

    private static Matrix Squares(Matrix sizes, double unit)
    {
        Matrix result = sizes / (unit > 0 ? unit : 1);
        foreach (ref double entry in result.Data)
        {
            entry *= entry;
        }

        return result;
    }
}
