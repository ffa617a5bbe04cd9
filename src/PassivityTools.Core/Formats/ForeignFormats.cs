using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Matlab;

namespace PassivityTools.Core.Formats;

/// <summary>Files that people mistake for models, each with the way to a file that can be read.</summary>
internal static class ForeignFormats
{
    public static PassivityException Touchstone() => FileErrors.Unreadable(
        "It is a Touchstone file, which holds samples of a frequency response, not a model. They must be fitted first.", Remedy.FitModel);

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
