using System.Runtime.CompilerServices;

namespace PassivityTools.Core.Numerics.Managed;

/// <summary>Constants and functions of one entry, which the kernels import.</summary>
internal static class Scalar
{
    /// <summary>The spacing of doubles at 1.</summary>
    /// <summary>Anything smaller is negligible, since the matrices given to an iteration have a norm near 1.</summary>
    public const double Tiny = 1e-290;

    /// <summary>A sum of squares below this may have lost digits to underflow. Multiply the terms by <see cref="Magnifier"/>.</summary>
    public const double SafeSquare = 1e-270;

    /// <summary>2⁶⁰⁰.</summary>
    public const double Magnifier = 4.149515568880993e180;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Conj<T>(T x) where T : IEntry<T> => T.From(x.Re, -x.Im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsZero<T>(T x) where T : IEntry<T> => x.Re == 0 && x.Im == 0;

    /// <summary>|Re x| + |Im x|, a cheap stand-in for |x|.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Size<T>(T x) where T : IEntry<T> => T.IsReal ? Math.Abs(x.Re) : Math.Abs(x.Re) + Math.Abs(x.Im);

    public static double Size(Complex x) => Math.Abs(x.Real) + Math.Abs(x.Imaginary);

    /// <summary>|x|².</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Square<T>(T x) where T : IEntry<T> => T.IsReal ? x.Re * x.Re : (x.Re * x.Re) + (x.Im * x.Im);

    public static Complex Widen<T>(T x) where T : IEntry<T> => new(x.Re, x.Im);

    public static T Narrow<T>(Complex x) where T : IEntry<T> => T.From(x.Real, x.Imaginary);
}
