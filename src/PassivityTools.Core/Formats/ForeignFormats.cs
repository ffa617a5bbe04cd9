using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Matlab;
using PassivityTools.Core.Formats.Text;

namespace PassivityTools.Core.Formats;

/// <summary>Files that people mistake for models, each with the way to a file that can be read.</summary>
internal static class ForeignFormats
{
    public static PassivityException Touchstone() => FileErrors.Unreadable(
        "It is a Touchstone file, which holds samples of a frequency response, not a model. They must be fitted first, for example "
        + "with scikit-rf's VectorFitting; then import the .npz that its write_npz saves.");

    /// <summary>By the extension .s2p and its kin, since the option line may be left out.</summary>
    public static bool IsTouchstoneName(string path) =>
        Path.GetExtension(path) is ['.', 's' or 'S' or 'y' or 'Y' or 'z' or 'Z', _, .., 'p' or 'P'] extension
        && !extension.AsSpan()[2..^1].ContainsAnyExceptInRange('0', '9');

    /// <summary>By the first line after the comments: "[Version] 2.0", or options such as "# GHz S MA R 50".</summary>
    public static bool IsTouchstone(ReadOnlyMemory<byte> text)
    {
        var lines = new Lines(text);
        while (lines.TryNext(out ReadOnlySpan<byte> line))
        {
            line = line.TrimStart(" \t"u8);
            if (line is not ([] or [(byte)'!', ..]))
            {
                string[] words = TextContent.Decode(line[..Math.Min(line.Length, 80)]).ToUpperInvariant().Split(
                    [' ', '\t', '#'], StringSplitOptions.RemoveEmptyEntries);
                bool hasUnit = words.Intersect(["HZ", "KHZ", "MHZ", "GHZ", "S", "Y", "Z"]).Any();
                return words is ["[VERSION]", ..] || (line[0] == '#' && hasUnit && words.Intersect(["MA", "DB", "RI"]).Any());
            }
        }

        return false;
    }

    public static PassivityException Binary(ReadOnlySpan<byte> head) =>
        head.StartsWith("MATLAB "u8) && head.Length < Mat5Reader.HeaderBytes ? FileErrors.Truncated()
        : head.StartsWith("MATLAB "u8) ? FileErrors.Damaged("its MAT header has no known version, as after a transfer in text mode")
        : FileErrors.Unreadable(
            head.StartsWith("Octave-1-"u8) ? "It is in Octave's binary format. Save it again with save -v7 or save -text."
            : head is [0x89, (byte)'H', (byte)'D', (byte)'F', ..]
                ? "It is plain HDF5, not a MAT-file. Save it again as a MAT-file (-v7) or as .npz."
            : head is [0x80, >= 2 and <= 5, ..] ? "It is a Python pickle, which is never loaded. Save the matrices with numpy.savez."
            : "Its format is not known. Models are read from JSON, MAT, Octave text, .npz, and folders of Matrix Market or CSV files.");
}
