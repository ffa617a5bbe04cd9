using PassivityTools.Core.Distance.Cuts;
using PassivityTools.Core.Models;
using PassivityTools.Core.Normalization;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;
using PassivityTools.Core.Status;

namespace PassivityTools.Core.Distance;

/// <summary>A model that has passed every check.</summary>
/// <param name="Certificate">Null if none is known.</param>
internal sealed record Candidate(StateSpaceModel Model, Certificate? Certificate, double Distance);

/// <summary>
/// What is asked, and the judge of every answer. A model has the margin μ when its M_μ is passive, so the searches only ever make a shifted
/// model passive. Stability is the case of no ports.
/// </summary>
internal sealed class DistanceProblem
{
    /// <summary>Aiming this far past a margin, at unit gain, puts the whole bracket of Ξ above it.</summary>
    private const double UnitOvershoot = 3e-10;

    /// <summary>A result may lean on the verdict's allowance for rounding only this far, relative to its gain.</summary>
    private const double MaxForgiven = 1e-12;

    private readonly double _aim;
    private readonly Lazy<ReducedDynamics> _whole;
    private readonly Lazy<ReducedDynamics> _split;

    /// <param name="given">An immittance without E.</param>
    /// <param name="limit">A lower bound on its Ξ.</param>
    public DistanceProblem(StateSpaceModel given, DistanceOptions options, double limit)
    {
        (Given, Options, Stacked, Boundary) = (given, options, given.Stacked(), Boundary.Of(given));
        (Budget, GainScale) = (new StepBudget(options, Stacked.Rows), RobustRealization.GainScale(given));
        _aim = options.Margin == 0 ? 0 : options.Margin + Math.Min(UnitOvershoot * GainScale, Stretch / 2);
        (Target, Limit) = (Boundary.Shift(given, _aim), (limit - _aim) / Boundary.Divisor(_aim));
        Shifted = AtMargin(given);
        Popov = given.PortCount == 0 ? new ImmittanceView(Shifted).Popov : Verdict.Of(Shifted).Popov;
        _whole = new Lazy<ReducedDynamics>(() => new ReducedDynamics(Shifted, Popov, splitsUndamped: false));
        _split = Popov.Classification.OnBoundary.Count == 0 ? _whole : new(() => new ReducedDynamics(Shifted, Popov, splitsUndamped: true));
    }

    public StateSpaceModel Given { get; }

    /// <summary>Its [A B; C D].</summary>
    public Matrix Stacked { get; }

    /// <summary>Its M_μ.</summary>
    public StateSpaceModel Shifted { get; }

    /// <summary>That of M_μ.</summary>
    public PopovFunction Popov { get; }

    /// <summary>M_μ with the overshoot: the model that a search with a certificate makes passive.</summary>
    public StateSpaceModel Target { get; }

    /// <summary>A lower bound on the Ξ of the target.</summary>
    public double Limit { get; }

    public DistanceOptions Options { get; }

    public Boundary Boundary { get; }

    public StepBudget Budget { get; }

    /// <summary>The gain of the weakest port, if below 1.</summary>
    public double GainScale { get; }

    /// <summary>A change of the model, over the change of M_μ that it makes.</summary>
    public double Stretch => Boundary.Divisor(Options.Margin);

    /// <summary>The Ξ that M_μ must reach.</summary>
    public double Overshoot => (_aim - Options.Margin) / Stretch;

    public double LeastShift => Math.Abs(Limit);

    /// <summary>The A of M_μ, reduced for a search that varies these matrices.</summary>
    public ReducedDynamics Dynamics(ModelMatrices vary) => vary.HasFlag(ModelMatrices.A) ? _whole.Value : _split.Value;

    public double Size(Matrix change) => Options.Norm == DistanceNorm.Spectral ? change.SpectralNorm() : change.FrobeniusNorm();

    public StateSpaceModel AtMargin(StateSpaceModel model) => Options.Margin == 0 ? model : Boundary.Shift(model, Options.Margin);

    /// <summary>The given model plus a change. A matrix whose change is zero is the given one itself.</summary>
    public StateSpaceModel Changed(Matrix change)
    {
        static Matrix Sum(Matrix given, Matrix part) => part.MaxAbs() == 0 ? given : (given + part).RealIfPossible();
        StateSpaceModel parts = Given.WithStacked(change);
        return Given with { A = Sum(Given.A, parts.A), B = Sum(Given.B, parts.B), C = Sum(Given.C, parts.C), D = Sum(Given.D, parts.D) };
    }

    public Matrix ChangeOf(Candidate candidate) => candidate.Model.Stacked() - Stacked;

    /// <summary>The change of the target that a candidate stands for.</summary>
    public Matrix ChangeOfTarget(Candidate candidate) => ChangeOf(candidate) / Boundary.Divisor(_aim);

    /// <summary>The model that this change of the target stands for.</summary>
    public StateSpaceModel WithTargetChanged(Matrix change) => Changed(Boundary.Divisor(_aim) * change);

    /// <summary>The same for the target's M_ξ, which is formed directly because a large shift cancels nearly all of the model.</summary>
    public StateSpaceModel WithTargetShifted(double xi) => Boundary.Shift(Boundary.Shift(Target, xi), -_aim / Boundary.Divisor(_aim));

    /// <summary>
    /// Null unless the model, as it is stored, passes a test that shares nothing with the searches, and any certificate proves it.
    /// </summary>
    public Candidate? Accept(StateSpaceModel model, Certificate? certificate = null) =>
        model.Stacked() is var stacked && stacked.IsFinite() && certificate?.Proves(AtMargin(model)) != false && HasMargin(model)
            ? new Candidate(model, certificate, Size(stacked - Stacked))
            : null;

    /// <summary>The dips that the certified search finds in a model that was not accepted, in the boundary's own frequencies.</summary>
    public IEnumerable<double> ViolatingFrequencies(StateSpaceModel model) => model.PortCount == 0
        ? []
        : Unless(() => Verdict.Complete(AtMargin(model)).Bands, []).SelectMany(band => band.Dips).Select(dip => dip.Frequency)
            .Where(double.IsFinite);

    /// <summary>A model that cannot be judged is no answer. One further from the boundary may be.</summary>
    private static T Unless<T>(Func<T> judge, T undecided)
    {
        try
        {
            return judge();
        }
        catch (PassivityException exception) when (exception.Error == PassivityError.NotConverged)
        {
            return undecided;
        }
    }

    private bool HasMargin(StateSpaceModel model) => Unless(
        () => model.PortCount == 0 ? IsStable(AtMargin(model))
            : Options.Margin > 0 ? PassivityMargin.Find(model).LowerBound >= Options.Margin
            : Verdict.Of(model) is { Status: not PassivityStatus.NotPassive, Forgiven: <= MaxForgiven },
        false);

    /// <summary>
    /// In good states, and also for a plain eigenvalue solver, which is what a user will try. The adjoint rounds otherwise.
    /// </summary>
    private bool IsStable(StateSpaceModel model) =>
        Eigenvalues.Of(model.A).Concat(Eigenvalues.Of(model.A.Adjoint())).All(pole => Boundary.Excess(pole) <= 0)
        && new ImmittanceView(model).Popov.Response.Poles.All(pole => Boundary.Excess(pole) <= 0);
}
