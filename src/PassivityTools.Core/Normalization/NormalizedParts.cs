using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Normalization;

/// <summary>A model on the boundary of passivity as the sum of two normalized ones, without any term in s.</summary>
/// <param name="Undamped">Lossless, in closed form.</param>
/// <param name="Damped">The rest, which has the stable poles.</param>
/// <param name="HiddenStates">How many undamped states were removed.</param>
internal sealed record NormalizedParts(Realization Undamped, Realization Damped, int HiddenStates)
{
    /// <summary>The slack on the circle, at unit gain. A continuous model needs less, since its W(I) is read as dissipation.</summary>
    public const double ContinuousSlack = 1e-11, DiscreteSlack = 1e-9;

    /// <summary>About the most that the slack leaves of a violation, so a deflation that leaves less needs no rival.</summary>
    private const double SlackViolation = 10 * ContinuousSlack;

    /// <summary>An eigenvalue of the coefficient of s below this, beside a unit diagonal, is rounding.</summary>
    private const double SlopeRounding = 1e-12;

    public Realization Whole => Damped.Plus(Undamped);

    /// <param name="split">With the poles on the boundary chosen.</param>
    /// <param name="gains">Of the whole model's ports. The damped part alone may be all rounding.</param>
    /// <param name="timeScale">Of the whole model.</param>
    public static NormalizedParts Of(ModalSplit split, double[] gains, double timeScale)
    {
        Realization undamped = LosslessRealization.Of(split, gains) with { TimeScale = timeScale };
        StateSpaceModel rest = split.Rest.Model with { D = split.Rest.Model.D - undamped.Model.D };
        Realization damped = Marginal(Realization.Of(rest, split.Rest.StateMap, timeScale), gains);
        return new NormalizedParts(undamped, damped, split.Chosen.Model.StateCount - undamped.Model.StateCount);
    }

    /// <summary>Normalizes a model with no margin: by deflation where that does better than the slack, and else with the slack.</summary>
    public static Realization Marginal(Realization start, double[] gains, double discreteSlack = DiscreteSlack)
    {
        if (!start.Boundary.IsAxis)
        {
            return RobustRealization.FindMarginal(start, gains, discreteSlack);
        }

        if (Dissipation.Holds(start, gains))
        {
            return start;
        }

        if (Deflation.Normalize(start, gains) is not { } deflated || !deflated.Model.Stacked().IsFinite())
        {
            return RobustRealization.FindMarginal(start, gains, ContinuousSlack);
        }

        double violation = Dissipation.Holds(deflated, gains) ? 0 : Dissipation.Violation(deflated, gains);
        ComputeContext.Trace($"Deflation leaves a violation of {violation:G2}.");
        return violation > SlackViolation && RobustRealization.FindMarginal(start, gains, ContinuousSlack) is var relaxed
            && Dissipation.Violation(relaxed, gains) < violation ? relaxed : deflated;
    }

    /// <summary>F, where the polynomial part of a passive model is s·FFᴴ.</summary>
    public static Matrix SlopeFactor(IReadOnlyList<Matrix> polynomial, int portCount) =>
        polynomial.Count == 0 ? new Matrix(portCount, 0) : Semidefinite.ScaledFactor(polynomial[0].HermitianPart(), SlopeRounding);
}
