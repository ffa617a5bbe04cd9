namespace PassivityTools.Core.Numerics;

/// <summary>The checks that keep bad matrices away from both back ends.</summary>
internal static class Guard
{
    public static int Order(Matrix a) =>
        a.Rows == a.Columns ? a.Rows : throw new ArgumentException($"Expected a square matrix, and got {a.Rows} x {a.Columns}.");

    /// <summary>
    /// A copy of a/scale that a decomposition may overwrite. The scale is a power of two, and 1 unless the entries are so large
    /// or small that their products could leave the range of a double.
    /// </summary>
    public static Matrix WorkingCopy(Matrix a, out double scale)
    {
        double largest = a.MaxAbs();
        if (!double.IsFinite(largest))
        {
            throw new PassivityException(
                PassivityError.NotConverged,
                "A matrix in the computation holds NaN or infinity, probably from overflow. Rescale the model.");
        }

        scale = largest is 0 or (> 1e-30 and < 1e30) ? 1 : Math.ScaleB(1, Math.ILogB(largest));
        return scale == 1 ? a.Copy() : a / scale;
    }

    public static double[] Rescale(double[] values, double scale)
    {
        for (int k = 0; k < values.Length; k++)
        {
            values[k] *= scale;
        }

        return values;
    }

    public static Complex[] Rescale(Complex[] values, double scale)
    {
        for (int k = 0; k < values.Length; k++)
        {
            values[k] *= scale;
        }

        return values;
    }

    public static Matrix Rescale(Matrix matrix, double scale) => scale == 1 ? matrix : scale * matrix;

    public static PassivityException NotConverged(string what) => new(
        PassivityError.NotConverged, $"{what} did not converge. Rescale the model, or try the other back end (see PASSIVITYTOOLS_LAPACK).");
}
