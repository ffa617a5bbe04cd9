using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Repair;

/// <summary>The controllability Gramian P = LLᴴ of a stable model. The factor keeps twice the digits of its small eigenvalues.</summary>
internal sealed class Gramian
{
    private const int MaxSteps = 80;

    /// <summary>Directions weaker than this would need entries of C so large that rounding them spoils the response.</summary>
    private const double WeakestDirection = 1e-7;

    /// <param name="frequency">For a continuous model, a frequency amid its poles.</param>
    public Gramian(StateSpaceModel model, double frequency)
    {
        // Tustin's transform keeps P.
        Factor = Square(model.IsContinuous ? new Resolvent(model, frequency).Tustin() : model);
        Matrix rows = Factor.Adjoint();
        double least = 1e-4 * Factor.MaxAbs();
        double[] scales =
            [.. Enumerable.Range(0, Factor.Rows).Select(k => least > 0 ? 1 / Math.Max(rows.Column(k).FrobeniusNorm(), least) : 1)];
        (Matrix u, double[] values, _) = Svd.Of(Factor.Scaled(scales, null));
        double[] inverses = [.. values.Where(value => value > WeakestDirection * values[0]).Select(value => 1 / value)];
        Whitening = u.ColumnRange(0, inverses.Length).Adjoint().Scaled(inverses, scales);
    }

    public Matrix Factor { get; }

    /// <summary>W with WPWᴴ = I, so that a change YW of C has the H2 norm ‖Y‖_F.</summary>
    public Matrix Whitening { get; }

    /// <summary>Smith's iteration P ← P + APAᴴ, A ← A², on the factor.</summary>
    private static Matrix Square(StateSpaceModel model)
    {
        (Matrix a, Matrix factor) = (model.A, model.B);
        for (int step = 0; step < MaxSteps; step++)
        {
            ComputeContext.Progress("Computing the Gramian");
            if (a.FrobeniusNorm() < 1e-16)
            {
                return factor;
            }

            factor = Matrix.Beside(factor, a * factor);
            factor = factor.Columns > factor.Rows ? Qr.Of(factor.Adjoint()).R.Adjoint() : factor;
            a *= a;
        }

        throw new PassivityException(
            PassivityError.NotConverged, "The Gramian did not converge: a pole is all but undamped. Use Measure-DistanceToPassivity.");
    }
}
