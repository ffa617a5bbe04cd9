using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Radius;

/// <summary>Γ(z)⁻¹ at one z: M = [0 Zᴴ; Z 0] + LΦ⁻¹Lᴴ, with Z = diag(K⁻¹, 0) and L = [−K⁻ᴴCᴴ; I; −K⁻¹B; I].</summary>
internal sealed class GammaInverse
{
    /// <summary>How many eigenvalues of Φ(z) are negative. Γ(z) has n more.</summary>
    private readonly int _negatives;

    /// <param name="at">−K⁻¹B, −K⁻ᴴCᴴ, T(z) and D.</param>
    /// <param name="solve">Applies K⁻¹.</param>
    /// <param name="solveAdjoint">Applies K⁻ᴴ.</param>
    public GammaInverse(
        (Matrix States, Matrix Costates, Matrix T, Matrix D) at, Func<Matrix, Matrix> solve, Func<Matrix, Matrix> solveAdjoint)
    {
        (Matrix states, Matrix costates, Matrix response, Matrix d) = at;
        int n = states.Rows, m = d.Rows;

        // Each port is scaled by its own gain, so that one in tiny units keeps its digits.
        double[] scales = [.. Enumerable.Range(0, m).Select(PortScale)];
        (double[] values, Matrix vectors) = HermitianEigen.Of((response + response.Adjoint()).Scaled(scales, scales));
        double[] reciprocals = Array.ConvertAll(values, value => 1 / (Math.Abs(value) < Precision.Epsilon ? Precision.Epsilon : value));
        _negatives = reciprocals.Count(value => value < 0);
        Matrix factor = Matrix.Stack(costates, Matrix.Identity(m), states, Matrix.Identity(m)) * vectors.Scaled(scales, null);
        Form = new InverseForm(n + m, y =>
        {
            var gap = new Matrix(m, y.Columns);
            Matrix dynamics = Matrix.Stack(solveAdjoint(y.RowRange(n + m, n)), gap, solve(y.RowRange(0, n)), gap);
            return dynamics + (factor * factor.AdjointTimes(y).Scaled(reciprocals, null));
        });

        double PortScale(int i)
        {
            double own = response.At(i, i).Magnitude + d.At(i, i).Magnitude, whole = response.MaxAbs();
            return 1 / Math.Sqrt(own > Precision.Epsilon * Precision.Epsilon * whole ? own : whole > 0 ? whole : 1);
        }
    }

    public InverseForm Form { get; }

    /// <summary>μ(z, γ): the (n+1)-th smallest eigenvalue of the pair (Γ(z), γ²E₁E₁ᵀ + γ⁻²E₂E₂ᵀ). It has the sign of λ_min Φ(z).</summary>
    /// <param name="gamma">γ.</param>
    /// <param name="tolerance">Relative.</param>
    public double Mu(double gamma, double tolerance = 1e-10) =>
        1 / (_negatives == 0 ? Form.Largest(gamma, tolerance).Value : Form.Lowest(gamma, _negatives, tolerance));
}
