using System.IO.Compression;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Json;
using PassivityTools.Core.Formats.Matlab;
using PassivityTools.Core.Formats.NumPy;
using PassivityTools.Core.Formats.Text;

namespace PassivityTools.Core.Formats;

/// <summary>Tells formats by their content, and keeps the files of one model open while their variables are read.</summary>
internal sealed class ModelSource : IDisposable
{
    private readonly List<IDisposable> _open = [];
    private readonly Dictionary<string, TextTable> _tables = [];
    private List<Variable> _folder = [];

    /// <summary>Guesses that were made in reading text, any of which may be why the shapes do not fit.</summary>
    public string Doubt => string.Join(" ", _tables.Values.SelectMany(table => table.Doubts));

    public void Dispose() => _open.ForEach(item => item.Dispose());

    public IReadOnlyList<Variable> Open(string path) => Directory.Exists(path) ? OpenFolder(path) : OpenFile(path, null);

    private List<Variable> OpenFolder(string path) => _folder = ModelFolder.List(path).ConvertAll(file =>
    {
        string fileName = Path.GetFileName(file.Path);
        return Variable.Deferred(file.Name, fileName, () => OpenMatrix(file.Name, file.Path)) with { Alias = fileName };
    });

    private Variable OpenMatrix(string name, string path)
    {
        try
        {
            var scope = new Scope(OpenFile(path, name));

            // Three models that happen to be called a, b and c must not each give a part of a fourth.
            return scope.Has("A") && scope.Has("B")
                ? throw FileErrors.Unreadable($"It holds a model, not one matrix. {FileErrors.ReadEachFile(Path.GetDirectoryName(path)!)}")
                : scope.Variables is [Variable only] ? only : scope.Resolve(name).Variable;
        }
        catch (PassivityException error)
        {
            throw new PassivityException(error.Error, $"{Path.GetFileName(path)}: {error.Message}") { Remedy = error.Remedy };
        }
    }

    /// <param name="name">The name of the matrix, for a file in a model's folder.</param>
    private IReadOnlyList<Variable> OpenFile(string path, string? name)
    {
        FileInfo? info = File.Exists(path) ? new FileInfo(path) : null;
        info = info?.LinkTarget is null ? info : (FileInfo?)info.ResolveLinkTarget(returnFinalTarget: true);
        if (info is not { Exists: true, Length: > 0 })
        {
            // Pipes and devices have no length either, and reading one might never end.
            throw FileErrors.Unreadable(info is { Exists: true } ? "The file is empty." : "There is no such file or folder.");
        }

        if (name is null && TouchstoneFile.Recognizes(path))
        {
            throw ForeignFormats.Touchstone();
        }

        Stream file = Keep(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
        return Read(Head(file) is [0x1F, 0x8B, ..] ? Gzip.Unpack(file) : file, name ?? Path.GetFileNameWithoutExtension(path));
    }

    private IReadOnlyList<Variable> Read(Stream file, string name)
    {
        byte[] head = Head(file);
        return (head.Length == Mat5Reader.HeaderBytes ? head.AsSpan()[^4..] : []) switch
        {
            [0, 1, (byte)'I', (byte)'M'] or [1, 0, (byte)'M', (byte)'I'] => new Mat5Reader(file, isBigEndian: head[^1] == 'I').Read(),
            [0, 2, (byte)'I', (byte)'M'] or [2, 0, (byte)'M', (byte)'I'] => ReadMat73(file),
            _ when head is [(byte)'P', (byte)'K', < 9, < 9, ..] => ReadZip(file, name),
            _ when head.AsSpan().StartsWith(NpyReader.Signature) => [NpyReader.Read(name, file)],
            _ when Mat4Reader.Recognizes(head) => Mat4Reader.Read(file),
            _ when TextContent.IsText(head) && head.AsSpan().IndexOf(" MAT-file"u8) != 10 => ReadText(TextContent.Read(file), name),
            _ => throw ForeignFormats.Binary(head),
        };
    }

    // These two are methods of their own so that other formats do not load their assemblies.
    private IReadOnlyList<Variable> ReadMat73(Stream file) => Keep(new Mat73Reader(file)).Read();

    private IReadOnlyList<Variable> ReadZip(Stream file, string name)
    {
        try
        {
            return NpyReader.Read(name, Keep(new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true)));
        }
        catch (InvalidDataException)
        {
            throw FileErrors.Unreadable("The zip archive is truncated or damaged. Save or copy it again.");
        }
    }

    private IReadOnlyList<Variable> ReadText(ReadOnlyMemory<byte> text, string name)
    {
        ReadOnlySpan<byte> start = text.Span.TrimStart(" \t\r\n"u8);
        return start is [(byte)'{', ..] or [(byte)'/', (byte)'/' or (byte)'*', ..]
            ? JsonReader.Read(Keep(JsonText.Parse(text)).RootElement)
            : ReadPlainText(text, start, name);
    }

    private IReadOnlyList<Variable> ReadPlainText(ReadOnlyMemory<byte> text, ReadOnlySpan<byte> start, string name)
    {
        if (start.StartsWith("version https://git-lfs"u8))
        {
            throw FileErrors.Unreadable("It is a Git LFS pointer, not the file itself. Run git lfs pull.");
        }

        if (start is [(byte)'[', .. var items])
        {
            return items.TrimStart(" \t\r\n"u8) is [(byte)'{', ..]
                ? JsonReader.Read(Keep(JsonText.Parse(text)).RootElement)
                : [ReadTyped(text, name)];
        }

        return MatrixMarketReader.Recognizes(start) ? [MatrixMarketReader.Read(name, text)]
            : OctaveTextReader.Recognizes(text) ? OctaveTextReader.Read(text)
            : PastedMatrix.Recognizes(TextContent.Decode(start[..Math.Min(start.Length, 200)])) ? [ReadTyped(text, name)]
            : [ReadTable(text, name)];
    }

    private static Variable ReadTyped(ReadOnlyMemory<byte> text, string name) =>
        new(name, "matrix") { Numbers = () => MatrixText.Parse(Lines.Decode(text.Span), name) };

    private Variable ReadTable(ReadOnlyMemory<byte> text, string name)
    {
        TextTable table = _tables[name] = new TextTable(name, text);
        return table.IsEmpty
            ? throw FileErrors.Unreadable("It has no rows of numbers, and is neither JSON nor Octave's text format. "
                + $"It starts with '{FileErrors.Shorten(TextContent.Decode(text.Span[..Math.Min(text.Length, 200)]).Trim())}'.")
            : new Variable(name, "table")
            {
                Numbers = () => table.ToMatrix(
                    () => table.ShowsDecimalCommas || "ABCDE".Any(part => Sibling($"{part}") is { ShowsDecimalCommas: true }),
                    () => (_folder.Count == 0 ? table : Sibling("A")) is { ShowsColumnNumbers: true }),
            };
    }

    private TextTable? Sibling(string name)
    {
        _ = _folder.Find(variable => variable.Name == name)?.Open?.Invoke();
        return _tables.GetValueOrDefault(name);
    }

    private static byte[] Head(Stream file)
    {
        byte[] head = new byte[Math.Min(file.Length, Mat5Reader.HeaderBytes)];
        file.Position = 0;
        file.ReadExactly(head);
        return head;
    }

    private T Keep<T>(T item)
        where T : IDisposable
    {
        _open.Add(item);
        return item;
    }
}
