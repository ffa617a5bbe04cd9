using Newtonsoft.Json;
using Newtonsoft.Json.Converters;

namespace PassivityTools;

/// <summary>Which condition of strict passivity fails first as ξ grows.</summary>
[JsonConverter(typeof(StringEnumConverter))]
public enum XiLimit
{
    /// <summary>A pole reaches the edge of the stable region.</summary>
    Stability,

    /// <summary>T + Tᴴ becomes singular at some frequency, which may be infinite.</summary>
    PositiveRealness,
}

/// <summary>The ways to find Ξ. All give the same bracket.</summary>
[JsonConverter(typeof(StringEnumConverter))]
public enum XiMethod
{
    /// <summary>Alternates roots in ξ with local minima over frequency. It is the fastest.</summary>
    Hybrid,

    /// <summary>Takes the root in ξ at the middle of the widest band of violation.</summary>
    Midpoint,

    /// <summary>Halves the bracket, with an eigenvalue solve at each step.</summary>
    Bisection,
}

/// <summary>The signed passivity margin Ξ with its certified bracket.</summary>
public sealed class XiResult : ModelResult
{
    internal XiResult(StateSpaceModel model)
        : base(model)
    {
    }

    /// <summary>The margin: positive for a strictly passive model, 0 on the boundary, and negative beyond it.</summary>
    public double Xi { get; internal init; }

    /// <summary>M_ξ is strictly passive at this ξ, rounding included.</summary>
    public double LowerBound { get; internal init; }

    /// <summary>M_ξ is not strictly passive at this ξ, rounding included, as <see cref="Frequency"/> shows.</summary>
    public double UpperBound { get; internal init; }

    /// <summary>Whether the search could not tell Ξ from 0, so that one bound is 0 on the evidence of the status alone.</summary>
    public bool IsClamped { get; internal init; }

    /// <summary>The verdict, which is the sign of Ξ.</summary>
    public PassivityStatus Status { get; internal init; }

    /// <summary>Where strict passivity ends, in rad/s. It is infinite where the D of a continuous model sets Ξ.</summary>
    public double Frequency { get; internal init; }

    /// <summary>The same in hertz.</summary>
    public double Hertz => Frequency / (2 * Math.PI);

    /// <summary>Whether a pole or the frequency response sets Ξ.</summary>
    public XiLimit LimitedBy { get; internal init; }

    /// <summary>What sets Ξ, in words; null in a result that an earlier version saved.</summary>
    public string? Reason { get; internal init; }

    /// <summary>The O(n³) eigenvalue solves: one for the poles, and any of order 2n for the zeros of Φ.</summary>
    public int EigenSolves { get; internal init; }

    /// <summary>The method that found the bracket.</summary>
    public XiMethod Method { get; internal init; }

    /// <summary>Whether a LAPACK library was loaded.</summary>
    public LinearAlgebraBackend Backend { get; internal init; }
}
