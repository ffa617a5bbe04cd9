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
            : ModalSplit.Of(proper.Part, poles => AreUndamped(poles, verdict));
        return split with { Polynomial = proper.Polynomial };
    }

    /// <summary>The model without E, in states that hold its response to rounding. A scattering model stays one.</summary>
    public static ProperPart InGoodStates(StateSpaceModel model, Verdict verdict) =>
        new(new ModalPart(verdict.View.Model, verdict.View.StateMap, verdict.View.InputMap), verdict.View.Polynomial);

    /// <summary>These poles were computed apart from the verdict's, so each is classed as the nearest of those is.</summary>
    private static bool[] AreUndamped(Complex[] poles, Verdict verdict)
    {
        bool isReal = verdict.Popov.Boundary.IsSymmetric;
        Complex[] known = verdict.Popov.Response.Poles;
        List<Complex> undamped = [.. verdict.Popov.Classification.OnBoundary
            .Where(cluster => !cluster.IsInside || verdict.Popov.Undamped.Accepted.Contains(cluster))
            .SelectMany(cluster => cluster.Members, (_, k) => known[k])];
        List<Complex> damped = [.. known.Where(pole => !isReal || pole.Imaginary >= 0).Except(undamped)];

        double Distance(Complex pole, List<Complex> others) => others
            .Select(other => (other - (isReal && pole.Imaginary < 0 ? Complex.Conjugate(pole) : pole)).Magnitude)
            .Append(double.PositiveInfinity)
            .Min();
        return Array.ConvertAll(poles, pole => Distance(pole, undamped) <= Distance(pole, damped));
    }
}
