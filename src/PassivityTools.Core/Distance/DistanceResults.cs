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

    /// <summary>No smaller perturbation of the matrices that may vary can do the job.</summary>
    public double LowerBound { get; internal init; }

    /// <summary>Distance over LowerBound: the most by which the result can exceed the true distance. It is 1 at a proven optimum.</summary>
    public double BoundRatio => Distance == 0 ? 1 : Distance / LowerBound;

    /// <summary>The signed Ξ before the change. For stability, how far the outermost pole lay inside the edge.</summary>
    public double Xi { get; internal init; }

    /// <summary>The change of [A B; C D], or of A for stability.</summary>
    public Matrix Perturbation { get; internal init; } = Matrix.Empty;

    /// <summary>The certificate of the result; null where its states have none in double precision.</summary>
    public Matrix? X { get; internal init; }

    /// <summary>
    /// False when the search ended while it still promised a gain. The result is valid all the same, but a nearer one may exist.
    /// </summary>
    public bool Converged { get; internal init; }

    /// <summary>The rounds of cuts and the steps of descent, together.</summary>
    public int Iterations { get; internal init; }

    /// <summary>How the change was measured.</summary>
    public DistanceNorm Norm { get; internal init; }

    /// <summary>How the result was sought.</summary>
    public DistanceMethod Method { get; internal init; }
}

/// <summary>A passive model near a given one, with bounds on the distance from both sides.</summary>
public sealed class PassivityDistanceResult : DistanceResult
{
    internal PassivityDistanceResult(StateSpaceModel model)
        : base(model) => Original = model;

    /// <summary>The model as given.</summary>
    public StateSpaceModel Original { get; internal init; }

    /// <summary>The matrices that were not allowed to change.</summary>
    public ModelMatrices Kept { get; internal init; }

    /// <summary>The matrices that were allowed to change.</summary>
    public ModelMatrices Vary => ModelMatrices.All & ~Kept;
}

/// <summary>A matrix with no pole beyond the edge of stability, near a given one. For a bare matrix, Model has no ports.</summary>
public sealed class StabilityDistanceResult : DistanceResult
{
    internal StabilityDistanceResult(StateSpaceModel model)
        : base(model)
    {
    }

    /// <summary>The model as given; null in a result that an earlier version saved.</summary>
    public StateSpaceModel? Original { get; internal init; }

    /// <summary>The stable matrix.</summary>
    public Matrix A => Model.A;

    /// <summary>From the Schur method, the unitary Q with A = QTQᴴ to within rounding; otherwise null.</summary>
    public Matrix? Q { get; internal init; }

    /// <summary>
    /// From the Schur method, the stable triangular T, which for a real matrix has a 2 × 2 block for each complex pair; otherwise null.
    /// Its diagonal is the evidence, since the rounded product QTQᴴ may test as unstable.
    /// </summary>
    public Matrix? T { get; internal init; }
}
