namespace PassivityTools.Core.Fitting;

/// <summary>A model with its RMS error on the data.</summary>
internal sealed record Candidate(RationalModel Model, double Error)
{
    public static Candidate Of(RationalModel model, Samples samples) => new(model, samples.Rms(model.Residual(samples).FrobeniusNorm()));
}
