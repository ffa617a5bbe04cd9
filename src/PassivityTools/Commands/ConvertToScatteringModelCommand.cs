using PassivityTools.Binding;

namespace PassivityTools.Commands;

[Cmdlet(VerbsData.ConvertTo, "ScatteringModel")]
[OutputType(typeof(StateSpaceModel))]
public sealed class ConvertToScatteringModelCommand : ModelCmdlet
{
    [Parameter]
    [Number(Above = 0, Each = true)]
    public double[]? ReferenceImpedance { get; set; }

    [Parameter]
    public ImmittanceKind As { get; set; } = ImmittanceKind.Admittance;

    private protected override void Process(ModelInput input) =>
        WriteResult(input, () => Scattering.ToScattering(input.Model, ReferenceImpedance, As == ImmittanceKind.Impedance));
}
