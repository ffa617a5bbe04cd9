using static PassivityTools.Core.Numerics.Managed.Scalar;

namespace PassivityTools.Core.Numerics.Managed;

/// <summary>a = QHQᴴ, with a real subdiagonal. For a Hermitian matrix H is tridiagonal, to within rounding.</summary>
internal static unsafe class HessenbergReduction<T>
    where T : unmanaged, IEntry<T>
{
    private const int Panel = 24, Unblocked = 48;

    /// <summary>Leaves H on and above the subdiagonal, and the n − 1 reflectors of Q below it.</summary>
    public static void Reduce(View<T> a, T* tau)
    {
        int n = a.Rows, k = 0;
        for (; n - k > Unblocked; k += Panel)
        {
            ReducePanel(a, k, tau + k);
        }

        using var space = new Workspace();
        for (T* work = space.Take<T>(n).Origin; k < n - 1; k++)
        {
            T* v = a.At(k + 1, k);
            tau[k] = Householder<T>.Make(n - k - 1, v);
            Householder<T>.ApplyRight(tau[k], v, a.From(0, k + 1), work);
            Householder<T>.ApplyLeft(Conj(tau[k]), v, a.From(k + 1, k + 1));
        }
    }

    /// <summary>c ← Qc.</summary>
    public static void ApplyQ(View<T> reduced, T* tau, View<T> c, bool isIdentity = false) =>
        Householder<T>.Apply(reduced.Block(1, reduced.Rows - 1, 0, reduced.Rows - 1), tau, c.From(1, isIdentity ? 1 : 0), isIdentity);

    /// <summary>
    /// Reduces the columns from k on. With Q = I − VSVᴴ and Y = aVS, a column of Qᴴ(a − YVᴴ) is formed only when its turn comes,
    /// and the rest of the matrix is updated once, by products.
    /// </summary>
    private static void ReducePanel(View<T> a, int k, T* tau)
    {
        using var space = new Workspace();
        View<T> lower = a.From(k + 1, k);
        int m = lower.Rows;
        View<T> v = space.Take<T>(m, Panel), y = space.Take<T>(m, Panel), s = space.Take<T>(Panel, Panel);
        T* w = space.Take<T>(Panel).Origin, u = space.Take<T>(Panel).Origin;
        for (int j = 0; j < Panel; j++)
        {
            ComputeContext.ThrowIfCancelled();
            T* column = lower.At(0, j);
            for (int i = 0; i < j; i++)
            {
                w[i] = Conj(v[j - 1, i]);
            }

            Vectors<T>.AddProduct(column, -1, y.ColumnRange(0, j), w);
            Vectors<T>.SetAdjointProduct(w, v.ColumnRange(0, j), column);
            Vectors<T>.SetAdjointProduct(u, s.Block(0, j, 0, j), w);
            Vectors<T>.AddProduct(column, -1, v.ColumnRange(0, j), u);

            tau[j] = Householder<T>.Make(m - j, column + j);
            lower.Block(j, m - j, j, 1).CopyTo(v.From(j, j));
            v[j, j] = T.From(1);

            T* image = y.At(0, j);
            Multiply(image, lower.From(0, j + 1), v.At(j, j), backwards: j % 2 == 1);
            Vectors<T>.SetAdjointProduct(w, v.Block(j, m - j, 0, j), v.At(j, j));
            Vectors<T>.AddProduct(image, -1, y.ColumnRange(0, j), w);
            for (int i = 0; i < m; i++)
            {
                image[i] *= tau[j];
            }

            Householder<T>.Extend(s, j, tau[j], w);
        }

        View<T> vs = space.Take<T>(m, Panel), top = a.Block(0, k + 1, k + 1, m), rest = lower.From(0, Panel);
        View<T> topImage = space.Take<T>(k + 1, Panel), restImage = space.Take<T>(Panel, rest.Columns);
        Product<T>.Add(vs, 1, v, s);
        Product<T>.Add(topImage, 1, top, vs);
        Product<T>.Add(top, -1, topImage, v, adjointB: true);
        Product<T>.Add(rest, -1, y, v.From(Panel - 1, 0), adjointB: true);
        Product<T>.Add(restImage, 1, vs, rest, adjointA: true);
        Product<T>.Add(rest, -1, v, restImage);
    }

    /// <summary>y += ax. It is bound by memory, and each thread brings a cache, so threads pay far sooner than in a product.</summary>
    private static void Multiply(T* y, View<T> a, T* x, bool backwards)
    {
        int threads = Threads.Worth(60.0 * a.Rows * a.Columns * sizeof(T) / sizeof(double));
        if (threads == 1)
        {
            MultiplyByColumns(y, a, x, backwards);
        }
        else
        {
            MultiplyInPieces(y, a, x, backwards, threads);
        }
    }

    /// <summary>Cut by columns as the products are, so that each core finds its share of the matrix in its own cache.</summary>
    private static void MultiplyInPieces(T* y, View<T> a, T* x, bool backwards, int threads)
    {
        using var space = new Workspace();
        View<T> sums = space.Take<T>(a.Rows + 8, threads);
        int share = (a.Columns + threads - 1) / threads;
        Threads.For(a.Columns, share, threads, (j, count) =>
            MultiplyByColumns(sums.At(0, j / share), a.ColumnRange(j, count), x + j, backwards));
        for (int k = 0; k < threads; k++)
        {
            Vectors<T>.Add(a.Rows, T.From(1), sums.At(0, k), y);
        }
    }

    /// <summary>Passes in alternate directions start with the columns that the last one left in the cache.</summary>
    private static void MultiplyByColumns(T* y, View<T> a, T* x, bool backwards)
    {
        const int Step = 16;
        for (int done = 0; done < a.Columns; done += Step)
        {
            int count = Math.Min(Step, a.Columns - done), j = backwards ? a.Columns - done - count : done;
            Vectors<T>.AddProduct(y, 1, a.ColumnRange(j, count), x + j);
        }
    }
}
