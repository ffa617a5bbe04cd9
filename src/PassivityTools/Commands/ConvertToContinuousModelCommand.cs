using PassivityTools.Binding;

namespace PassivityTools.Commands;

[Cmdlet(VerbsData.ConvertTo, "ContinuousModel")]
[OutputType(typeof(StateSpaceModel))]
public sealed class ConvertToContinuousModelCommand : ModelCmdlet
{
    private protected override void Process(ModelInput input) => WriteResult(input, () => Discretization.ToContinuous(input.Model));
}
