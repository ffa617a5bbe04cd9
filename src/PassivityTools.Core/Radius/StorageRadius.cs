using PassivityTools.Core.Margin;
using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using static System.FormattableString;

namespace PassivityTools.Core.Radius;

/// <summary>The X-passivity radius 1/min over γ of ‖[γF₁, F₂/γ]‖₂², and its cheaper bounds.</summary>
internal static class StorageRadius
{
    /// <summary>The relative gap between the bounds that the search aims for.</summary>
    private const double Tolerance = 1e-12;

    /// <summary>With a wider gap than this, the radius would not have the digits that are promised.</summary>
    private const double WidestGap = 1e-8;

    /// <summary>An eigenvalue of the linear form, scaled to a unit diagonal, that cannot be told from zero.</summary>
    private const double Rounding = 4e-15;

    public static XRadiusResult Find(StateSpaceModel model, Matrix x)
    {
        int half = model.StateCount + model.PortCount;
        x = Storage.Check(model, x).X;
        if (Factors(PassivityTools.Normalization.Normalize(model, x)) is not { } f)
        {
            return new XRadiusResult(model) { X = x, Perturbation = new Matrix(half, half), Gamma = 1 };
        }

        var form = new InverseForm(half, y => f.AdjointTimes(f * y));
        (double alphaSquared, Matrix u) = form.Largest(1, 0, Tolerance);
        (double betaSquared, Matrix v) = form.Largest(0, 1, Tolerance);
        double alpha = Math.Sqrt(alphaSquared), beta = Math.Sqrt(betaSquared), mean = Math.Sqrt(beta / alpha);
        Scaling best = ScalingSearch.Run(form, mean, new Accuracy(Tolerance, 10 * Tolerance));
        if (!(Math.Abs(best.Worst.Size - best.LowerBound) <= WidestGap * best.LowerBound))
        {
            throw new PassivityException(
                PassivityError.NotConverged,
                Invariant($"The X-radius is only known to lie between {best.LowerBound:G8} and {best.Worst.Size:G8}. ")
                + "Use a better conditioned X, or leave it out for the radius itself.");
        }

        // Each bound is often attained, and rounding must not then put it on the wrong side.
        double radius = best.Worst.Size;
        return new XRadiusResult(model)
        {
            X = x,
            Radius = radius,
            Perturbation = best.Worst.ToMatrix(),
            Gamma = best.Gamma,
            LowerBound = Math.Min(radius, 1 / (2 * alpha * beta)),
            UpperBound = Math.Max(radius, form.Along(Matrix.Stack(form.Halves(u).First, form.Halves(v).Second)).Size),
            Estimate = Math.Min(radius, 1 / form.Largest(mean, Tolerance).Value),
            EigenvalueBound = Math.Min(radius, 1 / form.Largest(1, Tolerance).Value),
        };
    }

    /// <summary>
    /// [F₁ F₂], or null when the linear form of the inequality is singular to within rounding. It is congruent to that of the
    /// normalized model, which is factored in its place since it holds neither X nor X⁻¹.
    /// </summary>
    private static Matrix? Factors(NormalizedRealization normalized)
    {
        var boundary = Boundary.Of(normalized.Model);
        Matrix w = boundary.LinearDissipation(normalized.Model);
        if (Cholesky.Factor(w) is not { } lower)
        {
            return null;
        }

        Matrix inverse = Triangular.SolveLower(lower, Matrix.Identity(w.Rows));
        double[] roots = [.. Enumerable.Range(0, w.Rows).Select(i => Math.Sqrt(w.At(i, i).Real))];
        return Math.Pow(inverse.Scaled(null, roots).FrobeniusNorm(), -2) > Rounding
            ? inverse * boundary.PerturbationMaps(normalized.T, new Lu(normalized.T).Inverse(), normalized.Model.PortCount)
            : null;
    }
}
