using MathNet.Numerics.Distributions;
using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools;

/// <summary>Seeded models for tests and benchmarks.</summary>
public static class RandomModels
{
    /// <summary>A strictly passive discrete model for which X = I is a certificate. The same seed gives the same model.</summary>
    public static StateSpaceModel Passive(int states, int ports, int? seed = null, bool isComplex = false)
    {
        if (states < 0 || ports < 1)
        {
            throw ModelChecks.Invalid($"A model needs 0 or more states and 1 or more ports, not {states} and {ports}.");
        }

        ModelChecks.RequireSize(states, ports);
        Random random = seed is { } value ? new Random(value) : new Random();

        // With [A B] a strict contraction, this D leaves 0.1·I as the Schur complement in W(I).
        Matrix ab = Gaussian(random, states, states + ports, isComplex);
        ab = states == 0 ? ab : ab / (1.05 * Math.Sqrt(HermitianEigen.Values(ab.TimesAdjoint(ab))[^1]));
        Matrix a = ab.ColumnRange(0, states), b = ab.ColumnRange(states, ports);
        Matrix c = Gaussian(random, ports, states, isComplex) / Math.Sqrt(Math.Max(states, 1));
        Matrix k = Gaussian(random, ports, ports, isComplex);
        Matrix f = c - b.AdjointTimes(a);
        Matrix needed = b.AdjointTimes(b) + (f * new Lu((-a.AdjointTimes(a)).PlusIdentity(1)).Solve(f.Adjoint()));
        Matrix d = ((needed.HermitianPart() / 2) + ((k - k.Adjoint()) / 4)).PlusIdentity(0.05);
        return new StateSpaceModel(a, b, c, d, name: seed is null ? "random" : FormattableString.Invariant($"random-{seed}"));
    }

    /// <summary>Independent standard normal entries.</summary>
    internal static Matrix Gaussian(Random random, int rows, int columns, bool isComplex = false)
    {
        var result = new Matrix(rows, columns, isComplex);
        Normal.Samples(random, result.Storage, 0, 1);
        return result;
    }
}
