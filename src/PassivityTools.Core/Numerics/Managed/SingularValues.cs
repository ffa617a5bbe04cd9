using static PassivityTools.Core.Numerics.Managed.Scalar;

namespace PassivityTools.Core.Numerics.Managed;

/// <summary>The SVD by way of a real bidiagonal matrix.</summary>
internal static unsafe class SingularValues<T>
    where T : unmanaged, IEntry<T>
{
    /// <summary>Returns the values in descending order, and fills the zero matrices u and v unless they have no columns.</summary>
    public static double[] Decompose(View<T> a, View<T> u, View<T> v)
    {
        int n = a.Columns;
        using var space = new Workspace();
        View<T> rowReflectors = space.Take<T>(n - 1, n - 1);
        T* columnTau = space.Take<T>(n).Origin, rowTau = space.Take<T>(n).Origin;
        double[] d = new double[n], e = new double[n], values = new double[n];
        Bidiagonalize(a, columnTau, rowReflectors, rowTau, space.Take<T>(a.Rows).Origin);
        for (int k = 0; k < n; k++)
        {
            (d[k], e[k]) = (a[k, k].Re, k + 1 < n ? rowReflectors[k, k].Re : 0);
        }

        RotationLog? left = u.Columns == 0 ? null : new RotationLog(), right = u.Columns == 0 ? null : new RotationLog();
        BidiagonalQr.Diagonalize(d, e, left, right);
        for (int k = 0; k < n; k++)
        {
            values[k] = -Math.Abs(d[k]);
        }

        int[] order = Ordering.Sort(values);
        if (left is not null && right is not null)
        {
            left.Write(u.RowRange(0, n), order);
            right.Write(v, order);
            for (int k = 0; k < n; k++)
            {
                Vectors<T>.Divide(d[order[k]] < 0 ? n : 0, v.At(0, k), T.From(-1));
            }

            Householder<T>.Apply(a, columnTau, u);
            Householder<T>.Apply(rowReflectors, rowTau, v.From(1, 0));
        }

        return Guard.Rescale(values, -1);
    }

    /// <summary>Reflects a column and a row in turn. The reflectors of the columns stay in a.</summary>
    private static void Bidiagonalize(View<T> a, T* columnTau, View<T> rowReflectors, T* rowTau, T* work)
    {
        for (int k = 0; k < a.Columns; k++)
        {
            ComputeContext.ThrowIfCancelled();
            columnTau[k] = Householder<T>.Make(a.Rows - k, a.At(k, k));
            Householder<T>.ApplyLeft(Conj(columnTau[k]), a.At(k, k), a.From(k, k + 1));
            if (k + 1 < a.Columns)
            {
                for (int j = k + 1; j < a.Columns; j++)
                {
                    rowReflectors[j - 1, k] = Conj(a[k, j]);
                }

                rowTau[k] = Householder<T>.Make(a.Columns - k - 1, rowReflectors.At(k, k));
                Householder<T>.ApplyRight(rowTau[k], rowReflectors.At(k, k), a.From(k + 1, k + 1), work);
            }
        }
    }
}
