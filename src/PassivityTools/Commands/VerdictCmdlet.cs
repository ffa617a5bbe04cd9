using PassivityTools.Binding;

namespace PassivityTools.Commands;

/// <summary>The thresholds that Test-Passivity and Assert-Passivity share.</summary>
public abstract class VerdictCmdlet : ModelCmdlet
{
    private protected VerdictCmdlet()
    {
    }

    [Parameter]
    public SwitchParameter Strict { get; set; }

    [Parameter]
    [Number]
    public double? MinimumXi { get; set; }

    [Parameter]
    [Number(AtLeast = 0)]
    public double? MinimumRadius { get; set; }

    [Parameter]
    [Alias("Tolerance")]
    [Number(AtLeast = 0, Below = 1)]
    public double? RoundingThreshold { get; set; }

    [Parameter]
    [Number(Above = 0)]
    public double? MaximumGain { get; set; }

    [Parameter]
    public SwitchParameter RequireTimeDomain { get; set; }

    private protected override bool TakesData => true;

    private protected PassivityRequirements Requirements => new()
    {
        Strict = Strict,
        MinimumXi = MinimumXi,
        MinimumRadius = MinimumRadius,
        RoundingThreshold = RoundingThreshold,
        MaximumGain = MaximumGain,
        RequireTimeDomain = RequireTimeDomain,
    };

    private protected PassivityTestResult Judge(ModelInput input, bool detailed) =>
        Compute(input.Model, () => PassivityTest.Run(input.Model, Requirements, detailed, input.KnownXi));

    private protected NetworkTestResult Judge(NetworkData data) => Compute(data, () => NetworkTest.Run(data, Requirements));
}
