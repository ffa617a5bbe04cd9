using PassivityTools.Binding;

namespace PassivityTools.Commands;

[Cmdlet(VerbsCommon.Get, "PassivityRadius")]
[OutputType(typeof(RadiusResult), typeof(XRadiusResult))]
public sealed class GetPassivityRadiusCommand : ModelCmdlet
{
    private Matrix? _x;

    [Parameter]
    [ValidateNotNull]
    public object? X { get; set; }

    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        _x = Require(() => MatrixBinder.BindStorage(X));
    }

    private protected override void Process(ModelInput input) => WriteResult(input, () =>
        _x is not null ? PassivityRadius.Of(input.Model, _x)
        : input.Result is NormalizedRealization normalized ? PassivityRadius.Of(normalized)
        : PassivityRadius.Of(input.Model, input.KnownXi));
}
