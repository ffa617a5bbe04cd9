namespace PassivityTools;

public sealed partial class Matrix
{
    /// <summary>
    /// Entries of magnitude 1 with no pattern, the same in every run: the phases are square multiples of the golden angle.
    /// </summary>
    internal static Matrix Scattered(int rows, int columns) =>
        BuildComplex(rows, columns, (i, j) => Complex.FromPolarCoordinates(1, Math.PI * (3 - Math.Sqrt(5)) * (i + 1) * (i + 1) * (j + 1)));
}
