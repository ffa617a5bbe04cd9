using PassivityTools.Core;
using PassivityTools.Core.Models;
using PassivityTools.Core.Reduction;
using PassivityTools.Core.Status;
using static System.FormattableString;

namespace PassivityTools;

/// <summary>
/// Lowers the order of a model of any kind, and keeps it passive.
/// <para>Method: undamped poles and a pole at infinity are kept. The rest is normalized, and projected onto its leading states.</para>
/// <para>Accuracy: the result is tested for passivity, and its error is measured at every resonance and on a grid between them.</para>
/// <para>Cost: two Riccati equations and two Gramians, and O(n²m) for each of a few frequencies per pole.</para>
/// <para>Fails when a model that is not passive is to lose more than hidden states, or when the kept terms alone are too many.</para>
/// </summary>
public static class ModelReduction
{
    /// <summary>A damped part below this share of the whole gain is rounding, and its error is relative to the whole.</summary>
    private const double Vanishing = 1e-10;

    /// <summary>A projection with a relative error beyond this has an undamped pole that the model lacks.</summary>
    private const double Resonant = 1e6;

    /// <summary>The error is not monotone in the order, so this many orders below the bisection's answer are tried too.</summary>
    private const int LookBack = 3;

    /// <summary>Removes the states that no input reaches or no output sees. A model that has none comes back as it is.</summary>
    /// <param name="model">Any model, passive or not.</param>
    public static ReducedModel RemoveHiddenStates(StateSpaceModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        var terms = new ModelTerms(model);
        return WithoutHidden(model, terms, terms.IsPassive ? Truncation(terms, terms.Damped.Model) : null);
    }

    /// <summary>The best passive model of this order that the projections give, or a smaller one that is exact.</summary>
    /// <param name="model">A passive model.</param>
    /// <param name="stateCount">The order of the result, undamped states included.</param>
    public static ReducedModel ToOrder(StateSpaceModel model, int stateCount)
    {
        ModelTerms terms = OfPassive(model);
        int order = stateCount - terms.KeptStates;
        if (order < 0)
        {
            throw ModelChecks.Invalid(stateCount < 0
                ? $"The order is {stateCount}, but it must not be negative."
                : $"The undamped poles, which are kept, take {terms.KeptStates} states, so the order cannot be {stateCount}.");
        }

        PassiveTruncation truncation = Truncation(terms, terms.Damped.Model);
        if (order >= terms.Damped.Model.StateCount)
        {
            return WithoutHidden(model, terms, truncation);
        }

        var profile = new ErrorProfile(terms.Damped.Model, terms.TimeScale);
        (StateSpaceModel best, double error) = truncation.Best(order, profile);
        while (order > 0 && !(error <= Resonant * Gain(terms, profile)))
        {
            (best, error) = truncation.Best(--order, profile);
        }

        return Result(model, terms, KeptPassive(terms, best) ?? throw Lost(), truncation, profile);
    }

    /// <summary>The smallest passive model that the projections give within a relative error.</summary>
    /// <param name="model">A passive model.</param>
    /// <param name="tolerance">The limit on <see cref="ReducedModel.RelativeError"/>.</param>
    public static ReducedModel ToTolerance(StateSpaceModel model, double tolerance)
    {
        if (!(tolerance is > 0 and < double.PositiveInfinity))
        {
            throw ModelChecks.Invalid(Invariant($"The tolerance is {tolerance}, but it must be positive and finite."));
        }

        ModelTerms terms = OfPassive(model);
        PassiveTruncation truncation = Truncation(terms, terms.Damped.Model);
        var profile = new ErrorProfile(terms.Damped.Model, terms.TimeScale);
        double limit = tolerance * Gain(terms, profile);
        StateSpaceModel? best = null;
        bool Meets(int order)
        {
            (StateSpaceModel candidate, double error) = truncation.Best(order, profile, limit);
            best = error < limit ? candidate : best;
            return error < limit;
        }

        SearchOrders(Meets, terms.Damped.Model.StateCount);
        ReducedModel? found = best is not null && KeptPassive(terms, best) is { } passive
            ? Result(model, terms, passive, truncation, profile)
            : null;
        found = found?.RelativeError <= tolerance ? found : WithoutHidden(model, terms, truncation);
        return found.RelativeError <= tolerance ? found : Unchanged(model, found.CharacteristicValues);
    }

