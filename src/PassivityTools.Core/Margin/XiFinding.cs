namespace PassivityTools.Core.Margin;

/// <summary>A bracket on Ξ, with what sets it and where, in rad/s. Unless it says otherwise, it is that of a marginal model.</summary>
internal sealed record XiFinding(double Lower, double Upper, double Frequency, XiLimit Limit, string Reason)
{
    public double Xi { get; init; }

    public PassivityStatus Status { get; init; } = PassivityStatus.Passive;

    public bool IsClamped { get; init; }

    /// <summary>Beyond the verdict's own, but with the Schur form.</summary>
    public int EigenSolves { get; init; }
}
