using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Repair;

/// <summary>Splits a term into one for each distinct pole. Poles that rounding cannot tell apart stay together.</summary>
internal static class PoleClusters
{
    /// <summary>Rounding scatters a triple pole by less than this share of ‖A‖. Poles farther apart are distinct.</summary>
    private const double WidestScatter = 1e-4;

    /// <param name="uncertainty">How far rounding may have moved a well-conditioned pole.</param>
    /// <returns>Terms in complex arithmetic, so that each pole of a conjugate pair has its own.</returns>
    public static List<ModalPart> Of(ModalPart part, double uncertainty)
    {
        part = part with { Model = part.Model with { A = part.Model.A.AsComplex() } };
        (Matrix t, _, Complex[] poles) = Schur.Of(part.Model.A);
        var triangle = new ShiftedTriangle(t);
        double Condition(int k) =>
            triangle.EigenvectorsOf(k) is var (x, y) && x.FrobeniusNorm() * y.FrobeniusNorm() is var product and >= 0
                ? product
                : double.PositiveInfinity;
        double widest = WidestScatter * t.MaxAbs();
        bool AreOne(int i, int j) => (poles[i] - poles[j]).Magnitude is var gap
            && (gap <= uncertainty || (gap <= widest && gap <= uncertainty * Math.Min(Condition(i), Condition(j))));

        List<List<int>> clusters = [];
        for (int k = 0; k < poles.Length; k++)
        {
            ComputeContext.ThrowIfCancelled();
            List<List<int>> near = clusters.FindAll(cluster => cluster.Exists(other => AreOne(k, other)));
            clusters = [.. clusters.Except(near), [k, .. near.SelectMany(cluster => cluster)]];
        }

        return Split(part, [.. clusters.Select(cluster => poles[cluster[0]])]);
    }

    /// <summary>Halves the set of poles again and again, which costs no more than a few Schur forms in all.</summary>
    private static List<ModalPart> Split(ModalPart part, Complex[] centres)
    {
        if (centres.Length <= 1 || part.Model.StateCount == 0)
        {
            return part.Model.StateCount == 0 ? [] : [part];
        }

        (Complex[] first, Complex[] second) = (centres[..(centres.Length / 2)], centres[(centres.Length / 2)..]);
        static double Distance(Complex pole, Complex[] others) => others.Min(other => (other - pole).Magnitude);
        ModalSplit split = ModalSplit.Of(part, poles => Array.ConvertAll(poles, pole => Distance(pole, first) < Distance(pole, second)));
        return [.. Split(split.Chosen, first), .. Split(split.Rest, second)];
    }
}
