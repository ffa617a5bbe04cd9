using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Conversions;

/// <summary>The nearest passive residue of an undamped pole: FFᴴ for an immittance, and 0 for a scattering model.</summary>
/// <param name="Factor">F, with as many columns as the residue has rank.</param>
/// <param name="Distance">In the Frobenius norm; 0 if the given residue is that one to rounding.</param>
internal sealed record Residue(Matrix Factor, double Distance)
{
    /// <summary>The error of a residue, against the norms of B and C. The verdict allows the stored entries as much.</summary>
    public const double Rounding = Thresholds.DefaultRounding;

    public Matrix Value => Factor.TimesAdjoint(Factor);

    /// <summary>The positive part of the Hermitian part. Its rank is at most the given one's, so it needs no more states.</summary>
    /// <param name="error">A bound on the rounding error of each entry.</param>
    public static Residue Nearest(Matrix given, Matrix error, bool mustVanish)
    {
        (double[] values, Matrix vectors) = HermitianEigen.Of(given.HermitianPart());
        Matrix sizes = vectors.Magnitudes();
        Matrix terms = sizes.Scaled(null, [.. values.Select(Math.Abs)]).TimesAdjoint(sizes);
        error = (error + error.Transpose()).Plus(values.Length * Precision.Epsilon, terms);
        int[] all = [.. Enumerable.Range(0, values.Length)];
        int[] kept = Array.FindAll(all, k => !mustVanish && values[k] > Matrix.Dot(sizes.Column(k), error * sizes.Column(k)));
        Matrix factor = vectors.Select(all, kept).Scaled(null, Array.ConvertAll(kept, k => Math.Sqrt(values[k])));
        Matrix change = factor.TimesAdjoint(factor) - given;
        return new Residue(factor, IsRounding(change, values.Length * error) ? 0 : change.FrobeniusNorm());
    }

    public static bool IsRounding(Matrix matrix, Matrix error) => (error - matrix.Magnitudes()).Storage.All(room => room >= 0);
}
