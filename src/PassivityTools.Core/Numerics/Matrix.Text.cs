using System.Globalization;

namespace PassivityTools;

// A matrix as text.
public sealed partial class Matrix
{
    private const int MaxEntriesShown = 100;

    /// <summary>Text that reads back exactly, such as [1 2; 3 4+2i], whatever the size. A matrix with no entries is [].</summary>
    [Newtonsoft.Json.JsonIgnore]
    public string Text => Rows * Columns == 0 ? "[]" : $"[{string.Join("; ", Enumerable.Range(0, Rows).Select(RowText))}]";

    /// <summary>The <see cref="Text"/>; only the shape if there are over 100 entries, or none.</summary>
    public override string ToString() =>
        Rows * Columns is 0 or > MaxEntriesShown ? string.Create(CultureInfo.InvariantCulture, $"{Rows} x {Columns} matrix") : Text;

    private static string EntryText(Complex z) => z.Imaginary == 0
        ? z.Real.ToString("R", CultureInfo.InvariantCulture)
        : string.Create(CultureInfo.InvariantCulture, $"{z.Real:R}{(z.Imaginary < 0 ? "" : "+")}{z.Imaginary:R}i");

    private string RowText(int row) => string.Join(' ', Enumerable.Range(0, Columns).Select(column => EntryText(At(row, column))));
}
