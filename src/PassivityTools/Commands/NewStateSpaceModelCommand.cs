using PassivityTools.Binding;
using PassivityTools.Core;
using PassivityTools.Core.Formats.Rules;
using PassivityTools.Core.Models;
using static PassivityTools.Binding.MatrixBinder;

namespace PassivityTools.Commands;

[Cmdlet(VerbsCommon.New, "StateSpaceModel", DefaultParameterSetName = Matrices)]
[OutputType(typeof(StateSpaceModel))]
public sealed class NewStateSpaceModelCommand : PassivityCmdlet
{
    private const string Matrices = "Matrices";

    private const string Polynomials = "TransferFunction";

    private const string Roots = "ZerosAndPoles";

    /// <summary>Up to this order the poles cost no noticeable time. A larger model gets its hint when it is tested.</summary>
    private const int MaxStatesForHint = 200;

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

    [Parameter(ParameterSetName = Roots)]
    public object? Zeros { get; set; }

    [Parameter(ParameterSetName = Roots)]
    public object? Poles { get; set; }

    [Parameter(ParameterSetName = Roots)]
    public object? Gain { get; set; } = 1;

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

    protected override void ProcessRecord() => Attempt(Name, Name, () => WriteObject(Compute(Name, 0, Create)));

    private StateSpaceModel Create()
    {
        double? stated = StatedSampleTime();
        StateSpaceModel model = Realize(stated ?? 1) with { IsDiscreteAssumed = stated is null };
        if (model.StateCount <= MaxStatesForHint && TimeDomainHint.LooksContinuous(model))
        {
            TimeDomainHint.Warn();
        }

        return model;
    }

    private double? StatedSampleTime()
    {
        try
        {
            return ModelKind.Asked(new ModelReadOptions { SampleTime = SampleTime, Continuous = Continuous });
        }
        catch (PassivityException conflict) when (conflict.Remedy == Remedy.StateTimeDomain)
        {
            throw ModelChecks.Invalid($"{conflict.Message} To sample a continuous one, pipe it to ConvertTo-DiscreteModel.");
        }
    }

    private StateSpaceModel Realize(double sampleTime) => ParameterSetName switch
    {
        Matrices => ModelBinder.FromMatrices(A, B, C, D, E, sampleTime, Scattering, Name),
        Polynomials => TransferFunction.Realize(
            BindList(Numerator, nameof(Numerator)), BindList(Denominator, nameof(Denominator)), sampleTime, Scattering, Name),
        _ => TransferFunction.FromZerosAndPoles(
            BindList(Zeros, nameof(Zeros)),
            BindList(Poles, nameof(Poles)),
            BindList(Gain, nameof(Gain)) is [Complex gain] ? gain : throw ModelChecks.Invalid("Gain must be one number."),
            sampleTime,
            Scattering,
            Name),
    };
}
