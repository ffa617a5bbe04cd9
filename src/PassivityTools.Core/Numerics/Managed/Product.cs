using System.Numerics;
using System.Runtime.Intrinsics;
using static PassivityTools.Core.Numerics.Managed.Scalar;

namespace PassivityTools.Core.Numerics.Managed;

/// <summary>The matrix product that all the blocked factorizations stand on. The result may not overlap an operand.</summary>
internal static unsafe class Product<T>
    where T : unmanaged, IEntry<T>
{
    /// <summary>Up to this many multiply-adds, packing costs more than it saves.</summary>
    private const int Small = 2048;

    /// <summary>A multiple of every tile's height and width.</summary>
    private const int Grain = 24;

    /// <summary>c = a·b, where either factor may stand for its adjoint.</summary>
    public static void Set(View<T> c, View<T> a, View<T> b, bool adjointA = false, bool adjointB = false)
    {
        c.Clear();
        Add(c, 1, a, b, adjointA, adjointB);
    }

    /// <summary>c += α·a·b, where either factor may stand for its adjoint.</summary>
    public static void Add(View<T> c, double alpha, View<T> a, View<T> b, bool adjointA = false, bool adjointB = false)
    {
        double work = (double)c.Rows * c.Columns * (adjointA ? a.Rows : a.Columns);
        if (work == 0)
        {
            return;
        }

        if ((work <= Small || c.Columns <= 2) && !(adjointA && adjointB))
        {
            AddByColumns(c, alpha, a, b, adjointA, adjointB);
        }
        else
        {
            AddInPieces(c, alpha, a, b, adjointA, adjointB, Threads.Worth(T.IsReal ? work : 4 * work));
        }
    }

    private static void AddByColumns(View<T> c, double alpha, View<T> a, View<T> b, bool adjointA, bool adjointB)
    {
        for (int j = 0; j < c.Columns; j++)
        {
            if (adjointA)
            {
                for (int i = 0; i < c.Rows; i++)
                {
                    c[i, j] += Vectors<T>.Dot(a.Rows, a.At(0, i), b.At(0, j)) * alpha;
                }
            }
            else if (adjointB)
            {
                for (int k = 0; k < a.Columns; k++)
                {
                    Vectors<T>.Add(a.Rows, Conj(b[j, k]) * alpha, a.At(0, k), c.At(0, j));
                }
            }
            else
            {
                Vectors<T>.AddProduct(c.At(0, j), alpha, a, b.At(0, j));
            }
        }
    }

    private static void AddInPieces(View<T> c, double alpha, View<T> a, View<T> b, bool adjointA, bool adjointB, int threads)
    {
        if (threads == 1)
        {
            AddPacked(c, alpha, a, b, adjointA, adjointB);
        }
        else if (c.Rows > 2 * c.Columns)
        {
            Threads.For(c.Rows, Grain, threads, (i, count) =>
                AddPacked(c.RowRange(i, count), alpha, adjointA ? a.ColumnRange(i, count) : a.RowRange(i, count), b, adjointA, adjointB));
        }
        else
        {
            Threads.For(c.Columns, Grain, threads, (j, count) =>
                AddPacked(
                    c.ColumnRange(j, count), alpha, a, adjointB ? b.RowRange(j, count) : b.ColumnRange(j, count), adjointA, adjointB));
        }
    }

    private static void AddPacked(View<T> c, double alpha, View<T> a, View<T> b, bool adjointA, bool adjointB)
    {
        if (Vector512.IsHardwareAccelerated)
        {
            PackedProduct<T, WideSimd, Vector512<double>>.Add(c, alpha, a, b, adjointA, adjointB);
        }
        else
        {
            PackedProduct<T, Simd, Vector<double>>.Add(c, alpha, a, b, adjointA, adjointB);
        }
    }
}
