namespace PassivityTools.Core.Evidence;

/// <summary>The claims about Ξ: a certificate for M_ξ proves a lower bound, and a witness against M_ξ an upper one.</summary>
internal static class MarginChecks
{
    public static IEnumerable<PassivityCheck> Of(XiResult result, IHints hints)
    {
        var system = LinearSystem.Of(result.Model, hints);
        PassivityStatus sign = result.Xi > 0 ? PassivityStatus.StrictlyPassive : result.Xi < 0 ? PassivityStatus.NotPassive : PassivityStatus.Passive;
        yield return Finding.That(result.LowerBound <= result.Xi && result.Xi <= result.UpperBound && result.Status == sign && !result.Model.IsScattering)
            .For("Xi lies in its bracket, and its sign is the status.");
        if (result.Status == PassivityStatus.Passive)
        {
            var proofs = new StatusProofs(system, hints);
            yield return proofs.Passive().For("The model is passive.");
            yield return proofs.OnBoundary(Limits.Violation(), result.Frequency).ForValues($"It has no margin at {result.Frequency:G8} rad/s.");
            yield break;
        }

        yield return AtLeast(system, result.LowerBound, hints).ForValues($"Xi is at least {result.LowerBound:G10}.");
        yield return AtMost(system, result.UpperBound, result.Frequency)
            .ForValues($"Xi is at most {result.UpperBound:G10}, as {result.Frequency:G8} rad/s shows.");
    }

    /// <summary>M_ξ is passive just below this ξ.</summary>
    public static Finding AtLeast(LinearSystem system, double xi, IHints hints) => IsShift(system, xi)
        ? new StatusProofs(system.Shifted(xi - (Limits.Agreement * Math.Abs(xi))), hints).Passive(Limits.Resolution)
        : Finding.That(false);

    /// <summary>M_ξ is not strictly passive at this ξ, or just above it.</summary>
    public static Finding AtMost(LinearSystem system, double xi, double frequency)
    {
        if (!IsShift(system, xi))
        {
            return Finding.That(false);
        }

        double step = Limits.Agreement * Math.Abs(xi);
        double size = system.IsContinuous ? Math.Max(Math.Abs(frequency), Math.Abs(xi)) : 1;
        return new Witnesses(system.Shifted(xi)).EndsAt(frequency, Limits.Resolution, (system.States * step) + (Limits.Resolution * size))
            .Or(() => new Witnesses(system.Shifted(xi + step)) is var above ? Finding.AtMost(above.RelativeMargin(above.At(frequency)), Limits.Resolution) : default);
    }

    private static bool IsShift(LinearSystem system, double xi) => double.IsFinite(xi) && (system.IsContinuous || xi < 1);
}
