namespace PassivityTools.Core.Numerics;

/// <summary>Solves with one triangle of a square matrix. A zero on its diagonal gives entries that are not finite.</summary>
internal static class Triangular
{
    /// <summary>l⁻¹b, or l⁻ᴴb.</summary>
    public static Matrix SolveLower(Matrix l, Matrix b, bool adjoint = false) => Solve(l, Triangle.Lower, adjoint, b);

    /// <summary>u⁻¹b, or u⁻ᴴb.</summary>
    public static Matrix SolveUpper(Matrix u, Matrix b, bool adjoint = false) => Solve(u, Triangle.Upper, adjoint, b);

    /// <summary>A copy of b, complex if t is, for <see cref="SolveInPlace"/> to overwrite.</summary>
    public static Matrix RightSide(Matrix t, Matrix b)
    {
        if (Guard.Order(t) != b.Rows)
        {
            throw new ArgumentException($"Cannot solve a system of order {t.Rows} for a right side with {b.Rows} rows.");
        }

        return t.IsComplex && !b.IsComplex ? b.AsComplex() : b.Copy();
    }

    public static void SolveInPlace(Matrix t, Triangle triangle, bool adjoint, Matrix x)
    {
        if (!x.Data.IsEmpty)
        {
            Backend.ForProduct(x, Math.Min(x.Rows, x.Columns)).SolveTriangular(t, triangle, adjoint, x);
        }
    }

    private static Matrix Solve(Matrix t, Triangle triangle, bool adjoint, Matrix b)
    {
        if (b.IsComplex && !t.IsComplex)
        {
            return Solve(t, triangle, adjoint, b.SplitParts()).JoinParts();
        }

        Matrix x = RightSide(t, b);
        SolveInPlace(t, triangle, adjoint, x);
        return x;
    }
}
