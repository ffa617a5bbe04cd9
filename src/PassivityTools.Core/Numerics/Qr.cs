namespace PassivityTools.Core.Numerics;

internal static class Qr
{
    /// <summary>a = QR. Q has min(rows, columns) orthonormal columns, and R is upper triangular with a real diagonal.</summary>
    public static (Matrix Q, Matrix R) Of(Matrix a)
    {
        int rank = Math.Min(a.Rows, a.Columns);
        Matrix work = Guard.WorkingCopy(a, out double scale);
        Matrix q = rank == 0 ? a.ColumnRange(0, 0) : Backend.ForProduct(a, rank).FactorQr(work);
        return (q, Guard.Rescale(work.RowRange(0, rank).ClearBelow(0), scale));
    }
}
