using System.Globalization;

namespace PassivityTools.Core.Formats.Touchstone;

/// <summary>Writes S in hertz, as real and imaginary parts, with the digits that give back each double.</summary>
internal static class TouchstoneWriter
{
    /// <summary>The most that version 1 allows.</summary>
    private const int PairsOnALine = 4;

    public static void Write(Stream stream, NetworkData data, bool isVersion2)
    {
        using var text = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
        int m = data.PortCount;

        // The specification allows printable ASCII only, and a line break in a name must not end the comment.
        string name = string.Concat(data.Name.Select(letter => letter is >= ' ' and <= '~' ? letter : '_'));
        text.WriteLine($"! Written by PassivityTools: {name}");
        text.Write(isVersion2 ? "[Version] 2.0\n" : "");
        text.WriteLine($"# Hz S RI R {Number(data.ReferenceImpedance[0])}");
        if (isVersion2)
        {
            text.WriteLine($"[Number of Ports] {m}");
            text.Write(m == 2 ? "[Two-Port Data Order] 21_12\n" : "");
            text.WriteLine($"[Number of Frequencies] {data.Hertz.Count}");
            text.WriteLine($"[Reference] {string.Join(' ', data.ReferenceImpedance.Select(Number))}");
            text.WriteLine("[Network Data]");
        }

        for (int k = 0; k < data.Hertz.Count; k++)
        {
            ComputeContext.ThrowIfCancelled();
            text.Write(Number(data.Hertz[k]));
            for (int index = 0; index < m * m; index++)
            {
                (int row, int column) = Math.DivRem(index, m);
                Complex entry = m == 2 ? data.S[k].At(column, row) : data.S[k].At(row, column);
                bool startsLine = m > 2 && index > 0 && column % PairsOnALine == 0;
                text.Write($"{(startsLine ? "\n " : "")} {Number(entry.Real)} {Number(entry.Imaginary)}");
            }

            text.WriteLine();
        }

        text.Write(isVersion2 ? "[End]\n" : "");
    }

    private static string Number(double value) => (value + 0.0).ToString("R", CultureInfo.InvariantCulture);
}
