using PassivityTools.Binding;

namespace PassivityTools.Commands;

[Cmdlet(VerbsData.ConvertTo, "ReducedModel", DefaultParameterSetName = "Hidden")]
[OutputType(typeof(ReducedModel))]
public sealed class ConvertToReducedModelCommand : ModelCmdlet
{
    [Parameter(Mandatory = true, ParameterSetName = nameof(StateCount))]
    [Number(Whole = true, AtLeast = 0)]
    public int StateCount { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Tolerance))]
    [Number(Above = 0)]
    public double Tolerance { get; set; }

    private protected override void Process(ModelInput input) => WriteResult(input, () => ParameterSetName switch
    {
        nameof(StateCount) => ModelReduction.ToOrder(input.Model, StateCount),
        nameof(Tolerance) => ModelReduction.ToTolerance(input.Model, Tolerance),
        _ => ModelReduction.RemoveHiddenStates(input.Model),
    });
}
