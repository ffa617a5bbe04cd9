namespace PassivityTools.Core.Numerics;

/// <summary>A matrix in double-double precision, by rows, for the algorithms that work on one in place.</summary>
internal sealed class ExtendedMatrix
{
    private readonly Extended[][] _rows;

    public ExtendedMatrix(int rows, int columns, Func<int, int, Extended> entry)
    {
        (_rows, Columns) = (new Extended[rows][], columns);
        for (int i = 0; i < rows; i++)
        {
            _rows[i] = new Extended[columns];
            for (int j = 0; j < columns; j++)
            {
                _rows[i][j] = entry(i, j);
            }
        }
    }

    public int Rows => _rows.Length;

    public int Columns { get; }

    public Extended[] this[int row] => _rows[row];

    public static ExtendedMatrix Of(Matrix matrix) => new(matrix.Rows, matrix.Columns, (i, j) => matrix.At(i, j));

    /// <summary>
    /// b − (zE − A)x, summed in double-double and then rounded. It measures the error of x however much the terms cancel.
    /// </summary>
    /// <param name="e">Null means the identity.</param>
    public static Matrix Residual(Matrix b, Extended z, Matrix? e, Matrix a, Matrix x)
    {
        Extended[] ax = Product(a, x);
        Extended[]? ex = e is null ? null : Product(e, x);
        return Matrix.BuildComplex(x.Rows, 1, (i, _) => (ax[i] + b.At(i, 0) - (z * (ex?[i] ?? x.At(i, 0)))).Rounded);
    }

    /// <summary>A matrix of doubles times one column of doubles.</summary>
    public static Extended[] Product(Matrix a, Matrix x)
    {
        DoubleDouble[] byReal = Product(a, x.RealPart().Data), byImaginary = Product(a, x.ImaginaryPart().Data);
        var product = new Extended[a.Rows];
        for (int i = 0; i < product.Length; i++)
        {
            product[i] = a.IsComplex
                ? new Extended(byReal[2 * i] - byImaginary[(2 * i) + 1], byImaginary[2 * i] + byReal[(2 * i) + 1])
                : new Extended(byReal[i], byImaginary[i]);
        }

        return product;
    }

    public Matrix Rounded(int row, int rows, int column, int columns) =>
        Matrix.BuildComplex(rows, columns, (i, j) => _rows[row + i][column + j].Rounded).RealIfPossible();

    /// <summary>
    /// Gaussian elimination of the first n columns, with pivots from the first n rows. That leaves the Schur complement of the leading
    /// block below and right of it, and NaN there if the block is singular.
    /// </summary>
    public void Eliminate(int n)
    {
        for (int k = 0; k < n; k++)
        {
            ComputeContext.ThrowIfCancelled();
            int best = k;
            for (int i = k + 1; i < n; i++)
            {
                best = _rows[i][k].Size > _rows[best][k].Size ? i : best;
            }

            (_rows[k], _rows[best]) = (_rows[best], _rows[k]);
            Extended[] pivotRow = _rows[k];
            foreach (Extended[] row in _rows.AsSpan(k + 1))
            {
                Extended factor = row[k].IsZero ? default : row[k] / pivotRow[k];
                for (int j = k + 1; j < Columns && !factor.IsZero; j++)
                {
                    row[j] -= factor * pivotRow[j];
                }
            }
        }
    }

    /// <summary>The sums of the interleaved parts, by Ogita, Rump and Oishi's compensated dot product.</summary>
    private static DoubleDouble[] Product(Matrix a, Span<double> x)
    {
        var sums = new DoubleDouble[a.Rows * a.Width];
        for (int j = 0; j < x.Length; j++)
        {
            Span<double> column = a.ColumnData(j);
            for (int i = 0; i < sums.Length && x[j] != 0; i++)
            {
                double term = column[i] * x[j], high = sums[i].High, sum = high + term, fromTerm = sum - high;
                double lost = (high - (sum - fromTerm)) + (term - fromTerm) + Math.FusedMultiplyAdd(column[i], x[j], -term);
                sums[i] = new DoubleDouble(sum, sums[i].Low + lost);
            }
        }

        return Array.ConvertAll(sums, sum => new DoubleDouble(sum.High) + new DoubleDouble(sum.Low));
    }
}
