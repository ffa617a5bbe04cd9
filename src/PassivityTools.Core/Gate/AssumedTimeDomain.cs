using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Status;

namespace PassivityTools.Core.Gate;

/// <summary>What the gate says of a model whose source named no time domain.</summary>
internal static class AssumedTimeDomain
{
    public static Shortfall Refusal { get; } = new("The model states no time domain, and one is required.", Remedy.NameTimeDomain);

    /// <summary>The sentence to add to the reason. It warns too, if a pass rests on the guess and the poles do not settle it.</summary>
    public static string Note(StateSpaceModel model, bool passed, double rounding, double maximumGain)
    {
        if (!passed || !IsStableAndActive(model with { SampleTime = 0, IsDiscreteAssumed = false }, rounding, maximumGain))
        {
            return "Discrete time was assumed.";
        }

        const string Doubt = "Discrete time was assumed. In continuous time the model would be stable too, but not passive.";
        ComputeContext.Warn($"{Doubt}", Remedy.StateContinuous);
        return Doubt;
    }

    private static bool IsStableAndActive(StateSpaceModel continuous, double rounding, double maximumGain)
    {
        try
        {
            // The poles alone rule out most discrete models, for a fraction of a verdict's cost.
            return (continuous.E is not null || TimeDomainHint.AreStableIfContinuous(Eigenvalues.Of(continuous.A)))
                && Verdict.Of(continuous, rounding, maximumGain) is { Status: PassivityStatus.NotPassive, UnstablePole: null };
        }
        catch (PassivityException exception) when (exception.Error == PassivityError.NotConverged)
        {
            // The model's own verdict does not depend on this one.
            return false;
        }
    }
}
