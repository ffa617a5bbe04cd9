using System.Runtime.CompilerServices;
using PassivityTools.Core.Models;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Status;

/// <summary>The status of a model of any kind, exactly as it is stored, with its evidence.</summary>
/// <remarks>
/// Method: a <see cref="StructuralCertificate"/> where the model shows one. Otherwise an <see cref="ImmittanceView"/> reduces it, a
/// <see cref="PassivityScan"/> decides, and an <see cref="EvidenceCheck"/> holds that against the stored matrices. If they disagree,
/// all is done again in refined states.
/// Accuracy: a violation is forgiven only within <see cref="PopovTolerance"/>, and a pole only within <see cref="PoleClassification"/>.
/// Cost: a Schur form, and a sweep or an eigenvalue solve of order 2n. It is paid once for each model.
/// Failures: NotConverged if even refined states leave the status open, and InvalidModel for a singular pencil. Neither is a verdict.
/// </remarks>
internal sealed record Verdict
{
    /// <summary>Remembering the verdict of a smaller model costs more, in garbage collection, than it saves.</summary>
    private const int MinRememberedOrder = 16;

    /// <summary>The last verdict of each model, for as long as the model lives, so that the steps of a pipeline share it.</summary>
    private static readonly ConditionalWeakTable<StateSpaceModel, Verdict> Remembered = [];

    private readonly Lazy<ImmittanceView> _view;

    private Verdict(Lazy<ImmittanceView> view) => _view = view;

    public PassivityStatus Status { get; private init; }

    public string Reason { get; private init; } = "";

    /// <summary>The deepest violation that was put down to rounding, relative to the gain; 0 if there was none.</summary>
    public double Forgiven => Math.Max(ForgivenInResponse, ForgivenInPoles);

    /// <summary>The part of that which Φ showed.</summary>
    public double ForgivenInResponse { get; private init; }

    /// <summary>Whether E, or I, is a certificate as the model stands. The view is then made only if it is asked for.</summary>
    public bool IsProvenByStructure { get; private init; }

    /// <summary>The model in the states in which it was judged. Other analyses start from it.</summary>
    public ImmittanceView View => _view.Value;

    public PopovFunction Popov => View.Popov;

    /// <summary>The pole farthest outside, if any is outside by more than is forgiven.</summary>
    public Complex? UnstablePole { get; private init; }

    /// <summary>A point at which Φ is negative beyond its tolerance: on the boundary, or just outside an active pole on it.</summary>
    public Probe? Witness { get; private init; }

    /// <summary>The probes on the boundary, by frequency. A proof that needs none leaves this empty.</summary>
    public IReadOnlyList<Probe> Probes { get; private init; } = [];

    /// <summary>Of a complete verdict, every band with its dips, in the frequencies of the view.</summary>
    public IReadOnlyList<Band> Bands { get; private init; } = [];

    /// <summary>The same bands in rad/s.</summary>
    public IReadOnlyList<PassivityViolation> Violations { get; private init; } = new ValueList<PassivityViolation>([]);

    /// <summary>The eigenvalue solves of order 2n.</summary>
    public int EigenSolves { get; private init; }

    private (double Rounding, double MaximumGain) Terms { get; init; }

    private double ForgivenInPoles { get; init; }

    private bool IsComplete { get; init; }

    /// <summary>Stops at the first evidence against the model.</summary>
    /// <param name="model">Of any kind.</param>
    /// <param name="rounding">ε.</param>
    /// <param name="maximumGain">The limit on the gain of a scattering model.</param>
    public static Verdict Of(StateSpaceModel model, double rounding = Thresholds.DefaultRounding, double maximumGain = 1) =>
        Find(model, (rounding, maximumGain), isComplete: false);

    /// <summary>Finds every band too.</summary>
    public static Verdict Complete(StateSpaceModel model, double rounding = Thresholds.DefaultRounding, double maximumGain = 1) =>
        Find(model, (rounding, maximumGain), isComplete: true);

