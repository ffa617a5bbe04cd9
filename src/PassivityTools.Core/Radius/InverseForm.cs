using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Radius;

/// <summary>The perturbation −Size·PQᴴ of S = [A B; C D], with unit vectors P and Q.</summary>
internal sealed record RankOne(double Size, Matrix P, Matrix Q)
{
    public Matrix ToMatrix() => (-Size * P).TimesAdjoint(Q);
}

/// <summary>
/// M = [E₁ E₂]ᵀG⁻¹[E₁ E₂] for a Hermitian G, Ŵ or Γ(z), which a perturbation turns into G + E₁ΔE₂ᵀ + E₂ΔᴴE₁ᵀ. M(γ) has its first half
/// scaled by γ and its second by 1/γ. Its nonzero eigenvalues are the reciprocals of those of the pair (G, γ²E₁E₁ᵀ + γ⁻²E₂E₂ᵀ), so the
/// small ones that matter come out with a small relative error.
/// </summary>
/// <param name="half">n + m.</param>
/// <param name="apply">The product of M and a block of columns.</param>
internal sealed class InverseForm(int half, Func<Matrix, Matrix> apply)
{
    /// <summary>Up to this order a dense solve is quicker than an iteration.</summary>
    private const int SmallOrder = 40;

    private Matrix? _dense;

    public (Matrix First, Matrix Second) Halves(Matrix y) => (y.RowRange(0, half), y.RowRange(half, half));

    /// <summary>M(γ)·y.</summary>
    public Matrix Times(double gamma, Matrix y) => Times(Weights(gamma, 1 / gamma), y);

    /// <summary>The largest eigenpair of M(γ).</summary>
    public (double Value, Matrix Vector) Largest(double gamma, double tolerance) => Extreme(Weights(gamma, 1 / gamma), 1, 1, tolerance);

    /// <summary>The largest eigenpair of M(first, second), where the halves have these weights.</summary>
    public (double Value, Matrix Vector) Largest(double first, double second, double tolerance) =>
        Extreme(Weights(first, second), 1, 1, tolerance);

    /// <summary>The eigenvalue of M(γ) with this rank from below, which must be negative.</summary>
    public double Lowest(double gamma, int rank, double tolerance) => -Extreme(Weights(gamma, 1 / gamma), -1, rank, tolerance).Value;

    /// <summary>
    /// The least multiple of pqᴴ that makes G singular, where p and q are the halves of y. For unit vectors its size is
    /// 1/(|m₁₂| + √(m₁₁m₂₂)), with m = diag(p, q)ᴴ·M·diag(p, q). That holds for any y, so it is always an upper bound.
    /// </summary>
    public RankOne Along(Matrix y)
    {
        (Matrix p, Matrix q) = Halves(y);
        (p, q) = (p / p.FrobeniusNorm(), q / q.FrobeniusNorm());
        Matrix pair = Matrix.FromBlocks([p, null], [null, q]), m = pair.AdjointTimes(apply(pair));
        Complex coupling = m.At(0, 1);
        double size = 1 / (coupling.Magnitude + (Math.Sqrt(m.At(0, 0).Magnitude) * Math.Sqrt(m.At(1, 1).Magnitude)));
        return new RankOne(double.IsNaN(size) ? double.PositiveInfinity : size, coupling == 0 ? p : coupling / coupling.Magnitude * p, q);
    }

    /// <summary>The eigenpair of sign·M with this rank from above, for the scaling by the weights.</summary>
    private (double Value, Matrix Vector) Extreme(double[] weights, int sign, int rank, double tolerance)
    {
        if (_dense is null && 2 * half > SmallOrder && Iterate(weights, sign, rank, tolerance) is { } found)
        {
            return found;
        }

        _dense ??= apply(Matrix.Identity(2 * half));
        (double[] values, Matrix vectors) = HermitianEigen.Lowest(-sign * _dense.Scaled(weights, weights).HermitianPart(), rank);
        return (-values[^1], vectors.Column(rank - 1));
    }

    /// <summary>Each eigenvalue found is moved to zero before the next is sought, so that multiple ones count in full.</summary>
    private (double Value, Matrix Vector)? Iterate(double[] weights, int sign, int rank, double tolerance)
    {
        var found = new Matrix(2 * half, 0);
        (double Value, Matrix Vector)? pair = null;
        for (int k = 0; k < rank; k++)
        {
            pair = Lanczos.Largest(y => sign * Deflate(Times(weights, Deflate(y))), 2 * half, tolerance, seed: k);
            if (pair is null)
            {
                return null;
            }

            found = Matrix.Beside(found, pair.Value.Vector);
        }

        return pair;

        Matrix Deflate(Matrix y) => found.Columns == 0 ? y : y - (found * found.AdjointTimes(y));
    }

    private Matrix Times(double[] weights, Matrix y) => apply(y.Scaled(weights, null)).Scaled(weights, null);

    private double[] Weights(double first, double second) => [.. Enumerable.Repeat(first, half), .. Enumerable.Repeat(second, half)];
}
