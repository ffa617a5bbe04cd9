using PassivityTools.Core;
using PassivityTools.Core.Conversions;
using PassivityTools.Core.Models;
using PassivityTools.Core.Status;
using static System.FormattableString;

namespace PassivityTools;

/// <summary>How a continuous model is sampled.</summary>
public enum DiscretizationMethod
{
    /// <summary>The bilinear transform. It keeps the status.</summary>
    Tustin,

    /// <summary>Exact for inputs held between samples. It can make a passive model non-passive.</summary>
    ZeroOrderHold,
}

/// <summary>
/// Converts between continuous and discrete time. Each result is checked against the exact response, and has new states if the given
/// ones would lose it. Damping that keeps it passive through rounding shows in its <see cref="StateSpaceModel.Damping"/>.
/// </summary>
public static class Discretization
{
    /// <summary>Samples a continuous model. The result has no E.</summary>
    /// <param name="model">A continuous model of any kind.</param>
    /// <param name="sampleTime">In seconds.</param>
    /// <param name="method">Tustin's transform, or a zero-order hold.</param>
    /// <exception cref="PassivityException">InvalidModel, naming the cause.</exception>
    public static StateSpaceModel ToDiscrete(
        StateSpaceModel model, double sampleTime, DiscretizationMethod method = DiscretizationMethod.Tustin)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (!model.IsContinuous)
        {
            throw ModelChecks.Invalid(
                model.IsDiscreteAssumed
                    ? "Its source names no time domain, so the model was taken as discrete already."
                    : "The model is discrete already, and only a continuous one can be sampled.",
                Remedy.StateContinuous);
        }

        if (!(sampleTime > 0 && double.IsFinite(sampleTime)))
        {
            throw ModelChecks.Invalid(Invariant($"The sample time is {sampleTime}, but it must be positive and finite."));
        }

        double alpha = 2 / sampleTime;
        StateSpaceModel Tustin(StateSpaceModel given) => Sampled(new Resolvent(given, alpha).Tustin(), sampleTime);
        StateSpaceModel Hold(StateSpaceModel given) => Sampled(ZeroOrderHold.Of(given, sampleTime), sampleTime);
        Conversion conversion = method == DiscretizationMethod.Tustin
            ? new(Tustin, view => z => view.Response.At(alpha * (z - 1) / (z + 1)))
            : new(Hold, view => new ImmittanceView(Hold(Conversion.InGoodStates(model, view))).Response.At, KeepsPassivity: false);
        return conversion.Apply(model);
    }

    /// <summary>The inverse of Tustin's transform, at the model's own sample time. A pole at z = −1 gives a singular E.</summary>
    /// <param name="model">A discrete model of any kind.</param>
    /// <exception cref="PassivityException">DiscreteModelRequired for a continuous model.</exception>
    public static StateSpaceModel ToContinuous(StateSpaceModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (model.IsContinuous)
        {
            throw new PassivityException(PassivityError.DiscreteModelRequired, "The model is continuous already.");
        }

        if (model.IsDiscreteAssumed)
        {
            ComputeContext.Warn(
                $"Its source names no time domain, so the model was taken as discrete, with a sample time of 1.", Remedy.StateContinuous);
        }

        double alpha = 2 / model.SampleTime;
        StateSpaceModel Formula(StateSpaceModel given) => Finite(InverseTustin.Of(given, () => Damping.IsPassive(model)), model.SampleTime);
        return new Conversion(Formula, view => s => view.Response.At((alpha + s) / (alpha - s))).Apply(model);
    }

    private static StateSpaceModel Sampled(StateSpaceModel result, double sampleTime) =>
        Finite(result with { SampleTime = sampleTime }, sampleTime);

    private static StateSpaceModel Finite(StateSpaceModel result, double sampleTime) => result.Stacked().IsFinite()
        ? result
        : throw ModelChecks.Invalid(
            Invariant($"At a sample time of {sampleTime} the converted model overflows. It needs one nearer to its time constants."));
}
