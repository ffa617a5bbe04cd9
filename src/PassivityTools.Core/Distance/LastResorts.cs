using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Distance;

/// <summary>Changes of one matrix by one number, for when the cuts have failed: among defective poles, or graded entries.</summary>
internal static class LastResorts
{
    private const int Bisections = 14;

    /// <summary>The shift of A is sought within this factor of the least shift of the whole model.</summary>
    private const double Range = 1e6;

    /// <summary>About the least shift of A alone that makes the model passive.</summary>
    public static Candidate? Damped(DistanceProblem problem) => Least(
        shift => problem.Accept(problem.Given with { A = problem.Boundary.Shift(problem.Given, -shift).A }),
        problem.LeastShift / Range,
        problem.LeastShift * Range);

    /// <summary>The model with this part taken off its B or its C. Taking all leaves D as the whole response.</summary>
    public static Candidate? Weakened(DistanceProblem problem, ModelMatrices matrix, double part)
    {
        StateSpaceModel given = problem.Given;
        return problem.Accept(
            matrix == ModelMatrices.B ? given with { B = given.B.Plus(-part, given.B) } : given with { C = given.C.Plus(-part, given.C) });
    }

    /// <summary>About the least such part.</summary>
    public static Candidate? LeastWeakened(DistanceProblem problem, ModelMatrices matrix) =>
        Least(part => Weakened(problem, matrix, part), Precision.Epsilon, 1);

    /// <summary>Bisects the logarithm of the number.</summary>
    private static Candidate? Least(Func<double, Candidate?> change, double low, double high)
    {
        Candidate? best = null;
        for (int step = 0; step < Bisections; step++)
        {
            double middle = Math.Sqrt(low) * Math.Sqrt(high);
            (low, high, best) = change(middle) is { } found ? (low, middle, found) : (middle, high, best);
        }

        return best;
    }
}
