namespace PassivityTools.Core.Numerics;

/// <summary>Solves (zI − T)x = b for many z and one upper triangular complex T, in O(n²) a column and without copying T.</summary>
internal sealed class ShiftedTriangle(Matrix triangle)
{
    /// <summary>So many columns are added to the rest of the solution in one pass over it.</summary>
    private const int Panel = 4;

    private ShiftedTriangle? _reversedAdjoint;

    /// <summary>(zI − T)⁻¹b.</summary>
    public Matrix Solve(Complex z, Matrix b)
    {
        Matrix x = b.IsComplex ? b.Copy() : b.AsComplex();
        int n = triangle.Rows;
        Span<Complex> entries = x.ComplexData, t = triangle.ComplexData;
        for (int end = n; end > 0; end -= Panel)
        {
            int top = Math.Max(0, end - Panel);
            for (int j = end - 1; j >= top; j--)
            {
                Complex inverse = Reciprocal(z - t[(j * n) + j]);
                for (int first = 0; first < entries.Length; first += n)
                {
                    Complex solved = entries[first + j] == 0 ? 0 : entries[first + j] *= inverse;
                    for (int i = top; i < j; i++)
                    {
                        entries[first + i] += solved * t[(j * n) + i];
                    }
                }
            }

            for (int first = 0; first < entries.Length && top > 0; first += n)
            {
                Spans.AddProduct(t[(top * n)..], n, entries.Slice(first + top, Panel), entries.Slice(first, top));
            }
        }

        return x;
    }

    /// <summary>(zI − T)⁻ᴴb.</summary>
    public Matrix SolveAdjoint(Complex z, Matrix b) =>
        ReverseRows(ReversedAdjoint().Solve(Complex.Conjugate(z), ReverseRows(b.IsComplex ? b.Copy() : b.AsComplex())));

    /// <summary>The upper triangular X with a unit diagonal and TX = X·diag(T). Columns of nearly defective eigenvalues are huge.</summary>
    public Matrix Eigenvectors()
    {
        var vectors = new Matrix(triangle.Rows, triangle.Rows, true);
        for (int k = 0; k < triangle.Rows; k++)
        {
            ComputeContext.ThrowIfCancelled();
            WriteEigenvector(k, vectors.ComplexData[(k * triangle.Rows)..]);
        }

        return vectors;
    }

    /// <summary>The right and left eigenvectors of the k-th diagonal entry, scaled so that yᴴx = 1.</summary>
    public (Matrix X, Matrix Y) EigenvectorsOf(int k)
    {
        int n = triangle.Rows;
        Matrix x = new(n, 1, true), y = new(n, 1, true);
        WriteEigenvector(k, x.ComplexData);
        ReversedAdjoint().WriteEigenvector(n - 1 - k, y.ComplexData);
        return (x, ReverseRows(y));
    }

    private static Complex Reciprocal(Complex z)
    {
        double square = (z.Real * z.Real) + (z.Imaginary * z.Imaginary);
        return square is > 1e-290 and < 1e290 ? new Complex(z.Real / square, -z.Imaginary / square) : 1 / z;
    }

    private static Matrix ReverseRows(Matrix x)
    {
        for (int j = 0; j < x.Columns; j++)
        {
            x.ComplexData.Slice(j * x.Rows, x.Rows).Reverse();
        }

        return x;
    }

    /// <summary>Numbering the states backwards makes Tᴴ upper triangular too.</summary>
    private ShiftedTriangle ReversedAdjoint()
    {
        if (_reversedAdjoint is null)
        {
            Matrix reversed = triangle.Adjoint();
            reversed.ComplexData.Reverse();
            _reversedAdjoint = new ShiftedTriangle(reversed);
        }

        return _reversedAdjoint;
    }

    private void WriteEigenvector(int k, Span<Complex> x)
    {
        int n = triangle.Rows;
        Span<Complex> t = triangle.ComplexData;
        Complex value = t[(k * n) + k];
        x[k] = 1;
        Spans.AddMultiple(1, t.Slice(k * n, k), x[..k]);
        for (int j = k - 1; j >= 0; j--)
        {
            if (x[j] != 0)
            {
                // An exactly repeated eigenvalue is moved by a rounding error.
                Complex gap = value - t[(j * n) + j];
                x[j] *= Reciprocal(gap != 0 ? gap : Precision.Epsilon * (value != 0 ? value.Magnitude : 1e-8 * x[j].Magnitude));
                Spans.AddMultiple(x[j], t.Slice(j * n, j), x[..j]);
            }
        }
    }
}
