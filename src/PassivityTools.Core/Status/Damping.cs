namespace PassivityTools.Core.Status;

/// <summary>Takes out of a discrete model a violation that rounding in a conversion has put there.</summary>
internal static class Damping
{
    private static readonly double[] Traces = [1e-13, 1e-12, 1e-11, 1e-10, 1e-9];

    /// <summary>T((1 + δ)z), with D raised in proportion to its own size; for a scattering model, the whole response lowered.</summary>
    public static StateSpaceModel By(StateSpaceModel model, double delta)
    {
        StateSpaceModel slower = model with { A = model.A / (1 + delta), B = model.B / (1 + delta) };
        return model.IsScattering
            ? slower with { C = model.C / (1 + delta), D = model.D / (1 + delta) }
            : slower with { D = model.D.Plus(delta, Matrix.Diagonal(Gains(model))) };
    }

    /// <summary>The size of each port's entry of D, which is the mean of T on the circle; 1 for a port that has none.</summary>
    public static double[] Gains(StateSpaceModel model) =>
        [.. Enumerable.Range(0, model.PortCount).Select(port => model.D.At(port, port).Magnitude is > 0 and double size ? size : 1)];

    /// <summary>The model with the least trace of damping that makes it passive; null if 1e-9 does not.</summary>
    public static StateSpaceModel? UntilPassive(StateSpaceModel model)
    {
        foreach (double delta in Traces)
        {
            if (By(model, delta) is var damped && IsPassive(damped))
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
}
