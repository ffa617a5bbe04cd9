using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Models;

/// <summary>Ways to be rid of a model's E.</summary>
internal static class Descriptor
{
    /// <summary>The model with E⁻¹A and E⁻¹B, and the same states; null if E is singular and the model continuous.</summary>
    public static StateSpaceModel? Folded(StateSpaceModel model)
    {
        if (model.E is not { } e)
        {
            return model;
        }

        var solver = new ScaledSolver(e);
        if (solver.IsSingular(DescriptorElimination.RankThreshold(e.Rows)))
        {
            return model.IsContinuous ? null : throw SingularDiscrete();
        }

        return model with { A = solver.Solve(model.A), B = solver.Solve(model.B), E = null };
    }

    /// <summary>How far relative changes of 1 in E, A and B move each entry of the folded model, to first order.</summary>
    public static StateSpaceModel Sensitivity(StateSpaceModel model, StateSpaceModel folded)
    {
        Matrix e = model.E!.Magnitudes(), inverse = new ScaledSolver(model.E).Solve(Matrix.Identity(e.Rows)).Magnitudes();
        return folded with
        {
            A = inverse * (model.A.Magnitudes() + (e * folded.A.Magnitudes())),
            B = inverse * (model.B.Magnitudes() + (e * folded.B.Magnitudes())),
            C = 0 * folded.C.Magnitudes(),
            D = 0 * folded.D.Magnitudes(),
        };
    }

    /// <summary>
    /// ‖A‖/‖E‖, whatever the units of the equations and states. The irrational factor keeps it off poles at round numbers.
    /// </summary>
    public static double RoughFrequency(StateSpaceModel model)
    {
        (double[] rows, double[] columns) = ScaledSolver.Equilibrate(model.A);
        double size = model.E!.Scaled(rows, columns).MaxAbs();
        return Math.Sqrt(1.7) / (size > 0 ? size : 1);
    }

    /// <summary>
    /// The scales at which the states' columns of E are of size 1, or for a state that E lacks, those of A over the rate. Equilibration
    /// alone leaves them open in a sparse pencil, so a circuit is first made symmetric again: its states then count by their energy.
    /// </summary>
    public static (double[] Scales, double Rate) Units(StateSpaceModel model)
    {
        (Matrix a, Matrix e) = (model.A.Magnitudes(), model.E!.Magnitudes());
        double[] units = StateScales.AlongStrongestCouplings(a.Plus(RoughFrequency(model), e));
        double[] inverses = Array.ConvertAll(units, unit => 1 / unit);
        (a, e) = (a.Scaled(inverses, units), e.Scaled(inverses, units));
        double rate = RoughFrequency(model with { A = a, E = e });
        double[] byE = ScaledSolver.Equilibrate(e).Columns, byPencil = ScaledSolver.Equilibrate(e.Plus(1 / rate, a)).Columns;
        return ([.. units.Select((unit, j) => unit * (e.Column(j).MaxAbs() > 0 ? byE : byPencil)[j])], rate);
    }

    public static PassivityException SingularDiscrete() => ModelChecks.Invalid(
        "E is singular, and a discrete model needs an invertible E.", Remedy.StateContinuous);
}
