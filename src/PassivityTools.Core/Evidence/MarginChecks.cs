namespace PassivityTools.Core.Evidence;

/// <summary>The claims about Ξ: a certificate for M_ξ proves a lower bound, and a witness against M_ξ an upper one.</summary>
internal static class MarginChecks
{
    /// <summary>The relative width of the bracket that a Ξ is given when it comes without one.</summary>
    private const double UnstatedBracket = 1e-4;

    public static IEnumerable<PassivityCheck> Of(XiResult result, IHints hints)
    {
        var system = LinearSystem.Of(result.Model, hints);
        PassivityStatus sign = result.Xi switch
        {
            > 0 => PassivityStatus.StrictlyPassive,
            < 0 => PassivityStatus.NotPassive,
            _ => PassivityStatus.Passive,
        };
        bool isInBracket = result.LowerBound <= result.Xi && result.Xi <= result.UpperBound;
        yield return Finding.That(isInBracket && result.Status == sign && !result.Model.IsScattering)
            .For("Xi lies in its bracket, and its sign is the status.");
        if (result.Status == PassivityStatus.Passive)
        {
            var proofs = new StatusProofs(system, hints);
            yield return proofs.Passive().For("The model is passive.");
            yield return proofs.EndsAt(result.Frequency).ForValues($"It has no margin at {result.Frequency:G8} rad/s.");
            yield break;
        }

        yield return AtLeast(system, result.LowerBound, hints).ForValues($"Xi is at least {result.LowerBound:G10}.");
        yield return AtMost(system, result.UpperBound, result.Frequency, hints)
            .ForValues($"Xi is at most {result.UpperBound:G10}, as {result.Frequency:G8} rad/s shows.");
    }

    /// <summary>Ξ is this number, of a result that has neither its bracket nor its frequency.</summary>
    public static Finding Is(LinearSystem system, double xi, IHints hints)
    {
        var proofs = new StatusProofs(system, hints);
        Finding Zero() => Finding.All([proofs.Passive(), proofs.HasNoMargin()]);
        if (xi == 0)
        {
            return Zero();
        }

        double width = UnstatedBracket * Math.Abs(xi);
        Finding upper = hints.WeakestFrequency(system) is { } frequency
            ? AtMost(system, xi, frequency, hints).Or(() => AtMost(system, xi + width, frequency, hints))
            : Finding.Undecided;
        Finding bracket = Finding.All([AtLeast(system, xi - width, hints), upper]);

        // Without ports Ξ is read off a computed pole, so on the boundary it is not exactly 0.
        bool isRounding = system.Ports == 0 && Math.Abs(xi) <= Limits.Violation() * (system.IsContinuous ? system.Rates.Slowest : 1);
        return isRounding ? bracket.Or(Zero) : bracket;
    }

    /// <summary>M_ξ is passive just below this ξ.</summary>
    public static Finding AtLeast(LinearSystem system, double xi, IHints hints) => IsShift(system, xi)
        ? new StatusProofs(system.Shifted(xi - (Limits.Agreement * Math.Abs(xi))), hints).Passive(Limits.Resolution)
        : Finding.That(false);

    /// <summary>M_ξ is not strictly passive at this ξ, or just above it.</summary>
    public static Finding AtMost(LinearSystem system, double xi, double frequency, IHints hints)
    {
        if (!IsShift(system, xi))
        {
            // In discrete time Ξ is at most 1 by its definition.
            return Finding.That(xi >= 1);
        }

        double step = Limits.Agreement * Math.Abs(xi);
        double size = system.IsContinuous ? Math.Max(Math.Abs(frequency), Math.Abs(xi)) : 1;
        double distance = (system.States * step) + (Limits.Resolution * size);
        return new Witnesses(system.Shifted(xi), hints).EndsAt(frequency, Limits.Resolution, distance)
            .Or(() => Finding.AtMost(new Witnesses(system.Shifted(xi + step), hints).RelativeMargin(frequency), Limits.Resolution));
    }

    private static bool IsShift(LinearSystem system, double xi) => double.IsFinite(xi) && (system.IsContinuous || xi < 1);
}
