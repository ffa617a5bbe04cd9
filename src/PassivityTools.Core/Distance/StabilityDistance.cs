using PassivityTools.Core.Distance;
using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools;

/// <summary>The nearest matrix of spectral radius at most 1, or at most 1 − Margin: the distance to passivity with no ports.</summary>
public static class StabilityDistance
{
    public static StabilityDistanceResult Measure(Matrix a, DistanceOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(a);
        return Measure(Portless(a), options);
    }

    /// <param name="model">Discrete. Only its A changes, after an invertible E is folded into A and B.</param>
    public static StabilityDistanceResult Measure(StateSpaceModel model, DistanceOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        StateSpaceModel plain = DiscreteImmittance.Require(model with { IsScattering = false }) with { IsScattering = model.IsScattering };
        StateSpaceModel portless = Portless(plain.A);
        (options ??= new DistanceOptions()).Check(portless);
        Certificate? given = DistanceSearch.GivenX(portless, options);
        double radius = SpectralRadius(plain.A), room = 1 - options.Margin;
        if (model.IsDiscreteAssumed && radius > 1 && Eigenvalues.Of(plain.A).All(pole => pole.Real <= 1e-8 * radius))
        {
            ComputeContext.Warn($"The model was assumed discrete, but looks continuous. If it is, import it with -Continuous.");
        }

        Nearest nearest = radius <= room
            ? DistanceSearch.Unchanged(portless, 1 - radius, options.Margin, given)
            : DistanceSearch.Run(portless, options, 1 - radius, room * StabilityBound.Of(plain.A / room), given);
        return new StabilityDistanceResult(plain with { A = nearest.Model.A })
        {
            Distance = nearest.Distance,
            LowerBound = nearest.LowerBound,
            Xi = 1 - radius,
            Perturbation = nearest.Model.A - plain.A,
            X = nearest.X,
            Converged = nearest.Converged,
            Iterations = nearest.Iterations,
            Norm = options.Norm,
            Method = options.Method,
        };
    }

    internal static double SpectralRadius(Matrix a) => Eigenvalues.Of(a).Select(value => value.Magnitude).DefaultIfEmpty().Max();

    /// <summary>The constructor checks A. It wants a port, which is then dropped.</summary>
    internal static StateSpaceModel Portless(Matrix a) =>
        new(a, new Matrix(a.Rows, 1), new Matrix(1, a.Rows), new Matrix(1, 1), name: "matrix")
        {
            B = new Matrix(a.Rows, 0),
            C = new Matrix(0, a.Rows),
            D = Matrix.Empty,
        };
}
