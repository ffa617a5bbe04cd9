using System.Numerics;
using static PassivityTools.Tests.ExactPolynomial;

namespace PassivityTools.Tests;

/// <summary>
/// The transfer function of a real one-port model exactly as it is stored, in integers, with no cancellation. A discrete one is taken to
/// the s-plane. It reads the model's entries and shares nothing else with the product.
/// </summary>
internal sealed record ExactModel(BigInteger[] Numerator, BigInteger[] Denominator, bool IsScattering, bool HasPoleAtNyquist)
{
    public bool IsStable => !HasPoleAtNyquist && IsHurwitz(Denominator);

    /// <summary>Whether every pole of a continuous model has a real part below this share of the size of their mean.</summary>
    public bool IsStableWithin(double share)
    {
        BigInteger[] p = [.. Denominator.Reverse().SkipWhile(c => c.IsZero).Reverse()];
        int n = p.Length - 1;

        // With the shift a/b, the roots of p(a(1 + s)/b) must lie to the left.
        BigInteger[] fraction = Integers([share, n]);
        (BigInteger a, BigInteger b) = (fraction[0] * BigInteger.Abs(p[n - 1]), fraction[1] * BigInteger.Abs(p[n]));
        return !a.IsZero && IsHurwitz(PlusOne([.. p.Select((c, k) => c * BigInteger.Pow(a, k) * BigInteger.Pow(b, n - k))]));
    }

    /// <summary>|S|², or Re T, is the ratio of these two in ω².</summary>
    public (BigInteger[] Top, BigInteger[] Bottom) Power =>
        (RealProduct(Numerator, IsScattering ? Numerator : Denominator), RealProduct(Denominator, Denominator));

    /// <summary>det(sE − A), and the same bordered by B, C and D, from their values at integers.</summary>
    public static ExactModel Of(StateSpaceModel model)
    {
        int n = model.StateCount;
        double Entry(int i, int j) =>
            (i < n ? j < n ? -model.A.At(i, j) : -model.B.At(i, 0) : j < n ? model.C.At(0, j) : model.D.At(0, 0)).Real;
        double Slope(int i, int j) => i == n || j == n ? 0 : model.E?.At(i, j).Real ?? (i == j ? 1 : 0);
        var columns = Enumerable.Range(0, n + 1).ToArray();
        var rows = columns.Select(i => Integers([.. columns.Select(j => Entry(i, j)), .. columns.Select(j => Slope(i, j)), i == n ? 1 : 0]))
            .ToArray();
        var values =
            columns.Select(s => Minors([.. rows.Select(row => columns.Select(j => row[j] + (s * row[n + 1 + j])).ToArray())])).ToArray();
        return From(Through([.. values.Select(pair => pair.Whole)]), Through([.. values.Select(pair => pair.Leading * rows[n][^1])]),
            model);
    }

    /// <summary>The same, read off a companion form whose E is the identity but for its first entry.</summary>
    public static ExactModel OfCompanion(StateSpaceModel model)
    {
        var powers = Enumerable.Range(0, model.StateCount).Reverse().ToArray();
        BigInteger[] all = Integers(
            [.. powers.Select(j => -model.A.At(0, j).Real), model.E?.At(0, 0).Real ?? 1, .. powers.Select(j => model.C.At(0, j).Real)]);
        BigInteger[] denominator = all[..(powers.Length + 1)], factors = Integers([model.B.At(0, 0).Real, model.D.At(0, 0).Real, 1]);
        return From(Sum(factors[0], all[(powers.Length + 1)..], factors[1], denominator), Sum(factors[2], denominator, 0, []), model);
    }

    /// <summary>Whether, at some frequency, the gain exceeds 1 by more than the depth, or 2 Re T falls below minus the depth.</summary>
    public bool? ViolatesBy(double depth)
    {
        var (top, bottom) = Power;
        BigInteger[] level = Integers([IsScattering ? (1 + depth) * (1 + depth) : depth / 2, IsScattering ? -1 : 1]);
        return TurnsNegative(Sum(level[0], bottom, level[1], top));
    }

    private static ExactModel From(BigInteger[] numerator, BigInteger[] denominator, StateSpaceModel model)
    {
        if (!model.IsContinuous)
        {
            (numerator, denominator) = (Bilinear(numerator), Bilinear(denominator));
        }

        bool hasPoleAtNyquist = !model.IsContinuous && denominator[^1].IsZero;
        return new ExactModel(Primitive(numerator), Primitive(denominator), model.IsScattering, hasPoleAtNyquist);

        BigInteger[] Primitive(BigInteger[] p)
        {
            int zeros = numerator.Concat(denominator).Where(c => !c.IsZero).Select(c => (int)BigInteger.TrailingZeroCount(c))
                .DefaultIfEmpty().Min();
            return [.. p.Select(c => c >> zeros)];
        }
    }

    /// <summary>The determinant, and that without the last row and column.</summary>
    private static (BigInteger Whole, BigInteger Leading) Minors(BigInteger[][] m) =>
        Bareiss([.. m.Select(row => row.ToArray())]) is var (whole, leading) && leading is { } known
            ? (whole, known)
            : (whole, Bareiss([.. m[..^1].Select(row => row[..^1])]).Determinant);

    /// <summary>The leading minor is null if the last row was needed as a pivot.</summary>
    private static (BigInteger Determinant, BigInteger? Leading) Bareiss(BigInteger[][] m)
    {
        (BigInteger previous, int sign, bool isLastInPlace) = (1, 1, true);
        for (int k = 0; k + 1 < m.Length; k++)
        {
            int pivot = Array.FindIndex(m, k, row => !row[k].IsZero);
            if (pivot < 0)
            {
                return (0, null);
            }

            (m[k], m[pivot], sign) = (m[pivot], m[k], pivot == k ? sign : -sign);
            isLastInPlace &= pivot < m.Length - 1;
            foreach (BigInteger[] row in m[(k + 1)..])
            {
                for (int j = k + 1; j < m.Length; j++)
                {
                    row[j] = ((row[j] * m[k][k]) - (row[k] * m[k][j])) / previous;
                }
            }

            previous = m[k][k];
        }

        return (sign * m[^1][^1], isLastInPlace ? sign * previous : null);
    }
}
