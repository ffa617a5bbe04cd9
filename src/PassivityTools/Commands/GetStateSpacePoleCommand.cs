using PassivityTools.Binding;

namespace PassivityTools.Commands;

[Cmdlet(VerbsCommon.Get, "StateSpacePole")]
[OutputType(typeof(StateSpacePole))]
public sealed class GetStateSpacePoleCommand : ModelCmdlet
{
    private protected override void Process(ModelInput input) =>
        WriteObject(Compute(input.Model, () => StateSpacePoles.Of(input.Model)), enumerateCollection: true);
}
