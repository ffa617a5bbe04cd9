using PassivityTools.Core.Status;
using static System.FormattableString;

namespace PassivityTools.Core.Reports;

/// <summary>A model as the plots see it.</summary>
internal sealed record Subject(PassivityTestResult Verdict, FrequencyProfile Profile, bool IsOriginal);

/// <summary>The report's entry for a model: its verdict, its margins and its plots, and what a repair of it cost.</summary>
internal static class ModelEntry
{
    /// <summary>Throws if there is no verdict. Anything else that cannot be computed is left out, with a note.</summary>
    /// <param name="model">Of any kind.</param>
    /// <param name="result">The result that the model came in, if any. The original of a repair is drawn beneath it.</param>
    public static ReportEntry Of(StateSpaceModel model, ModelResult? result = null)
    {
        PassivityTestResult verdict = PassivityTest.Run(model, detailed: true);
        var notes = new ReportNotes();
        StateSpaceModel? original = (result as RepairResult)?.Original ?? (result as PassivityDistanceResult)?.Original;
        PassivityTestResult? before = original is null || original == model
            ? null
            : notes.Attempt("The original", () => PassivityTest.Run(original, detailed: true));
        notes.AddRange(new[] { before is null ? null : $"Before the repair: {before.Reason}", Cost(result) }.OfType<string>());
        XiResult? margin = model.IsScattering ? null : notes.Attempt("Ξ", () => PassivityMargin.Find(model));
        RadiusResult? radius = margin is { Status: not PassivityStatus.NotPassive } && verdict.Passed
            ? notes.Attempt("The radius", () => PassivityRadius.Of(model, margin))
            : null;
        if (margin is { Status: PassivityStatus.Passive, Reason: { } whyZero })
        {
            notes.Add(whyZero);
        }

        return Described(verdict) with
        {
            Kind = Kind(model) + (before is null ? "" : ", repaired"),
            Xi = margin?.Xi,
            Radius = radius?.Radius,
            Figures = notes.Attempt("The plots", () => Draw(verdict, before)) ?? [],
            Notes = notes,
        };
    }

    /// <summary>The part of an entry that the verdict gives.</summary>
    public static ReportEntry Described(PassivityTestResult verdict) => new(verdict.Name, verdict.Reason)
    {
        Status = verdict.Status,
        Kind = Kind(verdict.Model),
        StateCount = verdict.Model.StateCount,
        PortCount = verdict.Model.PortCount,
        Violations = [.. verdict.Violations.Select(band => new ReportBand(band.From, band.To, band.WorstFrequency, band.WorstValue))],
    };

    private static string Kind(StateSpaceModel model) =>
        (model.IsContinuous ? "continuous"
            : model.IsDiscreteAssumed ? "discrete (assumed)"
            : Invariant($"discrete, Ts = {model.SampleTime:G6}"))
        + (model.IsScattering ? ", scattering" : "") + (model.E is null ? "" : ", with E") + (model.IsComplex ? ", complex" : "");

    private static string? Cost(ModelResult? result) => result switch
    {
        RepairResult { Error: 0, FeedthroughChange: 0, ResidueChange: 0 } or PassivityDistanceResult { Distance: 0 } =>
            "The repair cost nothing: the model was passive already.",
        RepairResult repair =>
            Invariant($"The repair cost {repair.Error:G4} in the H2 norm of the response")
            + (double.IsFinite(repair.RelativeError) ? Invariant($", which is {100 * repair.RelativeError:G3}% of it") : "")
            + Invariant($"; the lower bound for these poles is {repair.LowerBound:G4}.")
            + (repair.FeedthroughChange > 0 ? Invariant($" D changed by {repair.FeedthroughChange:G4}.") : "")
            + (repair.ResidueChange > 0 ? Invariant($" The residues of the undamped poles changed by {repair.ResidueChange:G4}.") : ""),
        PassivityDistanceResult nearest =>
            Invariant($"The repair cost a change of {nearest.Distance:G4} in the matrices, in the {nearest.Norm} norm; ")
            + Invariant($"none below {nearest.LowerBound:G4} would do."),
        ReducedModel reduced =>
            Invariant($"The reduction from {reduced.Original.StateCount} states cost {100 * reduced.RelativeError:G3}% of the peak gain."),
        _ => null,
    };

    private static List<Figure> Draw(PassivityTestResult verdict, PassivityTestResult? before)
    {
        Subject[] subjects = [.. new[] { before, verdict }.OfType<PassivityTestResult>().Select(
            result => new Subject(result, FrequencyProfile.Of(result.Model), IsOriginal: result == before))];
        var response = new ResponsePlot(subjects);
        return [.. new[] { response.Overview(), PolePlot.Draw(subjects), response.CloseUp() }.OfType<Figure>()];
    }
}
