using PassivityTools.Binding;

namespace PassivityTools.Commands;

/// <summary>The parameters that the two distances share.</summary>
public abstract class DistanceCmdlet : ModelCmdlet
{
    private protected DistanceCmdlet()
    {
    }

    [Parameter]
    public DistanceNorm Norm { get; set; } = DistanceNorm.Frobenius;

    [Parameter]
    public DistanceMethod Method { get; set; } = DistanceMethod.Joint;

    [Parameter]
    [ValidateNotNull]
    public object? X { get; set; }

    [Parameter]
    [Number(AtLeast = 0)]
    public double Margin { get; set; }

    [Parameter]
    [Number(Above = 0, Below = 1)]
    public double? Tolerance { get; set; }

    [Parameter]
    [Number(Whole = true, AtLeast = 1)]
    public int? MaxIterations { get; set; }

    private protected DistanceOptions Options { get; private set; } = new();

    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        Options = new DistanceOptions
        {
            Norm = Norm,
            Method = Method,
            X = Require(() => MatrixBinder.BindStorage(X)),
            Margin = Margin,
            Tolerance = Tolerance ?? Options.Tolerance,
            MaxIterations = MaxIterations ?? Options.MaxIterations,
        };
    }
}
