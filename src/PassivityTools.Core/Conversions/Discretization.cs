using PassivityTools.Core.Conversions;
using PassivityTools.Core.Models;
using PassivityTools.Core.Status;
using static System.FormattableString;

namespace PassivityTools;

public enum DiscretizationMethod
{
    /// <summary>The bilinear transform. It keeps the status.</summary>
    Tustin,

    /// <summary>Exact for inputs held between samples. It can make a passive model non-passive.</summary>
    ZeroOrderHold,
}

public static class Discretization
{
    public static StateSpaceModel ToDiscrete(
        StateSpaceModel model, double sampleTime, DiscretizationMethod method = DiscretizationMethod.Tustin)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (!model.IsContinuous)
        {
            throw ModelChecks.Invalid(model.IsDiscreteAssumed
                ? "Its source names no time domain, so the model was taken as discrete already. "
                    + "If it is continuous, import it with -Continuous."
                : "The model is discrete already. Only a continuous model (-Continuous) can be sampled.");
        }

        if (!(sampleTime > 0 && double.IsFinite(sampleTime)))
        {
            throw ModelChecks.Invalid(Invariant($"The sample time is {sampleTime}, but it must be positive and finite."));
        }

        bool isTustin = method == DiscretizationMethod.Tustin;
        StateSpaceModel result = isTustin ? new Resolvent(model, 2 / sampleTime).Tustin() : ZeroOrderHold.Of(model, sampleTime);
        result = result with { SampleTime = sampleTime };
        if (!result.Stacked().IsFinite())
        {
            throw ModelChecks.Invalid(
                Invariant($"At a sample time of {sampleTime} the discrete model overflows. Choose one nearer to its time constants."));
        }

        return isTustin && model.E is not null ? KeptPassive(model, result) : result;
    }

    /// <summary>
    /// Solving with an ill-conditioned E leaves errors that the result, which has no E, no longer shows to be rounding. They would
    /// often take a circuit from the boundary of passivity to just beyond it.
    /// </summary>
    private static StateSpaceModel KeptPassive(StateSpaceModel continuous, StateSpaceModel discrete)
    {
        if (Damping.IsPassive(discrete) || !Damping.IsPassive(continuous))
        {
            return discrete;
        }

        StateSpaceModel? damped = Damping.UntilPassive(discrete);
        if (damped is null)
        {
            ComputeContext.Warn($"The model is passive, but rounding left its discrete form with a violation. Try another sample time.");
        }

        return damped ?? discrete;
    }
}
