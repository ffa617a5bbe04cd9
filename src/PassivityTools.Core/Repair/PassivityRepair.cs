using PassivityTools.Core;
using PassivityTools.Core.Models;
using PassivityTools.Core.Repair;
using PassivityTools.Core.Status;
using static System.FormattableString;

namespace PassivityTools;

/// <summary>
/// Makes a stable or marginal model passive, with its poles kept and the least change of its response.
/// <para>Method: the poles on the boundary, infinity included, are split off and get the nearest passive residues. The C of the damped
/// part, and its D in discrete time, then change by the least H2 norm: a convex problem, solved by cutting planes in input-normal
/// states. The result keeps the given states if they can hold it.</para>
/// <para>Accuracy: the matrices that are returned have passed the verdict. The error is usually within 2e-4 of its lower bound, and is
/// never above that of C = 0 or, in discrete time, of raising D or scaling S.</para>
/// <para>Cost: two verdicts, about four Schur forms, and O(nm²) for each frequency of each round.</para>
/// <para>Fails with NotPassive when a pole would have to move.</para>
/// </summary>
public static class PassivityRepair
{
    /// <summary>Repairs a model of any kind. One that needs no repair comes back as it is.</summary>
    /// <param name="model">A model with no unstable pole.</param>
    /// <param name="margin">
    /// For a discrete immittance model, the Ξ to reach. A continuous one gets Φ ≥ 2·margin·I, and a scattering model ‖S‖₂ ≤ 1 − margin.
    /// </param>
    /// <exception cref="PassivityException">NotPassive for an unstable model; InvalidModel for a margin out of range.</exception>
    public static RepairResult Repair(StateSpaceModel model, double margin = 0)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (!(margin >= 0 && margin < (model.IsContinuous && !model.IsScattering ? double.PositiveInfinity : 1)))
        {
            throw ModelChecks.Invalid(
                Invariant($"The margin is {margin}, but it must be at least 0, and below 1 for a discrete or scattering model."));
        }

        var goal = new RepairGoal(margin, model.IsContinuous, model.IsScattering);
        Verdict verdict = goal.Judge(model);
        if (goal.IsMetBy(verdict))
        {
            return new RepairResult(model, model);
        }

        RequireFixedPoles(model, goal, verdict);
        var problem = new RepairProblem(model, goal);
        (Repaired repaired, CuttingPlanes? planes) = RepairSearch.Run(problem);
        if (!repaired.IsInOwnStates)
        {
            ComputeContext.Warn($"The model's own states cannot hold the repair, so the result has new ones, with the same poles.");
        }

        double error = problem.Damped.Error(repaired.Change);
        return new RepairResult(repaired.Model, model)
        {
            Error = error,
            RelativeError = error > 0 ? error / problem.Damped.Norm : 0,
            LowerBound = Math.Min(planes?.LowerBound ?? 0, error),
            FeedthroughChange = (repaired.Change.D - problem.Damped.Model.D).FrobeniusNorm(),
            ResidueChange = problem.Undamped.Change,
            StatesChanged = !repaired.IsInOwnStates,
            UnusedDirections = planes?.Space.UnusedDirections ?? 0,
            Iterations = planes?.Rounds ?? 0,
        };
    }

    private static void RequireFixedPoles(StateSpaceModel model, RepairGoal goal, Verdict verdict)
    {
        if (goal.LimitsPoles ? verdict.Popov.Classification.AreAllInside : verdict.UnstablePole is null)
        {
            return;
        }

        string cause = goal.LimitsPoles ? Invariant($"has a pole of magnitude {goal.Radius} or more, which limits Xi") : "is unstable";
        string message = $"The model {cause}{(model.IsDiscreteAssumed ? " when taken as discrete" : "")}, and a repair keeps the poles.";
        throw new PassivityException(
            PassivityError.NotPassive, model.IsDiscreteAssumed ? ComputeContext.WithAdvice(message, Remedy.StateContinuous) : message)
        {
            Remedy = Remedy.MeasureDistance,
        };
    }
}
