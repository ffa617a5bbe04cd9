using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Tests.Radius;

/// <summary>
/// The radii straight from their definitions, by dense eigenvalues, grids and golden sections. Slow, and for mild models only.
/// </summary>
internal static class DenseRadius
{
    public static double Mu(StateSpaceModel model, Complex z, double gamma)
    {
        Matrix k = model.A.PlusIdentity(-z), zero = new(k.Rows, k.Rows);
        return Scaled(model, WHat(model with { A = k }, zero, zero), gamma)[model.StateCount];
    }

    public static double At(StateSpaceModel model, double frequency) =>
        -Minimum(t => -Mu(model, Boundary.Of(model).Point(frequency), Math.Exp(t)), -7, 7, 62);

    public static double OnGrid(StateSpaceModel model, int points)
    {
        double step = 2 * Math.PI / points;
        double[] values = [.. Enumerable.Range(0, points).Select(k => At(model, k * step))];
        return Enumerable.Range(0, points)
            .Where(k => values[k] <= values[(k + 1) % points] && values[k] <= values[(k + points - 1) % points])
            .OrderBy(k => values[k])
            .Take(3)
            .Min(k => Minimum(angle => At(model, angle), (k - 1) * step, (k + 1) * step, 28));
    }

    public static double OfStorage(StateSpaceModel model, Matrix x) =>
        -Minimum(t => -Scaled(model, WHat(model, x), Math.Exp(t))[0], -7, 7, 70);

    public static Matrix WHat(StateSpaceModel model, Matrix x) => WHat(model, x, new Lu(x).Inverse().HermitianPart());

    /// <summary>Ŵ = [X⁻¹ A B; Aᴴ X Cᴴ; Bᴴ C D + Dᴴ].</summary>
    public static Matrix WHat(StateSpaceModel model, Matrix x, Matrix xInverse) => Matrix.FromBlocks(
        [xInverse, model.A, model.B],
        [model.A.Adjoint(), x, model.C.Adjoint()],
        [model.B.Adjoint(), model.C, model.D + model.D.Adjoint()]);

    /// <summary>The eigenvalues of the pair (g, γ²E₁E₁ᵀ + γ⁻²E₂E₂ᵀ).</summary>
    public static double[] Scaled(StateSpaceModel model, Matrix g, double gamma)
    {
        double[] scales =
        [
            .. Enumerable.Repeat(1 / gamma, model.StateCount),
            .. Enumerable.Repeat(gamma, model.StateCount),
            .. Enumerable.Repeat(1 / double.Hypot(gamma, 1 / gamma), model.PortCount),
        ];
        return HermitianEigen.Values(g.Scaled(scales, scales));
    }

    private static double Minimum(Func<double, double> f, double low, double high, int steps)
    {
        const double Ratio = 0.6180339887498949;
        double left = high - (Ratio * (high - low)), right = low + (Ratio * (high - low)), atLeft = f(left), atRight = f(right);
        for (int step = 0; step < steps; step++)
        {
            if (atLeft < atRight)
            {
                (high, right, atRight, left) = (right, left, atLeft, right - (Ratio * (right - low)));
                atLeft = f(left);
            }
            else
            {
                (low, left, atLeft, right) = (left, right, atRight, left + (Ratio * (high - left)));
                atRight = f(right);
            }
        }

        return Math.Min(atLeft, atRight);
    }
}
