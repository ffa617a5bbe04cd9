using PassivityTools.Core.Models;
using static System.FormattableString;

namespace PassivityTools;

/// <summary>What a model must meet beyond being passive, and how much rounding to forgive.</summary>
public sealed record PassivityRequirements
{
    /// <summary>The verdict's own arithmetic rounds this much, so it cannot honour a lower threshold.</summary>
    private const double LeastRounding = 1e-15;

    /// <summary>A model on the boundary of passivity fails too.</summary>
    public bool Strict { get; init; }

    /// <summary>The least margin Ξ that must be proven. It needs an immittance model.</summary>
    public double? MinimumXi { get; init; }

    /// <summary>The least passivity radius that must be proven. It needs an immittance model.</summary>
    public double? MinimumRadius { get; init; }

    /// <summary>
    /// The relative change in each entry of the matrices that counts as rounding. It is at least 1e-15. Null means 1e-13 for a model,
    /// and for sampled data the digits that were written.
    /// </summary>
    public double? RoundingThreshold { get; init; }

    /// <summary>The limit on the gain of a scattering model or of sampled data, in place of 1. An immittance has no such limit.</summary>
    public double? MaximumGain { get; init; }

    /// <summary>A model fails if discrete time was only assumed for it.</summary>
    public bool RequireTimeDomain { get; init; }

    internal bool AsksForMargin => MinimumXi is not null || MinimumRadius is not null;

    /// <summary>These requirements, with the rounding threshold raised to the least that can be honoured.</summary>
    internal PassivityRequirements Checked() => this switch
    {
        { MinimumXi: double.NaN } or { MinimumRadius: double.NaN } =>
            throw ModelChecks.Invalid("A threshold is NaN, but it must be a number."),
        { MaximumGain: not (null or (> 0 and < double.PositiveInfinity)) } =>
            throw ModelChecks.Invalid(Invariant($"The maximum gain is {MaximumGain}, but it must be positive and finite.")),
        { RoundingThreshold: not (null or (>= 0 and < 1)) } =>
            throw ModelChecks.Invalid(Invariant($"The rounding threshold is {RoundingThreshold}, but it must be at least 0 and below 1.")),
        { RoundingThreshold: < LeastRounding } => this with { RoundingThreshold = LeastRounding },
        _ => this,
    };
}
