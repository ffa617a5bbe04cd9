namespace PassivityTools.Core.Numerics;

/// <summary>Tells a small result from what rounding has left of zero.</summary>
internal static class Cancellation
{
    /// <summary>A sum this small against its terms is zero.</summary>
    private const double Total = 16 * Precision.Epsilon;

    /// <summary>The sum, with each entry zero that is lost in the rounding of terms of the given size.</summary>
    public static Matrix Cleaned(Matrix sum, Matrix terms) => Matrix.BuildComplex(
        sum.Rows, sum.Columns, (i, j) => sum.At(i, j).Magnitude <= Total * terms.At(i, j).Real ? 0 : sum.At(i, j)).RealIfPossible();

    public static Matrix Difference(Matrix left, Matrix right) => Cleaned(left - right, left.Magnitudes());

    /// <summary>A bound on each entry of the product that no rotation between the two changes: a row's norm times a column's.</summary>
    public static Matrix Bound(Matrix left, Matrix right) =>
        Matrix.Build(left.Rows, right.Columns, (i, j) => left.RowRange(i, 1).FrobeniusNorm() * right.Column(j).FrobeniusNorm());
}
