using PassivityTools.Core.Distance;
using PassivityTools.Core.Models;

namespace PassivityTools;

/// <summary>The nearest passive model, in the norm of the change of [A B; C D].</summary>
public static class PassivityDistance
{
    /// <summary>A known bracket of Ξ that is wider than this is computed again.</summary>
    private const double WidestBracket = 1e-9;

    /// <param name="model">Discrete and immittance. An invertible E is folded into A and B, and the change is measured on those.</param>
    /// <param name="known">A result for this model, whose Ξ is then not computed again.</param>
    public static PassivityDistanceResult Measure(StateSpaceModel model, DistanceOptions? options = null, XiResult? known = null)
    {
        StateSpaceModel plain = DiscreteImmittance.Require(model);
        (options ??= new DistanceOptions()).Check(plain);
        Certificate? given = DistanceSearch.GivenX(plain, options);
        XiResult margin = known is not null && known.UpperBound - known.LowerBound <= WidestBracket ? known : PassivityMargin.Find(plain);
        bool hasMargin = margin.Status != PassivityStatus.NotPassive && margin.Xi >= options.Margin;
        Nearest nearest = hasMargin
            ? DistanceSearch.Unchanged(plain, margin.Xi, options.Margin, given)
            : DistanceSearch.Run(plain, options, margin.LowerBound, LowerBound(plain, margin, options.Margin), given);
        return new PassivityDistanceResult(hasMargin ? model : nearest.Model)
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

    private static double LowerBound(StateSpaceModel model, XiResult found, double margin)
    {
        // M_ξ fails at this point of the circle, which for the shifted model lies outside it.
        var witness = Complex.FromPolarCoordinates((1 - found.Xi) / (1 - margin), found.Frequency * model.SampleTime);
        StateSpaceModel shifted = model.Shifted(margin) with { IsDiscreteAssumed = false };
        return (1 - margin) * Math.Max(new PassivityBound(shifted).From(witness), StabilityBound.Of(shifted.A));
    }
}
