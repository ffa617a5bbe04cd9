namespace PassivityTools.Core.Distance;

internal static class Entrywise
{
    public static double Trace(this Matrix hermitian) => Enumerable.Range(0, hermitian.Rows).Sum(i => hermitian.At(i, i).Real);

    /// <summary>Multiplies each entry by its real weight. Only for a matrix that the caller has just created.</summary>
    public static Matrix WeighInPlace(this Matrix matrix, Matrix weights)
    {
        Span<double> entries = matrix.Data, factors = weights.Data;
        for (int k = 0, shift = matrix.Width - 1; k < entries.Length; k++)
        {
            entries[k] *= factors[k >> shift];
        }

        return matrix;
    }
}
