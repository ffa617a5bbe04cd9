namespace PassivityTools.Core.Formats.Common;

internal static class AtomicFile
{
    /// <summary>Writes beside the path and then renames, so that a failure leaves an old file whole and no new one.</summary>
    public static void Write(string path, bool overwrite, Action<Stream> write)
    {
        try
        {
            var target = new FileInfo(path);
            if (target.Exists && !overwrite)
            {
                throw Unwritable(path, "The file already exists.", remedy: Remedy.Overwrite);
            }

            if (Directory.Exists(path))
            {
                throw Unwritable(path, "It is a folder. Give the path of a file.");
            }

            if (!Directory.Exists(target.DirectoryName))
            {
                throw Unwritable(path, "Its folder does not exist. Create the folder first.");
            }

            target = target.LinkTarget is null ? target : (FileInfo)target.ResolveLinkTarget(returnFinalTarget: true)!;
            if (target is { Exists: true, Length: 0 })
            {
                Fill(target, write);
            }
            else
            {
                Replace(target, overwrite, write);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Unwritable(path, error.Message, error);
        }
    }

    public static PassivityException Unwritable(string path, string cause, Exception? inner = null, Remedy remedy = Remedy.None) =>
        new(PassivityError.UnwritableFile, $"Cannot write '{path}'. {cause}", inner) { Remedy = remedy };

    // What looks like an empty file may be a device such as /dev/null, which a rename would destroy.
    private static void Fill(FileInfo target, Action<Stream> write)
    {
        using var content = new MemoryStream();
        write(content);
        using var stream = new FileStream(target.FullName, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        content.WriteTo(stream);
    }

    private static void Replace(FileInfo target, bool overwrite, Action<Stream> write)
    {
        string draft = Path.Combine(target.DirectoryName!, $".{Path.GetRandomFileName()}.tmp");
        var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.None, 1 << 16);
        try
        {
            using (stream)
            {
                if (target.Exists && !OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(draft, target.UnixFileMode);
                }

                write(stream);
                stream.Flush(flushToDisk: target.Exists);
            }

            File.Move(draft, target.FullName, overwrite);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
