using System.Numerics;

namespace PassivityTools.Tests;

/// <summary>Polynomials with integer coefficients, lowest power first. Nothing here rounds.</summary>
internal static class ExactPolynomial
{
    /// <summary>The numbers times one power of two that makes them all integers.</summary>
    public static BigInteger[] Integers(IEnumerable<double> numbers)
    {
        var parts = numbers.Select(x => x == 0 ? (Mantissa: 0L, Exponent: int.MaxValue) : Split(x)).ToArray();
        int lowest = parts.Min(part => part.Exponent);
        return [.. parts.Select(part => part.Mantissa == 0 ? 0 : new BigInteger(part.Mantissa) << (part.Exponent - lowest))];
    }

    public static BigInteger[] Sum(BigInteger x, BigInteger[] p, BigInteger y, BigInteger[] q) =>
        [.. Enumerable.Range(0, Math.Max(p.Length, q.Length)).Select(k => (x * p.ElementAtOrDefault(k)) + (y * q.ElementAtOrDefault(k)))];

    /// <summary>Re p(iω)·conj q(iω), as a polynomial in ω².</summary>
    public static BigInteger[] RealProduct(BigInteger[] p, BigInteger[] q)
    {
        var product = new BigInteger[(p.Length + q.Length) / 2];
        for (int i = 0; i < p.Length; i++)
        {
            for (int j = i % 2; j < q.Length; j += 2)
            {
                product[(i + j) / 2] += (j + ((i + j) / 2)) % 2 == 0 ? p[i] * q[j] : -p[i] * q[j];
            }
        }

        return product;
    }

    /// <summary>(1 − s)ⁿ·p((1 + s)/(1 − s)), which takes the unit disc to the left half-plane.</summary>
    public static BigInteger[] Bilinear(BigInteger[] p)
    {
        // z = 2/(1 − s) − 1.
        BigInteger[] shifted = Mirrored(PlusOne(Mirrored(p)));
        return Mirrored(PlusOne([.. shifted.Select((c, k) => c << k).Reverse()]));
    }

    /// <summary>Whether all roots have negative real parts, by Routh's table without fractions.</summary>
    public static bool IsHurwitz(BigInteger[] p)
    {
        BigInteger[] falling = [.. p.Reverse().SkipWhile(c => c.IsZero)];
        falling = [.. falling.Select(c => falling[0].Sign * c)];
        BigInteger[] upper = [.. falling.Where((_, k) => k % 2 == 0)], lower = [.. falling.Where((_, k) => k % 2 == 1)];
        BigInteger divisor = 1;
        for (int row = 1; row < falling.Length; row++)
        {
            if (lower[0].Sign <= 0)
            {
                return false;
            }

            BigInteger[] next =
                [.. upper.Skip(1).Select((c, k) => ((lower[0] * c) - (upper[0] * lower.ElementAtOrDefault(k + 1))) / divisor)];
            (divisor, upper, lower) = (row > 1 ? upper[0] : 1, lower, next);
        }

        return true;
    }

    /// <summary>
    /// Whether p(x) is negative for some x ≥ 0, by Descartes's rule of signs and bisection. Null if 200 halvings leave it open.
    /// </summary>
    public static bool? TurnsNegative(BigInteger[] p, int depth = 0)
    {
        p = [.. p.SkipWhile(c => c.IsZero).Reverse().SkipWhile(c => c.IsZero).Reverse()];
        if (p.All(c => c.Sign >= 0) || p[0].Sign < 0 || p[^1].Sign < 0)
        {
            return p.Any(c => c.Sign < 0);
        }

        if (depth == 200)
        {
            return null;
        }

        // Split at the geometric mean of the roots.
        int n = p.Length - 1, exponent = (int)((p[0].GetBitLength() - p[^1].GetBitLength()) / n);
        BigInteger[] scaled = [.. p.Select((c, k) => c << (exponent >= 0 ? exponent * k : -exponent * (n - k)))];
        bool? above = TurnsNegative(PlusOne(scaled), depth + 1);
        return above == true ? true : above | TurnsNegative(PlusOne([.. scaled.Reverse()]), depth + 1);
    }

    /// <summary>p(x)/q(x), rounded only at the end.</summary>
    public static double Ratio(BigInteger[] p, BigInteger[] q, double x)
    {
        BigInteger[] fraction = Integers([(float)Math.ScaleB(x, -Math.ILogB(x)) * Math.ScaleB(1, Math.ILogB(x)), 1]);
        (BigInteger top, BigInteger bottom, BigInteger unit) = (0, 0, 1);
        for (int k = Math.Max(p.Length, q.Length) - 1; k >= 0; k--, unit *= fraction[1])
        {
            (top, bottom) =
                ((top * fraction[0]) + (unit * p.ElementAtOrDefault(k)), (bottom * fraction[0]) + (unit * q.ElementAtOrDefault(k)));
        }

        return top.Sign * bottom.Sign * Math.Exp(BigInteger.Log(BigInteger.Abs(top)) - BigInteger.Log(BigInteger.Abs(bottom)));
    }

    /// <summary>The polynomial that has these values at 0, 1, 2, …, times the factorial of its degree.</summary>
    public static BigInteger[] Through(BigInteger[] values)
    {
        BigInteger[] differences = [.. values], result = [];
        int n = values.Length - 1;
        for (int order = 1; order <= n; order++)
        {
            for (int k = n; k >= order; k--)
            {
                differences[k] -= differences[k - 1];
            }
        }

        BigInteger factor = 1;
        for (int k = n; k >= 0; factor *= k--)
        {
            result = Sum(1, [factor * differences[k], .. result], -k, result);
        }

        return result;
    }

    private static (long Mantissa, int Exponent) Split(double x)
    {
        long mantissa = (long)Math.ScaleB(x, 52 - Math.ILogB(x));
        int zeros = BitOperations.TrailingZeroCount(mantissa);
        return (mantissa >> zeros, Math.ILogB(x) - 52 + zeros);
    }

    private static BigInteger[] Mirrored(BigInteger[] p) => [.. p.Select((c, k) => k % 2 == 0 ? c : -c)];

    /// <summary>p(x + 1).</summary>
    public static BigInteger[] PlusOne(BigInteger[] p)
    {
        BigInteger[] shifted = [.. p];
        for (int i = 0; i < p.Length; i++)
        {
            for (int k = p.Length - 2; k >= i; k--)
            {
                shifted[k] += shifted[k + 1];
            }
        }

        return shifted;
    }
}
