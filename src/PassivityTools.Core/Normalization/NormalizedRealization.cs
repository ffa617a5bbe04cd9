using Newtonsoft.Json;
using Newtonsoft.Json.Converters;

namespace PassivityTools;

/// <summary>Which solution X of the LMI becomes the identity.</summary>
[JsonConverter(typeof(StringEnumConverter))]
public enum StorageChoice
{
    /// <summary>One whose realization has the largest passivity radius, Ξ.</summary>
    Optimal,

    /// <summary>X₋, the available storage.</summary>
    Minimal,

    /// <summary>X₊, the required supply.</summary>
    Maximal,
}

/// <summary>
/// A realization {VAV⁻¹, VB, CV⁻¹, D} of the same transfer function, whose stored energy is half the squared norm of the state.
/// </summary>
public sealed class NormalizedRealization : ModelResult
{
    internal NormalizedRealization(StateSpaceModel model)
        : base(model)
    {
    }

    /// <summary>The model as given; null in a result that an earlier version saved.</summary>
    public StateSpaceModel? Original { get; internal init; }

    /// <summary>The change of states V: the new state is V times the old one. It has a row for each state that is kept.</summary>
    public Matrix T { get; internal init; } = Matrix.Empty;

    /// <summary>VᴴV, the certificate in the original states.</summary>
    public Matrix X { get; internal init; } = Matrix.Empty;

    /// <summary>ξ*(I), as measured on the normalized model. It is a lower bound on that model's passivity radius.</summary>
    public double Xi { get; internal init; }

    /// <summary>How many states fewer the model has: hidden ones on the boundary, and the algebraic ones of a singular E.</summary>
    public int RemovedStates { get; internal init; }

    /// <summary>True if the original was found to be on the boundary of passivity, where every realization has the radius 0.</summary>
    public bool IsMarginal { get; internal init; }

    /// <summary>Where the margin of the model ends, in rad/s; 0 if the certificate was given.</summary>
    public double Frequency { get; internal init; }

    /// <summary>The same in hertz.</summary>
    public double Hertz => Frequency / (2 * Math.PI);
}
