using PassivityTools.Binding;
using PassivityTools.Core.Models;

namespace PassivityTools.Commands;

[Cmdlet(VerbsCommon.Get, "FrequencyResponse", DefaultParameterSetName = nameof(Frequency))]
[OutputType(typeof(FrequencyPoint))]
public sealed class GetFrequencyResponseCommand : ModelCmdlet
{
    [Parameter(ParameterSetName = nameof(Frequency))]
    [Numbers]
    public double[]? Frequency { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Hertz))]
    [Numbers]
    public double[]? Hertz { get; set; }

    [Parameter]
    [ValidateCount(2, 2)]
    [ValidateRange(1, ModelChecks.MaxPorts)]
    public int[] Entry { get; set; } = [1, 1];

    private protected override void Process(ModelInput input)
    {
        StateSpaceModel model = input.Model;
        if (Entry.Max() > model.PortCount)
        {
            throw ModelChecks.Invalid($"-Entry is {Entry[0]}, {Entry[1]}, but the model has {model.PortCount} port(s).");
        }

        IEnumerable<double>? frequencies = Frequency ?? Hertz?.Select(hertz => Math.Tau * hertz);
        int work = (int)Math.Min(int.MaxValue, (long)(model.StateCount + model.PortCount) * (frequencies?.Count() ?? int.MaxValue));
        IReadOnlyList<FrequencyPoint> points = Compute(model.Name, work, () => FrequencyResponse.Of(model, frequencies));
        for (int k = 0; k < points.Count; k++)
        {
            // The way through rad/s may change the last digit of a frequency in hertz.
            WriteObject(points[k] with { Hertz = Hertz?[k] ?? points[k].Hertz, Output = Entry[0], Input = Entry[1] });
        }
    }
}
