using PassivityTools.Binding;

namespace PassivityTools.Commands;

[Cmdlet(VerbsData.ConvertTo, "DiscreteModel")]
[OutputType(typeof(StateSpaceModel))]
public sealed class ConvertToDiscreteModelCommand : ModelAndArgumentCmdlet
{
    [Parameter(Mandatory = true, Position = 1, ParameterSetName = ModelFirst)]
    [Number(Above = 0)]
    public double SampleTime { get; set; }

    [Parameter]
    public DiscretizationMethod Method { get; set; } = DiscretizationMethod.Tustin;

    private protected override void Process(ModelInput input) =>
        WriteResult(input, () => Discretization.ToDiscrete(input.Model, SampleTime, Method));
}
