using static PassivityTools.Core.Numerics.Managed.RotationLog;
using static PassivityTools.Core.Numerics.Managed.Scalar;

namespace PassivityTools.Core.Numerics.Managed;

/// <summary>
/// The QR algorithm of Demmel and Kahan for the bidiagonal matrix with diagonal d and superdiagonal e. Its tests are relative,
/// and it drops the shift where that would swamp a small singular value, so it finds each of them to high relative accuracy.
/// </summary>
internal static class BidiagonalQr
{
    private const double Tolerance = 4 * Precision.Epsilon;

    /// <summary>Leaves the singular values in d, unsorted and signed. The logs hold the singular vectors.</summary>
    public static void Diagonalize(double[] d, double[] e, RotationLog? left, RotationLog? right)
    {
        long sweepsLeft = (30L * d.Length) + 1000;
        for (int hi = d.Length - 1; hi > 0;)
        {
            int lo = hi;
            while (lo > 0 && Math.Abs(e[lo - 1]) > Tiny)
            {
                lo--;
            }

            if (lo == hi || Math.Abs(e[hi - 1]) <= Tolerance * Math.Abs(d[hi]))
            {
                hi--;
            }
            else if (ReciprocalCondition(d, e, lo, hi) is double reciprocal)
            {
                if (--sweepsLeft < 0)
                {
                    throw Guard.NotConverged("The singular value decomposition");
                }

                ComputeContext.ThrowIfCancelled();
                double[]? u = left?.AddSweep(lo, hi), v = right?.AddSweep(lo, hi);
                if (reciprocal * d.Length < 1e-3)
                {
                    SweepWithoutShift(d, e, lo, hi, u, v);
                }
                else
                {
                    Sweep(d, e, lo, hi, u, v);
                }
            }
        }
    }

    /// <summary>An estimate for the block lo..hi; null if instead it found a negligible entry of e, and zeroed it.</summary>
    private static double? ReciprocalCondition(double[] d, double[] e, int lo, int hi)
    {
        double mu = Math.Abs(d[lo]), least = mu, largest = Math.Abs(d[hi]);
        for (int k = lo; k < hi; k++)
        {
            if (Math.Abs(e[k]) <= Tolerance * mu)
            {
                e[k] = 0;
                return null;
            }

            mu = Math.Abs(d[k + 1]) * (mu / (mu + Math.Abs(e[k])));
            (least, largest) = (Math.Min(least, mu), Math.Max(largest, Math.Abs(d[k]) + Math.Abs(e[k])));
        }

        return least / largest;
    }

    private static void Sweep(double[] d, double[] e, int lo, int hi, double[]? u, double[]? v)
    {
        // The smaller singular value of the trailing 2×2 block.
        double p = Math.Abs(d[hi - 1]), q = Math.Abs(d[hi]);
        double shift = 2 * p / (double.Hypot(p + q, e[hi - 1]) + double.Hypot(p - q, e[hi - 1])) * q;
        double f = (Math.Abs(d[lo]) - shift) * (Math.CopySign(1, d[lo]) + (shift / d[lo])), g = e[lo];
        for (int k = lo; k < hi; k++)
        {
            double r = Rotation(f, g, out double c, out double s);
            Record(v, k - lo, c, s);
            if (k > lo)
            {
                e[k - 1] = r;
            }

            double above = (c * e[k]) - (s * d[k]), next = c * d[k + 1];
            d[k] = Rotation((c * d[k]) + (s * e[k]), s * d[k + 1], out c, out s);
            Record(u, k - lo, c, s);
            (f, d[k + 1]) = ((c * above) + (s * next), (c * next) - (s * above));
            if (k + 1 < hi)
            {
                (g, e[k + 1]) = (s * e[k + 1], c * e[k + 1]);
            }
        }

        e[hi - 1] = f;
    }

    /// <summary>It has no subtraction, and so no cancellation.</summary>
    private static void SweepWithoutShift(double[] d, double[] e, int lo, int hi, double[]? u, double[]? v)
    {
        double c = 1, leftC = 1, leftS = 0;
        for (int k = lo; k < hi; k++)
        {
            double r = Rotation(d[k] * c, e[k], out c, out double s);
            Record(v, k - lo, c, s);
            if (k > lo)
            {
                e[k - 1] = leftS * r;
            }

            d[k] = Rotation(leftC * r, d[k + 1] * s, out leftC, out leftS);
            Record(u, k - lo, leftC, leftS);
        }

        (d[hi], e[hi - 1]) = (d[hi] * c * leftC, d[hi] * c * leftS);
    }

    private static void Record(double[]? rotations, int k, double c, double s)
    {
        if (rotations is not null)
        {
            (rotations[2 * k], rotations[(2 * k) + 1]) = (c, s);
        }
    }
}
