using PassivityTools.Binding;

namespace PassivityTools.Commands;

[Cmdlet(VerbsData.Export, "StateSpaceModel", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportStateSpaceModelCommand : ExportCmdlet
{
    /// <summary>The name of the model in each file written so far: -Force replaces old files, never this command's own.</summary>
    private readonly Dictionary<string, string> _written =
        new(OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);

    [Parameter]
    public ImmittanceKind? As { get; set; }

    private protected override void Process(ModelInput input)
    {
        (StateSpaceModel model, string path) = (input.Model, FullPath());
        if (_written.TryGetValue(path, out string? first))
        {
            throw Unwritable($"A file holds one model, and '{path}' has just been given {first}. "
                + "Give each model its own: -Path { \"$($_.Name).json\" }.");
        }

        if (ShouldProcess(path, $"Export {model.Name}"))
        {
            Compute(model, () =>
            {
                ModelFile.Write(model, path, Force, As);
                return path;
            });
            _written.Add(path, model.Name);
        }
    }
}
