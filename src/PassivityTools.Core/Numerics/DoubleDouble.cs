using System.Runtime.CompilerServices;

namespace PassivityTools.Core.Numerics;

/// <summary>A real number of about 32 digits, as the unevaluated sum of two doubles (Dekker's arithmetic).</summary>
internal readonly record struct DoubleDouble(double High, double Low = 0)
{
    public static DoubleDouble operator -(DoubleDouble x) => new(-x.High, -x.Low);

    /// <summary>The error is relative to the terms, not to their sum, which is all that a backward stable method needs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator +(DoubleDouble x, DoubleDouble y)
    {
        double sum = x.High + y.High, fromY = sum - x.High;
        return Normalized(sum, (x.High - (sum - fromY)) + (y.High - fromY) + (x.Low + y.Low));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator -(DoubleDouble x, DoubleDouble y) => x + new DoubleDouble(-y.High, -y.Low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator *(DoubleDouble x, DoubleDouble y)
    {
        double product = x.High * y.High;
        return Normalized(product, Math.FusedMultiplyAdd(x.High, y.High, -product) + ((x.High * y.Low) + (x.Low * y.High)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble Normalized(double high, double low)
    {
        double sum = high + low;
        return new DoubleDouble(sum, low - (sum - high));
    }
}
