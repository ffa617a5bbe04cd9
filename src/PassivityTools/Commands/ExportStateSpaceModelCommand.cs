using PassivityTools.Binding;

namespace PassivityTools.Commands;

[Cmdlet(VerbsData.Export, "StateSpaceModel", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportStateSpaceModelCommand : FilePerItemCmdlet
{
    [Parameter]
    public ImmittanceKind? As { get; set; }

    private protected override void Process(ModelInput input)
    {
        StateSpaceModel model = input.Model;
        WriteFile(model.Name, model.StateCount + model.PortCount, path => ModelFile.Write(model, path, Force, As));
    }
}
