using System.Runtime.CompilerServices;

namespace PassivityTools.Core.Numerics.Managed;

/// <summary>
/// An entry of a matrix, which lets each kernel be written once. The two kinds have the layout of double and of Complex. They are
/// types of this assembly because ReadyToRun does not precompile constrained generic code over the framework's types.
/// </summary>
internal interface IEntry<T>
    where T : IEntry<T>
{
    static abstract bool IsReal { get; }

    double Re { get; }

    double Im { get; }

    static abstract T operator +(T x, T y);

    static abstract T operator -(T x, T y);

    static abstract T operator -(T x);

    static abstract T operator *(T x, T y);

    static abstract T operator *(T x, double y);

    static abstract T operator /(T x, T y);

    /// <summary>A real entry takes the real part.</summary>
    static abstract T From(double re, double im = 0);
}

internal readonly struct RealEntry(double value) : IEntry<RealEntry>
{
    public static bool IsReal => true;

    public double Re => value;

    public double Im => 0;

    public static RealEntry operator +(RealEntry x, RealEntry y) => new(x.Re + y.Re);

    public static RealEntry operator -(RealEntry x, RealEntry y) => new(x.Re - y.Re);

    public static RealEntry operator -(RealEntry x) => new(-x.Re);

    public static RealEntry operator *(RealEntry x, RealEntry y) => new(x.Re * y.Re);

    public static RealEntry operator *(RealEntry x, double y) => new(x.Re * y);

    public static RealEntry operator /(RealEntry x, RealEntry y) => new(x.Re / y.Re);

    public static RealEntry From(double re, double im = 0) => new(re);
}

internal readonly struct ComplexEntry(double re, double im) : IEntry<ComplexEntry>
{
    private readonly double _re = re, _im = im;

    public static bool IsReal => false;

    public double Re => _re;

    public double Im => _im;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexEntry operator +(ComplexEntry x, ComplexEntry y) => new(x._re + y._re, x._im + y._im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexEntry operator -(ComplexEntry x, ComplexEntry y) => new(x._re - y._re, x._im - y._im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexEntry operator -(ComplexEntry x) => new(-x._re, -x._im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexEntry operator *(ComplexEntry x, ComplexEntry y) =>
        new((x._re * y._re) - (x._im * y._im), (x._re * y._im) + (x._im * y._re));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexEntry operator *(ComplexEntry x, double y) => new(x._re * y, x._im * y);

    public static ComplexEntry operator /(ComplexEntry x, ComplexEntry y) =>
        Scalar.Narrow<ComplexEntry>(Scalar.Widen(x) / Scalar.Widen(y));

    public static ComplexEntry From(double re, double im = 0) => new(re, im);
}
