using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Repair;
using PassivityTools.Core.Response;
using PassivityTools.Core.Status;
using static System.FormattableString;

namespace PassivityTools;

/// <summary>Makes a stable model passive by the least H2 change of its response, with its poles kept.</summary>
public static class PassivityRepair
{
    /// <param name="margin">
    /// For a discrete immittance model, the Ξ to reach. A continuous one gets Φ ≥ 2·margin·I, and a scattering model ‖S‖₂ ≤ 1 − margin.
    /// </param>
    public static RepairResult Repair(StateSpaceModel model, double margin = 0)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (!(margin >= 0 && margin < (model.IsContinuous && !model.IsScattering ? double.PositiveInfinity : 1)))
        {
            throw ModelChecks.Invalid(
                Invariant($"The margin is {margin}, but it must be at least 0, and below 1 for a discrete or scattering model."));
        }

        bool limitsXi = margin > 0 && !model.IsContinuous && !model.IsScattering;
        if (StatusOf(model, margin) != PassivityStatus.NotPassive)
        {
            return new RepairResult(model, model);
        }

        (StateSpaceModel plain, Matrix stateMap) = Descriptor.Explicit(model) ?? throw PolesMustMove("has a pole at infinity", model);
        Matrix fixedChange = model.IsContinuous ? LeastFeedthrough(plain, margin) - plain.D : new Matrix(model.PortCount, model.PortCount);
        var popov = new PopovFunction(new SchurResponse(RepairSpace.Goal(plain with { D = plain.D + fixedChange }, margin)));
        if (!popov.Classification.AreAllInside)
        {
            throw PolesMustMove(
                limitsXi ? Invariant($"has a pole of magnitude {1 - margin} or more, which limits Xi")
                : popov.Classification.Unstable is null ? "has an undamped pole, so no change has a finite H2 norm" : "is unstable",
                model);
        }

        var space = new RepairSpace(plain, margin, popov);
        StateSpaceModel Changed(Matrix y)
        {
            (Matrix c, Matrix d) = space.Change(y);
            return model with { C = model.C + (c * stateMap), D = model.D + fixedChange + d };
        }

        // Xi must not fall short of the margin even by rounding, or a gate set to that margin would fail the model.
        bool IsDone(Matrix y) => StatusOf(Changed(y), margin) is var status
            && (limitsXi ? status == PassivityStatus.StrictlyPassive : status != PassivityStatus.NotPassive);
        var planes = new CuttingPlanes(space);
        bool converged = planes.Run(IsDone);
        StateSpaceModel repaired = converged ? Changed(planes.Problem.Solution) : Forced(Changed(planes.Problem.Solution), margin);

        // The error is measured on the model that is returned.
        StateSpaceModel plainRepaired = Descriptor.Explicit(repaired)!.Value.Model;
        double Norm(Matrix c, Matrix d) => double.Hypot(space.Norm(c), model.IsContinuous ? 0 : d.FrobeniusNorm());
        double error = Norm(plainRepaired.C - plain.C, repaired.D - model.D);
        return new RepairResult(repaired, model)
        {
            Error = error,
            RelativeError = error > 0 ? error / Norm(plain.C, plain.D) : 0,
            LowerBound = Math.Min(planes.Problem.LowerBound, error),
            FeedthroughChange = (repaired.D - model.D).FrobeniusNorm(),
            UnusedDirections = space.UnusedDirections,
            Iterations = planes.Rounds,
        };
    }

    private static PopovFunction GoalOf(StateSpaceModel model, double margin) => new ImmittanceView(RepairSpace.Goal(model, margin)).Popov;

    private static PassivityStatus StatusOf(StateSpaceModel model, double margin) => new PassivityScan(GoalOf(model, margin)).Status;

    /// <summary>The nearest D that is passive by itself, as a continuous model must be at infinite frequency.</summary>
    private static Matrix LeastFeedthrough(StateSpaceModel model, double margin)
    {
        if (model.IsScattering)
        {
            (Matrix u, double[] gains, Matrix v) = Svd.Of(model.D);
            return model.D - u.Scaled(null, Array.ConvertAll(gains, gain => Math.Max(gain - (1 - margin), 0))).TimesAdjoint(v);
        }

        (double[] values, Matrix vectors) = HermitianEigen.Of(model.D.HermitianPart());
        Matrix raised = vectors.Scaled(null, Array.ConvertAll(values, value => Math.Max(value, margin))).TimesAdjoint(vectors);
        return values[0] >= margin ? model.D : raised + ((model.D - model.D.Adjoint()) / 2);
    }

    /// <summary>The last resort: what violation is left is added to D, or divided out of a scattering model.</summary>
    private static StateSpaceModel Forced(StateSpaceModel model, double margin)
    {
        ComputeContext.Warn(
            $"The repair did not converge. The rest of the violation was removed through D; compare Error with LowerBound.");
        for (int attempt = 0; attempt < 40; attempt++)
        {
            PopovFunction popov = GoalOf(model, margin);
            var scan = new PassivityScan(popov, true);
            if (scan.Status != PassivityStatus.NotPassive)
            {
                return model;
            }

            double worst = ViolationBands.Find(popov, scan.Probes).Max(band => (double?)(band.Worst.Noise - band.Worst.Value)) ?? 0;
            double step = 0.501 * Math.Pow(2, attempt) * worst, shrink = 1 + (step / (1 - margin));
            model = model.IsScattering
                ? model with { C = model.C / shrink, D = model.D / shrink }
                : model with { D = model.D.PlusIdentity(step) };
        }

        throw new PassivityException(
            PassivityError.NotConverged, "No passive model with these poles was found. Use Measure-DistanceToPassivity.");
    }

    private static PassivityException PolesMustMove(string cause, StateSpaceModel model) => new(
        PassivityError.NotPassive,
        $"The model {cause}{(model.IsDiscreteAssumed ? " when taken as discrete (see -Continuous)" : "")}, "
        + "and Repair-Passivity keeps the poles. "
        + "Measure-DistanceToPassivity moves them.");
}
