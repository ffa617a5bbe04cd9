using PassivityTools.Binding;

namespace PassivityTools.Commands;

/// <summary>The base of the cmdlets that write a file.</summary>
public abstract class ExportCmdlet : ModelAndArgumentCmdlet
{
    private protected ExportCmdlet()
    {
    }

    /// <summary>Binding by property name is what lets a script block give each piped model a path of its own.</summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true, ParameterSetName = ModelFirst)]
    [Alias("LiteralPath")]
    public virtual string Path { get; set; } = "";

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected static PassivityException Unwritable(string message) => new(PassivityError.UnwritableFile, message);

    private protected string FullPath() => Paths.Literal(this, Path, PassivityError.UnwritableFile);
}
