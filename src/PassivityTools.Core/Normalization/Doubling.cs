using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Normalization;

/// <summary>Both extremal solutions of a strictly passive discrete model's Riccati equation at once, by doubling.</summary>
internal static class Doubling
{
    private const int MaxSteps = 64;

    /// <summary>By now F is a 128th power, in which half the modes of a typical model have died out.</summary>
    private const int FirstLowRankStep = 7;

    /// <summary>Below this order the search for a low rank costs more than it saves.</summary>
    private const int LeastLowRankOrder = 48;

    /// <summary>An F of this size is diverging, and its next square could overflow.</summary>
    private const double Diverged = 1e100;

    /// <summary>What is left of F below this size no longer shows in G or H.</summary>
    private const double Negligible = 1e-15;

    /// <summary>H → X₋ and G → X₊⁻¹, for the LMI tightened by ε so that both are definite. Null if the iteration breaks down.</summary>
    public static (Matrix G, Matrix H)? Solve(StateSpaceModel model, double epsilon)
    {
        if (Cholesky.Factor(model.D + model.D.Adjoint()) is not { } root)
        {
            return null;
        }

        Matrix b = Triangular.SolveLower(root, model.B.Adjoint()), c = Triangular.SolveLower(root, model.C);
        return Iterate(model.A - b.AdjointTimes(c), b.AdjointTimes(b).PlusIdentity(epsilon), c.AdjointTimes(c).PlusIdentity(epsilon), 0);
    }

    private static (Matrix G, Matrix H)? Iterate(Matrix f, Matrix g, Matrix h, int firstStep)
    {
        Matrix identity = Matrix.Identity(f.Rows);
        using var recycler = new Recycler();
        for (int step = firstStep; step < MaxSteps; step++)
        {
            ComputeContext.Progress("Solving the Riccati equation");
            double size = f.FrobeniusNorm();
            if (size <= Negligible)
            {
                return (g, h);
            }

            var k = new Lu(identity - (g * h));
            if (k.IsSingular || !(size < Diverged))
            {
                return null;
            }

            if (step >= FirstLowRankStep && LowRank(f) is var (u, v))
            {
                // F = UVᴴ keeps its range from here on, so the remaining steps are the same iteration at the order of its rank.
                Matrix ku = k.Solve(u);
                Matrix smallG = v.AdjointTimes(k.Solve(g * v)).HermitianPart(), smallH = u.AdjointTimes(h * ku).HermitianPart();
                return Iterate(v.AdjointTimes(ku), smallG, smallH, step + 1) is var (restOfG, restOfH)
                    ? ((g + (u * restOfG).TimesAdjoint(u)).HermitianPart(), (h + (v * restOfH).TimesAdjoint(v)).HermitianPart())
                    : null;
            }

            Matrix kf = k.Solve(f);
            h = (h + f.AdjointTimes(h * kf)).HermitianPart();
            g = (g + (f * k.Solve(g.TimesAdjoint(f)))).HermitianPart();
            f *= kf;
            recycler.KeepOnly(f, g, h);
        }

        return null;
    }

    /// <summary>F = UVᴴ with half as many columns, if that holds to rounding. Doubling soon leaves only the slowest modes in F.</summary>
    private static (Matrix U, Matrix V)? LowRank(Matrix f)
    {
        if (f.Rows < LeastLowRankOrder)
        {
            return null;
        }

        int rank = f.Rows / 2;
        double allowed = Negligible * Math.Max(1, 10 * f.FrobeniusNorm());
        (Matrix u, Matrix r) = Qr.Of(f * RandomModels.Gaussian(new Random(rank), f.Rows, rank));
        if (r.At(rank - 1, rank - 1).Magnitude > 10 * allowed)
        {
            return null;
        }

        Matrix v = f.AdjointTimes(u);
        return (f - u.TimesAdjoint(v)).FrobeniusNorm() <= allowed ? (u, v) : null;
    }
}
