namespace PassivityTools;

/// <summary>Which solution X of the LMI becomes the identity.</summary>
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
/// A realization {TAT⁻¹, TB, CT⁻¹, D} of the same transfer function, whose stored energy is half the squared norm of the state.
/// </summary>
public sealed class NormalizedRealization : ModelResult
{
    internal NormalizedRealization(StateSpaceModel model)
        : base(model)
    {
    }

    public Matrix T { get; internal init; } = Matrix.Empty;

    /// <summary>TᴴT, the certificate in the original states.</summary>
    public Matrix X { get; internal init; } = Matrix.Empty;

    /// <summary>ξ*(I), as measured on the normalized model. It is a lower bound on that model's passivity radius.</summary>
    public double Xi { get; internal init; }
}
