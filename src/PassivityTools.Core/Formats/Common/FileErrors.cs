namespace PassivityTools.Core.Formats.Common;

/// <summary>The errors that readers share. Whoever opened the file puts its name before each.</summary>
internal static class FileErrors
{
    public static PassivityException Unreadable(string message, Remedy remedy = Remedy.None) =>
        new(PassivityError.UnreadableModelFile, message) { Remedy = remedy };

    public static PassivityException Damaged(string cause) => Unreadable($"The file is damaged: {cause}. Save or copy it again.");

    public static PassivityException Truncated() =>
        Unreadable("The file is truncated: it ends in the middle of its data. Save or copy it again.");

    public static string SavePlainMatrices(string name) =>
        $"Save plain matrices in MATLAB or Octave: [A, B, C, D, Ts] = ssdata({Shorten(name)}); "
        + "save('model.mat', 'A', 'B', 'C', 'D', 'Ts', '-v7'). For a model with an E, use dssdata and save E too.";

    public static string ReadEachFile(string folder) => $"If each file in the folder is a model, use '{Path.Join(folder, "*")}'.";

    /// <summary>Text from a file, made fit for a message.</summary>
    public static string Shorten(ReadOnlySpan<char> text)
    {
        const int Longest = 64;
        string shown = text.Length > Longest ? $"{text[..Longest]}..." : text.ToString();
        return string.Concat(shown.Select(letter => char.IsControl(letter) ? ' ' : letter));
    }

    public static string List<T>(IReadOnlyCollection<T> items)
    {
        const int Most = 40;
        return items.Count == 0
            ? "nothing"
            : string.Join(", ", items.Take(Most)) + (items.Count > Most ? $" and {items.Count - Most} more" : "");
    }
}