    private static Verdict Find(StateSpaceModel model, (double Rounding, double MaximumGain) terms, bool isComplete)
    {
        Verdict? known = Remembered.TryGetValue(model, out Verdict? last) && last.Terms == terms ? last : null;
        Verdict verdict = known is not null && (known.IsComplete == isComplete || known.Status != PassivityStatus.NotPassive)
            ? known
            : Decide(model, terms, isComplete, known?.View) with { Terms = terms, IsComplete = isComplete };
        if (model.StateCount >= MinRememberedOrder)
        {
            Remembered.AddOrUpdate(model, verdict);
        }

        if (model.IsDiscreteAssumed && verdict.UnstablePole is not null
            && TimeDomainHint.AreStableIfContinuous(verdict.View.Response.Poles))
        {
            TimeDomainHint.Warn();
        }

        return verdict;
    }

    private static Verdict Decide(StateSpaceModel model, (double Rounding, double MaximumGain) terms, bool isComplete, ImmittanceView? view)
    {
        ImmittanceView Reduce() => new(model, terms.Rounding, terms.MaximumGain);
        if (view is null && StructuralCertificate.ProvesMarginal(model, terms.Rounding))
        {
            return new Verdict(new Lazy<ImmittanceView>(Reduce, LazyThreadSafetyMode.PublicationOnly))
            {
                Status = PassivityStatus.Passive,
                Reason = VerdictReason.Marginal,
                IsProvenByStructure = true,
            };
        }

        view ??= Reduce();
        return Checked(view, isComplete, terms.MaximumGain)
            ?? (view.Response.IsRefined ? null : Checked(view.Refined(), isComplete, terms.MaximumGain))
            ?? throw new PassivityException(
                PassivityError.NotConverged,
                "The status cannot be decided: even in 32 digits, the matrices do not determine the response. "
                + "Use a better conditioned realization.");
    }

    /// <summary>Null if the stored matrices do not bear the scan out.</summary>
    private static Verdict? Checked(ImmittanceView view, bool isComplete, double maximumGain)
    {
        PopovFunction popov = view.Popov;
        var scan = new PassivityScan(popov, isComplete);
        (bool holds, Probe? witness) = EvidenceCheck.Of(view, scan);
        if (!holds)
        {
            ComputeContext.Trace($"The stored matrices do not confirm the reduced form.");
            return null;
        }

        PassivityStatus status = witness is not null ? PassivityStatus.NotPassive
            : scan.Status == PassivityStatus.StrictlyPassive && view.Polynomial.Count > 0 ? PassivityStatus.Passive
            : scan.Status;
        List<Probe> probes = scan.Witness is null && witness is not null
            ? scan.Probes.ConvertAll(probe => probe.Point == witness.Point ? witness : probe)
            : scan.Probes;
        List<Band> bands = isComplete ? ViolationBands.Find(popov, probes) : [];
        double unit = view.Model.IsScattering ? 0.5 : 1;
        var violations = new ValueList<PassivityViolation>(bands.ConvertAll(band => new PassivityViolation
        {
            From = view.ToRadPerSecond(band.From),
            To = view.ToRadPerSecond(band.To),
            WorstFrequency = view.ToRadPerSecond(band.Worst.Frequency),
            WorstValue = unit * band.Worst.Value,
        }));
        bool isMarginal = status == PassivityStatus.Passive;
        return new Verdict(new Lazy<ImmittanceView>(view))
        {
            Status = status,
            Reason = status switch
            {
                PassivityStatus.NotPassive => VerdictReason.WhyNotPassive(view, witness, violations, maximumGain),
                PassivityStatus.Passive => VerdictReason.Marginal,
                _ => VerdictReason.Strict,
            },
            ForgivenInResponse = isMarginal ? unit * DeepestForgiven(probes) : 0,
            ForgivenInPoles = isMarginal ? popov.Undamped.Accepted.Select(pole => pole.Instability).Append(0).Max() : 0,
            UnstablePole = popov.Classification.Unstable,
            Witness = witness,
            Probes = probes,
            Bands = bands,
            Violations = violations,
            EigenSolves = scan.EigenSolves,
        };
    }

    /// <summary>Only what exceeds the error of computing it is known to be a violation of the stored model.</summary>
    private static double DeepestForgiven(List<Probe> probes) => probes
        .Where(probe => probe.Score < probe.ForgivenShare - 1 && !probe.IsBesideUndampedPole)
        .Select(probe => -probe.Relative).Append(0).Max();
}
