using PassivityTools.Core.Formats;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Json;
using PassivityTools.Core.Formats.Matlab;
using PassivityTools.Core.Formats.NumPy;
using PassivityTools.Core.Formats.Rules;
using PassivityTools.Core.Formats.Spice;

namespace PassivityTools;

/// <summary>Reads and writes models. Warnings go to the current <see cref="ComputeContext"/>.</summary>
public static class ModelFile
{
    /// <summary>Reads a file, whose format is told by its content, or a folder with a file for each matrix.</summary>
    /// <exception cref="PassivityException">UnreadableModelFile, InvalidModel or ModelTooLarge, naming the file and the cause.</exception>
    public static StateSpaceModel Read(string path, ModelReadOptions? options = null) =>
        Read(path, options, reader => reader.ReadModel(DefaultName(path))) with { Source = Path.GetFullPath(path) };

    /// <summary>Reads a discrete A from a source that need not hold a whole model. A file's only matrix is A, whatever its name.</summary>
    public static Matrix ReadStateMatrix(string path, ModelReadOptions? options = null) =>
        Read(path, options, reader => reader.ReadStateMatrix());

    /// <summary>Writes .json, .mat, .npz, or SPICE as .sp or .cir, by the path's extension. A failure leaves an old file whole.</summary>
    /// <exception cref="PassivityException">UnwritableFile; or for SPICE, a model of a kind that has no such circuit.</exception>
    public static void Write(StateSpaceModel model, string path, bool overwrite = false) => Write(model, path, overwrite, null);

    /// <summary>The same, and says for SPICE whether an immittance model is an impedance or an admittance.</summary>
    /// <exception cref="PassivityException">UnwritableFile; or for SPICE, a model of a kind that has no such circuit.</exception>
    public static void Write(StateSpaceModel model, string path, bool overwrite, ImmittanceKind? kind)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(path);
        Action<Stream, StateSpaceModel> write = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".SP" or ".CIR" => (stream, _) => SpiceWriter.Write(stream, model, kind),
            ".JSON" or ".MAT" or ".NPZ" when kind is not null =>
                throw AtomicFile.Unwritable(path, "Only a SPICE file, .sp or .cir, tells an impedance from an admittance."),
            ".JSON" => JsonWriter.Write,
            ".MAT" => Mat5Writer.Write,
            ".NPZ" => NpzWriter.Write,
            _ => throw AtomicFile.Unwritable(path, "The extension picks the format, and must be .json, .mat, .npz, .sp or .cir."),
        };
        AtomicFile.Write(path, overwrite, stream => write(stream, model));
    }

    /// <summary>As <see cref="ReadStateMatrix"/>, in either time domain. The sample time is null if the source states none.</summary>
    internal static (Matrix A, double? SampleTime) ReadDynamics(string path) => Read(path, null, reader => reader.ReadDynamics());

    private static T Read<T>(string path, ModelReadOptions? options, Func<ModelReader, T> read)
    {
        ArgumentNullException.ThrowIfNull(path);
        using var source = new ModelSource();
        try
        {
            return read(new ModelReader(source.Open(path), options ?? new ModelReadOptions(), path));
        }
        catch (Exception error) when (error is PassivityException or IOException or UnauthorizedAccessException or InvalidDataException)
        {
            PassivityException cause = error switch
            {
                PassivityException known => known,
                InvalidDataException => FileErrors.Damaged("its compressed data do not unpack"),
                _ => FileErrors.Unreadable(error.Message),
            };
            string doubt = cause.Error == PassivityError.InvalidModel ? source.Doubt : "";
            throw new PassivityException(cause.Error, $"Cannot read '{path}'. {cause.Message} {doubt}".TrimEnd(), error)
            {
                Remedy = cause.Remedy,
            };
        }
    }

    private static string DefaultName(string path) =>
        Directory.Exists(path) ? new DirectoryInfo(path).Name : Path.GetFileNameWithoutExtension(path);
}
