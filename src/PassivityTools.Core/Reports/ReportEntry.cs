using PassivityTools.Core.Status;
using static System.FormattableString;

namespace PassivityTools.Core.Reports;

/// <summary>What the HTML report says of one model. It keeps figures and pictures, not the model, so that any number of them fit.</summary>
internal sealed record ReportEntry(string Name, string Reason)
{
    /// <summary>Null for a model that could not be analysed.</summary>
    public PassivityStatus? Status { get; private init; }

    public string Kind { get; private init; } = "";

    public int? StateCount { get; private init; }

    public int? PortCount { get; private init; }

    public double? Xi { get; private init; }

    public double? Radius { get; private init; }

    public IReadOnlyList<PassivityViolation> Violations { get; private init; } = [];

    public IReadOnlyList<Figure> Figures { get; private init; } = [];

    /// <summary>Why something is missing, and what was found of the original.</summary>
    public IReadOnlyList<string> Notes { get; private init; } = [];

    public static ReportEntry Failed(string name, string message) => new(name, message);

    /// <summary>Throws if there is no verdict. Anything else that cannot be computed is left out, with a note.</summary>
    /// <param name="original">The model that this one repairs, to be drawn beneath it.</param>
    public static ReportEntry Analyze(StateSpaceModel model, StateSpaceModel? original)
    {
        PassivityTestResult verdict = PassivityTest.Run(model, detailed: true);
        var notes = new List<string>();
        PassivityTestResult? before = original is null || original == model
            ? null
            : Attempt("The original", () => PassivityTest.Run(original, detailed: true));
        if (before is not null)
        {
            notes.Add($"Before the repair: {before.Reason}");
        }

        bool hasMargins = !model.IsContinuous && !model.IsScattering;
        XiResult? margin = hasMargins ? Attempt("Ξ", () => PassivityMargin.Find(model)) : null;
        RadiusResult? radius = margin is { Status: not PassivityStatus.NotPassive } && verdict.Passed
            ? Attempt("The radius", () => PassivityRadius.Of(model, margin))
            : null;
        string domain = model.IsContinuous ? "continuous"
            : model.IsDiscreteAssumed ? "discrete (assumed)"
            : Invariant($"discrete, Ts = {model.SampleTime:G6}");
        return new ReportEntry(model.Name, verdict.Reason)
        {
            Status = verdict.Status,
            Kind = domain
                + (model.IsScattering ? ", scattering" : "") + (model.E is null ? "" : ", with E") + (model.IsComplex ? ", complex" : "")
                + (before is null ? "" : ", repaired"),
            StateCount = model.StateCount,
            PortCount = model.PortCount,
            Xi = margin?.Xi,
            Radius = radius?.Radius,
            Violations = verdict.Violations,
            Figures = Attempt("The plots", () => Draw(verdict, before)) ?? [],
            Notes = notes,
        };

        T? Attempt<T>(string what, Func<T> compute)
            where T : class
        {
            try
            {
                return compute();
            }
            catch (PassivityException error)
            {
                notes.Add($"{what} could not be computed. {error.Message}");
                ComputeContext.Warn($"{notes[^1]}");
                return null;
            }
        }
    }

    private static List<Figure> Draw(PassivityTestResult verdict, PassivityTestResult? before)
    {
        Subject[] subjects = [.. new[] { before, verdict }.OfType<PassivityTestResult>().Select(
            result => new Subject(result, FrequencyProfile.Of(result.Model), IsOriginal: result == before))];
        var response = new ResponsePlot(subjects);
        return [.. new[] { response.Overview(), PolePlot.Draw(subjects), response.CloseUp() }.OfType<Figure>()];
    }
}

/// <summary>A model as the plots see it.</summary>
internal sealed record Subject(PassivityTestResult Verdict, FrequencyProfile Profile, bool IsOriginal);
