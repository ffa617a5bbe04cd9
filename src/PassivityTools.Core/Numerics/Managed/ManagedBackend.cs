using static PassivityTools.Core.Numerics.Managed.Scalar;

namespace PassivityTools.Core.Numerics.Managed;

/// <summary>The side of the seam that needs no install, for matrices whose entries are T: it pins them and runs the kernels.</summary>
internal sealed unsafe class ManagedBackend<T> : IBackend
    where T : unmanaged, IEntry<T>
{
    public void Multiply(Matrix a, bool adjointA, Matrix b, bool adjointB, Matrix product)
    {
        fixed (double* left = a.Storage, right = b.Storage, result = product.Storage)
        {
            Product<T>.Add(View(product, result), 1, View(a, left), View(b, right), adjointA, adjointB);
        }
    }

    public void FactorLu(Matrix a, int[] pivots)
    {
        fixed (double* entries = a.Storage)
        fixed (int* rows = pivots)
        {
            Elimination<T>.FactorLu(View(a, entries), rows);
        }
    }

    public bool FactorCholesky(Matrix a)
    {
        fixed (double* entries = a.Storage)
        {
            return Elimination<T>.FactorCholesky(View(a, entries));
        }
    }

    public void SolveTriangular(Matrix t, Triangle triangle, bool adjoint, Matrix b)
    {
        fixed (double* left = t.Storage, right = b.Storage)
        {
            Elimination<T>.Solve(View(t, left), triangle, adjoint, View(b, right));
        }
    }

    public Matrix FactorQr(Matrix a)
    {
        var q = new Matrix(a.Rows, Math.Min(a.Rows, a.Columns), a.IsComplex);
        fixed (double* entries = a.Storage, basis = q.Storage, tau = new double[2 * q.Columns])
        {
            Householder<T>.FactorQr(View(a, entries), (T*)tau);
            View(q, basis).SetIdentity();
            Householder<T>.Apply(View(a, entries).ColumnRange(0, q.Columns), (T*)tau, View(q, basis), isIdentity: true);
        }

        return q;
    }

    public Matrix? ReduceToHessenberg(Matrix a, bool wantQ)
    {
        Matrix? q = wantQ ? new Matrix(a.Rows, a.Rows, a.IsComplex) : null;
        fixed (double* entries = a.Storage, basis = q?.Storage, tau = new double[2 * a.Rows])
        {
            HessenbergReduction<T>.Reduce(View(a, entries), (T*)tau);
            if (q is not null)
            {
                View(q, basis).SetIdentity();
                HessenbergReduction<T>.ApplyQ(View(a, entries), (T*)tau, View(q, basis), isIdentity: true);
            }
        }

        return q;
    }

    public Complex[] ReduceToSchur(Matrix h, Matrix? z)
    {
        fixed (double* entries = h.Storage, basis = z?.Storage)
        {
            MultishiftQr<T>.Reduce(View(h, entries), z is null ? default : View(z, basis));
            return SchurBlocks<T>.Eigenvalues(View(h, entries));
        }
    }

    public (double[] Values, Matrix Vectors) DiagonalizeHermitian(Matrix a, int count)
    {
        int n = a.Rows;
        double[] d = new double[n], e = new double[n];
        var vectors = new Matrix(n, count, a.IsComplex);
        fixed (double* entries = a.Storage, basis = vectors.Storage, tau = new double[2 * n])
        {
            View<T> h = View(a, entries);
            FillUpperTriangle(h);
            HessenbergReduction<T>.Reduce(h, (T*)tau);
            for (int k = 0; k < n; k++)
            {
                (d[k], e[k]) = (h[k, k].Re, k + 1 < n ? h[k + 1, k].Re : 0);
            }

            RotationLog? log = count == 0 ? null : new RotationLog();
            TridiagonalQr.Diagonalize(d, e, log);
            int[] order = Ordering.Sort(d);
            if (log is not null)
            {
                log.Write(View(vectors, basis), order);
                HessenbergReduction<T>.ApplyQ(h, (T*)tau, View(vectors, basis));
            }
        }

        return (count == 0 ? d : d[..count], vectors);
    }

    public (Matrix U, double[] Values, Matrix V) DecomposeSingular(Matrix a, bool wantVectors)
    {
        int n = a.Columns;
        Matrix u = new(a.Rows, wantVectors ? n : 0, a.IsComplex), v = new(n, u.Columns, a.IsComplex);
        fixed (double* entries = a.Storage, left = u.Storage, right = v.Storage)
        {
            return (u, SingularValues<T>.Decompose(View(a, entries), View(u, left), View(v, right)), v);
        }
    }

    private static View<T> View(Matrix matrix, double* pinned) => new((T*)pinned, matrix.Rows, matrix.Columns, matrix.Rows);

    private static void FillUpperTriangle(View<T> a)
    {
        for (int j = 0; j < a.Columns; j++)
        {
            a[j, j] = T.From(a[j, j].Re);
            for (int i = 0; i < j; i++)
            {
                a[i, j] = Conj(a[j, i]);
            }
        }
    }
}
