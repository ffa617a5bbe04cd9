namespace PassivityTools;

/// <summary>A passive model with the same A, B and E as the original, and how much its response differs.</summary>
public sealed class RepairResult : ModelResult
{
    internal RepairResult(StateSpaceModel model, StateSpaceModel original)
        : base(model) => Original = original;

    public StateSpaceModel Original { get; internal init; }

    /// <summary>The H2 norm of the change in the response. For a continuous model it leaves out D.</summary>
    public double Error { get; internal init; }

    /// <summary><see cref="Error"/> over the same norm of the original response.</summary>
    public double RelativeError { get; internal init; }

    /// <summary>No repair through the directions that were used has a smaller error.</summary>
    public double LowerBound { get; internal init; }

    /// <summary>The Frobenius norm of the change in D.</summary>
    public double FeedthroughChange { get; internal init; }

    /// <summary>How many directions of the state the inputs reach too weakly to be used. The lower bound does not cover them.</summary>
    public int UnusedDirections { get; internal init; }

    public int Iterations { get; internal init; }
}
