using PassivityTools.Core.Margin;
using PassivityTools.Core.Models;
using PassivityTools.Core.Normalization;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Status;
using static System.FormattableString;

namespace PassivityTools;

/// <summary>Normalized passive realizations: those for which X = I is a certificate.</summary>
public static class Normalization
{
    /// <summary>How far below Ξ the optimal realization aims, at unit gain.</summary>
    private const double Slack = 1e-9;

    /// <summary>How far ξ*(I) may fall short, at unit gain, and still count as rounding.</summary>
    private const double Shortfall = 1e-8;

    /// <param name="polar">Whether to rotate the states so that A is a diagonal matrix times a unitary one.</param>
    /// <param name="known">A result for this model, whose Ξ is then not computed again.</param>
    public static NormalizedRealization Normalize(
        StateSpaceModel model, StorageChoice storage = StorageChoice.Optimal, bool polar = false, XiResult? known = null)
    {
        StateSpaceModel plain = DiscreteImmittance.Require(model);
        XiResult margin = known is not null && known.UpperBound - known.LowerBound <= Slack ? known : PassivityMargin.Find(model);
        if (margin.Status == PassivityStatus.NotPassive)
        {
            throw new PassivityException(
                PassivityError.NotPassive,
                Invariant($"The model is not passive (Xi = {margin.Xi:G6}), so it has no normalized realization. ")
                + "Measure-DistanceToPassivity or Repair-Passivity gives a passive model near it.");
        }

        NormalizedRealization result =
            storage == StorageChoice.Optimal ? Optimal(plain, margin, polar) : Extremal(plain, margin, storage, polar);
        return margin.Status == PassivityStatus.Passive ? KeptPassive(result) : result;
    }

    /// <summary>The realization with T = Lᴴ, where x = LLᴴ must solve the LMI. A 1×1 x stands for that multiple of I.</summary>
    public static NormalizedRealization Normalize(StateSpaceModel model, Matrix x, bool polar = false)
    {
        StateSpaceModel plain = DiscreteImmittance.Require(model);
        Matrix factor = Storage.Check(plain, x).Factor;
        NormalizedRealization result = Measured(new Realization(plain, Matrix.Identity(plain.StateCount)).Then(factor.Adjoint()), polar);
        return IsNormalized(result) ? result : throw Storage.Invalid(
            Invariant($"X is no certificate: W(X) is not positive semidefinite (xi*(X) = {result.Xi:G6}). ")
            + "Leave out -X to have one computed.");
    }

    /// <summary>
    /// A realization with ξ*(I) ≥ ξ as nearly as rounding lets, for a ξ of either sign below Ξ. The model may have no ports.
    /// </summary>
    internal static NormalizedRealization AtShift(StateSpaceModel model, double xi)
    {
        Realization start = Realization.Balanced(model);
        double scale = Math.Max(RobustRealization.GainScale(start.Model), Math.Abs(xi));
        return Measured(RobustRealization.Find(start, xi, Slack * scale), false);
    }

    private static NormalizedRealization Optimal(StateSpaceModel model, XiResult margin, bool polar)
    {
        NormalizedRealization result = Measured(Robust(Realization.Balanced(model), margin, Slack), polar, margin.Xi - Shortfall);
        if (!IsNormalized(result))
        {
            throw new PassivityException(
                PassivityError.NotConverged,
                Invariant($"No normalized realization was found: the best has xi*(I) = {result.Xi:G3}. ")
                + "The model is too ill-conditioned; reduce its order.");
        }

        if (result.Xi < margin.Xi - Shortfall)
        {
            ComputeContext.Warn(
                $"Rounding kept the realization from being optimal: it has xi*(I) = {result.Xi:G10}, and Xi is {margin.Xi:G10}.");
        }

        return result;
    }

    private static NormalizedRealization Extremal(StateSpaceModel model, XiResult margin, StorageChoice storage, bool polar)
    {
        // Singularity is judged in roughly normalized states, where it is the model's own and not that of its coordinates.
        Realization start = Robust(Realization.Balanced(model), margin, 1e-2);
        string name = storage == StorageChoice.Minimal ? "The minimal solution X-" : "The maximal solution X+";

        // On the boundary of passivity the Riccati equation is singular, and its solutions are limits.
        foreach (double shift in (double[])[0, 1e-15, 1e-13, 1e-11, 1e-9])
        {
            if (Doubling.Solve(Damping.By(start.Model, shift), 0) is not var (g, h))
            {
                continue;
            }

            (double[] values, Matrix vectors) = HermitianEigen.Of(storage == StorageChoice.Minimal ? h : g);
            if (values.Length > 0 && values[0] <= 1e-14 * values[^1])
            {
                if (values[0] < -1e-6 * values[^1])
                {
                    continue;
                }

                throw Storage.Invalid(storage == StorageChoice.Minimal
                    ? $"{name} is numerically singular: some states are all but unobservable. Use -Storage Optimal."
                    : $"{name} does not exist numerically, its inverse being singular: some states are all but uncontrollable. "
                        + "Use -Storage Optimal.");
            }

            double power = storage == StorageChoice.Minimal ? 0.5 : -0.5;
            NormalizedRealization result = Measured(
                start.Then(vectors.Adjoint().Scaled(Array.ConvertAll(values, value => Math.Pow(value, power)), null)), polar);
            if (IsNormalized(result))
            {
                return result;
            }
        }

        throw Storage.Invalid(
            $"{name} is numerically singular or does not exist: no computed solution gave a normalized model. Use -Storage Optimal.");
    }

    /// <summary>A strictly passive model must end strictly normalized, however small its margin.</summary>
    private static Realization Robust(Realization start, XiResult margin, double slack) => margin.LowerBound > 0
        ? RobustRealization.Find(
            start, margin.LowerBound, Math.Min(slack * RobustRealization.GainScale(start.Model), margin.LowerBound / 2))
        : RobustRealization.FindMarginal(start, slack);

    /// <summary>
    /// What was rounding in ill-conditioned states can show as a violation in good ones. A trace of damping takes it out.
    /// </summary>
    private static NormalizedRealization KeptPassive(NormalizedRealization result)
    {
        if (Damping.IsPassive(result.Model))
        {
            return result;
        }

        if (Damping.UntilPassive(result.Model) is { } damped)
        {
            return Measured(new Realization(damped, result.T), false);
        }

        ComputeContext.Warn($"The model was passive only to within its rounding, and its normalized realization shows a small violation.");
        return result;
    }

    /// <summary>Whether W(I) is semidefinite to within rounding, with each port at unit gain.</summary>
    private static bool IsNormalized(NormalizedRealization result)
    {
        StateSpaceModel model = result.Model;
        double[] scales = Array.ConvertAll(Damping.Gains(model), size => 1 / Math.Sqrt(size));
        return result.Xi >= 0 || -Shortfall <= Lmi.XiOfIdentity(model.WithPortsScaled(scales));
    }

    /// <param name="justBelow">A number that ξ*(I) is expected to exceed by little, which speeds up its measurement.</param>
    private static NormalizedRealization Measured(Realization realization, bool polar, double? justBelow = null)
    {
        (StateSpaceModel model, Matrix t) = polar ? realization.Polar() : realization;
        double xi = justBelow is { } sigma ? Lmi.XiOfIdentity(model, sigma) : Lmi.XiOfIdentity(model);
        return new NormalizedRealization(model) { T = t, X = t.AdjointTimes(t).HermitianPart(), Xi = xi };
    }
}
