using static PassivityTools.Core.Numerics.Managed.Scalar;

namespace PassivityTools.Core.Numerics.Managed;

/// <summary>The diagonal blocks of a Schur form t, of order 1 or 2. Each transformation also goes to the columns of z.</summary>
internal static class SchurBlocks<T>
    where T : unmanaged, IEntry<T>
{
    /// <summary>The order of the block that ends in the given row.</summary>
    public static int OrderEndingAt(View<T> t, int row) => row > 0 && !IsZero(t[row, row - 1]) ? 2 : 1;

    public static Complex[] Eigenvalues(View<T> t)
    {
        var values = new Complex[t.Rows];
        for (int k = 0; k < t.Rows; k++)
        {
            values[k] = Widen(t[k, k]);
            if (OrderEndingAt(t, k) == 2)
            {
                double omega = Math.Sqrt(Size(t[k, k - 1])) * Math.Sqrt(Size(t[k - 1, k]));
                (values[k - 1], values[k]) = (new Complex(t[k, k].Re, omega), new Complex(t[k, k].Re, -omega));
            }
        }

        return values;
    }

    /// <summary>The eigenvalues of the block [a b; c d] at row k, c ≠ 0: the one far from d, the near one, and far − d.</summary>
    public static (Complex Far, Complex Near, Complex Offset) Solve(View<T> t, int k)
    {
        Complex d = Widen(t[k + 1, k + 1]), p = Widen(t[k, k] - t[k + 1, k + 1]) / 2, b = Widen(t[k, k + 1]), c = Widen(t[k + 1, k]);
        double scale = Size(p) + (Math.Sqrt(Size(b)) * Math.Sqrt(Size(c)));
        if (scale == 0)
        {
            return (d, d, 0);
        }

        Complex q = p / scale, root = Complex.Sqrt((q * q) + (b / scale * (c / scale))) * scale;
        Complex offset = (q.Real * root.Real) + (q.Imaginary * root.Imaginary) < 0 ? p - root : p + root;
        bool isPair = T.IsReal && root.Imaginary != 0;
        return (d + offset, isPair ? Complex.Conjugate(d + offset) : d - (b / offset * c), offset);
    }

    /// <summary>Makes the 2×2 block at row k triangular or, for a conjugate pair of a real matrix, gives it an equal diagonal.</summary>
    public static void Standardize(View<T> t, View<T> z, int k)
    {
        if (T.IsReal && t[k, k].Re != t[k + 1, k + 1].Re && !IsZero(t[k + 1, k]) && Solve(t, k).Far.Imaginary != 0)
        {
            double sum = (t[k, k + 1] + t[k + 1, k]).Re, gap = (t[k, k] - t[k + 1, k + 1]).Re;
            T mean = (t[k, k] + t[k + 1, k + 1]) * 0.5, cosine = T.From(sum + Math.CopySign(double.Hypot(sum, gap), sum));
            Transform(new Reflector<T>(2, cosine, T.From(-gap), default), t, z, k);
            t[k, k] = t[k + 1, k + 1] = mean;
        }

        // Rounding in the step above can turn a close pair into two real eigenvalues.
        if (!IsZero(t[k + 1, k]) && Solve(t, k) is var (far, near, offset) && (!T.IsReal || far.Imaginary == 0))
        {
            Transform(new Reflector<T>(2, Narrow<T>(offset), t[k + 1, k], default), t, z, k);
            (t[k, k], t[k + 1, k], t[k + 1, k + 1]) = (Narrow<T>(far), default, Narrow<T>(near));
        }
    }

    private static void Transform(in Reflector<T> reflector, View<T> t, View<T> z, int k)
    {
        reflector.ApplyLeft(t, k, k);
        reflector.ApplyRight(t, k + 2, k);
        reflector.ApplyRight(z, z.Rows, k);
    }
}
