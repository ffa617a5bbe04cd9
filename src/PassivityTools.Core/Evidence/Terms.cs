namespace PassivityTools.Core.Evidence;

/// <summary>
/// T(s) = Damped(s) + Undamped(s) + Σ Polynomial[k]·s^(k+1), where neither model has an E. The hints propose an undamped term without D.
/// In discrete time it then gets the constant CA⁻¹B/2, which makes passive poles lossless.
/// </summary>
internal sealed record Terms(LinearSystem Damped, LinearSystem Undamped, IReadOnlyList<Enclosure> Polynomial)
{
    public bool IsAllDamped => Undamped.States == 0 && Polynomial.Count == 0;

    /// <summary>The split that the hints propose, if its terms add up to the response and have their poles where they belong.</summary>
    public static Terms? Of(LinearSystem system, IHints hints)
    {
        bool IsStable(LinearSystem term) => new Certificates(term, hints).Strict().Holds;
        if (hints.Split(system) is not { Damped.E: null, Undamped.E: null } terms)
        {
            return null;
        }

        if (terms.IsAllDamped && terms.Damped.States == system.States && system.InGoodStates(hints) is { E: null } whole)
        {
            return IsStable(whole.Autonomous()) ? terms with { Damped = whole } : null;
        }

        // A pole is on the boundary if both it and its mirror image are stable after a slight shift.
        LinearSystem poles = terms.Undamped.Autonomous(), mirrored = poles with { A = system.IsContinuous ? -poles.A : poles.A.Inverse() };
        double rounding = Limits.Violation() * (system.IsContinuous ? system.TimeScale : 1);
        bool isRight = terms.Undamped.D.FrobeniusNorm() == default
            && IsStable(poles.Shifted(-rounding)) && IsStable(mirrored.Shifted(-rounding)) && IsStable(terms.Damped.Autonomous())
            && Responses.Same(system, z => terms.Damped.Response(z) + terms.UndampedResponse(z), hints).Holds;
        if (!isRight || system.IsContinuous)
        {
            return isRight ? terms : null;
        }

        Enclosure constant = (terms.Undamped.C * mirrored.A * terms.Undamped.B).Times(0.5);
        return terms with { Damped = terms.Damped with { D = terms.Damped.D - constant }, Undamped = terms.Undamped with { D = constant } };
    }

    /// <summary>All but the damped term.</summary>
    public Enclosure UndampedResponse(Enclosure z) => Undamped.Response(z)
        + Polynomial.Reverse().Aggregate(Enclosure.Zero(Damped.Ports, Damped.Ports), (sum, coefficient) => (sum + coefficient).Times(z));
}
