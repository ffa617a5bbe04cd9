using PassivityTools.Core;
using PassivityTools.Core.Distance;
using PassivityTools.Core.Models;

namespace PassivityTools;

/// <summary>
/// The nearest passive model, in the norm of the change of [A B; C D] as it is stored, in either time domain.
/// <para>Method: by default, cutting planes on Φ and on the poles, from the given model and from the best of the cheap candidates.</para>
/// <para>Accuracy: the result is passive by the verdict on its stored matrices, and the lower bound is proven. With A kept, and B or C too,
/// the two agree to 0.1%. Otherwise the result is a local optimum.</para>
/// <para>Cost: about two Schur forms in each of tens of rounds. Among multiple poles on the edge, a slower descent follows.</para>
/// <para>Fails for a scattering model, for a singular E, and when no change of the chosen matrices can make the model passive.</para>
/// </summary>
public static class PassivityDistance
{
    /// <summary>Finds a passive model near this one, and bounds the distance from both sides.</summary>
    /// <param name="model">An immittance. An invertible E is folded into A and B, and the change is measured on those.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="known">A result for this model, whose Ξ is then not computed again.</param>
    public static PassivityDistanceResult Measure(StateSpaceModel model, DistanceOptions? options = null, XiResult? known = null)
    {
        StateSpaceModel plain = WithoutE(Immittance.Require(model));
        (options ??= new DistanceOptions()).Check(plain);
        Certificate? given = DistanceSearch.GivenX(plain, options);
        XiResult margin = PassivityMargin.FindUnlessKnown(plain, known);
        bool hasMargin = margin.Status != PassivityStatus.NotPassive && margin.Xi >= options.Margin;
        Nearest nearest = hasMargin
            ? DistanceSearch.Unchanged(plain, margin.Xi, options.Margin, given)
            : DistanceSearch.Run(new(Unassumed(plain), options, margin.LowerBound), Witness(plain, margin, options.Margin), given);
        return new PassivityDistanceResult(hasMargin ? model : nearest.Model with { IsDiscreteAssumed = model.IsDiscreteAssumed })
        {
            Original = model,
            Kept = ModelMatrices.All & ~options.Vary,
            Distance = nearest.Distance,
            LowerBound = nearest.LowerBound,
            Xi = margin.Xi,
            Perturbation = nearest.Model.Stacked() - plain.Stacked(),
            X = nearest.X,
            Converged = nearest.Converged,
            Iterations = nearest.Iterations,
            Norm = options.Norm,
            Method = options.Method,
        };
    }

    internal static StateSpaceModel WithoutE(StateSpaceModel model) => Descriptor.Folded(model) ?? throw new PassivityException(
        PassivityError.DiscreteModelRequired, "E is singular, so the model has no [A B; C D] of its own on which to measure a distance.")
    {
        Remedy = Remedy.ConvertToDiscrete,
    };

    /// <summary>A guessed time domain is worth one warning, and not one for every model that the search tries.</summary>
    private static StateSpaceModel Unassumed(StateSpaceModel model) =>
        model.IsDiscreteAssumed ? model with { IsDiscreteAssumed = false } : model;

    /// <summary>M_Ξ fails at a point of the edge, which for M_μ lies beyond it.</summary>
    private static Complex Witness(StateSpaceModel model, XiResult found, double margin)
    {
        var boundary = Boundary.Of(model);
        Complex point = boundary.Point(model.IsContinuous ? found.Frequency : found.Frequency * model.SampleTime);
        return boundary.Shift(point, (found.Xi - margin) / boundary.Divisor(margin));
    }
}
