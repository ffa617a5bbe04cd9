namespace PassivityTools;

/// <summary>The passivity radius of a realization: the norm of the least change of [A B; C D] that ends strict passivity.</summary>
public sealed class RadiusResult : ModelResult
{
    internal RadiusResult(StateSpaceModel model)
        : base(model)
    {
    }

    /// <summary>The norm of the <see cref="Perturbation"/>; 0 on the boundary of passivity.</summary>
    public double Radius { get; internal init; }

    /// <summary>Where the perturbed model reaches the boundary of passivity, in rad/s. It may be infinite in continuous time.</summary>
    public double Frequency { get; internal init; }

    /// <summary>The same in hertz.</summary>
    public double Hertz => Frequency / (2 * Math.PI);

    /// <summary>
    /// That change. It has rank one, so its spectral and Frobenius norms are both the radius. It may be complex for a real model.
    /// </summary>
    public Matrix Perturbation { get; internal init; } = Matrix.Empty;

    /// <summary>No smaller perturbation ends strict passivity, at any frequency.</summary>
    public double LowerBound { get; internal init; }

    /// <summary>The radius plus its estimated rounding error.</summary>
    public double UpperBound { get; internal init; }

    /// <summary>Eigenvalue solves of order about 2n, besides the verdict's.</summary>
    public int EigenSolves { get; internal init; }
}

/// <summary>The X-passivity radius: the norm of the least change of [A B; C D] after which X no longer proves strict passivity.</summary>
public sealed class XRadiusResult : ModelResult
{
    internal XRadiusResult(StateSpaceModel model)
        : base(model)
    {
    }

    /// <summary>The norm of the <see cref="Perturbation"/>; 0 for an X on the boundary of the certificates.</summary>
    public double Radius { get; internal init; }

    /// <summary>That change. It has rank one, and is real if the model and X are.</summary>
    public Matrix Perturbation { get; internal init; } = Matrix.Empty;

    /// <summary>The certificate that was given, as an n × n matrix; null in a result that an earlier version saved.</summary>
    public Matrix? X { get; internal init; }

    /// <summary>The γ that minimizes ‖[γF₁, F₂/γ]‖₂, where RᴴR is Ŵ(X), or W(X) in continuous time, and Fᵢ = R⁻ᴴEᵢ.</summary>
    public double Gamma { get; internal init; }

    /// <summary>1/(2αβ), with α = ‖F₁‖₂ and β = ‖F₂‖₂.</summary>
    public double LowerBound { get; internal init; }

    /// <summary>1/((1 + |v̂ᴴû|)αβ), with the dominant left singular vectors of F₁ and F₂.</summary>
    public double UpperBound { get; internal init; }

    /// <summary>The lower bound from γ = √(β/α), the geometric mean of the interval that holds the best γ.</summary>
    public double Estimate { get; internal init; }

    /// <summary>The lower bound from γ = 1.</summary>
    public double EigenvalueBound { get; internal init; }
}
