using PassivityTools.Binding;
using PassivityTools.Core;
using PassivityTools.Core.Models;

namespace PassivityTools.Commands;

[Cmdlet(VerbsData.Export, "Touchstone", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportTouchstoneCommand : FilePerItemCmdlet
{
    /// <summary>The work grows with the frequencies, not with the order alone, so it always gets a thread that Ctrl+C can stop.</summary>
    private const int AnyOrder = int.MaxValue;

    [Parameter]
    [Numbers]
    public double[]? Hertz { get; set; }

    private protected override bool TakesData => true;

    private protected override void Process(ModelInput input)
    {
        IReadOnlyList<double>? hertz = Hertz ?? (input.Result as FitResult)?.Data.Hertz;
        WriteFile(input.Model.Name, AnyOrder, path => TouchstoneFile.Write(FrequencyResponse.Sample(input.Model, hertz), path, Force));
    }

    private protected override void Process(NetworkData data)
    {
        if (Hertz is not null)
        {
            throw ModelChecks.Invalid("Sampled data is known at its own frequencies only, so -Hertz needs a model.", Remedy.FitModel);
        }

        WriteFile(data.Name, AnyOrder, path => TouchstoneFile.Write(data, path, Force));
    }
}
