using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using PassivityTools.Core.Numerics.Managed;
using PassivityTools.Core.Numerics.Native;

namespace PassivityTools.Core.Numerics;

/// <summary>
/// Chooses the side of the seam. With a LAPACK library, it takes all but the work for which the managed kernels were measured to be
/// the faster (docs/performance.md). The order is the least dimension of the work, and a gives the type of the entries.
/// </summary>
internal static class Backend
{
    /// <summary>Up to this order all work is managed, and loads no library.</summary>
    public const int Small = 64;

    private static IBackend? _real, _complex;

    /// <summary>LAPACK if a usable library is loaded for this process.</summary>
    public static LinearAlgebraBackend Kind => LapackLoader.Library is null ? LinearAlgebraBackend.Managed : LinearAlgebraBackend.LAPACK;

    public static string Description => LapackLoader.Library is { } library
        ? $"LAPACK ({library.Name}), with managed kernels up to order {Small}"
            + (HasWideVectors() ? " and for all but Hermitian eigenproblems and the SVD" : HasFusedVectors() ? " and for Schur forms" : "")
        : "Managed";

    public static IBackend For(Matrix a, int order)
    {
        ComputeContext.ThrowIfCancelled();

        // A library's own threads would compete with the other pieces.
        return (order > Small && !Threads.IsInsidePiece ? Lapack() : null) ?? Managed(a);
    }

    /// <summary>For products, LU, Cholesky, QR and solves. They share a side, or two pools of threads would compete.</summary>
    public static IBackend ForProduct(Matrix a, int order) => For(a, order > Small && HasWideVectors() ? 0 : order);

    /// <summary>For the Hessenberg reduction and the QR algorithm.</summary>
    public static IBackend ForSchur(Matrix a) => For(a, a.Rows > Small && HasFusedVectors() ? 0 : a.Rows);

    public static IBackend Managed(Matrix a) =>
        a.IsComplex ? _complex ??= new ManagedBackend<ComplexEntry>() : _real ??= new ManagedBackend<RealEntry>();

    public static IBackend? Lapack() => LapackLoader.Library is { } library ? new LapackBackend(library) : null;

    // A method that asks about the processor cannot be precompiled, so these two stand apart from the path of a small problem.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool HasWideVectors() => Vector512.IsHardwareAccelerated;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool HasFusedVectors() => Fma.IsSupported;
}
