using PassivityTools.Core.Models;
using static System.FormattableString;

namespace PassivityTools;

/// <summary>The choices of <see cref="PassiveFit.Fit"/>.</summary>
public sealed record FitOptions
{
    /// <summary>The number of poles, counting both of a complex pair. Null chooses it from the data.</summary>
    public int? PoleCount { get; init; }

    /// <summary>The RMS error that is enough. Null fits for as long as more poles pay for themselves.</summary>
    public double? Tolerance { get; init; }

    /// <summary>Accepts the data of an active device. The model is still passive, so it lacks the device's gain.</summary>
    public bool AllowActive { get; init; }

    internal void Check(NetworkData data)
    {
        if (Tolerance is { } tolerance && !(tolerance > 0 && double.IsFinite(tolerance)))
        {
            throw ModelChecks.Invalid(Invariant($"The tolerance is {tolerance}. It must be a positive number."));
        }

        // Each frequency gives an entry two equations, but 0 Hz only one, and the constant term takes one of them.
        int most = data.Hertz.Sum(hertz => hertz > 0 ? 2 : 1) - 1;
        if (PoleCount < 0 || PoleCount > most)
        {
            throw ModelChecks.Invalid($"{PoleCount} poles were asked for, but {data.Hertz.Count} frequencies determine from 0 to {most}.");
        }

        ModelChecks.RequireSize((long)(PoleCount ?? 0) * data.PortCount, data.PortCount);
    }
}
