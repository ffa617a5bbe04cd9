using PassivityTools.Core;
using PassivityTools.Core.Response;

namespace PassivityTools;

/// <summary>The verdict on a model, with the evidence against it if it is not passive.</summary>
public sealed class PassivityTestResult : ModelResult
{
    internal PassivityTestResult(StateSpaceModel model)
        : base(model)
    {
    }

    /// <summary>The model is passive, and meets every requirement.</summary>
    public bool Passed { get; internal init; }

    /// <summary>Where the model stands. That of a scattering model is measured against <see cref="MaximumGain"/>.</summary>
    public PassivityStatus Status { get; internal init; }

    /// <summary>Why the model passed or failed, in words.</summary>
    public string Reason { get; internal init; } = "";

    /// <summary>No pole lies outside the stable region by more than rounding.</summary>
    public bool IsStable { get; internal init; }

    /// <summary>
    /// Every band, by frequency, if details were asked for. A real model's mirror images at negative frequencies are left out.
    /// </summary>
    public IReadOnlyList<PassivityViolation> Violations { get; internal init; } = [];

    /// <summary>The deepest violation that was put down to rounding, relative to the gain; 0 if there was none.</summary>
    public double Forgiven { get; internal init; }

    /// <summary>The pole farthest outside the stable region, in the s or z plane; null for a stable model.</summary>
    public Complex? UnstablePole { get; internal init; }

    /// <summary>A frequency, in rad/s, at which the model generates energy; null if none was found or needed.</summary>
    public double? WitnessFrequency { get; internal init; }

    /// <summary><see cref="WitnessFrequency"/> in hertz.</summary>
    public double? WitnessHertz => WitnessFrequency / Math.Tau;

    /// <summary>The least eigenvalue of T + Tᴴ at the witness, or the maximum gain less ‖S‖₂. It is negative.</summary>
    public double? WitnessValue { get; internal init; }

    /// <summary>
    /// Null if the witness lies on the frequency axis. Beside an undamped pole it may lie off it: this is then the unstable s or z
    /// at which <see cref="WitnessValue"/> holds.
    /// </summary>
    public Complex? WitnessPoint { get; internal init; }

    /// <summary>The relative change in each entry of the matrices that counted as rounding.</summary>
    public double RoundingThreshold { get; internal init; } = PopovFunction.DefaultRounding;

    /// <summary>The limit on the gain of a scattering model. It is 1 unless another was asked for.</summary>
    public double MaximumGain { get; internal init; } = 1;

    /// <summary>What would help a model that failed.</summary>
    internal Remedy Remedy { get; init; }
}
