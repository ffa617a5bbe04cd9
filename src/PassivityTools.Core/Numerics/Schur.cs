namespace PassivityTools.Core.Numerics;

internal static class Schur
{
    /// <summary>
    /// a = ZTZᴴ, with Z unitary and the eigenvalues in the order of T's diagonal. T is upper triangular, but for a real matrix each
    /// conjugate pair, the upper one first, has a 2×2 block with equal diagonal entries. It does not balance.
    /// </summary>
    public static (Matrix T, Matrix Z, Complex[] Values) Of(Matrix a)
    {
        if (Guard.Order(a) == 0)
        {
            return (a, a, []);
        }

        IBackend backend = Backend.ForSchur(a);
        Matrix t = Guard.WorkingCopy(a, out double scale), z = backend.ReduceToHessenberg(t, true)!;
        Complex[] values = backend.ReduceToSchur(t.ClearBelow(1), z);
        return (Guard.Rescale(t.ClearBelow(t.IsComplex ? 0 : 1), scale), z, Guard.Rescale(values, scale));
    }

    /// <summary>
    /// The triangular form of a result of <see cref="Of"/>, with the eigenvalues in the same order. It only combines columns of z,
    /// so z may be any matrix times Z.
    /// </summary>
    public static (Matrix T, Matrix Z) ToComplex(Matrix t, Matrix z)
    {
        if (t.IsComplex)
        {
            return (t, z.AsComplex());
        }

        int n = t.Rows;
        Matrix triangle = t.AsComplex(), vectors = z.IsComplex ? z.Copy() : z.AsComplex();
        Span<Complex> entries = triangle.ComplexData;
        for (int k = 0; k + 1 < n; k++)
        {
            double below = t.At(k + 1, k).Real;
            if (below == 0)
            {
                continue;
            }

            // The block [p b; c p] has the eigenvalue p + iω, ω = √|bc|, with the eigenvector (iω, c).
            double omega = Math.Sqrt(Math.Abs(t.At(k, k + 1).Real)) * Math.Sqrt(Math.Abs(below)), length = double.Hypot(omega, below);
            double cosine = omega / length, sine = below / length;
            Rotate(entries[(k * n)..], 1, n, k + 2, cosine, sine);
            Rotate(entries[((k * n) + k)..], n, 1, n - k, -cosine, sine);
            Rotate(vectors.ComplexData[(k * z.Rows)..], 1, z.Rows, z.Rows, cosine, sine);
            triangle.Set(k, k, new Complex(t.At(k, k).Real, omega));
            triangle.Set(k + 1, k + 1, new Complex(t.At(k, k).Real, -omega));
            triangle.Set(k + 1, k, 0);
        }

        return (triangle, vectors);
    }

    /// <summary>Multiplies each pair (x, y) by the unitary [ic s; s ic]. The pairs are a stride apart, and y is a gap after x.</summary>
    private static void Rotate(Span<Complex> entries, int stride, int gap, int count, double c, double s)
    {
        for (int k = 0; k < count * stride; k += stride)
        {
            Complex x = entries[k], y = entries[k + gap];
            entries[k] = new Complex((s * y.Real) - (c * x.Imaginary), (s * y.Imaginary) + (c * x.Real));
            entries[k + gap] = new Complex((s * x.Real) - (c * y.Imaginary), (s * x.Imaginary) + (c * y.Real));
        }
    }
}
