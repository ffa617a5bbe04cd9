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
}
