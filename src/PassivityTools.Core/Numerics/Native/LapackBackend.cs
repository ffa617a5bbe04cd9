using PassivityTools.Core.Numerics.Managed;

namespace PassivityTools.Core.Numerics.Native;

/// <summary>The side of the seam that calls the system's LAPACK.</summary>
internal sealed class LapackBackend(LapackLibrary library) : IBackend
{
    public void Multiply(Matrix a, bool adjointA, Matrix b, bool adjointB, Matrix product) => library.Call(
        a.IsComplex ? "zgemm" : "dgemm", Operation(adjointA), Operation(adjointB), product.Rows, product.Columns,
        adjointA ? a.Rows : a.Columns, Complex.One, a, a.Rows, b, b.Rows, Complex.Zero, product, product.Rows);

    public void FactorLu(Matrix a, int[] pivots)
    {
        // OpenBLAS's parallel LU overflows a stack of 1.5 MB, which is all that many threads have.
        string routine = a.IsComplex ? "zgetrf" : "dgetrf";
        var thread = new Thread(() => Run(routine, a.Rows, a.Rows, a, a.Rows, pivots), 64 << 20) { IsBackground = true };
        thread.Start();
        thread.Join();
        for (int k = 0; k < pivots.Length; k++)
        {
            pivots[k]--;
        }
    }

    public bool FactorCholesky(Matrix a) => Run(a.IsComplex ? "zpotrf" : "dpotrf", 'L', a.Rows, a, a.Rows) == 0;

    public void SolveTriangular(Matrix t, Triangle triangle, bool adjoint, Matrix b) => library.Call(
        t.IsComplex ? "ztrsm" : "dtrsm", 'L', triangle == Triangle.Upper ? 'U' : 'L', Operation(adjoint),
        triangle == Triangle.UnitLower ? 'U' : 'N', b.Rows, b.Columns, Complex.One, t, t.Rows, b, b.Rows);

    public Matrix FactorQr(Matrix a)
    {
        int m = a.Rows, k = Math.Min(m, a.Columns);
        double[] tau = new double[2 * k];
        RunWithWorkspace(a.IsComplex ? "zgeqrf" : "dgeqrf", [m, a.Columns, a, m, tau]);
        Matrix q = a.ColumnRange(0, k);
        RunWithWorkspace(a.IsComplex ? "zungqr" : "dorgqr", [m, k, k, q, m, tau]);
        return q;
    }

    public Matrix? ReduceToHessenberg(Matrix a, bool wantQ)
    {
        int n = a.Rows;
        double[] tau = new double[2 * n];
        RunWithWorkspace(a.IsComplex ? "zgehrd" : "dgehrd", [n, 1, n, a, n, tau]);
        if (!wantQ)
        {
            return null;
        }

        Matrix q = a.Copy();
        RunWithWorkspace(a.IsComplex ? "zunghr" : "dorghr", [n, 1, n, q, n, tau]);
        return q;
    }

    public Complex[] ReduceToSchur(Matrix h, Matrix? z)
    {
        int n = h.Rows;
        char job = z is null ? 'E' : 'S', vectors = z is null ? 'N' : 'V';
        var values = new Complex[n];
        if (h.IsComplex)
        {
            RunWithWorkspace("zhseqr", [job, vectors, n, 1, n, h, n, values, z ?? Matrix.Empty, n]);
            return values;
        }

        double[] real = new double[n], imaginary = new double[n];
        RunWithWorkspace("dhseqr", [job, vectors, n, 1, n, h, n, real, imaginary, z ?? Matrix.Empty, n]);
        for (int k = 0; k < n; k++)
        {
            values[k] = new Complex(real[k], imaginary[k]);
        }

        return values;
    }

    public (double[] Values, Matrix Vectors) DiagonalizeHermitian(Matrix a, int count)
    {
        int n = a.Rows, square = count == 0 ? 0 : n * n;
        double[] values = new double[n];
        int size = (2 * square) + (70 * n) + 8192, integers = (5 * n) + 3;
        object[] head = [count == 0 ? 'N' : 'V', 'L', n, a, n, values, new double[size * a.Width], size];
        object[] tail = a.IsComplex ? [new double[size], size, new int[integers], integers] : [new int[integers], integers];
        Converge(a.IsComplex ? "zheevd" : "dsyevd", [.. head, .. tail]);
        return (count == 0 ? values : values[..count], count == n ? a : a.ColumnRange(0, count));
    }

    public (Matrix U, double[] Values, Matrix V) DecomposeSingular(Matrix a, bool wantVectors)
    {
        int m = a.Rows, n = a.Columns, k = wantVectors ? n : 0;
        double[] values = new double[n];
        Matrix u = new(m, k, a.IsComplex), adjointV = new(n, k, a.IsComplex);
        object[] tail = a.IsComplex ? [new double[(k * Math.Max(5 * n, 2 * (m + n))) + (7 * n)], new int[8 * n]] : [new int[8 * n]];
        RunWithWorkspace(a.IsComplex ? "zgesdd" : "dgesdd", [wantVectors ? 'S' : 'N', m, n, a, m, values, u, m, adjointV, n], tail);
        return (u, values, adjointV.Adjoint());
    }

    private static char Operation(bool adjoint) => adjoint ? 'C' : 'N';

    private static double[] Pad(double[] array, int spare)
    {
        Array.Resize(ref array, array.Length + spare);
        return array;
    }

    /// <summary>Calls a routine whose last argument is INFO, and returns that.</summary>
    private int Run(string routine, params object[] arguments)
    {
        int[] info = [0];
        library.Call(routine, [.. arguments, info]);
        return info[0];
    }

    private void Converge(string routine, object[] arguments)
    {
        if ((routine[0] == 'z' ? RunPadded(routine, arguments) : Run(routine, arguments)) != 0)
        {
            throw Guard.NotConverged($"LAPACK's {routine}");
        }
    }

    /// <summary>
    /// Runs on copies with a spare column. OpenBLAS's zgemv (0.3.21 on x64, at least) reads one stride past the end of a vector,
    /// which ends the process when that vector is a row of a matrix at the edge of the heap.
    /// </summary>
    private int RunPadded(string routine, object[] arguments)
    {
        int spare = 2 * arguments.OfType<Matrix>().Max(matrix => matrix.Rows);
        double[]?[] arrays = [.. arguments.Select(argument => (argument as Matrix)?.Storage ?? argument as double[])];
        object[] padded = [.. arrays.Select((array, k) => array is null ? arguments[k] : Pad(array, spare))];
        int info = Run(routine, padded);
        for (int k = 0; k < arrays.Length; k++)
        {
            if (arrays[k] is { } array)
            {
                Array.Copy((double[])padded[k], array, array.Length);
            }
        }

        return info;
    }

    /// <summary>Asks for the best size of the WORK and LWORK that stand between head and tail, then runs the routine.</summary>
    private void RunWithWorkspace(string routine, object[] head, params object[] tail)
    {
        double[] best = new double[2];
        Converge(routine, [.. head, best, -1, .. tail]);
        int size = Math.Max(1, (int)best[0]);
        Converge(routine, [.. head, new double[routine[0] == 'z' ? 2L * size : size], size, .. tail]);
    }
}
