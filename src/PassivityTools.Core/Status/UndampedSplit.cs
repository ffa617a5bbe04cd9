using PassivityTools.Core.Models;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Status;

/// <summary>A model of any kind taken apart as its verdict sees it: in the same states, and with the same undamped poles.</summary>
internal static class UndampedSplit
{
    /// <summary>
    /// The chosen part has the poles on the boundary. The rest has all the other finite ones, so it is stable unless the model is not.
    /// The maps of both lead to the stored states.
    /// </summary>
    public static ModalSplit Of(StateSpaceModel model)
    {
        Verdict verdict = Verdict.Of(model);
        ProperPart proper = InGoodStates(model, verdict);
        ModalSplit split = verdict.Popov.Classification.OnBoundary.Count == 0
            ? ModalSplit.Unsplit(proper.Part)
            : ModalSplit.Of(proper.Part, poles => AreUndamped(poles, verdict.Popov));
        return split with { Polynomial = proper.Polynomial };
    }

    /// <summary>The model without E, in states that hold its response to rounding. A scattering model stays one.</summary>
    public static ProperPart InGoodStates(StateSpaceModel model, Verdict verdict) =>
        new(new ModalPart(verdict.View.Model, verdict.View.StateMap, verdict.View.InputMap), verdict.View.Polynomial);

    /// <summary>Marks the poles that are undamped or unstable, as <see cref="AreUndamped"/> does the first.</summary>
    public static bool[] AreNotDamped(Complex[] poles, PopovFunction popov) =>
        [.. AreUndamped(poles, popov).Zip(poles, (isUndamped, pole) => isUndamped || popov.Boundary.Excess(pole) >= 0)];

    /// <summary>These poles were computed apart from the verdict's, so each is classed as the nearest of those is.</summary>
    private static bool[] AreUndamped(Complex[] poles, PopovFunction popov)
    {
        Complex Upper(Complex pole) => popov.Boundary.IsSymmetric && pole.Imaginary < 0 ? Complex.Conjugate(pole) : pole;
        Complex[] known = Array.ConvertAll(popov.Response.Poles, Upper);
        List<Complex> undamped = [.. popov.Classification.OnBoundary
            .Where(pole => IsUndamped(pole, popov))
            .SelectMany(pole => pole.Members, (_, k) => known[k])];
        List<Complex> damped = [.. known.Except(undamped)];
        double Distance(Complex pole, List<Complex> others) =>
            others.Select(other => (other - Upper(pole)).Magnitude).Append(double.PositiveInfinity).Min();
        return Array.ConvertAll(poles, pole => Distance(pole, undamped) <= Distance(pole, damped));
    }

    /// <summary>A pole that rounding has left just inside is undamped all the same, even when its residue is not passive.</summary>
    private static bool IsUndamped(BoundaryPole pole, PopovFunction popov) =>
        !pole.IsInside || popov.Undamped.Accepted.Contains(pole)
        || -popov.Boundary.Excess(pole.Pole) <= Math.Max(
            popov.Rounding * popov.Classification.Scale, Thresholds.MaxUndampedRatio(popov.Rounding) * pole.Scale);
}
