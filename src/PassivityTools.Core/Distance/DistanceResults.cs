namespace PassivityTools;

/// <summary>What the distances to passivity and to stability have in common. Its Model is the changed one.</summary>
public abstract class DistanceResult : ModelResult
{
    private protected DistanceResult(StateSpaceModel model)
        : base(model)
    {
    }

    /// <summary>The norm of <see cref="Perturbation"/>: an upper bound on the true distance.</summary>
    public double Distance { get; internal init; }

    /// <summary>No smaller perturbation can do the job, whatever its X.</summary>
    public double LowerBound { get; internal init; }

    /// <summary>The signed Ξ before the change; 1 − ρ(A) for stability.</summary>
    public double Xi { get; internal init; }

    /// <summary>The change of [A B; C D], or of A for stability.</summary>
    public Matrix Perturbation { get; internal init; } = Matrix.Empty;

    /// <summary>The certificate of the result. Null only for an unchanged input that has none in double precision.</summary>
    public Matrix? X { get; internal init; }

    /// <summary>
    /// False when the iteration limit, or rarely rounding, ended the run. The result is still valid, but a nearer one may exist.
    /// </summary>
    public bool Converged { get; internal init; }

    public int Iterations { get; internal init; }

    public DistanceNorm Norm { get; internal init; }

    public DistanceMethod Method { get; internal init; }
}

/// <summary>A passive model near a given one, with bounds on the distance from both sides.</summary>
public sealed class PassivityDistanceResult : DistanceResult
{
    internal PassivityDistanceResult(StateSpaceModel model)
        : base(model) => Original = model;

    /// <summary>The model as given.</summary>
    public StateSpaceModel Original { get; internal init; }
}

/// <summary>A matrix of spectral radius at most 1 near a given one. For a bare matrix, Model has no ports.</summary>
public sealed class StabilityDistanceResult : DistanceResult
{
    internal StabilityDistanceResult(StateSpaceModel model)
        : base(model)
    {
    }

    /// <summary>The stable matrix.</summary>
    public Matrix A => Model.A;
}
