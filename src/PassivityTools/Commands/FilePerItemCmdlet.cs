namespace PassivityTools.Commands;

/// <summary>The base of the cmdlets that write a file for each item. -Force replaces old files, never the command's own.</summary>
public abstract class FilePerItemCmdlet : ExportCmdlet
{
    /// <summary>The name of the item in each file written so far.</summary>
    private readonly Dictionary<string, string> _written =
        new(OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);

    private protected FilePerItemCmdlet()
    {
    }

    /// <summary>Calls <paramref name="write"/> with the full path, unless that is taken or the user declines.</summary>
    private protected void WriteFile(string name, int order, Action<string> write)
    {
        string path = FullPath();
        if (_written.TryGetValue(path, out string? first))
        {
            throw Unwritable($"A file holds one model, and '{path}' has just been given {first}. "
                + $"Give each model its own: -Path {{ \"$($_.Name){System.IO.Path.GetExtension(path)}\" }}.");
        }

        if (ShouldProcess(path, $"Export {name}"))
        {
            Compute(name, order, () =>
            {
                write(path);
                return path;
            });
            _written.Add(path, name);
        }
    }
}
