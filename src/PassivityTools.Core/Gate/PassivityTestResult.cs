namespace PassivityTools;

/// <summary>What a model must meet beyond being passive, and how much rounding to forgive.</summary>
public sealed record PassivityRequirements
{
    /// <summary>A model on the boundary of passivity fails too.</summary>
    public bool Strict { get; init; }

    /// <summary>Needs a discrete immittance model.</summary>
    public double? MinimumXi { get; init; }

    /// <summary>Needs a discrete immittance model.</summary>
    public double? MinimumRadius { get; init; }

    /// <summary>The relative change in each entry of the matrices that counts as rounding: 1e-13 if null, and at least 1e-15.</summary>
    public double? RoundingThreshold { get; init; }
}

public sealed class PassivityTestResult : ModelResult
{
    internal PassivityTestResult(StateSpaceModel model)
        : base(model)
    {
    }

    public bool Passed { get; internal init; }

    public PassivityStatus Status { get; internal init; }

    public string Reason { get; internal init; } = "";

    /// <summary>No pole lies outside the stable region by more than rounding.</summary>
    public bool IsStable { get; internal init; }

    /// <summary>
    /// Every band, by frequency, if details were asked for. A real model's mirror images at negative frequencies are left out.
    /// </summary>
    public IReadOnlyList<PassivityViolation> Violations { get; internal init; } = [];
}
