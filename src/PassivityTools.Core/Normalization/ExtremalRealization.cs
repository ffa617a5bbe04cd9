using PassivityTools.Core.Margin;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Status;

namespace PassivityTools.Core.Normalization;

/// <summary>The states in which X₋ or X₊ is the identity.</summary>
internal static class ExtremalRealization
{
    /// <summary>Singularity is judged in states that are normalized to this slack, where it is the model's own.</summary>
    private const double RoughSlack = 1e-2;

    /// <summary>A solution whose least eigenvalue is below this share of its largest is singular to rounding.</summary>
    private const double Singular = 1e-14;

    /// <summary>One that is this far from semidefinite shows that the iteration went astray.</summary>
    private const double Indefinite = 1e-6;

    /// <summary>On the boundary of passivity the Riccati equation is singular, and its solutions are limits of damped ones.</summary>
    private static readonly double[] Dampings = [0, 1e-15, 1e-13, 1e-11, 1e-9];

    public static Realization Find(Normalizer normalizer, bool isMinimal)
    {
        Realization start = normalizer.Robust(RoughSlack);
        string name = isMinimal ? "The minimal solution X-" : "The maximal solution X+";
        foreach (double damping in Dampings)
        {
            if (Doubling.Solve(Damping.By(start.OnCircle(), damping), 0) is not var (g, h))
            {
                continue;
            }

            (double[] values, Matrix vectors) = HermitianEigen.Of(isMinimal ? h : g);
            if (values.Length > 0 && values[0] <= Singular * values[^1])
            {
                if (values[0] < -Indefinite * values[^1])
                {
                    continue;
                }

                throw Refused(isMinimal
                    ? $"{name} is numerically singular: some states are all but unobservable."
                    : $"{name} does not exist numerically, its inverse being singular: some states are all but uncontrollable.");
            }

            double[] roots = Array.ConvertAll(values, value => isMinimal ? Math.Sqrt(value) : 1 / Math.Sqrt(value));
            Realization result = start.Then(vectors.Adjoint().Scaled(roots, null));
            if (Normalizer.IsNormalized(result, normalizer.Gains))
            {
                return result;
            }
        }

        throw Refused($"{name} is numerically singular or does not exist: no computed solution gave a normalized model.");
    }

    private static PassivityException Refused(string cause) => Storage.Invalid(cause, Remedy.UseOptimalStorage);
}
