using PassivityTools.Binding;

namespace PassivityTools.Commands;

[Cmdlet(VerbsData.ConvertTo, "StateSpaceModel")]
[OutputType(typeof(FitResult))]
public sealed class ConvertToStateSpaceModelCommand : NetworkDataCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("Path")]
    public object? Data { get; set; }

    [Parameter]
    [Number(AtLeast = 0, Whole = true)]
    public int PoleCount { get; set; }

    [Parameter]
    [Number(Above = 0)]
    public double Tolerance { get; set; }

    [Parameter]
    public SwitchParameter AllowActive { get; set; }

    protected override void ProcessRecord() => ProcessInput(Data);

    private protected override void Process(NetworkData data)
    {
        var options = new FitOptions
        {
            PoleCount = IsBound(nameof(PoleCount)) ? PoleCount : null,
            Tolerance = IsBound(nameof(Tolerance)) ? Tolerance : null,
            AllowActive = AllowActive,
        };
        WriteObject(Compute(data, () => PassiveFit.Fit(data, options)));
    }
}
