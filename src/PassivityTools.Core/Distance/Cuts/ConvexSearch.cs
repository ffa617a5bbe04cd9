namespace PassivityTools.Core.Distance.Cuts;

/// <summary>What a search by cuts ends with.</summary>
/// <param name="Best">Null if it found nothing below its ceiling.</param>
/// <param name="Converged">Whether one more round promised no gain.</param>
/// <param name="Sites">Those of its last active cuts.</param>
internal sealed record CutOutcome(Candidate? Best, bool Converged, List<Site> Sites)
{
    /// <summary>Of a convex search, a proven lower bound for the matrices that it varied.</summary>
    public double Bound { get; init; }

    /// <summary>Of a convex search, whether it ended on cuts that no change meets.</summary>
    public bool IsContradictory { get; init; }

    /// <summary>Of a local search, the last stable trial, from which a convex one can go on.</summary>
    public Trial? LastStable { get; init; }

    /// <summary>
    /// Of a local search, the part of the distance that its last cuts promise with no trust region. It is 0 at a smooth optimum.
    /// </summary>
    public double Potential { get; init; }
}

/// <summary>
/// With A kept, and B or C too, Φ is linear in what varies. Every cut is then exact, the cutting planes converge to the global optimum,
/// and their dual value proves it. A round needs no new Schur form.
/// </summary>
internal static class ConvexSearch
{
    private const int MaxRounds = 400;

    /// <summary>A search whose estimate is this near its ceiling cannot get below it by more than rounding.</summary>
    private const double Tie = 1e-10;

    public static bool IsConvex(ModelMatrices vary, int states) =>
        states == 0 || !(vary.HasFlag(ModelMatrices.A) || vary.HasFlag(ModelMatrices.B | ModelMatrices.C));

    /// <param name="start">Its parts that do not vary stay as they are.</param>
    /// <param name="dynamics">The reduced A of the start, with no pole beyond the edge.</param>
    /// <param name="ceiling">The search ends once it is certain not to get below this.</param>
    public static CutOutcome Run(DistanceProblem problem, ModelMatrices vary, Matrix start, ReducedDynamics dynamics, double ceiling)
    {
        (var linearizer, var program) = (new Linearizer(problem, vary), new CutProgram(problem, vary, problem.Options.Norm));
        (Trial? best, List<Site> kept, double bound, Matrix change) = (null, [], 0, start);
        double estimated = 0;
        for (int round = 0; round < MaxRounds && !linearizer.IsDefeated; round++)
        {
            double tolerance = problem.Budget.ToleranceOfCuts(round);
            Trial trial = linearizer.At(change, dynamics, kept, tolerance / 4);
            best = trial.Size < (best?.Size ?? double.PositiveInfinity) ? trial : best;
            double size = best?.Size ?? double.PositiveInfinity;
            if (!problem.Budget.TakeRound($"Varying {vary}", Math.Min(size, ceiling)))
            {
                break;
            }

            if (program.Solve(trial, change, 0, estimate => StepBudget.Share(size, estimate, tolerance)) is not { } step)
            {
                return Outcome(false) with { IsContradictory = true };
            }

            (kept, bound, change) = (step.Kept, Math.Max(bound, step.Bound), step.Change);
            estimated = Math.Max(estimated, step.Estimate);
            ComputeContext.Trace($"Varying {vary}: {trial.Cuts.Count} cuts, distance from {estimated:G9} to {size:G9}.");
            if (estimated >= (1 - Tie) * ceiling)
            {
                return new CutOutcome(null, true, kept) { Bound = bound };
            }

            if (size <= (1 + tolerance) * estimated)
            {
                if (Outcome(true) is { Best: not null } outcome)
                {
                    return outcome;
                }

                best = null;
            }
        }

        return Outcome(false);

        CutOutcome Outcome(bool converged) => new(best is null ? null : linearizer.Confirm(best), converged, kept) { Bound = bound };
    }
}
