namespace PassivityTools;

/// <summary>A passive model with the poles of the original, and how much its response differs.</summary>
public sealed class RepairResult : ModelResult
{
    internal RepairResult(StateSpaceModel model, StateSpaceModel original)
        : base(model) => Original = original;

    /// <summary>The model that was given.</summary>
    public StateSpaceModel Original { get; internal init; }

    /// <summary>The H2 norm of the change in the response. It leaves out the undamped poles, and the D of a continuous model.</summary>
    public double Error { get; internal init; }

    /// <summary><see cref="Error"/> over the same norm of the original response.</summary>
    public double RelativeError { get; internal init; }

    /// <summary>No repair through the directions that were used has a smaller error.</summary>
    public double LowerBound { get; internal init; }

    /// <summary>The Frobenius norm of the change in the constant term of the response, which is D in an ordinary model.</summary>
    public double FeedthroughChange { get; internal init; }

    /// <summary>
    /// The change in the residues of the undamped poles, infinity included, as one Frobenius norm; 0 if they were all kept. The terms
    /// of a multiple pole, which are removed, count too.
    /// </summary>
    public double ResidueChange { get; internal init; }

    /// <summary>True when the original's states could not hold the repair, so that A, B and E are new too.</summary>
    public bool StatesChanged { get; internal init; }

    /// <summary>How many directions of the state the inputs reach too weakly to be used. The lower bound does not cover them.</summary>
    public int UnusedDirections { get; internal init; }

    /// <summary>How many rounds of cuts the search took.</summary>
    public int Iterations { get; internal init; }
}
