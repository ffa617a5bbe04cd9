using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;
using static System.FormattableString;

namespace PassivityTools.Core.Distance;

/// <summary>What the matrices that are kept must be, if any change of the others is to make the model passive.</summary>
internal static class Reachability
{
    /// <summary>Whether the poles can stay. With no margin asked for, they may lie on the edge.</summary>
    public static bool IsStable(DistanceProblem problem) =>
        problem.Popov.Classification is { Unstable: null } poles && (problem.Options.Margin == 0 || poles.AreAllInside);

    public static void Require(DistanceProblem problem)
    {
        DistanceOptions options = problem.Options;
        if (!options.Vary.HasFlag(ModelMatrices.A) && !IsStable(problem))
        {
            throw Impossible(problem, $"A is {(options.Margin == 0 ? "unstable" : "not stable enough")}");
        }

        // In either time domain, D is the response at infinity.
        Matrix d = problem.Shifted.D;
        double least = options.Vary.HasFlag(ModelMatrices.D) ? 0 : HermitianEigen.Values(d.HermitianPart())[0];
        if (least < -d.Rows * Precision.Epsilon * d.MaxAbs())
        {
            throw Impossible(problem, $"(D + D^H)/2 has the eigenvalue {(problem.Stretch * least) + options.Margin:G6}");
        }

        if (options.Vary == ModelMatrices.A && !AllowsFirstMarkovParameter(problem.Shifted))
        {
            throw Impossible(problem, $"D + D^H is singular, and C*B is not what passivity then requires");
        }
    }

    public static PassivityException Impossible(DistanceProblem problem, FormattableString cause)
    {
        string goal = problem.Options.Margin == 0 ? "passive" : Invariant($"passive with the margin {problem.Options.Margin}");
        return ModelChecks.Invalid(
            $"{Invariant(cause)}, so no change of {problem.Options.Vary} alone makes the model {goal}.", Remedy.VaryMoreMatrices);
    }

    /// <summary>On the kernel of D + Dᴴ, CB must vanish in discrete time, and be Hermitian and not negative in continuous time.</summary>
    private static bool AllowsFirstMarkovParameter(StateSpaceModel model)
    {
        (double[] values, Matrix vectors) = HermitianEigen.Of(model.D.HermitianPart());
        Matrix kernel = vectors.ColumnRange(0, values.Count(value => value <= 0)), markov = kernel.AdjointTimes(model.C * model.B * kernel);
        double rounding = Thresholds.DefaultRounding * (model.C.Magnitudes() * model.B.Magnitudes()).OneNorm();
        return model.IsContinuous
            ? (markov - markov.Adjoint()).MaxAbs() <= rounding && HermitianEigen.Values(markov).All(value => value >= -rounding)
            : markov.MaxAbs() <= rounding;
    }
}
