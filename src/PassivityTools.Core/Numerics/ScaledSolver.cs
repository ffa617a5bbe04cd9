namespace PassivityTools.Core.Numerics;

/// <summary>
/// Solves with a matrix whose rows and columns are in unrelated units, to an accuracy that does not depend on those units.
/// </summary>
internal sealed class ScaledSolver
{
    private readonly double[] _rows;
    private readonly double[] _columns;
    private readonly Matrix _scaled;
    private readonly Lu _lu;

    public ScaledSolver(Matrix matrix)
    {
        (_rows, _columns) = Equilibrate(matrix);
        _scaled = matrix.Scaled(_rows, _columns);
        _lu = new Lu(_scaled);
    }

    /// <summary>Powers of two for the rows and columns that bring the largest entry of each near 1 (Ruiz's iteration).</summary>
    public static (double[] Rows, double[] Columns) Equilibrate(Matrix matrix)
    {
        Matrix sizes = matrix.Magnitudes();
        double[] rows = new double[matrix.Rows], columns = new double[matrix.Columns];
        Array.Fill(rows, 1);
        Array.Fill(columns, 1);
        for (int sweep = 0; sweep < 40; sweep++)
        {
            ComputeContext.ThrowIfCancelled();
            double[] rowPeaks = new double[rows.Length], columnPeaks = new double[columns.Length];
            for (int j = 0; j < columns.Length; j++)
            {
                Span<double> column = sizes.ColumnData(j);
                for (int i = 0; i < rows.Length; i++)
                {
                    double size = rows[i] * column[i] * columns[j];
                    rowPeaks[i] = size > rowPeaks[i] ? size : rowPeaks[i];
                    columnPeaks[j] = size > columnPeaks[j] ? size : columnPeaks[j];
                }
            }

            if (!DivideByRoots(rows, rowPeaks) & !DivideByRoots(columns, columnPeaks))
            {
                break;
            }
        }

        return (rows, columns);
    }

    /// <summary>
    /// Whether relative changes of this size in the entries can make the matrix singular. That is judged by the spectral radius of
    /// |M⁻¹||M|, which no scaling changes.
    /// </summary>
    public bool IsSingular(double rounding = Precision.FewRoundings)
    {
        if (_lu.IsSingular || _lu.ReciprocalCondition() > 100 * rounding)
        {
            return _lu.IsSingular;
        }

        Matrix inverse = _lu.Inverse().Magnitudes(), sizes = _scaled.Magnitudes(), v = Matrix.Build(_rows.Length, 1, (_, _) => 1);
        for (int step = 0; step < 20; step++)
        {
            v = inverse * (sizes * (v / v.MaxAbs()));
        }

        return !(v.MaxAbs() * rounding < 1);
    }

    /// <summary>M⁻¹b, with one step of refinement.</summary>
    public Matrix Solve(Matrix b)
    {
        Matrix right = b.Scaled(_rows, null), x = _lu.Solve(right);
        return (x + _lu.Solve(right - (_scaled * x))).Scaled(_columns, null);
    }

    private static bool DivideByRoots(double[] scales, double[] peaks)
    {
        bool changed = false;
        for (int k = 0; k < scales.Length; k++)
        {
            int exponent = peaks[k] > 0 && double.IsFinite(peaks[k]) ? Math.ILogB(peaks[k]) / 2 : 0;
            scales[k] = Math.ScaleB(scales[k], -exponent);
            changed |= exponent != 0;
        }

        return changed;
    }
}
