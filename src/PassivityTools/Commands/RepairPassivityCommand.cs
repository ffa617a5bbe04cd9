using PassivityTools.Binding;

namespace PassivityTools.Commands;

[Cmdlet(VerbsDiagnostic.Repair, "Passivity")]
[OutputType(typeof(RepairResult))]
public sealed class RepairPassivityCommand : ModelCmdlet
{
    [Parameter]
    [Number(AtLeast = 0)]
    public double Margin { get; set; }

    private protected override void Process(ModelInput input) => WriteResult(input, () => PassivityRepair.Repair(input.Model, Margin));
}
