using System.Runtime.CompilerServices;

namespace PassivityTools.Core.Numerics;

/// <summary>
/// The Schur form in double-double precision, by Householder's reduction and Francis's double-shift iteration. It takes
/// [A B; C D] to [QᴴAQ QᴴB; CQ D] in place. A real A keeps a 2×2 block, with equal diagonal entries, for each conjugate pair.
/// </summary>
internal sealed class ExtendedSchur
{
    /// <summary>A subdiagonal entry this small beside its neighbours is below the last digit.</summary>
    private const double Negligible = Precision.Epsilon * Precision.Epsilon;

    private const int MaxSweepsPerEigenvalue = 400, ExceptionalPeriod = 10, Patience = 60;

    private readonly ExtendedMatrix _s;
    private readonly int _n;
    private readonly Extended[] _sums;

    /// <summary>Whether A is real, and whether B and C are too.</summary>
    private readonly bool _isReal, _isAllReal;
    private readonly double _norm;

    private ExtendedSchur(ExtendedMatrix s, int n)
    {
        Matrix a = s.Rounded(0, n, 0, n);
        (_s, _n, _isReal, _norm) = (s, n, !a.IsComplex, a.OneNorm());
        (_sums, _isAllReal) =
            (new Extended[s.Columns], Enumerable.Range(0, s.Rows).All(i => Array.TrueForAll(s[i], entry => entry.IsReal)));
    }

    /// <param name="n">The order of A.</param>
    public static void Reduce(ExtendedMatrix s, int n)
    {
        var schur = new ExtendedSchur(s, n);
        for (int k = 0; k + 2 < n; k++)
        {
            ComputeContext.Progress("Refining the states", 0.3 * k / n);
            schur.ClearColumn(k, n - k - 1, n - 1);
        }

        schur.Iterate();
    }

    private void Iterate()
    {
        for (int hi = _n - 1, stalled = 0; hi > 0;)
        {
            ComputeContext.Progress("Refining the states", 1 - (0.7 * hi / _n));
            int lo = Split(hi, stalled > Patience);
            if (lo >= hi - 1)
            {
                if (lo < hi)
                {
                    Standardize(lo);
                }

                (hi, stalled) = (lo - 1, 0);
            }
            else
            {
                Sweep(lo, hi, ++stalled <= MaxSweepsPerEigenvalue ? stalled : throw Guard.NotConverged("The QR algorithm"));
            }
        }
    }

    /// <summary>The first row of the unreduced block that ends at hi. An iteration that stalls settles for backward stability.</summary>
    private int Split(int hi, bool isStalled)
    {
        for (int k = hi; k > 0; k--)
        {
            if (_s[k][k - 1].Size <= Negligible * (_s[k - 1][k - 1].Size + _s[k][k].Size + (isStalled ? _norm : 0)))
            {
                _s[k][k - 1] = default;
                return k;
            }
        }

        return 0;
    }

    /// <summary>Chases the bulge whose shifts are the eigenvalues of the last 2×2 block, [a b; c d].</summary>
    private void Sweep(int lo, int hi, int sweep)
    {
        (Extended a, Extended b, Extended c, Extended d) = (_s[hi - 1][hi - 1], _s[hi - 1][hi], _s[hi][hi - 1], _s[hi][hi]);
        if (sweep % ExceptionalPeriod == 0)
        {
            Complex offset = Complex.FromPolarCoordinates(c.Size + _s[hi - 1][hi - 2].Size, sweep);
            (a, b, c, d) = (d + offset.Real, offset.Imaginary, -offset.Imaginary, d + offset.Real);
        }

        Extended corner = _s[lo][lo], below = _s[lo + 1][lo];
        Extended scale = Math.ScaleB(1, -Math.ILogB((corner - a).Size + (corner - d).Size + c.Size + below.Size));
        Extended first = (scale * (corner - a) * (corner - d)) - (scale * c * b) + (scale * below * _s[lo][lo + 1]);
        Extended second = scale * below * (corner - a + (_s[lo + 1][lo + 1] - d));
        Reflect([first, second, scale * below * _s[lo + 2][lo + 1]], lo, Math.Min(lo + 3, hi));
        for (int k = lo; k + 1 < hi; k++)
        {
            ClearColumn(k, Math.Min(3, hi - k), Math.Min(k + 4, hi));
        }
    }

    /// <summary>Makes a 2×2 block triangular, or where that would make it complex, its diagonal entries equal.</summary>
    private void Standardize(int k)
    {
        (Extended half, Extended b, Extended c) = ((_s[k][k] - _s[k + 1][k + 1]) * 0.5, _s[k][k + 1], _s[k + 1][k]);
        Extended discriminant = (half * half) + (b * c), mean = (b + c) * 0.5;
        if (_isReal && discriminant.Real.High < 0)
        {
            Reflect([Larger(mean, ((mean * mean) + (half * half)).Sqrt()), -half], k, k + 1);
            _s[k + 1][k + 1] = _s[k][k];
        }
        else
        {
            Reflect([Larger(half, discriminant.Sqrt()), c], k, k + 1);
            _s[k + 1][k] = default;
        }

        static Extended Larger(Extended x, Extended root) => (x + root).Size >= (x - root).Size ? x + root : x - root;
    }

    /// <summary>Gathers so many entries below the diagonal of column k into the first of them.</summary>
    private void ClearColumn(int k, int count, int lastRow)
    {
        var x = new Extended[count];
        for (int i = 0; i < count; i++)
        {
            x[i] = _s[k + 1 + i][k];
        }

        Reflect(x, k + 1, lastRow);
        for (int i = 1; i < count; i++)
        {
            _s[k + 1 + i][k] = default;
        }
    }

    /// <summary>
    /// The similarity by I − wvᴴ, on the states from the first on, that takes x to a multiple of the first. It overwrites x with v.
    /// </summary>
    /// <param name="lastRow">The last row of A that has entries in those columns.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reflect(Extended[] v, int first, int lastRow)
    {
        if (Array.FindLastIndex(v, entry => !entry.IsZero) <= 0)
        {
            return;
        }

        Extended scale = Math.ScaleB(1, -Math.ILogB(v.Max(entry => entry.Size))), squares = 0;
        for (int i = 0; i < v.Length; i++)
        {
            v[i] *= scale;
            squares += new Extended((v[i].Conjugate * v[i]).Real);
        }

        Extended lead = (v[0].Size < Negligible ? 1 : v[0].Sign()) * squares.Sqrt();
        v[0] += lead;
        Extended weight = 1 / new Extended((lead.Conjugate * v[0]).Real);
        Extended[] w = Array.ConvertAll(v, entry => weight * entry), adjoint = Array.ConvertAll(v, entry => entry.Conjugate);
        int from = Math.Max(first - 1, 0);
        Span<Extended> sums = _sums.AsSpan(from);
        sums.Clear();
        for (int i = 0; i < v.Length; i++)
        {
            ExtendedSpans.AddMultiple(adjoint[i], _s[first + i].AsSpan(from), sums, _isAllReal);
        }

        for (int i = 0; i < v.Length; i++)
        {
            ExtendedSpans.AddMultiple(-w[i], sums, _s[first + i].AsSpan(from), _isAllReal);
        }

        for (int i = 0; i < _s.Rows; i = i == lastRow ? _n : i + 1)
        {
            Span<Extended> row = _s[i].AsSpan(first, v.Length);
            ExtendedSpans.AddMultiple(-ExtendedSpans.Dot(row, w, _isAllReal), adjoint, row, _isAllReal);
        }
    }
}
