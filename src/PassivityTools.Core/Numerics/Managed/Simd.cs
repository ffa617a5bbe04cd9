using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace PassivityTools.Core.Numerics.Managed;

/// <summary>A vector of doubles, for the kernels that gain from a width that <see cref="Vector{T}"/> does not offer.</summary>
internal interface ISimd<TVector>
{
    static abstract TVector Broadcast(double value);

    static abstract TVector Multiply(TVector a, TVector b);

    /// <summary>a·b + c.</summary>
    static abstract TVector MultiplyAdd(TVector a, TVector b, TVector c);
}

/// <summary>AVX-512.</summary>
internal readonly struct WideSimd : ISimd<Vector512<double>>
{
    public static Vector512<double> Broadcast(double value) => Vector512.Create(value);

    public static Vector512<double> Multiply(Vector512<double> a, Vector512<double> b) => a * b;

    public static Vector512<double> MultiplyAdd(Vector512<double> a, Vector512<double> b, Vector512<double> c) =>
        Avx512F.FusedMultiplyAdd(a, b, c);
}

/// <summary>Whatever the processor has: AVX2, SSE or NEON.</summary>
internal readonly struct Simd : ISimd<Vector<double>>
{
    /// <summary>For the innermost loops, which would crawl until tiered compilation reached them.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    private static ReadOnlySpan<double> Signs => [-1, 1, -1, 1, -1, 1, -1, 1];

    public static Vector<double> Broadcast(double value) => new(value);

    public static Vector<double> Multiply(Vector<double> a, Vector<double> b) => a * b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> MultiplyAdd(Vector<double> a, Vector<double> b, Vector<double> c)
    {
        if (Fma.IsSupported && Vector<double>.Count == 4)
        {
            return Fma.MultiplyAdd(a.AsVector256(), b.AsVector256(), c.AsVector256()).AsVector();
        }

        if (AdvSimd.Arm64.IsSupported && Vector<double>.Count == 2)
        {
            return AdvSimd.Arm64.FusedMultiplyAdd(c.AsVector128(), a.AsVector128(), b.AsVector128()).AsVector();
        }

        return (a * b) + c;
    }

    /// <summary>Exchanges the real and imaginary part of each complex number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> SwapParts(Vector<double> x)
    {
        if (Vector<double>.Count == 2)
        {
            return Vector128.Shuffle(x.AsVector128(), Vector128.Create(1, 0)).AsVector();
        }

        return Vector<double>.Count == 4
            ? Avx.Permute(x.AsVector256(), 0x5).AsVector()
            : Avx512F.Permute2x64(x.AsVector512(), 0x55).AsVector();
    }

    /// <summary>−value where a complex number has its real part, and value where it has its imaginary part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Alternating(double value) => Vector.LoadUnsafe(in Signs[0]) * value;
}

/// <summary>A real or complex number, spread out to multiply a vector of such numbers.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Factor<T>(T value)
    where T : unmanaged, IEntry<T>
{
    private readonly Vector<double> _real = new(value.Re);
    private readonly Vector<double> _imaginary = T.IsReal ? default : Simd.Alternating(value.Im);

    /// <summary>this·x + sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> MultiplyAdd(Vector<double> x, Vector<double> sum) => T.IsReal
        ? Simd.MultiplyAdd(_real, x, sum)
        : Simd.MultiplyAdd(_imaginary, Simd.SwapParts(x), Simd.MultiplyAdd(_real, x, sum));
}
