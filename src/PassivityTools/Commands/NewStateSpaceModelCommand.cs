using PassivityTools.Binding;
using PassivityTools.Core.Models;

namespace PassivityTools.Commands;

[Cmdlet(VerbsCommon.New, "StateSpaceModel", DefaultParameterSetName = Matrices)]
[OutputType(typeof(StateSpaceModel))]
public sealed class NewStateSpaceModelCommand : PassivityCmdlet
{
    private const string Matrices = "Matrices";

    private const string Polynomials = "TransferFunction";

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = Matrices)]
    public object? A { get; set; }

    [Parameter(Mandatory = true, Position = 1, ParameterSetName = Matrices)]
    public object? B { get; set; }

    [Parameter(Mandatory = true, Position = 2, ParameterSetName = Matrices)]
    public object? C { get; set; }

    [Parameter(Position = 3, ParameterSetName = Matrices)]
    public object? D { get; set; }

    [Parameter(ParameterSetName = Matrices)]
    public object? E { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = Polynomials)]
    public object? Numerator { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = Polynomials)]
    public object? Denominator { get; set; }

    [Parameter]
    [Number(AtLeast = 0)]
    public double? SampleTime { get; set; }

    [Parameter]
    public SwitchParameter Continuous { get; set; }

    [Parameter]
    public SwitchParameter Scattering { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string Name { get; set; } = "model";

    protected override void ProcessRecord() => Attempt(Name, Name, () => WriteObject(Create()));

    private StateSpaceModel Create()
    {
        if (Continuous && SampleTime > 0)
        {
            throw ModelChecks.Invalid("A continuous model has no sample time. To sample one, pipe it to ConvertTo-DiscreteModel.");
        }

        double sampleTime = SampleTime ?? (Continuous ? 0 : 1);
        if (ParameterSetName == Matrices)
        {
            return ModelBinder.FromMatrices(A, B, C, D, E, sampleTime, Scattering, Name);
        }

        Complex[] numerator = MatrixBinder.BindCoefficients(Numerator, nameof(Numerator));
        Complex[] denominator = MatrixBinder.BindCoefficients(Denominator, nameof(Denominator));
        return TransferFunction.Realize(numerator, denominator, sampleTime, Scattering, Name);
    }
}
