namespace PassivityTools;

/// <summary>A band of frequencies, in rad/s, in which the model generates energy.</summary>
public sealed class PassivityViolation
{
    internal PassivityViolation()
    {
    }

    /// <summary>The lower edge.</summary>
    public double From { get; internal init; }

    /// <summary>The upper edge; infinity if the band of a continuous model has no end.</summary>
    public double To { get; internal init; }

    /// <summary>Where <see cref="WorstValue"/> is attained.</summary>
    public double WorstFrequency { get; internal init; }

    /// <summary>The least eigenvalue of Φ in the band, or the least 1 − ‖S‖₂ for a scattering model. It is negative.</summary>
    public double WorstValue { get; internal init; }

    /// <summary><see cref="From"/> in hertz.</summary>
    public double FromHertz => From / Math.Tau;

    /// <summary><see cref="To"/> in hertz.</summary>
    public double ToHertz => To / Math.Tau;

    /// <summary><see cref="WorstFrequency"/> in hertz.</summary>
    public double WorstHertz => WorstFrequency / Math.Tau;

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{From:G8} to {To:G8} rad/s");
}
