namespace PassivityTools.Core.Numerics;

/// <summary>Osborne's iteration: a diagonal similarity that makes each row about as large as its column. It costs O(n²) a sweep.</summary>
internal static class Balancing
{
    /// <summary>A graded matrix needs many sweeps, which a small one can afford.</summary>
    private const double MinSweeps = 30, MaxSweeps = 2000, MaxEntriesVisited = 2e7;

    /// <summary>The iteration ends when no scale moves by more than this factor.</summary>
    private const double Settled = 1.1;

    /// <summary>The scales stay within 2^±this, so that their ratios are finite.</summary>
    private const int MaxExponent = 480;

    /// <summary>
    /// What lies outside the matrix and counts towards each row and column, at the given scales, and the size that a row or column
    /// needs to come down to if nothing stands against it.
    /// </summary>
    public delegate (double[] Rows, double[] Columns, double Size) Border(double[] scales);

    /// <summary>
    /// Powers of two d such that diag(1/d)·a·diag(d) is balanced. The diagonal entries count, which keeps a nearly triangular matrix from
    /// being scaled without end. Without a border, a zero row or column keeps the scale 1.
    /// </summary>
    public static double[] Scales(Matrix a, Border? border = null)
    {
        int n = Guard.Order(a);
        double[] d = new double[n], inverse = new double[n];
        d.AsSpan().Fill(1);
        inverse.AsSpan().Fill(1);
        Matrix columns = a.Magnitudes(), rows = columns.Transpose();
        double sweeps = Math.Clamp(MaxEntriesVisited / n / n, MinSweeps, MaxSweeps), limit = Math.ScaleB(1, MaxExponent);
        bool hasMoved = true;
        for (int sweep = 0; hasMoved && sweep < sweeps; sweep++)
        {
            ComputeContext.ThrowIfCancelled();
            (double[]? beside, double[]? below, double size) = border?.Invoke(d) ?? default;
            hasMoved = false;
            for (int i = 0; i < n; i++)
            {
                double row = (Spans.Dot(rows.ColumnData(i), d) * inverse[i]) + (beside?[i] ?? 0);
                double column = (Spans.Dot(columns.ColumnData(i), inverse) * d[i]) + (below?[i] ?? 0);
                double move = row > 0 && column > 0 ? Math.Sqrt(row) / Math.Sqrt(column)
                    : border is null ? 1
                    : row > 0 ? Math.Max(1, 2 * row / size) : Math.Min(1, size / (2 * column));
                if (move is > Settled or < 1 / Settled && double.IsNormal(move))
                {
                    d[i] = Math.Clamp(d[i] * move, 1 / limit, limit);
                    (inverse[i], hasMoved) = (1 / d[i], true);
                }
            }
        }

        return Array.ConvertAll(d, NearestPowerOfTwo);
    }

    public static double NearestPowerOfTwo(double x) => Math.ScaleB(1, Math.Clamp(Math.ILogB(x * Math.Sqrt(2)), -MaxExponent, MaxExponent));

    /// <summary>diag(1/d)·a·diag(d) for the d of <see cref="Scales"/>.</summary>
    public static Matrix Balanced(Matrix a)
    {
        double[] d = Scales(a);
        return a.Scaled(Array.ConvertAll(d, scale => 1 / scale), d);
    }
}
