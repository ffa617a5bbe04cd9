namespace PassivityTools;

/// <summary>Which condition of strict passivity fails first as ξ grows.</summary>
public enum XiLimit
{
    Stability,
    PositiveRealness,
}

public enum XiMethod
{
    Hybrid,
    Midpoint,
    Bisection,
}

/// <summary>The signed passivity margin Ξ with its certified bracket.</summary>
public sealed class XiResult : ModelResult
{
    internal XiResult(StateSpaceModel model)
        : base(model)
    {
    }

    public double Xi { get; internal init; }

    /// <summary>M_ξ is strictly passive at this ξ.</summary>
    public double LowerBound { get; internal init; }

    /// <summary>M_ξ is not strictly passive at this ξ, as <see cref="Frequency"/> shows.</summary>
    public double UpperBound { get; internal init; }

    public PassivityStatus Status { get; internal init; }

    /// <summary>Where strict passivity ends, in rad/s.</summary>
    public double Frequency { get; internal init; }

    public XiLimit LimitedBy { get; internal init; }

    /// <summary>The O(n³) eigenvalue solves: one for the poles, and any of order 2n for the zeros of Φ.</summary>
    public int EigenSolves { get; internal init; }

    public XiMethod Method { get; internal init; }

    public LinearAlgebraBackend Backend { get; internal init; }
}
