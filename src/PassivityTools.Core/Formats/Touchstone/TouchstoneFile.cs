using System.Globalization;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Text;
using PassivityTools.Core.Formats.Touchstone;
using PassivityTools.Core.Models;

namespace PassivityTools;

/// <summary>Reads and writes Touchstone files. Warnings go to the current <see cref="ComputeContext"/>.</summary>
public static class TouchstoneFile
{
    /// <summary>Nearly always enough to get past the opening comments.</summary>
    private const int HeadBytes = 4096;

    /// <summary>Reads version 1 or 2, with S, Y, Z, H or G parameters, as single-ended S. Noise data is checked and left out.</summary>
    /// <param name="path">The file. Its extension need not be right.</param>
    /// <exception cref="PassivityException">UnreadableModelFile, naming the file, the line and the cause; or ModelTooLarge.</exception>
    public static NetworkData Read(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        try
        {
            using FileStream file = Open(path) ?? throw FileErrors.Unreadable(
                Directory.Exists(path) ? "It is a folder." : File.Exists(path) ? "The file is empty." : "There is no such file.");
            NetworkData data = TouchstoneReader.Read(TextContent.Read(file), PortsInExtension(path));
            return data with { Name = Path.GetFileNameWithoutExtension(path), Source = Path.GetFullPath(path) };
        }
        catch (Exception error) when (error is PassivityException or IOException or UnauthorizedAccessException)
        {
            PassivityError kind = (error as PassivityException)?.Error ?? PassivityError.UnreadableModelFile;
            throw new PassivityException(kind, $"Cannot read '{path}'. {error.Message}", error);
        }
    }

    /// <summary>
    /// Writes S-parameters: version 1 for an extension such as .s2p when all ports have one reference, and version 2 otherwise.
    /// A failure leaves an old file whole.
    /// </summary>
    /// <param name="data">What to write.</param>
    /// <param name="path">The file, whose extension is .ts, or .s2p and its kin with the right number of ports.</param>
    /// <param name="overwrite">Whether a file that exists may be replaced.</param>
    /// <exception cref="PassivityException">UnwritableFile.</exception>
    public static void Write(NetworkData data, string path, bool overwrite = false)
    {
        ArgumentNullException.ThrowIfNull(data);
        ArgumentNullException.ThrowIfNull(path);
        string extension = Path.GetExtension(path), usual = $".s{data.PortCount}p";
        bool isUsual = extension.Equals(usual, StringComparison.OrdinalIgnoreCase);
        if (!isUsual && !extension.Equals(".ts", StringComparison.OrdinalIgnoreCase))
        {
            throw AtomicFile.Unwritable(path, $"Other programs go by the extension, which for this data must be {usual} or .ts.");
        }

        bool isVersion2 = !isUsual || data.ReferenceImpedance.Distinct().Count() > 1;
        AtomicFile.Write(path, overwrite, stream => TouchstoneWriter.Write(stream, data, isVersion2));
    }

    /// <summary>Whether a path is that of a Touchstone file, by its extension or else by its first line that is no comment.</summary>
    internal static bool Recognizes(string path)
    {
        if (HasExtension(path))
        {
            return !Directory.Exists(path);
        }

        try
        {
            using FileStream? file = Open(path);
            return file is not null && (StartsAsTouchstone(file, HeadBytes) ?? StartsAsTouchstone(file, FileLimits.MaxText) ?? false);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Whichever reader is tried next reports this.
            return false;
        }
    }

    /// <summary>.ts, or .s2p and its kin.</summary>
    private static bool HasExtension(string path) =>
        PortsInExtension(path) is not null || Path.GetExtension(path).ToUpperInvariant() is ".TS" or ".SNP";

    private static int? PortsInExtension(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ['.', 'S' or 'Y' or 'Z' or 'H' or 'G', .. var digits, 'P']
        && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int ports) && ports is > 0 and <= ModelChecks.MaxPorts
            ? ports
            : null;

    /// <summary>Null when so many bytes hold only comments.</summary>
    private static bool? StartsAsTouchstone(FileStream file, int bytes)
    {
        byte[] head = new byte[Math.Min(file.Length, bytes)];
        file.Position = 0;
        file.ReadExactly(head);
        var lines = new Lines(TextContent.Read(new MemoryStream(head)));
        bool hasComments = false;
        while (lines.TryNext(out ReadOnlySpan<byte> line) && (!lines.Rest.IsEmpty || head.Length < bytes || lines.Number == 1))
        {
            ReadOnlySpan<byte> content = TouchstoneText.Content(line, out _);
            if (!content.IsEmpty)
            {
                // A bare # also opens the comments of other formats.
                bool mayBeOptions = content[0] == '#' && (content.Length > 1 || hasComments);
                return mayBeOptions
                    ? OptionLine.TryParse(Lines.Decode(content[1..]), out _, out _)
                    : TouchstoneText.Keyword(content) == "VERSION";
            }

            hasComments |= line.Contains((byte)'!');
        }

        return hasComments ? null : false;
    }

    /// <summary>Null for a file that is missing or has no length, as pipes and devices have, whose reading might never end.</summary>
    private static FileStream? Open(string path)
    {
        FileInfo? info = File.Exists(path) ? new FileInfo(path) : null;
        info = info?.LinkTarget is null ? info : (FileInfo?)info.ResolveLinkTarget(returnFinalTarget: true);
        return info is { Exists: true, Length: > 0 }
            ? new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete)
            : null;
    }
}
