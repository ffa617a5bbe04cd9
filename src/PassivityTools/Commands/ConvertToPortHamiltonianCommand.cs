using PassivityTools.Binding;

namespace PassivityTools.Commands;

[Cmdlet(VerbsData.ConvertTo, "PortHamiltonian")]
[OutputType(typeof(PortHamiltonianForm))]
public sealed class ConvertToPortHamiltonianCommand : ModelCmdlet
{
    private protected override void Process(ModelInput input) =>
        WriteResult(input, () => PortHamiltonianForm.Of(input.Model, input.KnownXi));
}
