using PassivityTools.Binding;

namespace PassivityTools.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "DistanceToPassivity")]
[OutputType(typeof(PassivityDistanceResult))]
public sealed class MeasureDistanceToPassivityCommand : DistanceCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public ModelMatrices[] Vary { get; set; } = [ModelMatrices.All];

    private protected override void Process(ModelInput input)
    {
        DistanceOptions options = Options with { Vary = Vary.Aggregate((first, second) => first | second) };
        WriteResult(input, () => PassivityDistance.Measure(input.Model, options, input.KnownXi));
    }
}
