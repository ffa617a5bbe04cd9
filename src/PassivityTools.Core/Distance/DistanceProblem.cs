using PassivityTools.Core.Normalization;

namespace PassivityTools.Core.Distance;

/// <summary>A model that has passed every check, with its certificate.</summary>
internal sealed record Candidate(StateSpaceModel Model, Certificate Certificate, double Distance);

/// <summary>
/// What is asked, and the judge of every answer. A model has the margin μ when its M_μ is passive, so the solvers only ever make
/// <see cref="Target"/> passive. Stability is the case of no ports.
/// </summary>
internal sealed class DistanceProblem
{
    /// <summary>Aiming this far past a margin, at unit gain, puts the whole bracket of Ξ above it.</summary>
    private const double Overshoot = 3e-10;

    private readonly Matrix _stacked;
    private readonly double _aim;

    public DistanceProblem(StateSpaceModel given, DistanceOptions options)
    {
        (Given, Options, _stacked) = (given, options, given.Stacked());
        GainScale = RobustRealization.GainScale(given);
        _aim = options.Margin == 0 ? 0 : options.Margin + Math.Min(Overshoot * GainScale, (1 - options.Margin) / 2);
        Target = given.Shifted(_aim);
    }

    public StateSpaceModel Given { get; }

    public DistanceOptions Options { get; }

    public StateSpaceModel Target { get; }

    /// <summary>The gain of the weakest port, if below 1.</summary>
    public double GainScale { get; }

    public double Size(Matrix change) => Options.Norm == DistanceNorm.Spectral ? change.SpectralNorm() : change.FrobeniusNorm();

    /// <summary>A shift of the given model, as one of the target.</summary>
    public double ShiftOfTarget(double xi) => (xi - _aim) / (1 - _aim);

    /// <summary>The change of the target that a candidate stands for.</summary>
    public Matrix ChangeOfTarget(Candidate candidate) => (candidate.Model.Stacked() - _stacked) / (1 - _aim);

    /// <summary>Null unless the certificate and an independent test both accept the model that this change of the target gives.</summary>
    public Candidate? Accept(Matrix change, Certificate certificate) =>
        Accept(Given.WithStacked(_stacked.Plus(1 - _aim, change)), certificate);

    /// <summary>The same for the target's M_ξ, which is formed directly because a large shift cancels nearly all of the model.</summary>
    public Candidate? AcceptShift(double xi, Certificate certificate) =>
        Accept(Target.Shifted(xi).Shifted(-_aim / (1 - _aim)), certificate);

    private Candidate? Accept(StateSpaceModel model, Certificate certificate) =>
        model.Stacked() is var stacked && stacked.IsFinite() && certificate.Proves(model.Shifted(Options.Margin)) && HasMargin(model)
            ? new Candidate(model, certificate, Size(stacked - _stacked))
            : null;

    private bool HasMargin(StateSpaceModel model)
    {
        if (model.PortCount == 0)
        {
            return StabilityDistance.SpectralRadius(model.A) <= 1 - Options.Margin;
        }

        try
        {
            XiResult found = PassivityMargin.Find(model);
            return Options.Margin == 0 ? found.Status != PassivityStatus.NotPassive : found.LowerBound >= Options.Margin;
        }
        catch (PassivityException exception) when (exception.Error == PassivityError.NotConverged)
        {
            // A model that cannot be judged is no answer. One further from the boundary may be.
            return false;
        }
    }
}
