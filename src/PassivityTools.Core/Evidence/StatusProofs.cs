namespace PassivityTools.Core.Evidence;

/// <summary>The claims about the status of one model, which every kind of result makes of some model.</summary>
/// <param name="rounding">ε.</param>
internal sealed class StatusProofs(LinearSystem system, IHints hints, double rounding = Limits.Rounding)
{
    private readonly Certificates _certificates = new(system, hints);
    private readonly Lazy<PassivityTestResult?> _proposed = new(() => hints.Verdict(system, rounding));

    public Witnesses Witnesses { get; } = new(system);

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

        return _certificates.ByStructure()
            .Or(() => _proposed.Value?.Status == PassivityStatus.StrictlyPassive ? _certificates.Strict() : Finding.Undecided)
            .Or(() => ViolationAtTheEnds() ?? _certificates.Within(violation ?? Violation));
    }

    /// <summary>Strictly passive, with nothing forgiven.</summary>
    public Finding Strict() => _certificates.Strict() is { Holds: true } proof ? proof
        : NotPassive().Holds || OnBoundary(Limits.Rounding).Holds ? Finding.That(false)
        : Finding.Undecided;

    /// <summary>Not strictly passive, to a relative limit.</summary>
    public Finding OnBoundary(double limit) =>
        hints.WeakestFrequency(system) is { } frequency ? OnBoundary(limit, frequency) is { Holds: true } proof ? proof : WithMargin(limit) : WithMargin(limit);

    /// <summary>The same, at a frequency in rad/s.</summary>
    public Finding OnBoundary(double limit, double frequency) =>
        Witnesses.EndsAt(frequency, limit, limit * (system.IsContinuous ? Math.Max(Math.Abs(frequency), system.TimeScale) : 1));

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

    /// <summary>Φ has a negative eigenvalue for this value of the response. The residual is that eigenvalue, relative to the gain.</summary>
    public Finding Negative(Enclosure response) => Finding.AtMost(Witnesses.RelativeMargin(response), -double.Epsilon) with { Limit = 0 };

    private Finding WithMargin(double limit) => limit >= Violation && _proposed.Value?.Status == PassivityStatus.StrictlyPassive && _certificates.Strict().Holds
        ? Finding.That(false)
        : Finding.Undecided;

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
            : Depth(new Witnesses(system.Widened(rounding)), 0);
    }

    /// <summary>
    /// A slack can hide a faint pole at 0 or ∞ of the wrong sign, such as a small negative inductance. Φ ≥ 0 must hold on the whole unstable
    /// side, so it is sampled along the real axis towards both ends, without any hint. Null if nothing shows there.
    /// </summary>
    private Finding? ViolationAtTheEnds()
    {
        double[] points = system.IsContinuous
            ? [.. new[] { -30, -18, -12, -6, 6, 12, 18, 30 }.Select(decades => system.TimeScale * Math.Pow(10, decades))]
            : [1 + 1e-6, 1 + 1e-9, -1 - 1e-6, -1 - 1e-9];
        LinearSystem rounded = system.Widened(rounding);
        return points.Where(_ => system.Ports > 0).Select(z => (Finding?)Finding.AtMost(-Witnesses.RelativeMargin(rounded.Response(z)), Violation))
            .FirstOrDefault(finding => finding!.Value.IsRefuted);
    }
}
