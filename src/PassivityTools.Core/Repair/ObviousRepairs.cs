using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Repair;

/// <summary>The repairs that anyone would think of. A result is never worse than these.</summary>
internal static class ObviousRepairs
{
    /// <summary>C = 0, with the nearest D that is passive by itself. It always exists.</summary>
    public static Change Constant(DampedPart part) => part.Scaling(0, part.Goal.Nearest(part.Model.D));

    /// <summary>
    /// D raised by the worst violation, or a scattering model divided by its peak gain; null unless its error is below the given one.
    /// In continuous time, either would change D, which has no finite H2 norm.
    /// </summary>
    public static Change? Uniform(DampedPart part, double error)
    {
        if (part.Model.IsContinuous)
        {
            return null;
        }

        // The grid gives too small a violation, and so settles most cases without a verdict.
        double OnGrid(double frequency) =>
            -HermitianEigen.Values(part.Goal.Lifted(part.Response(part.Unchanged, frequency)).HermitianPart())[0];
        if (part.Error(Covering(part, part.Grid.Max(OnGrid))) >= error)
        {
            return null;
        }

        double worst = part.Goal.Judge(part.Model, isComplete: true).Violations.Select(band => -band.WorstValue).DefaultIfEmpty().Max();
        return Covering(part, part.Goal.IsScattering ? worst : worst / 2) is var change && part.Error(change) < error ? change : null;
    }

    /// <param name="violation">How far the Hermitian part of T falls short, or the gain of S goes over.</param>
    private static Change Covering(DampedPart part, double violation)
    {
        violation = Math.Max(violation, 0);
        double factor = 1 / (1 + (violation / (1 - part.Goal.Margin)));
        return part.Goal.IsScattering ? part.Scaling(factor, factor * part.Model.D) : part.Scaling(1, part.Model.D.PlusIdentity(violation));
    }
}
