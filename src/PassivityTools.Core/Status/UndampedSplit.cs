using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Status;

/// <summary>A model of any kind taken apart as its verdict sees it: in the same states, and with the same undamped poles.</summary>
internal static class UndampedSplit
{
    /// <summary>Two computations of one pole differ by less than this many times the error of either.</summary>
    private const double Scatter = 4;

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

    /// <summary>These poles were computed apart from the verdict's, so each on its boundary claims all within their joint error.</summary>
    private static bool[] AreUndamped(Complex[] poles, Verdict verdict)
    {
        (ImmittanceView view, bool isReal) = (verdict.View, verdict.Popov.Boundary.IsSymmetric);
        bool[] isUndamped = new bool[poles.Length];
        double schurError = Precision.Epsilon * poles.Select(pole => pole.Magnitude).DefaultIfEmpty().Max();
        foreach ((Complex pole, double tolerance) in verdict.Popov.Classification.OnBoundary)
        {
            // The view of a singular E also has the poles at infinity, at z = −1.
            if (poles.Length == 0 || (view.IsTustin && (pole + 1).Magnitude <= Scatter * tolerance))
            {
                continue;
            }

            Complex target = view.ToOwnPlane(pole);
            double[] distances = Array.ConvertAll(poles, other =>
                Math.Min((other - target).Magnitude, ((isReal ? Complex.Conjugate(other) : other) - target).Magnitude));
            double reach = (view.ToOwnPlane(pole + tolerance) - target).Magnitude + (Scatter * (distances.Min() + schurError));
            for (int k = 0; k < poles.Length; k++)
            {
                isUndamped[k] |= distances[k] <= reach;
            }
        }

        return isUndamped;
    }
}
