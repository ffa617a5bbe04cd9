using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Models;

/// <summary>Factors L of the Gramians LLᴴ of a stable model. A factor keeps twice the digits of the small eigenvalues.</summary>
internal static class GramianFactor
{
    private const int MaxSteps = 80;

    /// <summary>Of the controllability Gramian, by Smith's iteration P ← P + APAᴴ, A ← A². Tustin's transform keeps P.</summary>
    /// <param name="model">Without E, in either time domain.</param>
    /// <param name="timeScale">For a continuous model, a frequency amid its poles.</param>
    /// <returns>Null if a pole is all but undamped.</returns>
    public static Matrix? OfInputs(StateSpaceModel model, double timeScale)
    {
        StateSpaceModel discrete = Boundary.Of(model).ToCircle(model, timeScale);
        (Matrix a, Matrix factor) = (discrete.A, discrete.B);
        for (int step = 0; step < MaxSteps && a.IsFinite() && factor.IsFinite(); step++)
        {
            ComputeContext.Progress("Computing the Gramian");
            if (a.FrobeniusNorm() < Precision.Epsilon / 2)
            {
                return factor;
            }

            factor = Matrix.Beside(factor, a * factor);
            factor = factor.Columns > factor.Rows && factor.IsFinite() ? Qr.Of(factor.Adjoint()).R.Adjoint() : factor;
            a *= a;
        }

        return null;
    }

    /// <summary>The model whose inputs are this one's outputs, so that its controllability is this one's observability.</summary>
    public static StateSpaceModel Dual(this StateSpaceModel model) =>
        model with { A = model.A.Adjoint(), B = model.C.Adjoint(), C = model.B.Adjoint(), D = model.D.Adjoint() };
}
