namespace PassivityTools;

/// <summary>The scattering parameters of a network at sampled frequencies, as a Touchstone file holds them.</summary>
public sealed record NetworkData
{
    internal NetworkData()
    {
    }

    /// <summary>The name to show in results and errors.</summary>
    public string Name { get; internal init; } = "data";

    /// <summary>The file that the data came from, or null.</summary>
    public string? Source { get; internal init; }

    /// <summary>The number of ports.</summary>
    public int PortCount => ReferenceImpedance.Count;

    /// <summary>The frequencies, which rise.</summary>
    public IReadOnlyList<double> Hertz { get; internal init; } = [];

    /// <summary>The single-ended scattering matrix at each frequency.</summary>
    public IReadOnlyList<Matrix> S { get; internal init; } = [];

    /// <summary>The reference of each port, in ohms.</summary>
    public IReadOnlyList<double> ReferenceImpedance { get; internal init; } = [];

    /// <summary>For each frequency, how far rounding to the digits that were written can have raised ‖S‖₂.</summary>
    public IReadOnlyList<double> Resolution { get; internal init; } = [];

    /// <summary>The name, the size and the range of frequencies.</summary>
    public override string ToString() => Hertz.Count == 0
        ? Name
        : FormattableString.Invariant($"{Name} (m = {PortCount}, {Hertz.Count} points, {Hertz[0]:G6} to {Hertz[^1]:G6} Hz)");
}
