using static PassivityTools.Core.Numerics.Managed.Scalar;

namespace PassivityTools.Core.Numerics.Managed;

/// <summary>The implicit QR algorithm with Wilkinson's shift, for the symmetric matrix with diagonal d and subdiagonal e.</summary>
internal static class TridiagonalQr
{
    private const int MaxSweepsPerEigenvalue = 100, Patience = 10;

    /// <summary>Leaves the eigenvalues in d, unsorted. The product in the log has the eigenvectors as its columns.</summary>
    public static void Diagonalize(double[] d, double[] e, RotationLog? log)
    {
        double norm = 0;
        for (int k = 0; k < d.Length; k++)
        {
            norm = Math.Max(norm, Math.Abs(d[k]) + Math.Abs(e[k]));
        }

        for (int hi = d.Length - 1, stalled = 0; hi > 0;)
        {
            // An entry is judged against its neighbours, which keeps small eigenvalues, and against the norm only if that stalls.
            double floor = (stalled > Patience ? Precision.Epsilon : 1e-100) * norm;
            int lo = hi;
            while (lo > 0 && Math.Abs(e[lo - 1]) > floor
                && Math.Abs(e[lo - 1]) > Precision.Epsilon / 4 * (Math.Abs(d[lo - 1]) + Math.Abs(d[lo])))
            {
                lo--;
            }

            if (lo > 0)
            {
                e[lo - 1] = 0;
            }

            if (lo == hi)
            {
                (hi, stalled) = (hi - 1, 0);
                continue;
            }

            if (++stalled > MaxSweepsPerEigenvalue)
            {
                throw Guard.NotConverged("The symmetric QR algorithm");
            }

            ComputeContext.ThrowIfCancelled();
            Sweep(d, e, lo, hi, log?.AddSweep(lo, hi));
        }
    }

    private static void Sweep(double[] d, double[] e, int lo, int hi, double[]? rotations)
    {
        double half = (d[hi - 1] - d[hi]) / (2 * e[hi - 1]);
        double shift = d[hi] - (e[hi - 1] / (half + Math.CopySign(Math.Sqrt((half * half) + 1), half)));

        // The diagonal changes by corrections, which loses less than forming it anew.
        double g = d[lo] - shift, c = 1, s = 1, correction = 0;
        for (int k = lo; k < hi; k++)
        {
            double b = c * e[k], r = RotationLog.Rotation(g, s * e[k], out c, out s);
            if (k > lo)
            {
                e[k - 1] = r;
            }

            g = d[k] - correction;
            r = ((d[k + 1] - g) * s) + (2 * c * b);
            correction = s * r;
            d[k] = g + correction;
            g = (c * r) - b;
            if (rotations is not null)
            {
                (rotations[2 * (k - lo)], rotations[(2 * (k - lo)) + 1]) = (c, s);
            }
        }

        d[hi] -= correction;
        e[hi - 1] = g;
    }
}
