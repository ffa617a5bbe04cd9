using PassivityTools.Core.Models;
using PassivityTools.Core.Response;
using static System.FormattableString;

namespace PassivityTools.Core.Status;

/// <summary>The status of a model of any kind, with its evidence.</summary>
internal sealed class Verdict
{
    private Verdict(StateSpaceModel model, double rounding, double maximumGain, bool isComplete)
    {
        View = new ImmittanceView(model, rounding, maximumGain);
        var scan = new PassivityScan(Popov, isComplete);
        (Status, Witness, Probes, EigenSolves) = (scan.Status, scan.Witness, scan.Probes, scan.EigenSolves);
        Bands = isComplete ? ViolationBands.Find(Popov, scan.Probes) : [];
        List<PassivityViolation> violations = [.. Bands.Select(band => new PassivityViolation
        {
            From = View.ToRadPerSecond(band.From),
            To = View.ToRadPerSecond(band.To),
            WorstFrequency = View.ToRadPerSecond(band.Worst.Frequency),
            WorstValue = (model.IsScattering ? 0.5 : 1) * band.Worst.Value,
        })];
        Violations = new ValueList<PassivityViolation>(violations);
        Reason = Status switch
        {
            PassivityStatus.NotPassive => WhyNotPassive(model, View, Popov, Witness, violations),
            PassivityStatus.Passive => "The model is passive, on the boundary: it has no margin beyond rounding.",
            _ => "The model is strictly passive: it is stable, and dissipates energy at every frequency.",
        };
    }

    public PassivityStatus Status { get; }

    public string Reason { get; }

    /// <summary>The deepest violation that was put down to rounding, relative to the gain; 0 if there was none.</summary>
    public double Forgiven { get; }

    /// <summary>The model in the states in which it was judged. Other analyses start from it.</summary>
    public ImmittanceView View { get; }

    public PopovFunction Popov => View.Popov;

    /// <summary>The pole farthest outside, in the model's own plane, if any is outside by more than rounding.</summary>
    public Complex? UnstablePole => Popov.Classification.Unstable is { } pole ? View.ToOwnPlane(pole) : null;

    /// <summary>A point at which Φ is negative beyond rounding.</summary>
    public Probe? Witness { get; }

    /// <summary>The probes on the boundary, by frequency. A proof that needs none leaves this empty.</summary>
    public IReadOnlyList<Probe> Probes { get; }

    /// <summary>Of a complete verdict, every band with its dips, in the frequencies of the view.</summary>
    public IReadOnlyList<Band> Bands { get; }

    /// <summary>The same bands in rad/s.</summary>
    public IReadOnlyList<PassivityViolation> Violations { get; }

    /// <summary>The eigenvalue solves of order 2n.</summary>
    public int EigenSolves { get; }

    /// <summary>Stops at the first evidence against the model.</summary>
    /// <param name="maximumGain">The limit on the gain of a scattering model.</param>
    public static Verdict Of(StateSpaceModel model, double rounding = PopovFunction.DefaultRounding, double maximumGain = 1) =>
        new(model, rounding, maximumGain, isComplete: false);

    /// <summary>Finds every band too.</summary>
    public static Verdict Complete(StateSpaceModel model, double rounding = PopovFunction.DefaultRounding, double maximumGain = 1) =>
        new(model, rounding, maximumGain, isComplete: true);

    private static string WhyNotPassive(
        StateSpaceModel model, ImmittanceView view, PopovFunction popov, Probe? witness, List<PassivityViolation> violations)
    {
        if (popov.Classification.Unstable is { } unstable)
        {
            Complex pole = view.ToOwnPlane(unstable);
            string where = model.IsContinuous ? Invariant($"real part {pole.Real:G6}") : Invariant($"magnitude {pole.Magnitude:G15}");
            string hint = model.IsDiscreteAssumed ? ", taken as discrete (see -Continuous)" : "";
            return $"The model is unstable: it has a pole of {where}{hint}.";
        }

        if (violations.MinBy(violation => violation.WorstValue) is { } worst)
        {
            string bands = violations.Count == 1 ? "from" : $"in {violations.Count} bands, most of all from";
            return Invariant($"The model generates energy {bands} {worst}: {Evidence(model, worst.WorstValue, worst.WorstFrequency)}.");
        }

        double frequency = view.ToRadPerSecond(witness!.Frequency);
        return witness.Point == popov.Boundary.Point(witness.Frequency)
            ? $"The model generates energy: {Evidence(model, model.IsScattering ? witness.Value / 2 : witness.Value, frequency)}."
            : Invariant($"The model has an undamped pole at {frequency:G8} rad/s that is multiple, or whose residue is not positive.");
    }

    private static string Evidence(StateSpaceModel model, double value, double frequency) => model.IsScattering
        ? Invariant($"its gain exceeds 1 by {-value:G6} at {frequency:G8} rad/s")
        : Invariant($"the least eigenvalue of T + T^H is {value:G6} at {frequency:G8} rad/s");
}
