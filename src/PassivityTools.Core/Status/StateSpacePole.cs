namespace PassivityTools;

/// <summary>One finite pole of a model.</summary>
public sealed record StateSpacePole
{
    internal StateSpacePole()
    {
    }

    /// <summary>The name of the model.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>The file that the model came from, or null.</summary>
    public string? Source { get; internal init; }

    /// <summary>In the s plane of a continuous model, or the z plane of a discrete one.</summary>
    public Complex Pole { get; internal init; }

    /// <summary>The real part of <see cref="Pole"/>.</summary>
    public double Real => Pole.Real;

    /// <summary>The imaginary part of <see cref="Pole"/>.</summary>
    public double Imaginary => Pole.Imaginary;

    /// <summary>The natural frequency |s| in rad/s, with s = ln(z)/Ts for a discrete model. It is infinite for z = 0.</summary>
    public double Frequency { get; internal init; }

    /// <summary>The same in hertz.</summary>
    public double Hertz => Frequency / Math.Tau;

    /// <summary>The damping ratio −Re(s)/|s|: 1 for a decay with no oscillation, 0 for an undamped pole, and negative for growth.</summary>
    public double Damping { get; internal init; }

    /// <summary>Whether its mode dies away. That of an undamped pole does not.</summary>
    public bool IsStable { get; internal init; }

    /// <summary>Whether it lies on the edge of stability, to within rounding.</summary>
    public bool IsUndamped { get; internal init; }
}
