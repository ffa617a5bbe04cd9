using PassivityTools.Core.Numerics;

namespace PassivityTools;

// What goes through the seam.
public sealed partial class Matrix
{
    /// <summary>The matrix product.</summary>
    public static Matrix operator *(Matrix left, Matrix right) => Product(left, false, right, false);

    /// <summary>The largest singular value.</summary>
    public double SpectralNorm() => Math.Min(Rows, Columns) <= 1 || !IsFinite() ? FrobeniusNorm() : Svd.Values(this)[0];

    /// <summary>thisᴴ·other.</summary>
    internal Matrix AdjointTimes(Matrix other) => Product(this, true, other, false);

    /// <summary>this·otherᴴ.</summary>
    internal Matrix TimesAdjoint(Matrix other) => Product(this, false, other, true);

    /// <summary>The real matrix [Re Im], on which a real operator acts at half the cost of complex arithmetic.</summary>
    internal Matrix SplitParts() => Beside(RealPart(), ImaginaryPart());

    /// <summary>Undoes <see cref="SplitParts"/>.</summary>
    internal Matrix JoinParts()
    {
        var result = new Matrix(Rows, Columns / 2, true);
        for (int k = 0, half = _data.Length / 2; k < half; k++)
        {
            result._data[2 * k] = _data[k];
            result._data[(2 * k) + 1] = _data[half + k];
        }

        return result;
    }

    private static Matrix Product(Matrix a, bool adjointA, Matrix b, bool adjointB)
    {
        (int rows, int depth) = adjointA ? (a.Columns, a.Rows) : (a.Rows, a.Columns);
        (int depthOfB, int columns) = adjointB ? (b.Columns, b.Rows) : (b.Rows, b.Columns);
        if (depth != depthOfB)
        {
            throw new ArgumentException($"Cannot multiply a {rows} x {depth} matrix by a {depthOfB} x {columns} matrix.");
        }

        if (b.IsComplex && !a.IsComplex)
        {
            return Product(a, adjointA, (adjointB ? b.Adjoint() : b).SplitParts(), false).JoinParts();
        }

        if (a.IsComplex && !b.IsComplex)
        {
            // Interleaved parts make a complex matrix a real one with twice the rows.
            var interleaved = new Matrix(2 * rows, depth, false, (adjointA ? a.Adjoint() : a)._data);
            return new Matrix(rows, columns, true, Product(interleaved, false, b, adjointB)._data);
        }

        var product = new Matrix(rows, columns, a.IsComplex);
        if (product._data.Length > 0 && depth > 0)
        {
            Backend.ForProduct(a, Math.Min(depth, Math.Min(rows, columns))).Multiply(a, adjointA, b, adjointB, product);
        }

        return product;
    }
}
