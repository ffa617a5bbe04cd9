using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Distance;

/// <summary>Changes of one matrix by one number, for when neither the shift nor D may be used and the cuts have failed.</summary>
internal static class LastResorts
{
    private const int MaxDoublings = 30;
    private const int Bisections = 12;

    /// <summary>The shift of A alone, doubled until the model is passive.</summary>
    public static Candidate? Damped(DistanceProblem problem) => Enumerable.Range(0, MaxDoublings)
        .Select(k => problem.Given with { A = problem.Boundary.Shift(problem.Given, -Math.ScaleB(problem.LeastShift, k)).A })
        .Select(model => problem.Accept(model)).FirstOrDefault(candidate => candidate is not null);

    /// <summary>The model with this part taken off its B or its C. Taking all leaves D as the whole response.</summary>
    public static Candidate? Weakened(DistanceProblem problem, ModelMatrices matrix, double part)
    {
        StateSpaceModel given = problem.Given;
        return problem.Accept(
            matrix == ModelMatrices.B ? given with { B = given.B.Plus(-part, given.B) } : given with { C = given.C.Plus(-part, given.C) });
    }

    /// <summary>About the least such part, by bisection of its logarithm.</summary>
    public static Candidate? LeastWeakened(DistanceProblem problem, ModelMatrices matrix)
    {
        (double low, double high, Candidate? best) = (Precision.Epsilon, 1, null);
        for (int step = 0; step < Bisections; step++)
        {
            double part = Math.Sqrt(low * high);
            (low, high, best) = Weakened(problem, matrix, part) is { } found ? (low, part, found) : (part, high, best);
        }

        return best;
    }
}
