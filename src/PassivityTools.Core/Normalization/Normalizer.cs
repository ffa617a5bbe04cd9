using PassivityTools.Core.Margin;
using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;
using PassivityTools.Core.Status;
using static System.FormattableString;

namespace PassivityTools.Core.Normalization;

/// <summary>Takes the proper part of a passive immittance from the verdict's states to normalized ones, and checks the result.</summary>
internal sealed class Normalizer
{
    /// <summary>How far below Ξ the optimal realization aims, at unit gain.</summary>
    public const double Slack = 1e-9;

    /// <summary>How far ξ*(I) may fall short, at unit gain, and still count as rounding.</summary>
    public const double Shortfall = 1e-8;

    /// <summary>Beyond this Ξ, the slack is relative to it.</summary>
    private const double LargeXi = 100;

    /// <summary>The most by which the response may change, relative to the gain. The verdict forgives no more either.</summary>
    private const double MaxChange = 1e-6;

    /// <summary>Below this Ξ the slack is relative to it too, but narrows by no more than this factor.</summary>
    private const double SmallXi = 1e-3;

    private readonly StateSpaceModel _model;
    private readonly Verdict _verdict;
    private readonly XiResult _margin;

    /// <summary>The slowest, a middle and the fastest rate of the model.</summary>
    private readonly double[] _rates;

    /// <summary>The proper part of T.</summary>
    private readonly Func<Complex, Matrix> _response;

    private readonly bool _isCircuit;

    public Normalizer(StateSpaceModel model, Verdict verdict, XiResult margin)
    {
        (_model, _verdict, _margin) = (model, verdict, margin);
        if (CircuitForm.Of(model, verdict) is { } circuit)
        {
            Start = new Realization(circuit.Model, circuit.StateMap) { TimeScale = circuit.TimeScale };
            (Slope, _rates, _response, _isCircuit) = (circuit.Slope, circuit.Rates, circuit.Model.ResponseAt, true);
        }
        else
        {
            (ImmittanceView view, PoleClassification poles) = (verdict.View, verdict.Popov.Classification);
            Start = Realization.Of(view.Model, view.StateMap, model.IsContinuous ? poles.Middle : 1);
            (Slope, _rates) = (NormalizedParts.SlopeFactor(view.Polynomial, model.PortCount), [poles.Slowest, poles.Middle, poles.Fastest]);
            _response = z => verdict.Popov.Response.At(Complex.IsFinite(z) ? z : double.PositiveInfinity);
        }

        Gains = Start.PortGains();
    }

    public Realization Start { get; }

    public double[] Gains { get; }

    /// <summary>F, where the model has the term s·FFᴴ besides.</summary>
    public Matrix Slope { get; }

    /// <summary>The size to which the slack and the shortfall are relative.</summary>
    public double Scale => Math.Max(1, _margin.Xi / LargeXi);

    /// <summary>Whether W(I) is semidefinite to within rounding, with each port at unit gain.</summary>
    public static bool IsNormalized(Realization realization, double[] gains) =>
        Lmi.IdentityCertifies(realization.Model, 0)
        || (realization.Boundary.IsAxis && Dissipation.Holds(realization, gains))
        || Dissipation.Violation(realization, gains) <= Shortfall;

    /// <summary>A strictly passive model must end strictly normalized, however small its margin.</summary>
    public Realization Robust(double slack)
    {
        if (_margin.LowerBound <= 0)
        {
            return Marginal();
        }

        double xi = _margin.LowerBound, atThisGain = slack * (Scale > 1 ? Scale : RobustRealization.GainScale(Start));
        double narrowed = Math.Clamp(slack * xi / SmallXi, SmallXi * atThisGain, atThisGain);
        Realization found = RobustRealization.Find(Start, xi, Math.Min(narrowed, xi / 2));
        return Lmi.IdentityCertifies(found.Model, 0) ? found : Marginal();
    }

