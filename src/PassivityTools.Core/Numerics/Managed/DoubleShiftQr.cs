using static PassivityTools.Core.Numerics.Managed.Scalar;

namespace PassivityTools.Core.Numerics.Managed;

/// <summary>
/// Francis's QR algorithm, which chases one bulge of two shifts at a time through the active block h[lo..hi, lo..hi].
/// Each transformation goes to all of h and to the columns of z. A z without rows means that only eigenvalues are wanted.
/// </summary>
internal static unsafe class DoubleShiftQr<T>
    where T : unmanaged, IEntry<T>
{
    private const int MaxSweepsPerEigenvalue = 300, ExceptionalPeriod = 10;

    /// <summary>
    /// Brings a Hessenberg matrix to Schur form, from the bottom up; without z, only its diagonal blocks are right. If h is a window
    /// that an entry of the given size couples to a larger matrix, the transformation turns that entry into a spike, the first row
    /// of z times it. The iteration then stops at the first block whose spike is not negligible. Returns the rows not deflated.
    /// </summary>
    public static int Reduce(View<T> h, View<T> z, double coupling = 0)
    {
        for (int hi = h.Rows - 1, stalled = 0; hi >= 0;)
        {
            int lo = Split(h, hi, stalled > 3 * ExceptionalPeriod);
            if (lo >= hi - 1)
            {
                if (lo < hi)
                {
                    SchurBlocks<T>.Standardize(h, z, lo);
                }

                lo = hi + 1 - SchurBlocks<T>.OrderEndingAt(h, hi);
                if (coupling > 0 && !HasConverged(h, lo, hi, coupling * Math.Max(Size(z[0, lo]), Size(z[0, hi])), coupling))
                {
                    return hi + 1;
                }

                (hi, stalled) = (lo - 1, 0);
                continue;
            }

            if (++stalled > MaxSweepsPerEigenvalue)
            {
                throw Guard.NotConverged("The QR algorithm");
            }

            (Complex first, Complex second) = stalled % ExceptionalPeriod == 0 ? ExceptionalShifts(h, hi, stalled) : Shifts(h, hi);
            int skip = z.Rows == 0 ? lo : 0, size = z.Rows == 0 ? hi + 1 - lo : h.Rows;
            Chase(h.Block(skip, size, skip, size), z, z.Rows, lo - skip, hi - skip, lo - skip, hi - skip, first, second);
        }

        return 0;
    }

    /// <summary>
    /// Zeroes the lowest negligible subdiagonal entry at or above row hi, and returns its row, or 0. The test of Ahues and Tisseur
    /// keeps the small eigenvalues of a graded matrix. A lenient one, for an iteration that stalls, keeps only backward stability.
    /// </summary>
    public static int Split(View<T> h, int hi, bool lenient)
    {
        double floor = Tiny;
        for (int k = 1; lenient && k <= hi; k++)
        {
            floor = Math.Max(floor, Precision.Epsilon * (Size(h[k, k - 1]) + Size(h[k - 1, k]) + Size(h[k, k])));
        }

        for (int k = hi; k > 0; k--)
        {
            double below = Size(h[k, k - 1]), beside = Size(h[k - 1, k - 1]) + Size(h[k, k]);
            if (beside == 0)
            {
                beside = (k > 1 ? Size(h[k - 1, k - 2]) : 0) + (k < hi ? Size(h[k + 1, k]) : 0);
            }

            if (below <= floor || (below <= Precision.Epsilon * beside
                && below * Size(h[k - 1, k]) <= Precision.Epsilon * Size(h[k, k]) * Size(h[k - 1, k - 1] - h[k, k])))
            {
                h[k, k - 1] = default;
                return k;
            }
        }

        return 0;
    }

    /// <summary>Shifts that break the symmetry which stalls the iteration on a cyclic matrix. Each variant has another angle.</summary>
    public static (Complex, Complex) ExceptionalShifts(View<T> h, int row, int variant)
    {
        Complex centre = Widen(h[row, row]);
        Complex offset = Complex.FromPolarCoordinates(Size(h[row, row - 1]) + Size(h[row - 1, row - 2]), 0.7 + variant);
        return (centre + offset, centre + Complex.Conjugate(offset));
    }

    /// <summary>
    /// Takes the steps from ≤ k &lt; to of one bulge: step lo makes it, and step hi − 1 pushes it out. A real matrix needs real or
    /// conjugate shifts. At step k only the first k + reach rows of z are updated.
    /// </summary>
    public static void Chase(View<T> h, View<T> z, int reach, int lo, int hi, int from, int to, Complex first, Complex second)
    {
        for (int k = from; k < to; k++)
        {
            bool full = k + 1 < hi;
            Reflector<T> reflector = k == lo
                ? Start(h.From(lo, lo), first, second)
                : new Reflector<T>(full ? 3 : 2, h[k, k - 1], h[k + 1, k - 1], full ? h[k + 2, k - 1] : default);
            if (k > lo)
            {
                h[k, k - 1] = reflector.Beta;
                h[k + 1, k - 1] = h[full ? k + 2 : k + 1, k - 1] = default;
            }

            reflector.ApplyLeft(h, k, k);
            reflector.ApplyRight(h, Math.Min(k + 3, hi) + 1, k);
            reflector.ApplyRight(z, Math.Min(z.Rows, k + reach), k);
        }
    }

    private static bool HasConverged(View<T> t, int lo, int hi, double spike, double coupling)
    {
        double size = Size(t[hi, hi]) + (lo < hi ? Math.Sqrt(Size(t[hi, lo])) * Math.Sqrt(Size(t[lo, hi])) : 0);
        return spike <= Math.Max(Tiny, Precision.Epsilon * (size == 0 ? coupling : size));
    }

    /// <summary>The eigenvalues of the trailing 2×2 block; of two real ones, the one nearer the last entry, twice.</summary>
    private static (Complex, Complex) Shifts(View<T> h, int hi)
    {
        (Complex far, Complex near, _) = SchurBlocks<T>.Solve(h, hi - 1);
        return (T.IsReal && near.Imaginary == 0 ? near : far, near);
    }

    /// <summary>The reflector for the first column of (h − first)(h − second), scaled against underflow.</summary>
    private static Reflector<T> Start(View<T> h, Complex first, Complex second)
    {
        Complex corner = Widen(h[0, 0]);
        double scale = 1 / (Size(corner - second) + Size(h[1, 0]) + Tiny);
        T below = h[1, 0] * scale, x0 = Narrow<T>((corner - first) * ((corner - second) * scale)) + (h[0, 1] * below);
        return new Reflector<T>(3, x0, below * Narrow<T>(corner - first + (Widen(h[1, 1]) - second)), below * h[2, 1]);
    }
}
