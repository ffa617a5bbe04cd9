using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PassivityTools.Core.Numerics;

/// <summary>
/// The inner loops of extended precision. For real data they pass over the imaginary parts, which makes them several times faster.
/// </summary>
internal static class ExtendedSpans
{
    /// <summary>y += factor·x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddMultiple(Extended factor, Span<Extended> x, Span<Extended> y, bool isReal)
    {
        if (!isReal)
        {
            AddComplexMultiple(factor, x, y);
            return;
        }

        Span<DoubleDouble> terms = MemoryMarshal.Cast<Extended, DoubleDouble>(x), sums = MemoryMarshal.Cast<Extended, DoubleDouble>(y);
        DoubleDouble real = factor.Real;
        for (int k = 0; k < terms.Length; k += 2)
        {
            sums[k] += real * terms[k];
        }
    }

    /// <summary>Σ x·y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Extended Dot(Span<Extended> x, Span<Extended> y, bool isReal)
    {
        if (!isReal)
        {
            return ComplexDot(x, y);
        }

        DoubleDouble sum = default;
        for (int k = 0; k < x.Length; k++)
        {
            sum += x[k].Real * y[k].Real;
        }

        return new Extended(sum);
    }

    private static void AddComplexMultiple(Extended factor, Span<Extended> x, Span<Extended> y)
    {
        for (int k = 0; k < x.Length; k++)
        {
            y[k] += factor * x[k];
        }
    }

    private static Extended ComplexDot(Span<Extended> x, Span<Extended> y)
    {
        Extended sum = 0;
        for (int k = 0; k < x.Length; k++)
        {
            sum += x[k] * y[k];
        }

        return sum;
    }
}
