using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Models;

/// <summary>Recognizes a continuous model that was taken as discrete only because its source did not say.</summary>
internal static class TimeDomainHint
{
    /// <summary>How far a computed pole may lie beyond an edge, relative to the largest pole, and still count as on it.</summary>
    private const double PoleSlack = 1e-8;

    /// <summary>Whether the poles are unstable in discrete time and stable in continuous time.</summary>
    public static bool LooksContinuous(Complex[] poles) =>
        Array.Exists(poles, pole => pole.Magnitude > 1 + PoleSlack) && AreStableIfContinuous(poles);

    /// <summary>The same for a model whose time domain was assumed. It costs an eigenvalue solve.</summary>
    public static bool LooksContinuous(StateSpaceModel model) => model.IsDiscreteAssumed
        && (Descriptor.Folded(model with { SampleTime = 0 }) is not { } plain || LooksContinuous(Eigenvalues.Of(plain.A)));

    public static bool AreStableIfContinuous(Complex[] poles)
    {
        double largest = poles.Select(pole => pole.Magnitude).DefaultIfEmpty().Max();
        return Array.TrueForAll(poles, pole => pole.Real <= PoleSlack * largest);
    }

    public static void Warn() => ComputeContext.Warn(
        $"The model was assumed discrete. As such it is unstable, but it is stable in continuous time.", Remedy.StateContinuous);
}
