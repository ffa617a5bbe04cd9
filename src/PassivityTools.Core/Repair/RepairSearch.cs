namespace PassivityTools.Core.Repair;

/// <summary>Chooses among the repairs: in the model's own states if they allow a good one, and never worse than an obvious one.</summary>
internal static class RepairSearch
{
    /// <summary>The model keeps its states unless new ones give an error this many times smaller.</summary>
    private const double WorthNewStates = 2;

    /// <summary>It also gives them up to match an obvious repair, unless that gains less than this share of the error.</summary>
    private const double NegligibleGain = 1e-6;

    /// <summary>The repair, and the search whose lower bound applies to it. That is null when C needed no change.</summary>
    public static (Repaired Repaired, CuttingPlanes? Planes) Run(RepairProblem problem)
    {
        DampedPart part = problem.Damped;
        double ceiling = (1 + CuttingPlanes.MaxExcess) * part.Error(ObviousRepairs.Constant(part));
        bool isPartlyMended = problem.Undamped.Change > 0 || !ReferenceEquals(part.Unchanged.D, part.Model.D);
        (Repaired? best, CuttingPlanes? planes) = (null, null);
        if (problem.CanKeepStates)
        {
            if (isPartlyMended && problem.Try(part.Unchanged, inOwnStates: true) is { } enough)
            {
                return (enough, null);
            }

            (best, planes) = RepairSpace.InOwnStates(part).Select(space => new CuttingPlanes(space))
                .Select(search => (Result: problem.Solve(search, ceiling), search))
                .FirstOrDefault(attempt => attempt.Result is not null);
        }

        if (best is null && isPartlyMended && problem.Try(part.Unchanged, inOwnStates: false) is { } rebuilt)
        {
            return (rebuilt, null);
        }

        if (best is null || planes!.Space.UnusedDirections > 0)
        {
            // Where the own states did well, the lower bound passes the ceiling in the first round.
            var full = new CuttingPlanes(RepairSpace.Full(part));
            Repaired? inNewStates = problem.Solve(full, best is null ? ceiling : part.Error(best.Change) / WorthNewStates);
            (best, planes) = inNewStates is not null || best is null ? (inNewStates, full) : (best, planes);
        }

        return (NoWorseThanObvious(problem, best, planes!.LowerBound), planes);
    }

    private static Repaired NoWorseThanObvious(RepairProblem problem, Repaired? best, double lowerBound)
    {
        DampedPart part = problem.Damped;
        double error = best is null ? double.PositiveInfinity : part.Error(best.Change);
        bool[] choicesOfStates = problem.CanKeepStates ? [true, false] : [false];
        IEnumerable<Repaired?> obvious =
            from change in new[] { ObviousRepairs.Constant(part), ObviousRepairs.Uniform(part, error) }
            where change is not null && part.Error(change) < error
            orderby part.Error(change)
            from inOwnStates in choicesOfStates
            where inOwnStates || best is not { IsInOwnStates: true } || (1 + NegligibleGain) * part.Error(change) < error
            select problem.Try(change, inOwnStates) ?? problem.WithTrace(change, inOwnStates);
        Repaired result = obvious.FirstOrDefault(repaired => repaired is not null) ?? best ?? throw new PassivityException(
            PassivityError.NotConverged, "Rounding spoils every passive model with these poles that was tried.")
        {
            Remedy = Remedy.MeasureDistance,
        };
        if (best is null && part.Error(result.Change) > (1 + CuttingPlanes.MaxExcess) * lowerBound)
        {
            ComputeContext.Warn($"The least repair was not found, so a plain one was made. Its error may be far above the lower bound.");
        }

        return result;
    }
}
