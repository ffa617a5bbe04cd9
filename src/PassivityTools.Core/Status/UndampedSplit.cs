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
    public static ProperPart InGoodStates(StateSpaceModel model, Verdict verdict)
    {
        if (verdict.View.IsTustin)
        {
            return ProperPart.Of(model);
        }

        SchurResponse response = verdict.Popov.Response;
        int m = model.PortCount;
        (Matrix b, Matrix c) = (response.Model.B, response.Model.C);
        (b, c) = model.IsScattering ? (b.ColumnRange(m, m), c.RowRange(0, m) / 2) : (b, c);
        Matrix identity = Matrix.Identity(model.StateCount);
        var part = new ModalPart(
            model with { A = response.Model.A, B = b, C = c, E = null },
            response.Balance.OnOriginalStates(identity),
            response.Balance.OnBalancedStates(model.E ?? identity));
        return new ProperPart(part, []);
    }

    /// <summary>These poles were computed apart from the verdict's, so each is classed as the nearest of those is.</summary>
    private static bool[] AreUndamped(Complex[] poles, Verdict verdict)
    {
        bool isReal = verdict.Popov.Boundary.IsSymmetric;
        List<Complex> damped = [.. verdict.Popov.Response.Poles.Where(pole => !isReal || pole.Imaginary >= 0)], undamped = [];
        foreach (BoundaryPole entry in verdict.Popov.Classification.OnBoundary.TakeWhile(_ => damped.Count > 0))
        {
            undamped.Add(damped.MinBy(pole => (pole - entry.Pole).Magnitude));
            damped.Remove(undamped[^1]);
        }

        double Distance(Complex pole, List<Complex> others) => others.Select(verdict.View.ToOwnPlane).Where(Complex.IsFinite)
            .Select(other => (other - (isReal && pole.Imaginary < 0 ? Complex.Conjugate(pole) : pole)).Magnitude)
            .Append(double.PositiveInfinity)
            .Min();
        return Array.ConvertAll(poles, pole => Distance(pole, undamped) <= Distance(pole, damped));
    }
}
