using System.Runtime.CompilerServices;
using static PassivityTools.Core.Numerics.Managed.Scalar;

namespace PassivityTools.Core.Numerics.Managed;

/// <summary>
/// The product on one thread. A block of a is packed to stay in the second-level cache, and a tile of c stays in registers.
/// Packing turns a complex entry x + iy of a into the real block [x −y; y x], so one real tile kernel serves both types.
/// </summary>
internal static unsafe class PackedProduct<T, TSimd, TVector>
    where T : unmanaged, IEntry<T>
    where TSimd : ISimd<TVector>
    where TVector : unmanaged
{
    // The packed block, in doubles.
    private const int BlockRows = 192, BlockDepth = 256;
    private const int CacheLine = 64;

    [ThreadStatic]
    private static double[]? _buffer;

    private static int Width => sizeof(T) / sizeof(double);

    private static int TileRows => 3 * sizeof(TVector) / sizeof(T);

    /// <summary>AVX-512 has the registers for eight columns.</summary>
    private static int TileColumns => sizeof(TVector) == 64 ? 8 : 4;

    [MethodImpl(Simd.Hot)]
    public static void Add(View<T> c, double alpha, View<T> a, View<T> b, bool adjointA, bool adjointB)
    {
        fixed (double* buffer = _buffer ??= new double[((BlockRows + TileColumns + 1) * BlockDepth) + CacheLine])
        {
            var packed = (T*)(((nint)buffer + CacheLine) & -CacheLine);
            var sliver = new View<T>(packed + (BlockRows * BlockDepth / Width), BlockDepth / Width, TileColumns, BlockDepth / Width);
            var edge = new View<T>(sliver.At(0, TileColumns), TileRows, TileColumns, TileRows);
            for (int k = 0, total = adjointA ? a.Rows : a.Columns; k < total; k += BlockDepth / Width)
            {
                int depth = Math.Min(BlockDepth / Width, total - k);
                for (int i = 0; i < c.Rows; i += BlockRows / Width)
                {
                    ComputeContext.ThrowIfCancelled();
                    int rows = Math.Min(BlockRows / Width, c.Rows - i);
                    Pack(adjointA ? a.At(k, i) : a.At(i, k), a.Stride, adjointA, rows, depth, packed);
                    for (int j = 0; j < c.Columns; j += TileColumns)
                    {
                        int columns = Math.Min(TileColumns, c.Columns - j);
                        View<T> right = Sliver(b, adjointB, k, depth, j, columns, sliver);
                        AddTiles(c.Block(i, rows, j, columns), alpha, packed, right, edge);
                    }
                }
            }
        }
    }

    /// <summary>Lays out slivers of a tile's height one after another, each by columns and padded with zeros.</summary>
    [MethodImpl(Simd.Hot)]
    private static void Pack(T* a, nint stride, bool adjoint, int rows, int depth, T* packed)
    {
        for (int first = 0; first < rows; first += TileRows)
        {
            int height = Math.Min(TileRows, rows - first);
            for (int k = 0; k < depth; k++, packed += TileRows * Width)
            {
                var target = (TVector*)packed;
                if (height == TileRows && !adjoint)
                {
                    var source = (TVector*)(a + first + (k * stride));
                    (target[0], target[1], target[2]) = (source[0], source[1], source[2]);
                }
                else
                {
                    target[0] = target[1] = target[2] = default;
                    T* source = adjoint ? a + k + (first * stride) : a + first + (k * stride);
                    for (nint i = 0, step = adjoint ? stride : 1; i < height; i++, source += step)
                    {
                        packed[i] = adjoint ? Conj(*source) : *source;
                    }
                }

                for (int i = 0; Width == 2 && i < TileRows; i++)
                {
                    packed[TileRows + i] = T.From(-packed[i].Im, packed[i].Re);
                }
            }
        }
    }

    /// <summary>A tile's width of the right factor: in place if it is there by columns, or else copied and padded with zeros.</summary>
    [MethodImpl(Simd.Hot)]
    private static View<T> Sliver(View<T> b, bool adjoint, int first, int depth, int column, int columns, View<T> copy)
    {
        if (!adjoint && columns == TileColumns)
        {
            return b.Block(first, depth, column, columns);
        }

        copy.Block(0, depth, columns, TileColumns - columns).Clear();
        nint across = adjoint ? 1 : b.Stride, down = adjoint ? b.Stride : 1;
        for (int j = 0; j < columns; j++)
        {
            T* source = b.Origin + (first * down) + ((column + j) * across), target = copy.At(0, j);
            for (nint k = 0; k < depth; k++, source += down)
            {
                target[k] = adjoint ? Conj(*source) : *source;
            }
        }

        return copy.RowRange(0, depth);
    }

    [MethodImpl(Simd.Hot)]
    private static void AddTiles(View<T> c, double alpha, T* packed, View<T> b, View<T> edge)
    {
        for (int i = 0, depth = b.Rows * Width; i < c.Rows; i += TileRows, packed += TileRows * depth)
        {
            View<T> tile = c.Block(i, Math.Min(TileRows, c.Rows - i), 0, c.Columns);
            if (tile.Rows == TileRows && tile.Columns == TileColumns)
            {
                AddTile((double*)tile.Origin, tile.Stride * Width, alpha, (TVector*)packed, (double*)b.Origin, b.Stride * Width, depth);
                continue;
            }

            tile.CopyTo(edge);
            AddTile((double*)edge.Origin, TileRows * Width, alpha, (TVector*)packed, (double*)b.Origin, b.Stride * Width, depth);
            edge.Block(0, tile.Rows, 0, tile.Columns).CopyTo(tile);
        }
    }

    /// <summary>The sums are separate variables because only those are sure to stay in registers.</summary>
    [MethodImpl(Simd.Hot)]
    private static void AddTile(double* c, nint cStride, double alpha, TVector* a, double* b, nint bStride, int depth)
    {
        TVector s00 = default, s10 = default, s20 = default, s01 = default, s11 = default, s21 = default;
        TVector s02 = default, s12 = default, s22 = default, s03 = default, s13 = default, s23 = default;
        TVector s04 = default, s14 = default, s24 = default, s05 = default, s15 = default, s25 = default;
        TVector s06 = default, s16 = default, s26 = default, s07 = default, s17 = default, s27 = default;
        nint twice = 2 * bStride, thrice = 3 * bStride;
        for (double* end = b + depth, far = b + (4 * bStride); b < end; a += 3, b++, far++)
        {
            TVector a0 = a[0], a1 = a[1], a2 = a[2];
            Accumulate(ref s00, ref s10, ref s20, a0, a1, a2, TSimd.Broadcast(*b));
            Accumulate(ref s01, ref s11, ref s21, a0, a1, a2, TSimd.Broadcast(b[bStride]));
            Accumulate(ref s02, ref s12, ref s22, a0, a1, a2, TSimd.Broadcast(b[twice]));
            Accumulate(ref s03, ref s13, ref s23, a0, a1, a2, TSimd.Broadcast(b[thrice]));
            if (sizeof(TVector) == 64)
            {
                Accumulate(ref s04, ref s14, ref s24, a0, a1, a2, TSimd.Broadcast(*far));
                Accumulate(ref s05, ref s15, ref s25, a0, a1, a2, TSimd.Broadcast(far[bStride]));
                Accumulate(ref s06, ref s16, ref s26, a0, a1, a2, TSimd.Broadcast(far[twice]));
                Accumulate(ref s07, ref s17, ref s27, a0, a1, a2, TSimd.Broadcast(far[thrice]));
            }
        }

        TVector factor = TSimd.Broadcast(alpha);
        Store((TVector*)c, s00, s10, s20, factor);
        Store((TVector*)(c + cStride), s01, s11, s21, factor);
        Store((TVector*)(c + (2 * cStride)), s02, s12, s22, factor);
        Store((TVector*)(c + (3 * cStride)), s03, s13, s23, factor);
        if (sizeof(TVector) == 64)
        {
            Store((TVector*)(c + (4 * cStride)), s04, s14, s24, factor);
            Store((TVector*)(c + (5 * cStride)), s05, s15, s25, factor);
            Store((TVector*)(c + (6 * cStride)), s06, s16, s26, factor);
            Store((TVector*)(c + (7 * cStride)), s07, s17, s27, factor);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(ref TVector s0, ref TVector s1, ref TVector s2, TVector a0, TVector a1, TVector a2, TVector b)
    {
        s0 = TSimd.MultiplyAdd(a0, b, s0);
        s1 = TSimd.MultiplyAdd(a1, b, s1);
        s2 = TSimd.MultiplyAdd(a2, b, s2);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(TVector* c, TVector s0, TVector s1, TVector s2, TVector factor) =>
        Accumulate(ref c[0], ref c[1], ref c[2], s0, s1, s2, factor);
}
