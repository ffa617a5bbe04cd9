namespace PassivityTools;

// To and from rectangular arrays, which other libraries of linear algebra take and give.
public sealed partial class Matrix
{
    /// <summary>A copy of a rectangular array, whose first index is the row.</summary>
    public static Matrix FromArray(double[,] entries)
    {
        ArgumentNullException.ThrowIfNull(entries);
        (int top, int left) = (entries.GetLowerBound(0), entries.GetLowerBound(1));
        return Build(entries.GetLength(0), entries.GetLength(1), (i, j) => entries[top + i, left + j]);
    }

    /// <summary>A copy of a rectangular array, whose first index is the row. It is real if every imaginary part is zero.</summary>
    public static Matrix FromArray(Complex[,] entries)
    {
        ArgumentNullException.ThrowIfNull(entries);
        (int top, int left) = (entries.GetLowerBound(0), entries.GetLowerBound(1));
        return BuildComplex(entries.GetLength(0), entries.GetLength(1), (i, j) => entries[top + i, left + j]).RealIfPossible();
    }

    /// <summary>A copy of a real matrix as a rectangular array.</summary>
    /// <exception cref="InvalidOperationException">Some entry has an imaginary part, which would be lost.</exception>
    public double[,] ToArray() => RealIfPossible().IsComplex
        ? throw new InvalidOperationException($"The matrix is complex. Use {nameof(ToComplexArray)}.")
        : ToRectangle(entry => entry.Real);

    /// <summary>A copy of a real or complex matrix as a rectangular array.</summary>
    public Complex[,] ToComplexArray() => ToRectangle(entry => entry);

    private T[,] ToRectangle<T>(Func<Complex, T> convert)
    {
        var entries = new T[Rows, Columns];
        for (int i = 0; i < Rows; i++)
        {
            for (int j = 0; j < Columns; j++)
            {
                entries[i, j] = convert(At(i, j));
            }
        }

        return entries;
    }
}
