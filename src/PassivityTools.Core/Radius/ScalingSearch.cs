namespace PassivityTools.Core.Radius;

/// <summary>Relative tolerances for the gap between the bounds and for the residual of each eigenvector.</summary>
internal readonly record struct Accuracy(double Gap, double Residual)
{
    public static Accuracy Rough => new(1e-3, 1e-2);

    /// <summary>
    /// As good as <see cref="Fine"/> where the eigenvalue stands apart, since its error is then the square of the residual.
    /// </summary>
    public static Accuracy Quadratic => new(1e-11, 1e-6);

    public static Accuracy Fine => new(1e-11, 1e-10);
}

/// <summary>The least perturbation found, and the γ that proves that none is smaller than LowerBound.</summary>
internal sealed record Scaling(double Gamma, double LowerBound, RankOne Worst);

/// <summary>
/// Minimizes λ_max(M(γ)). Its logarithm is convex in t = ln γ², with the slope ‖y₁‖² − ‖y₂‖² for the unit eigenvector (y₁, y₂).
/// Every γ bounds the radius from below and every eigenvector from above, so the search ends when the two meet.
/// </summary>
internal static class ScalingSearch
{
    private const int MaxSteps = 100;
    private const double MaxGrowth = 10;
    private const double LongestStep = 16;

    /// <summary>Two eigenvectors that overlap by more than this belong to one smooth branch.</summary>
    private const double SameBranch = 0.8;

    public static Scaling Run(InverseForm form, double gamma, Accuracy accuracy)
    {
        Sample? left = null, right = null, best = null;
        RankOne? worst = null;
        double t = 2 * Math.Log(gamma);
        for (int step = 1; ; step++)
        {
            (double value, Matrix vector) = form.Largest(Math.Exp(t / 2), accuracy.Residual);
            var here = new Sample(t, value, vector, Imbalance(form, vector, vector));
            best = best is null || value < best.Value ? here : best;
            Sample? previous = left ?? right;
            (left, right) = here.Slope < 0 ? (here, right) : (left, here);
            worst = Smaller(form.Along(vector), worst);
            bool isNarrow = false;
            if (left is null || right is null)
            {
                t -= Math.CopySign(Stride(previous, here), here.Slope);
            }
            else
            {
                worst = Smaller(form.Along(Balanced(form, left, right)), worst);
                t = step % 4 == 0 ? (left.T + right.T) / 2 : Between(left, right);
                isNarrow = (right.T - left.T) * Math.Min(-left.Slope, right.Slope) <= accuracy.Gap / 100;
            }

            if ((worst.Size * best.Value) - 1 <= accuracy.Gap || isNarrow || step == MaxSteps)
            {
                return new Scaling(Math.Exp(best.T / 2), 1 / best.Value, worst);
            }
        }
    }

    private static RankOne Smaller(RankOne candidate, RankOne? known) => known is null || candidate.Size < known.Size ? candidate : known;

    /// <summary>Re(y₁ᴴw₁ − y₂ᴴw₂).</summary>
    private static double Imbalance(InverseForm form, Matrix y, Matrix w)
    {
        ((Matrix y1, Matrix y2), (Matrix w1, Matrix w2)) = (form.Halves(y), form.Halves(w));
        return Matrix.Dot(y1, w1) - Matrix.Dot(y2, w2);
    }

    /// <summary>The combination of two eigenvectors whose halves are equally long. A multiple eigenvalue needs it.</summary>
    private static Matrix Balanced(InverseForm form, Sample left, Sample right)
    {
        Complex overlap = Overlap(left, right);
        Matrix aligned = overlap == 0 ? right.Vector : overlap / overlap.Magnitude * right.Vector;
        double cross = Imbalance(form, left.Vector, aligned), root = Math.Sqrt((cross * cross) - (left.Slope * right.Slope));
        return cross > 0
            ? ((cross + root) * left.Vector).Plus(-left.Slope, aligned)
            : (right.Slope * left.Vector).Plus(root - cross, aligned);
    }

    /// <summary>How far to go while all slopes have one sign: to the secant's zero, or in growing steps where there is none near.</summary>
    private static double Stride(Sample? previous, Sample here)
    {
        if (previous is null)
        {
            return 2 * Math.Abs(here.Slope);
        }

        double ratio = here.Slope / (previous.Slope - here.Slope);
        return Math.Min(LongestStep, Math.Abs(here.T - previous.T) * (ratio is > 0 and < MaxGrowth ? ratio : MaxGrowth));
    }

    /// <summary>On one smooth branch, the secant's zero of the slope. Across a kink, where the two tangents meet.</summary>
    private static double Between(Sample left, Sample right)
    {
        double width = right.T - left.T;
        double offset = Overlap(left, right).Magnitude > SameBranch
            ? -left.Slope * width
            : Math.Log(left.Value / right.Value) + (right.Slope * width);
        double fraction = offset / (right.Slope - left.Slope) / width;
        return left.T + (width * (fraction is > 0 and < 1 ? fraction : 0.5));
    }

    private static Complex Overlap(Sample left, Sample right) => right.Vector.AdjointTimes(left.Vector).At(0, 0);

    private sealed record Sample(double T, double Value, Matrix Vector, double Slope);
}
