namespace PassivityTools.Core.Evidence;

/// <summary>The claims of a reduced model and of a repair. Both measure their error on the damped part of the response.</summary>
internal static class ApproximationChecks
{
    /// <summary>A peak is found by a search, which gives its height to about this share.</summary>
    private const double PeakAgreement = 1e-4;

    public static IEnumerable<PassivityCheck> Of(ReducedModel result, IHints hints)
    {
        (LinearSystem system, LinearSystem original) = (LinearSystem.Of(result.Model, hints), LinearSystem.Of(result.Original, hints));
        double[] values = [1 + Limits.Violation(), .. result.CharacteristicValues, 0];
        bool isOfOneKind = Responses.AreOfOneKind(system, original);
        Finding order = Finding.Ascending([.. Enumerable.Reverse(values)]);
        yield return Finding.All([Finding.That(isOfOneKind && system.States <= original.States), order])
            .For("Its properties agree with each other.");
        if (result.CharacteristicValues.Count > 0 || !new StatusProofs(original, hints).NotPassive().Holds)
        {
            yield return new StatusProofs(system, hints).Passive().For("The model is passive.");
        }

        if (result.RelativeError is >= 0 and <= Limits.ResponseError)
        {
            yield return Responses.Same(original, system, hints).For("The response is the original's.");
        }
        else if (isOfOneKind)
        {
            (Terms? before, Terms? after) = (Terms.Of(original, hints), Terms.Of(system, hints));
            yield return (before is null || after is null ? Finding.Undecided : PeakError(result, before.Damped, after.Damped, hints))
                .ForValues($"The error peaks at {result.Frequency:G8} rad/s, with {result.RelativeError:G6} of the peak gain.");
            if (before is { IsAllDamped: false } || after is { IsAllDamped: false })
            {
                yield return UndampedKept(original, before, after, hints).For("The undamped poles and their residues are kept.");
            }
        }

        yield return Finding.NotCheckable.For("No frequency has a larger error, and the characteristic values are as listed.");
    }

    public static IEnumerable<PassivityCheck> Of(RepairResult result, IHints hints)
    {
        (LinearSystem system, LinearSystem original) = (LinearSystem.Of(result.Model, hints), LinearSystem.Of(result.Original, hints));
        bool IsKept(Enclosure before, Enclosure after) => Finding.Same(after, before, 0).Holds;
        bool isConsistent = Responses.AreOfOneKind(system, original) && result.ResidueChange >= 0
            && (result.StatesChanged || (IsKept(original.A, system.A) && IsKept(original.Mass, system.Mass)));
        yield return Finding.All([Finding.That(isConsistent), Finding.Ascending(0, result.LowerBound, result.Error)])
            .For(result.StatesChanged ? "Its properties agree with each other." : "A and E are kept, and its properties agree.");
        yield return new StatusProofs(system, hints).Passive().For("The model is passive.");
        if (!isConsistent)
        {
            yield break;
        }

        if (!result.StatesChanged && IsKept(original.Stacked, system.Stacked))
        {
            yield return Finding.That(result is { Error: 0, RelativeError: 0, FeedthroughChange: 0, ResidueChange: 0 })
                .For("Nothing was changed.");
            yield break;
        }

        (Terms? before, Terms? after) = (Terms.Of(original, hints), Terms.Of(system, hints));
        double gain = new Witnesses(original, hints).Response(original.MeanPoint).FrobeniusNorm().Value;
        yield return (before is null || after is null ? Finding.Undecided : Change(result, before.Damped, after.Damped, gain))
            .ForValues($"The H2 error is {result.Error:G6}, or {result.RelativeError:G6}, and D changed by {result.FeedthroughChange:G6}.");
        if (result.ResidueChange > 0 || before is { IsAllDamped: false })
        {
            yield return result.ResidueChange == 0
                ? UndampedKept(original, before, after, hints).For("The undamped poles and their residues are kept.")
                : (before is { IsAllDamped: true } ? Finding.That(false) : Finding.NotCheckable)
                    .ForValues($"The residues changed by {result.ResidueChange:G6}.");
        }

        yield return Finding.NotCheckable.ForValues($"No repair has an error below {result.LowerBound:G6}.");
    }

    private static Finding UndampedKept(LinearSystem original, Terms? before, Terms? after, IHints hints) => before is null || after is null
        ? Finding.Undecided
        : Responses.Same(original, z => before.Damped.Response(z) + after.UndampedResponse(z), hints);

    /// <summary>A poor hint for the peak gain can only make the error look larger, so one that does refutes nothing.</summary>
    private static Finding PeakError(ReducedModel result, LinearSystem original, LinearSystem reduced, IHints hints)
    {
        if (hints.PeakFrequency(original) is not { } peak)
        {
            return Finding.Undecided;
        }

        Estimate gain = original.Response(original.Point(peak)).SpectralNorm();
        Estimate ErrorAt(Enclosure? z) => (original.Response(z) - reduced.Response(z)).SpectralNorm() / gain;
        double highest = (result.RelativeError * (1 + PeakAgreement)) + Limits.ResponseError;
        Finding elsewhere = Finding.AtMost(Estimate.Max(Responses.Points(original).Select(ErrorAt)), highest);
        Estimate error = ErrorAt(original.Point(result.Frequency));
        Finding attained = Finding.Equal(result.RelativeError, error, Limits.ResponseError, PeakAgreement);
        Finding worst = elsewhere.Holds ? attained : elsewhere;
        return worst.Holds || result.RelativeError > error.Upper ? worst : worst with { Outcome = CheckOutcome.Undecided };
    }

    /// <summary>The damped part may be nothing but rounding, so the gain of the whole sets a floor too.</summary>
    private static Finding Change(RepairResult result, LinearSystem original, LinearSystem repaired, double gain)
    {
        (Estimate error, Estimate norm) = (H2Norm.OfChange(original, repaired), H2Norm.Of(original));
        double floor = Limits.Resolution * gain * Math.Sqrt(original.IsContinuous ? original.TimeScale : 1);
        double feedthrough = original.D.FrobeniusNorm().Value;
        return Finding.All(
        [
            Finding.Equal(result.Error, error, (Limits.ResponseError * norm.Value) + floor, PeakAgreement),
            Finding.Equal(result.RelativeError, result.Error / norm, Limits.ResponseError, PeakAgreement),
            Finding.Equal(result.FeedthroughChange, (repaired.D - original.D).FrobeniusNorm(), Limits.ResponseError * (gain + feedthrough)),
        ]);
    }
}
