using PassivityTools.Core.Models;

namespace PassivityTools.Core.Status;

/// <summary>Takes out of a model a violation that rounding in a conversion has put there.</summary>
internal static class Damping
{
    /// <summary>From the rounding threshold up to the most that may be added without being asked for.</summary>
    private static readonly double[] Traces = [1e-13, 1e-12, 1e-11, 1e-10, 1e-9];

    /// <summary>
    /// T((1 + δ)z), or T(s + δα) with α amid the poles, and D raised by δ of each port's gain; for a scattering model, the whole response
    /// lowered. The model's <see cref="StateSpaceModel.Damping"/> records it.
    /// </summary>
    public static StateSpaceModel By(StateSpaceModel model, double delta) => By(model, delta, Boundary.Of(model).TimeScale(model));

    /// <summary>The model with the least trace of damping that makes it passive; null if 1e-9 does not.</summary>
    public static StateSpaceModel? UntilPassive(StateSpaceModel model) => UntilPassive(model, whole => whole);

    /// <summary>The same for one term of a model, which is judged within its whole.</summary>
    public static StateSpaceModel? UntilPassive(StateSpaceModel model, Func<StateSpaceModel, StateSpaceModel> whole)
    {
        double timeScale = Boundary.Of(model).TimeScale(model);
        foreach (double delta in Traces)
        {
            if (By(model, delta, timeScale) is var damped && IsPassive(whole(damped)))
            {
                ComputeContext.Trace($"Damped by {delta:G1} to keep the model passive.");
                return damped;
            }
        }

        return null;
    }

    /// <summary>False also when rounding leaves no verdict.</summary>
    public static bool IsPassive(StateSpaceModel model)
    {
        try
        {
            return Verdict.Of(model).Status != PassivityStatus.NotPassive;
        }
        catch (PassivityException exception) when (exception.Error == PassivityError.NotConverged)
        {
            return false;
        }
    }

    private static StateSpaceModel By(StateSpaceModel model, double delta, double timeScale)
    {
        var boundary = Boundary.Of(model);
        StateSpaceModel damped = boundary.WithPolesDamped(model, delta, timeScale) with { Damping = model.Damping + delta };
        return model.IsScattering
            ? damped with { C = model.C / (1 + delta), D = model.D / (1 + delta) }
            : damped with { D = model.D.Plus(delta, Matrix.Diagonal(boundary.PortGains(model, timeScale))) };
    }
}
