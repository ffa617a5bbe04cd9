namespace PassivityTools.Core.Evidence;

/// <summary>The claims of a verdict on a model.</summary>
internal static class VerdictChecks
{
    /// <summary>The sign of Φ is read this share of a band's width or frequency inside an edge, and its square outside.</summary>
    private const double EdgeStep = 1e-3;

    public static IEnumerable<PassivityCheck> Of(PassivityTestResult result, IHints hints)
    {
        (LinearSystem system, StatusProofs proofs) = Prepare(result, hints);
        yield return Consistency(result);
        if (result.Status != PassivityStatus.NotPassive)
        {
            yield return Status(result.Status, system, proofs);
            if (result.Status == PassivityStatus.Passive)
            {
                yield return proofs.HasNoMargin().For("It has no margin beyond rounding.");
            }

            yield break;
        }

        if (result.UnstablePole is { } pole)
        {
            yield return proofs.Witnesses.UnstablePole(pole)
                .ForValues($"It has an unstable pole at {pole.Real:G6}{(pole.Imaginary < 0 ? '-' : '+')}{Math.Abs(pole.Imaginary):G6}i.");
        }
        else
        {
            var poles = new StatusProofs(system.Autonomous(), hints, result.RoundingThreshold);
            yield return result.IsStable ? poles.Passive().For("No pole is unstable.") : poles.NotPassive().For("A pole is unstable.");
        }

        if (result.WitnessValue is { } value)
        {
            yield return Violation(proofs, proofs.Witnesses.AtWitnessOf(result), value)
                .ForValues($"It generates energy at the witness, where its margin is {value:G6}.");
        }
        else if (result.IsStable)
        {
            yield return proofs.NotPassive().For("It generates energy.");
        }

        foreach (PassivityViolation band in result.Violations)
        {
            Finding worst = Violation(proofs, proofs.Witnesses.At(band.WorstFrequency), band.WorstValue);
            yield return Finding.All([worst, .. Edges(system, proofs.Witnesses, band)])
                .ForValues($"It generates energy from {band}, with a margin of {band.WorstValue:G6} at {band.WorstFrequency:G8}.");
        }

        if (result.Violations.Count > 0)
        {
            yield return Finding.NotCheckable.For("There is no other band, and no deeper point.");
        }
    }

    /// <summary>Only what a pass rests on: the status, and the requirements that were met.</summary>
    public static IEnumerable<PassivityCheck> OfPass(PassivityTestResult result, PassivityRequirements requirements, IHints hints)
    {
        (LinearSystem system, StatusProofs proofs) = Prepare(result, hints);
        bool isStrict = requirements is { Strict: true } or { MinimumRadius: > 0 };
        yield return Status(isStrict ? PassivityStatus.StrictlyPassive : PassivityStatus.Passive, system, proofs);
        if (requirements.MinimumXi is > 0 and double xi)
        {
            yield return MarginChecks.AtLeast(system, xi, hints).ForValues($"Xi is at least {xi:G10}.");
        }

        if (requirements.MinimumRadius is > 0 and double radius)
        {
            yield return MarginChecks.AtLeast(system, radius, hints).ForValues($"Xi, which bounds the radius, is at least {radius:G10}.");
            yield return Finding.NotCheckable.ForValues($"No perturbation below {radius:G10} ends strict passivity.");
        }
    }

    /// <summary>That a model is passive, or strictly so.</summary>
    public static PassivityCheck Status(PassivityStatus status, LinearSystem system, StatusProofs proofs)
    {
        string property = system.MaximumGain is null or 1 ? "passive" : "within its limit on the gain";
        return status == PassivityStatus.StrictlyPassive
            ? proofs.Strict().For($"The model is strictly {property}.")
            : proofs.Passive().For($"The model is {property}.");
    }

    private static (LinearSystem, StatusProofs) Prepare(PassivityTestResult result, IHints hints)
    {
        var system = LinearSystem.Of(result.Model, hints, result.MaximumGain);
        double rounding = result.RoundingThreshold is > 0 and < 1 ? result.RoundingThreshold : Limits.Rounding;
        return (system, new StatusProofs(system, hints, rounding));
    }

    private static PassivityCheck Consistency(PassivityTestResult result)
    {
        bool hasWitness = result.WitnessFrequency is not null || result.WitnessPoint is not null;
        bool hasNoEvidence = result is { IsStable: true, UnstablePole: null, Violations.Count: 0 } && !hasWitness;
        bool isStatusConsistent = result.Status == PassivityStatus.NotPassive ? !result.Passed : hasNoEvidence;
        bool isEvidenceWhole = (result.UnstablePole is null || !result.IsStable) && hasWitness == result.WitnessValue.HasValue;

        // What is forgiven is a value of Φ, which is twice one of T.
        double forgivable = result.Status == PassivityStatus.Passive ? 2 * Limits.Violation(result.RoundingThreshold) : 0;
        bool isRoundingInRange = result.Forgiven >= 0 && result.Forgiven <= forgivable && result.RoundingThreshold is > 0 and < 1;
        return Finding.That(Enum.IsDefined(result.Status) && isStatusConsistent && isEvidenceWhole && isRoundingInRange)
            .For("Its properties agree with each other.");
    }

    private static Finding Violation(StatusProofs proofs, Enclosure? response, double value) => response is null
        ? Finding.That(false)
        : proofs.Negative(response) is { Holds: false } failed ? failed
        : Finding.Equal(value, proofs.Witnesses.Margin(response), Limits.ResponseError * response.FrobeniusNorm().Value);

    /// <summary>Just inside an edge Φ is not clearly positive, and just outside it is not clearly negative.</summary>
    private static IEnumerable<Finding> Edges(LinearSystem system, Witnesses witnesses, PassivityViolation band)
    {
        yield return Finding.That(band.From <= band.WorstFrequency && band.WorstFrequency <= band.To);
        double last = system.IsContinuous ? double.PositiveInfinity : Math.PI / system.SampleTime;
        foreach ((double edge, int outward) in new[] { (band.From, -1), (band.To, 1) })
        {
            double step = outward * EdgeStep * Math.Min(band.To - band.From, Math.Abs(edge));
            bool isEnd = edge == 0 || Math.Abs(edge) >= last * (1 - Limits.Resolution);
            yield return Finding.AtMost(witnesses.RelativeMargin(isEnd ? edge : edge - step), Limits.Violation()) with { Residual = 0 };
            if (!isEnd)
            {
                yield return Finding.AtMost(-witnesses.RelativeMargin(edge + (step * EdgeStep)), Limits.Violation()) with { Residual = 0 };
            }
        }
    }
}
