namespace PassivityTools.Core.Evidence;

/// <summary>The claims about the status of one model, which every kind of result makes of some model.</summary>
/// <param name="rounding">ε.</param>
internal sealed class StatusProofs(LinearSystem system, IHints hints, double rounding = Limits.Rounding)
{
    /// <summary>How near to 0 and ∞ the sign of Φ is sampled, relative to the time scale.</summary>
    private static readonly double[] Nearness = [1e-6, 1e-11, 1e-18, 1e-30];

    private readonly Certificates _certificates = new(system, hints);
    private readonly Lazy<PassivityTestResult?> _proposed = new(() => hints.Verdict(system, rounding));

    public Witnesses Witnesses { get; } = new(system, hints);

    private double Violation => Limits.Violation(rounding);

    /// <summary>Passive to within rounding. A counterexample outweighs a certificate, since that has a slack.</summary>
    /// <param name="violation">The relative violation that is allowed, if it is not δ.</param>
    public Finding Passive(double? violation = null)
    {
        if (_proposed.Value is { Status: PassivityStatus.NotPassive } proposed)
        {
            return Counterexample(proposed, violation ?? Violation) is { IsRefuted: true } refuted ? refuted
                : _certificates.Strict().Or(() => violation is { } small ? _certificates.Within(small) : Finding.Undecided);
        }

        Finding withoutSlack = _certificates.ByStructure()
            .Or(() => _proposed.Value?.Status == PassivityStatus.StrictlyPassive ? _certificates.Strict() : Finding.Undecided);
        return withoutSlack.Holds ? withoutSlack : ViolationAtTheEnds() ?? _certificates.Within(violation ?? Violation);
    }

    /// <summary>Strictly passive, with nothing forgiven.</summary>
    public Finding Strict() => _certificates.Strict() is { Holds: true } proof ? proof
        : NotPassive().Holds || EndsSomewhere(Limits.Rounding) is { Holds: true } ? Finding.That(false)
        : Finding.Undecided;

    /// <summary>Not strictly passive, to within δ.</summary>
    public Finding HasNoMargin() => EndsSomewhere(Violation) is { Holds: true } proof ? proof
        : _proposed.Value?.Status == PassivityStatus.StrictlyPassive && _certificates.Strict().Holds ? Finding.That(false)
        : Finding.Undecided;

    /// <summary>Strict passivity ends at a frequency in rad/s, to within δ or another relative limit.</summary>
    public Finding EndsAt(double frequency, double? limit = null) => Witnesses.EndsAt(
        frequency, limit ?? Violation, (limit ?? Violation) * (system.IsContinuous ? Math.Max(Math.Abs(frequency), system.TimeScale) : 1));

    /// <summary>Not passive as stored, by a witness that the hints find.</summary>
    public Finding NotPassive()
    {
        Finding found = _proposed.Value switch
        {
            { UnstablePole: { } pole } => Witnesses.UnstablePole(pole),
            { } proposed when Witnesses.AtWitnessOf(proposed) is { } response => Negative(response),
            _ => Finding.Undecided,
        };
        return found.Holds ? found : Passive().Holds ? Finding.That(false) : Finding.Undecided;
    }

    /// <summary>Φ has a negative eigenvalue for this value of the response. The residual is that, relative to the gain.</summary>
    public Finding Negative(Enclosure response) => Finding.AtMost(Witnesses.RelativeMargin(response), -double.Epsilon) with { Limit = 0 };

    private Finding? EndsSomewhere(double limit) => hints.WeakestFrequency(system) is { } frequency ? EndsAt(frequency, limit) : null;

    /// <summary>A violation is forgiven only if it is no deeper than the limit, and changes of ε in the entries could explain it.</summary>
    private Finding Counterexample(PassivityTestResult proposed, double violation)
    {
        if (proposed.UnstablePole is { } pole)
        {
            return Witnesses.UnstablePole(pole).Holds ? Finding.AtMost(system.Excess(pole), 0) : Finding.Undecided;
        }

        Finding Depth(Witnesses witnesses, double limit) =>
            witnesses.AtWitnessOf(proposed) is { } t ? Finding.AtMost(-Witnesses.RelativeMargin(t), limit) : Finding.Undecided;
        return Depth(Witnesses, violation) is { IsRefuted: true } deep ? deep
            : violation < Violation ? Finding.Undecided
            : Depth(new Witnesses(system.Widened(rounding), hints), 0);
    }

    /// <summary>
    /// A slack can hide a faint pole at 0 or ∞ of the wrong sign, such as a small negative inductance. Φ ≥ 0 must hold on the whole
    /// unstable side, so it is sampled along the real axis towards both ends, without any hint. Null if nothing shows there.
    /// </summary>
    private Finding? ViolationAtTheEnds()
    {
        double[] points = system.IsContinuous
            ? [.. Nearness.SelectMany(step => (double[])[system.TimeScale * step, system.TimeScale / step])]
            : [.. Nearness.Where(step => 1 + step > 1).SelectMany(step => (double[])[1 + step, -1 - step])];
        LinearSystem rounded = system.Widened(rounding);
        return points.Where(_ => system.Ports > 0)
            .Select(z => Finding.AtMost(-Witnesses.RelativeMargin(rounded.Response(z)), Violation))
            .Cast<Finding?>().FirstOrDefault(finding => finding is { IsRefuted: true });
    }
}
