namespace PassivityTools;

/// <summary>The excess or shortage of passivity. Each frequency is NaN where its index is infinite.</summary>
public sealed class PassivityIndexResult : ModelResult
{
    internal PassivityIndexResult(StateSpaceModel model)
        : base(model)
    {
    }

    /// <summary>The largest ν for which T − νI is passive; −∞ for an unstable model.</summary>
    public double InputIndex { get; internal init; }

    /// <summary>Where that is attained, in rad/s.</summary>
    public double InputFrequency { get; internal init; }

    /// <summary>The same in hertz.</summary>
    public double InputHertz => InputFrequency / Math.Tau;

    /// <summary>The largest η for which T⁻¹ − ηI is passive; −∞ unless T is minimum phase.</summary>
    public double OutputIndex { get; internal init; }

    /// <summary>Where that is attained, in rad/s.</summary>
    public double OutputFrequency { get; internal init; }

    /// <summary>The same in hertz.</summary>
    public double OutputHertz => OutputFrequency / Math.Tau;

    /// <summary>The peak gain of (I − T)(I + T)⁻¹, at most 1 for a passive model; ∞ unless I + T is minimum phase.</summary>
    public double RelativeIndex { get; internal init; }

    /// <summary>Where that is attained, in rad/s.</summary>
    public double RelativeFrequency { get; internal init; }

    /// <summary>The same in hertz.</summary>
    public double RelativeHertz => RelativeFrequency / Math.Tau;

    /// <summary>
    /// Whether rounding took the output index of a passive model below 0, or its relative index above 1, and it was put back.
    /// </summary>
    public bool IsClamped { get; internal init; }
}
