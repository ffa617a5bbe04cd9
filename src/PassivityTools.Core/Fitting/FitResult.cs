namespace PassivityTools;

/// <summary>A real, stable, passive scattering model of sampled data, and how far it is from that data.</summary>
public sealed class FitResult : ModelResult
{
    internal FitResult(StateSpaceModel model, StateSpaceModel unconstrainedModel, NetworkData data)
        : base(model) => (UnconstrainedModel, Data) = (unconstrainedModel, data);

    /// <summary>The data that was fitted.</summary>
    public NetworkData Data { get; internal init; }

    /// <summary>The poles that all entries of S share. Both of a complex pair count.</summary>
    public int PoleCount { get; internal init; }

    /// <summary>The root of the mean of |S_fit − S|² over all frequencies and entries.</summary>
    public double RmsError { get; internal init; }

    /// <summary>The largest |S_fit − S| over all frequencies and entries.</summary>
    public double MaxError { get; internal init; }

    /// <summary>The stable fit with the same poles and no limit on its gain. It need not be passive.</summary>
    public StateSpaceModel UnconstrainedModel { get; internal init; }

    /// <summary>The RMS error of <see cref="UnconstrainedModel"/>.</summary>
    public double UnconstrainedRmsError { get; internal init; }

    /// <summary>The RMS change from clipping the data's singular values at 1. No passive model has a smaller error.</summary>
    public double ErrorFloor { get; internal init; }
}