    /// <summary>Tries orders below the full one, by doubling and bisection. Each that meets the test is the lowest so far.</summary>
    private static void SearchOrders(Func<int, bool> meets, int full)
    {
        (int failed, int met) = (-1, 0);
        while (met < full && !meets(met))
        {
            (failed, met) = (met, Math.Min(full, Math.Max(2 * met, 1)));
        }

        while (met - failed > 1)
        {
            int middle = (failed + met) / 2;
            (failed, met) = meets(middle) ? (failed, middle) : (middle, met);
        }

        for (int order = met - 2; order >= Math.Max(0, met - LookBack); order--)
        {
            met = meets(order) ? order : met;
        }
    }

    private static ModelTerms OfPassive(StateSpaceModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        return Verdict.Of(model).Status != PassivityStatus.NotPassive ? new ModelTerms(model) : throw new PassivityException(
            PassivityError.NotPassive, "The model is not passive, so only its hidden states can be removed.")
        {
            Remedy = Remedy.Repair,
        };
    }

    private static ReducedModel WithoutHidden(StateSpaceModel model, ModelTerms terms, PassiveTruncation? truncation)
    {
        StateSpaceModel whole = terms.Damped.Model;
        StateSpaceModel minimal = terms.IsPassive ? terms.Hidden.Inside(whole) : terms.Hidden.OffBoundary(terms.Damped);
        if (minimal.StateCount + terms.KeptStates >= model.StateCount)
        {
            return Unchanged(model, Values(terms, truncation));
        }

        // Any change of states costs a very stiff model digits, which may be more than its hidden states are worth.
        var profile = new ErrorProfile(whole, terms.TimeScale);
        foreach (StateSpaceModel candidate in (StateSpaceModel[])[minimal, whole])
        {
            bool IsExact(StateSpaceModel damped) => profile.Error(damped).Value <= HiddenStates.MaxChange * Gain(terms, profile);
            if (candidate.StateCount + terms.KeptStates < model.StateCount && IsExact(candidate))
            {
                bool isSound = !terms.IsPassive || Damping.IsPassive(terms.With(candidate));
                StateSpaceModel? found = isSound ? candidate : KeptPassive(terms, Truncation(terms, candidate).Whole);
                if (found is not null && (isSound || IsExact(found)))
                {
                    return Result(model, terms, found, truncation, profile);
                }
            }
        }

        return Unchanged(model, Values(terms, truncation));
    }

    private static PassiveTruncation Truncation(ModelTerms terms, StateSpaceModel damped) =>
        new(damped, terms.Gains, terms.TimeScale, terms.Status == PassivityStatus.StrictlyPassive);

    /// <summary>The damped part, with a trace of damping if the whole needs that to be passive; null if none helps.</summary>
    private static StateSpaceModel? KeptPassive(ModelTerms terms, StateSpaceModel damped) =>
        Damping.IsPassive(terms.With(damped)) ? damped : Damping.UntilPassive(damped, terms.With);

    private static double Gain(ModelTerms terms, ErrorProfile profile) =>
        profile.Gain > Vanishing * terms.Gains.Min() ? profile.Gain : terms.Gains.Max();

    private static ValueList<double> Values(ModelTerms terms, PassiveTruncation? truncation) =>
        new(truncation is null ? [] : [.. Enumerable.Repeat(1.0, terms.KeptStates), .. truncation.Values]);

    private static ReducedModel Unchanged(StateSpaceModel model, IReadOnlyList<double> values) =>
        new(model, model) { CharacteristicValues = values };

    private static ReducedModel Result(
        StateSpaceModel model, ModelTerms terms, StateSpaceModel damped, PassiveTruncation? truncation, ErrorProfile profile)
    {
        Peak error = profile.Error(damped);
        return new ReducedModel(terms.With(damped), model)
        {
            RelativeError = error.Value / Gain(terms, profile),
            Frequency = profile.Frequency(error),
            CharacteristicValues = Values(terms, truncation),
        };
    }

    private static PassivityException Lost() => new(
        PassivityError.NotConverged, "Rounding left the reduced model with a violation: the model is passive only to within rounding.")
    {
        Remedy = Remedy.Repair,
    };
}