    /// <summary>The realization, passive beyond doubt, if it is normalized and has the model's response.</summary>
    /// <param name="realization">As found.</param>
    /// <param name="isStructural">Whether a continuous one must be passive by its structure, even if that changes it by a trace.</param>
    public Realization Checked(Realization realization, bool isStructural)
    {
        bool isCertified = Lmi.IdentityCertifies(realization.Model, 0);
        bool IsGoodAsItIs() => _isCircuit
            ? Dissipation.Holds(realization, Gains)
            : !isStructural && IsNormalized(realization, Gains) && Damping.IsPassive(realization.Model);
        if (!isCertified && realization.Boundary.IsAxis && !IsGoodAsItIs())
        {
            realization = Dissipation.Enforced(realization, Gains);
        }

        double change = Math.Max(ResponseChange(realization), realization.Model.Damping - _model.Damping);
        if (!(change <= MaxChange) || !(isCertified || IsNormalized(realization, Gains)))
        {
            double violation = Math.Max(change, Dissipation.Violation(realization, Gains));
            throw new PassivityException(
                PassivityError.NotConverged,
                Invariant($"No normalized realization was found: the best is off by {violation:G2} of the gain. ")
                + "The model is too ill-conditioned.")
            {
                Remedy = Remedy.Reduce,
            };
        }

        return isCertified || _isCircuit ? realization : KeptPassive(realization);
    }

    /// <summary>What was rounding in ill-conditioned states can be a violation in good ones. A trace of damping takes it out.</summary>
    private static Realization KeptPassive(Realization found)
    {
        StateSpaceModel? passive = Damping.IsPassive(found.Model) ? found.Model : Damping.UntilPassive(found.Model);
        if (passive is null)
        {
            ComputeContext.Warn($"The model was passive only to within rounding, and its normalized realization shows a small violation.");
        }

        return found with { Model = passive ?? found.Model };
    }

    private Realization Marginal()
    {
        if (_isCircuit || (Start.Boundary.IsAxis && Dissipation.Holds(Start, Gains)))
        {
            return Start;
        }

        var parts = NormalizedParts.Of(UndampedSplit.Of(_model), Gains, Start.TimeScale);
        if (parts.HiddenStates == 0)
        {
            return parts.Whole;
        }

        if (SlackHasRoomForUndampedPoles() && NormalizedParts.Marginal(Start, Gains) is var whole && IsSound(whole))
        {
            return whole;
        }

        ComputeContext.Warn(
            $"Removed {parts.HiddenStates} hidden undamped state(s), like the drift of a free body: they allow no certificate.");
        return parts.Whole;
    }

    /// <summary>
    /// A discrete model's slack can make room for hidden states, but not for a Jordan block that rounding splits by more than the slack.
    /// </summary>
    private bool SlackHasRoomForUndampedPoles() => !Start.Boundary.IsAxis && _verdict.Popov.Classification.OnBoundary
        .TrueForAll(pole => pole.Multiplicity == 1 || pole.Tolerance < NormalizedParts.DiscreteSlack);

    private bool IsSound(Realization realization) => IsNormalized(realization, Gains)
        && ResponseChange(realization) <= Shortfall
        && (Damping.IsPassive(realization.Model) || Damping.UntilPassive(realization.Model) is not null);

    /// <summary>On the unstable side, where no pole is near, at the model's slowest, middle and fastest rates.</summary>
    private double ResponseChange(Realization realization)
    {
        double[] scales = Array.ConvertAll(Gains, gain => 1 / Math.Sqrt(gain));
        return ReferenceEquals(realization.Model, Start.Model) ? 0 : _rates.Select(rate => Start.Boundary.FromPlane(rate)).Max(z =>
        {
            StateSpaceModel model = realization.Model;
            Matrix before = _response(z).Scaled(scales, scales);
            Matrix after = Complex.IsFinite(z) ? model.D + (model.C * new Lu((-model.A).PlusIdentity(z)).Solve(model.B)) : model.D;
            return (after.Scaled(scales, scales) - before).MaxAbs() / Math.Max(1, before.MaxAbs());
        });
    }
}
