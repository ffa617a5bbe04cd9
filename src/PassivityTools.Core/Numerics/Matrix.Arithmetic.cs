using PassivityTools.Core.Numerics;

namespace PassivityTools;

// Entrywise arithmetic and norms: everything that costs O(n²).
public sealed partial class Matrix
{
    /// <summary>The sum.</summary>
    public static Matrix operator +(Matrix left, Matrix right) => left.Plus(1, right);

    /// <summary>The difference.</summary>
    public static Matrix operator -(Matrix left, Matrix right) => left.Plus(-1, right);

    /// <summary>The negative.</summary>
    public static Matrix operator -(Matrix matrix) => -1 * matrix;

    /// <summary>A multiple.</summary>
    public static Matrix operator *(Matrix matrix, double factor) => factor * matrix;

    /// <summary>A multiple.</summary>
    public static Matrix operator *(double factor, Matrix matrix)
    {
        Matrix result = matrix.Copy();
        foreach (ref double entry in result.Data)
        {
            entry *= factor;
        }

        return result;
    }

    /// <summary>A complex multiple.</summary>
    public static Matrix operator *(Complex factor, Matrix matrix)
    {
        if (factor.Imaginary == 0)
        {
            return factor.Real * matrix;
        }

        Matrix result = matrix.IsComplex ? matrix.Copy() : matrix.AsComplex();
        foreach (ref Complex entry in result.ComplexData)
        {
            entry *= factor;
        }

        return result;
    }

    /// <summary>Each entry divided.</summary>
    public static Matrix operator /(Matrix matrix, double divisor)
    {
        Matrix result = matrix.Copy();
        foreach (ref double entry in result.Data)
        {
            entry /= divisor;
        }

        return result;
    }

    /// <summary>The conjugate transpose.</summary>
    public Matrix Adjoint() => Flip(-1);

    /// <summary>NaN when an entry is; free of overflow and underflow.</summary>
    public double FrobeniusNorm()
    {
        double squares = Spans.Dot(_data, _data);
        if (squares is > 1e-270 and < double.PositiveInfinity)
        {
            return Math.Sqrt(squares);
        }

        double largest = MaxAbs(), sum = 0;
        if (largest == 0 || !double.IsFinite(largest))
        {
            return largest;
        }

        foreach (double entry in _data)
        {
            double scaled = entry / largest;
            sum += scaled * scaled;
        }

        return largest * Math.Sqrt(sum);
    }

    /// <summary>Re tr(leftᴴ right), the inner product of the Frobenius norm.</summary>
    internal static double Dot(Matrix left, Matrix right)
    {
        RequireShape(right, left.Rows, left.Columns);
        return left.IsComplex == right.IsComplex ? Spans.Dot(left._data, right._data) : Dot(left.RealPart(), right.RealPart());
    }

    /// <summary>this + factor·other.</summary>
    internal Matrix Plus(double factor, Matrix other)
    {
        Matrix result = other.IsComplex && !IsComplex ? AsComplex() : Copy();
        result.Add(factor, other);
        return result;
    }

    /// <summary>this += factor·other. Only for a matrix that the caller has created, and that is complex if the other is.</summary>
    internal void Add(double factor, Matrix other)
    {
        RequireShape(other, Rows, Columns);
        if (other.IsComplex && !IsComplex)
        {
            throw new InvalidOperationException("A complex term does not fit in a real matrix.");
        }

        Spans.AddMultiple(factor, (IsComplex ? other.AsComplex() : other)._data, _data);
    }

    /// <summary>this + shift·I.</summary>
    internal Matrix PlusIdentity(Complex shift)
    {
        Matrix result = shift.Imaginary != 0 && !IsComplex ? AsComplex() : Copy();
        for (int i = 0; i < Math.Min(Rows, Columns); i++)
        {
            result.Set(i, i, result.At(i, i) + shift);
        }

        return result;
    }

    internal Matrix Transpose() => Flip(1);

    /// <summary>(M + Mᴴ)/2.</summary>
    internal Matrix HermitianPart()
    {
        RequireShape(this, Columns, Rows);
        Matrix result = Adjoint();
        double[] mean = result._data;
        for (int k = 0; k < mean.Length; k++)
        {
            mean[k] = (0.5 * mean[k]) + (0.5 * _data[k]);
        }

        return result;
    }

    /// <summary>diag(left)·this·diag(right); null stands for I.</summary>
    internal Matrix Scaled(double[]? left, double[]? right)
    {
        Matrix result = Copy();
        int shift = Width - 1;
        for (int j = 0; j < Columns; j++)
        {
            Span<double> column = result.ColumnData(j);
            double factor = right is null ? 1 : right[j];
            for (int k = 0; k < column.Length; k++)
            {
                column[k] *= left is null ? factor : left[k >> shift] * factor;
            }
        }

        return result;
    }

    /// <summary>The largest real or imaginary part in magnitude; NaN when an entry is.</summary>
    internal double MaxAbs()
    {
        double largest = 0;
        foreach (double entry in _data)
        {
            double size = Math.Abs(entry);
            if (!(size <= largest))
            {
                if (double.IsNaN(size))
                {
                    return size;
                }

                largest = size;
            }
        }

        return largest;
    }

    /// <summary>The largest sum of magnitudes in a column.</summary>
    internal double OneNorm()
    {
        Matrix magnitudes = IsComplex ? Magnitudes() : this;
        double largest = 0;
        for (int j = 0; j < Columns; j++)
        {
            double sum = 0;
            foreach (double entry in magnitudes.ColumnData(j))
            {
                sum += Math.Abs(entry);
            }

            largest = Math.Max(largest, sum);
        }

        return largest;
    }

    /// <summary>The real matrix of the entries' absolute values.</summary>
    internal Matrix Magnitudes()
    {
        var result = new Matrix(Rows, Columns);
        for (int k = 0; k < result._data.Length; k++)
        {
            result._data[k] = IsComplex ? new Complex(_data[2 * k], _data[(2 * k) + 1]).Magnitude : Math.Abs(_data[k]);
        }

        return result;
    }

    internal bool IsFinite() => double.IsFinite(Spans.Dot(_data, _data)) || double.IsFinite(MaxAbs());

    private Matrix Flip(double imaginarySign)
    {
        // A tile's rows are read side by side, so that both matrices stay in the cache.
        const int Tile = 16;
        var result = new Matrix(Columns, Rows, IsComplex, Recycler.Allocate(_data.Length, clear: false));
        double[] source = _data, target = result._data;
        int width = Width, down = Rows * width;
        for (int first = 0; first < Columns; first += Tile)
        {
            int count = Math.Min(Tile, Columns - first) * width;
            for (int i = 0; i < Rows; i++)
            {
                Span<double> part = target.AsSpan(((i * Columns) + first) * width, count);
                for (int k = 0, from = (first * down) + (i * width); k < part.Length; k += width, from += down)
                {
                    part[k] = source[from];
                    if (width == 2)
                    {
                        part[k + 1] = imaginarySign * source[from + 1];
                    }
                }
            }
        }

        return result;
    }
}
