using System.Runtime.CompilerServices;
using static PassivityTools.Core.Numerics.Managed.Scalar;

namespace PassivityTools.Core.Numerics.Managed;

/// <summary>LU, Cholesky and triangular solves, cut into blocks so that nearly all the work is in products.</summary>
internal static unsafe class Elimination<T>
    where T : unmanaged, IEntry<T>
{
    private const int Leaf = 24, FewRightSides = 12, RightSidesAtOnce = 64;

    /// <summary>Factors a matrix with no more columns than rows, by halving its columns.</summary>
    public static void FactorLu(View<T> a, int* pivots)
    {
        if (a.Columns <= Leaf)
        {
            FactorPanel(a, pivots);
            return;
        }

        int half = Half(a.Columns), rest = a.Columns - half;
        View<T> upper = a.Block(0, half, half, rest), lower = a.Block(half, a.Rows - half, 0, half);
        FactorLu(a.ColumnRange(0, half), pivots);
        ExchangeRows(a.From(0, half), pivots, half);
        Solve(a.Block(0, half, 0, half), Triangle.UnitLower, false, upper);
        Product<T>.Add(a.From(half, half), -1, lower, upper);
        FactorLu(a.From(half, half), pivots + half);
        ExchangeRows(lower, pivots + half, rest);
        for (int k = half; k < a.Columns; k++)
        {
            pivots[k] += half;
        }
    }

    /// <summary>It also writes to the upper triangle, near the diagonal.</summary>
    public static bool FactorCholesky(View<T> a)
    {
        T* row = stackalloc T[Leaf];
        for (int first = 0; first < a.Rows; first += Leaf)
        {
            View<T> panel = a.Block(first, a.Rows - first, first, Math.Min(Leaf, a.Rows - first));
            View<T> done = a.Block(first, panel.Rows, 0, first);
            Product<T>.Add(panel, -1, done, done.RowRange(0, panel.Columns), adjointB: true);
            for (int j = 0; j < panel.Columns; j++)
            {
                for (int k = 0; k < j; k++)
                {
                    row[k] = Conj(panel[j, k]);
                }

                Vectors<T>.AddProduct(panel.At(j, j), -1, panel.Block(j, panel.Rows - j, 0, j), row);
                if (!(panel[j, j].Re > 0))
                {
                    return false;
                }

                panel[j, j] = T.From(Math.Sqrt(panel[j, j].Re));
                Vectors<T>.Divide(panel.Rows - j - 1, panel.At(j + 1, j), panel[j, j]);
            }
        }

        return true;
    }

    /// <summary>b ← t⁻¹b, or t⁻ᴴb.</summary>
    public static void Solve(View<T> t, Triangle triangle, bool adjoint, View<T> b)
    {
        int n = t.Rows;
        if (b.Columns <= FewRightSides && (n <= Leaf || b.Columns == 1))
        {
            for (int j = 0; j < b.Columns; j++)
            {
                SolveVector(t, triangle, adjoint, b.At(0, j));
            }

            return;
        }

        if (n <= Leaf)
        {
            for (int j = 0; j < b.Columns; j += RightSidesAtOnce)
            {
                Substitute(t, triangle, adjoint, b.ColumnRange(j, Math.Min(RightSidesAtOnce, b.Columns - j)));
            }

            return;
        }

        int threads = Math.Min(Threads.Worth((double)n * n * b.Columns), b.Columns / RightSidesAtOnce);
        if (threads > 1)
        {
            SolveInPieces(t, triangle, adjoint, b, threads);
            return;
        }

        int half = Half(n), rest = n - half;
        View<T> corner = triangle == Triangle.Upper ? t.Block(0, half, half, rest) : t.Block(half, rest, 0, half);
        (int first, int count, int second) = IsForward(triangle, adjoint) ? (0, half, half) : (half, rest, 0);
        Solve(t.Block(first, count, first, count), triangle, adjoint, b.RowRange(first, count));
        Product<T>.Add(b.RowRange(second, n - count), -1, corner, b.RowRange(first, count), adjoint);
        Solve(t.Block(second, n - count, second, n - count), triangle, adjoint, b.RowRange(second, n - count));
    }

    private static void SolveInPieces(View<T> t, Triangle triangle, bool adjoint, View<T> b, int threads) =>
        Threads.For(b.Columns, 8, threads, (j, count) => Solve(t, triangle, adjoint, b.ColumnRange(j, count)));

    /// <summary>About half, and a whole number of leaves.</summary>
    private static int Half(int n) => (n + Leaf) / (2 * Leaf) * Leaf;

    private static bool IsForward(Triangle triangle, bool adjoint) => triangle == Triangle.Upper == adjoint;

    /// <summary>One pass over the triangle, by columns.</summary>
    private static void SolveVector(View<T> t, Triangle triangle, bool adjoint, T* x)
    {
        for (int step = 0, n = t.Rows; step < n; step++)
        {
            int k = IsForward(triangle, adjoint) ? step : n - 1 - step;
            int first = triangle == Triangle.Upper ? 0 : k + 1, count = triangle == Triangle.Upper ? k : n - k - 1;
            if (adjoint)
            {
                x[k] -= Vectors<T>.Dot(count, t.At(first, k), x + first);
            }

            if (triangle != Triangle.UnitLower)
            {
                x[k] /= adjoint ? Conj(t[k, k]) : t[k, k];
            }

            if (!adjoint)
            {
                Vectors<T>.Add(count, -x[k], t.At(first, k), x + first);
            }
        }
    }

    /// <summary>Works on the transpose of b, so that SIMD runs across the right sides.</summary>
    [SkipLocalsInit]
    private static void Substitute(View<T> t, Triangle triangle, bool adjoint, View<T> b)
    {
        int n = t.Rows, count = b.Columns;
        bool forward = IsForward(triangle, adjoint);
        T* row = stackalloc T[Leaf * (RightSidesAtOnce + 1)];
        var x = new View<T>(row + Leaf, count, n, count);
        for (int step = 0; step < n; step++)
        {
            int i = forward ? step : n - 1 - step, known = forward ? 0 : i + 1;
            T* unknown = x.At(0, i);
            for (int j = 0; j < count; j++)
            {
                unknown[j] = b[i, j];
            }

            for (int k = 0; k < step; k++)
            {
                row[k] = adjoint ? Conj(t[known + k, i]) : t[i, known + k];
            }

            Vectors<T>.AddProduct(unknown, -1, x.ColumnRange(known, step), row);
            if (triangle != Triangle.UnitLower)
            {
                Vectors<T>.Divide(count, unknown, adjoint ? Conj(t[i, i]) : t[i, i]);
            }

            for (int j = 0; j < count; j++)
            {
                b[i, j] = unknown[j];
            }
        }
    }

    /// <summary>Each column takes the updates of all those before it, then its pivot.</summary>
    private static void FactorPanel(View<T> a, int* pivots)
    {
        for (int j = 0; j < a.Columns; j++)
        {
            T* column = a.At(0, j);
            for (int k = 0; k < j; k++)
            {
                Vectors<T>.Add(j - k - 1, -column[k], a.At(k + 1, k), column + k + 1);
            }

            Vectors<T>.AddProduct(column + j, -1, a.Block(j, a.Rows - j, 0, j), column);
            int pivot = j;
            double largest = 0;
            for (int i = j; i < a.Rows; i++)
            {
                if (Size(column[i]) > largest)
                {
                    (pivot, largest) = (i, Size(column[i]));
                }
            }

            pivots[j] = pivot;
            for (int k = 0; k < a.Columns; k++)
            {
                (a[j, k], a[pivot, k]) = (a[pivot, k], a[j, k]);
            }

            if (largest > 0)
            {
                Vectors<T>.Divide(a.Rows - j - 1, column + j + 1, column[j]);
            }
        }
    }

    private static void ExchangeRows(View<T> a, int* pivots, int count)
    {
        for (int j = 0; j < a.Columns; j++)
        {
            T* column = a.At(0, j);
            for (int k = 0; k < count; k++)
            {
                (column[k], column[pivots[k]]) = (column[pivots[k]], column[k]);
            }
        }
    }
}
