using PassivityTools.Core.Formats;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Json;
using PassivityTools.Core.Formats.Matlab;
using PassivityTools.Core.Formats.NumPy;

namespace PassivityTools;

/// <summary>Reads and writes models. Warnings go to the current <see cref="ComputeContext"/>.</summary>
public static class ModelFile
{
    /// <summary>Reads a file, whose format is told by its content, or a folder with a file for each matrix.</summary>
    /// <exception cref="PassivityException">UnreadableModelFile, InvalidModel or ModelTooLarge, naming the file and the cause.</exception>
    public static StateSpaceModel Read(string path, ModelReadOptions? options = null) =>
        Read(path, options, variables => variables.ReadModel(DefaultName(path))) with { Source = Path.GetFullPath(path) };

    /// <summary>Reads a discrete A from a source that need not hold a whole model. A file's only matrix is A, whatever its name.</summary>
    public static Matrix ReadStateMatrix(string path, ModelReadOptions? options = null) =>
        Read(path, options, variables => variables.ReadStateMatrix());

    /// <summary>Writes .json, .mat or .npz, by the path's extension. A failure leaves an old file whole.</summary>
    /// <exception cref="PassivityException">UnwritableFile.</exception>
    public static void Write(StateSpaceModel model, string path, bool overwrite = false)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(path);
        Action<Stream, StateSpaceModel> write = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".JSON" => JsonWriter.Write,
            ".MAT" => Mat5Writer.Write,
            ".NPZ" => NpzWriter.Write,
            _ => throw AtomicFile.Unwritable(path, "The extension picks the format, and must be .json, .mat or .npz."),
        };
        AtomicFile.Write(path, overwrite, stream => write(stream, model));
    }

    internal static (string Name, Matrix Matrix)[] Matrices(StateSpaceModel model)
    {
        (string, Matrix)[] usual = [("A", model.A), ("B", model.B), ("C", model.C), ("D", model.D)];
        return model.E is null ? usual : [.. usual, ("E", model.E)];
    }

    private static T Read<T>(string path, ModelReadOptions? options, Func<ModelVariables, T> read)
    {
        ArgumentNullException.ThrowIfNull(path);
        using var source = new ModelSource();
        try
        {
            return read(new ModelVariables(source.Open(path), options ?? new ModelReadOptions(), path));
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
