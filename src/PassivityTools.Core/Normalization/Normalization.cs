using PassivityTools.Core;
using PassivityTools.Core.Margin;
using PassivityTools.Core.Models;
using PassivityTools.Core.Normalization;
using PassivityTools.Core.Status;
using static System.FormattableString;

namespace PassivityTools;

/// <summary>
/// Normalized passive realizations: those for which X = I is a certificate.
/// <para>Method: doubling gives both extremal solutions of the Riccati equation of M_ξ, for ξ just below Ξ, and their geometric mean
/// becomes the identity. A continuous model lends its Tustin transform, which has the same solutions. Undamped poles are split off and
/// normalized in closed form.</para>
/// <para>Accuracy: ξ*(I) is about 1e-9 below Ξ. It is measured on the result, whose response is checked too.</para>
/// <para>Cost: Ξ, and about 20 doubling steps of order n for each pass. A well scaled model needs one pass.</para>
/// <para>Fails for a scattering model, for one that is not passive, and when no pass ends in normalized states.</para>
/// </summary>
public static class Normalization
{
    /// <summary>Computes a certificate and makes it the identity.</summary>
    /// <param name="model">A passive immittance model in either time domain. The result has an E only if the response is improper.</param>
    /// <param name="storage">Which certificate.</param>
    /// <param name="polar">Whether to rotate the states so that A is a diagonal matrix times a unitary one.</param>
    /// <param name="known">A result for this model, whose Ξ is not computed again if its bracket is narrow enough.</param>
    public static NormalizedRealization Normalize(
        StateSpaceModel model, StorageChoice storage = StorageChoice.Optimal, bool polar = false, XiResult? known = null) =>
        Normalize(model, storage, polar, known, isStructural: false);

    /// <summary>The same, with the choice of making a continuous model's W(I) semidefinite to rounding by a change of the model.</summary>
    internal static NormalizedRealization Normalize(
        StateSpaceModel model, StorageChoice storage, bool polar, XiResult? known, bool isStructural)
    {
        Verdict verdict = Verdict.Of(Immittance.Require(model));
        if (verdict.Status == PassivityStatus.NotPassive)
        {
            throw new PassivityException(PassivityError.NotPassive, "The model is not passive, so it has no normalized realization.")
            {
                Remedy = Remedy.MakePassive,
            };
        }

        XiResult margin = PassivityMargin.FindUnlessKnown(model, known, verdict);
        var normalizer = new Normalizer(model, verdict, margin);
        bool isOptimal = storage == StorageChoice.Optimal;
        Realization found =
            isOptimal ? normalizer.Robust(Normalizer.Slack) : ExtremalRealization.Find(normalizer, storage == StorageChoice.Minimal);
        found = normalizer.Checked(polar ? found.Polar() : found, isStructural);
        if (found.T.Rows < normalizer.Start.T.Rows && normalizer.Slope.Columns == 0 && Damping.IsPassive(found.Model))
        {
            // The hidden states may have been all that held the model on the boundary, as a cancelled pole at 0 does.
            XiResult rest = PassivityMargin.Find(found.Model);
            if (rest.Status == PassivityStatus.StrictlyPassive && found.Model.Damping == model.Damping)
            {
                NormalizedRealization minimal = Normalize(found.Model, storage, polar, rest, isStructural);
                return Result(model, new Realization(minimal.Model, minimal.T * found.T), minimal.Xi, rest);
            }

            margin = rest.Status == PassivityStatus.Passive ? rest : margin;
        }

        double acceptable = margin.Xi - (Normalizer.Shortfall * normalizer.Scale);
        double xi = isOptimal ? Lmi.XiOfIdentity(found.Model, acceptable) : Lmi.XiOfIdentity(found.Model);
        if (isOptimal && margin.LowerBound > 0 && xi < acceptable)
        {
            ComputeContext.Warn($"Rounding kept the realization from being optimal: it has xi*(I) = {xi:G10}, and Xi is {margin.Xi:G10}.");
        }

        // The input sets the states of a term in s, so no change of states leads to them.
        Matrix map = Matrix.Stack(found.T, new Matrix(2 * normalizer.Slope.Columns, model.StateCount));
        found = new Realization(ModalSplit.WithSlope(found.Model, normalizer.Slope), map);
        return Result(model, found, xi, margin);
    }

    /// <summary>Makes a given certificate the identity, with V = Lᴴ where x = LLᴴ.</summary>
    /// <param name="model">An immittance model in either time domain. An E must be invertible, and is folded in.</param>
    /// <param name="x">A solution of the matrix inequality. A 1×1 x stands for that multiple of I.</param>
    /// <param name="polar">Whether to rotate the states so that A is a diagonal matrix times a unitary one.</param>
    public static NormalizedRealization Normalize(StateSpaceModel model, Matrix x, bool polar = false)
    {
        StateSpaceModel plain = Storage.WithoutE(model);
        Realization found = new Realization(plain, Matrix.Identity(plain.StateCount)).Then(Storage.Check(plain, x).Factor.Adjoint());
        found = polar ? found.Polar() : found;
        double xi = Lmi.XiOfIdentity(found.Model);
        if (xi < 0)
        {
            found = found with { TimeScale = found.Boundary.TimeScale(found.Model) };
            if (!Normalizer.IsNormalized(found, found.PortGains()))
            {
                throw Storage.Invalid(
                    Invariant($"X is no certificate: W(X) is not positive semidefinite (xi*(X) = {xi:G6}). ")
                    + "Leave it out to have one computed.");
            }
        }

        return Result(model, found, xi, null);
    }

    private static NormalizedRealization Result(StateSpaceModel given, Realization found, double xi, XiResult? margin) => new(found.Model)
    {
        Original = given,
        T = found.T,
        X = found.T.AdjointTimes(found.T).HermitianPart(),
        Xi = margin?.Status == PassivityStatus.Passive ? Math.Min(xi, 0) : xi,
        IsMarginal = margin?.Status == PassivityStatus.Passive,
        RemovedStates = Math.Max(0, found.T.Columns - found.T.Rows),
        Frequency = margin?.Frequency ?? 0,
    };
}
