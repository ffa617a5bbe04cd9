using System.Text;
using PassivityTools.Core.Formats.Common;

namespace PassivityTools.Core.Formats.Text;

/// <summary>Matrix Market files: dense or sparse, real or complex, stored whole or by one triangle.</summary>
internal static class MatrixMarketReader
{
    public static bool Recognizes(ReadOnlySpan<byte> text) =>
        text is [(byte)'%', ..] && text.TrimStart("% "u8) is { Length: >= 12 } banner
            && Ascii.EqualsIgnoreCase(banner[..12], "MatrixMarket"u8);

    public static Variable Read(string name, ReadOnlyMemory<byte> text)
    {
        var lines = new Lines(text);
        ReadOnlySpan<byte> first;
        while (lines.TryNext(out first) && first.Trim(" \t"u8).IsEmpty)
        {
        }

        string banner = Lines.Decode(first);
        if (banner.ToUpperInvariant().TrimStart('%', ' ').Split((char[]?)null, 6, StringSplitOptions.RemoveEmptyEntries) is not
            [_, "MATRIX", var layout and ("COORDINATE" or "ARRAY"),
            var field and ("REAL" or "DOUBLE" or "INTEGER" or "UNSIGNED-INTEGER" or "COMPLEX" or "PATTERN"),
            var symmetry and ("GENERAL" or "SYMMETRIC" or "SKEW-SYMMETRIC" or "HERMITIAN"), ..])
        {
            throw FileErrors.Unreadable(
                $"The Matrix Market banner of {name}, '{FileErrors.Shorten(banner)}', names no known kind of matrix.");
        }

        long[] sizes = lines.NextSizes();
        bool isSparse = layout == "COORDINATE";
        if (sizes.Length != (isSparse ? 3 : 2) || (symmetry != "GENERAL" && sizes[0] != sizes[1]) || (field == "PATTERN" && !isSparse))
        {
            throw FileErrors.Damaged($"the sizes in line {lines.Number} of {name} do not fit its banner");
        }

        var entries = new Entries(name, field == "PATTERN" ? 0 : field == "COMPLEX" ? 2 : 1, symmetry);
        return Variable.Array(name, sizes[..2], (rows, columns) => entries.Read(lines.Fork(), rows, columns, isSparse ? sizes[2] : null));
    }

    /// <param name="Width">Numbers for each value.</param>
    private sealed record Entries(string Name, int Width, string Symmetry)
    {
        public Matrix Read(Lines lines, int rows, int columns, long? listed)
        {
            var matrix = new Matrix(rows, columns, Width == 2);
            if (listed is { } count)
            {
                ReadList(lines, matrix, count);
            }

            for (int j = 0; listed is null && j < columns; j++)
            {
                for (int i = Symmetry == "GENERAL" ? 0 : Symmetry == "SKEW-SYMMETRIC" ? j + 1 : j; i < rows; i++)
                {
                    Add(matrix, i, j, Numbers(lines, Width));
                }
            }

            lines.RequireEnd(Name);
            return matrix;
        }

        private void ReadList(Lines lines, Matrix matrix, long count)
        {
            bool hasLower = false, hasUpper = false;
            for (long k = 0; k < count; k++)
            {
                double[] numbers = Numbers(lines, 2 + Width);
                Add(matrix, numbers[0] - 1, numbers[1] - 1, numbers.AsSpan(2));
                (hasLower, hasUpper) = (hasLower || numbers[0] > numbers[1], hasUpper || numbers[0] < numbers[1]);
            }

            if (hasLower && hasUpper && Symmetry != "GENERAL")
            {
                throw FileErrors.Unreadable(
                    $"{Name} is declared {Symmetry.ToLowerInvariant()}, but lists both triangles. Declare it general.");
            }
        }

        private double[] Numbers(Lines lines, int count) => Array.ConvertAll(lines.NextNumbers(Name, count), number =>
            number.Imaginary == 0 ? number.Real : throw FileErrors.Damaged($"line {lines.Number} of {Name} should have real numbers"));

        private void Add(Matrix matrix, double row, double column, ReadOnlySpan<double> parts)
        {
            var value = new Complex(Width > 0 ? parts[0] : 1, Width > 1 ? parts[1] : 0);
            SparseEntries.Add(matrix, Name, row, column, value);
            if (row != column && Symmetry != "GENERAL")
            {
                SparseEntries.Add(matrix, Name, column, row,
                    Symmetry == "HERMITIAN" ? Complex.Conjugate(value) : Symmetry == "SYMMETRIC" ? value : -value);
            }
        }
    }
}
