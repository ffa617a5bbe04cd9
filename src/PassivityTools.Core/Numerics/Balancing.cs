namespace PassivityTools.Core.Numerics;

/// <summary>Osborne's iteration: a diagonal similarity that makes each row about as large as its column. It costs O(n²) a sweep.</summary>
internal static class Balancing
{
    private const int MaxSweeps = 200;
    private const int MaxExponent = 480;

    /// <summary>Powers of two d such that diag(1/d)·a·diag(d) is balanced. A zero row or column keeps the scale 1.</summary>
    public static double[] Scales(Matrix a)
    {
        int n = Guard.Order(a);
        double[] d = new double[n], inverse = new double[n];
        d.AsSpan().Fill(1);
        inverse.AsSpan().Fill(1);
        Matrix columns = a.Magnitudes(), rows = columns.Transpose();
        bool changed = true;
        for (int sweep = 0; changed && sweep < MaxSweeps; sweep++)
        {
            ComputeContext.ThrowIfCancelled();
            changed = false;
            for (int i = 0; i < n; i++)
            {
                // The diagonal entry counts, which keeps a nearly triangular matrix from being scaled without end.
                double column = Spans.Dot(columns.ColumnData(i), inverse) * d[i], row = Spans.Dot(rows.ColumnData(i), d) * inverse[i];
                if (!double.IsNormal(column) || !double.IsNormal(row) || (row < 2 * column && column < 2 * row))
                {
                    continue;
                }

                double factor = Math.ScaleB(1, (int)Math.Round((Math.Log2(row) - Math.Log2(column)) / 2));
                if ((column * factor) + (row / factor) < 0.95 * (column + row) && Math.Abs(Math.ILogB(d[i] * factor)) <= MaxExponent)
                {
                    d[i] *= factor;
                    inverse[i] /= factor;
                    changed = true;
                }
            }
        }

        return d;
    }

    /// <summary>diag(1/d)·a·diag(d) for the d of <see cref="Scales"/>.</summary>
    public static Matrix Balanced(Matrix a)
    {
        double[] d = Scales(a), inverse = new double[d.Length];
        for (int i = 0; i < d.Length; i++)
        {
            inverse[i] = 1 / d[i];
        }

        return a.Scaled(inverse, d);
    }
}
