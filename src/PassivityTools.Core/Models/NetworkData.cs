using Newtonsoft.Json;
using PassivityTools.Core.Models;

namespace PassivityTools;

/// <summary>The scattering parameters of a network at sampled frequencies, as a Touchstone file holds them.</summary>
public sealed record NetworkData
{
    /// <summary>The reference that is meant where none is stated.</summary>
    internal const double DefaultOhms = 50;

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
    [JsonIgnore]
    public IReadOnlyList<Matrix> S { get; internal init; } = [];

    /// <summary>The reference of each port, in ohms.</summary>
    public IReadOnlyList<double> ReferenceImpedance { get; internal init; } = [];

    /// <summary>For each frequency, how far rounding to the digits that were written can have raised ‖S‖₂.</summary>
    public IReadOnlyList<double> Resolution { get; internal init; } = [];

    /// <summary>The name, the size and the range of frequencies.</summary>
    public override string ToString() => Hertz.Count == 0
        ? Name
        : FormattableString.Invariant($"{Name} (m = {PortCount}, {Hertz.Count} points, {Hertz[0]:G6} to {Hertz[^1]:G6} Hz)");

    /// <summary>The references of a scattering model, with a warning if it states none.</summary>
    internal static IReadOnlyList<double> ReferencesOf(StateSpaceModel model)
    {
        if (model.ReferenceImpedance is null)
        {
            ComputeContext.Warn($"The model states no reference impedance, so {DefaultOhms} ohms is used at each port.");
        }

        return model.ReferenceImpedance ?? new ValueList<double>([.. Enumerable.Repeat(DefaultOhms, model.PortCount)]);
    }
}
