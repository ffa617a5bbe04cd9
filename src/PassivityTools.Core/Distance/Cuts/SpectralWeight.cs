using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Distance.Cuts;

/// <summary>
/// The spectral norm is the largest of the norms √tr(ΔᴴWΔ) with W ⪰ 0 of unit trace. So the least ‖Δ‖₂ is found by weighted least squares,
/// while W climbs towards the leading singular vectors of the solution.
/// </summary>
internal sealed class SpectralWeight(int order)
{
    /// <summary>An extrapolation leaps over at most this many updates.</summary>
    private const double MaxLeap = 1e4;

    private Matrix? _before;

    public Matrix W { get; private set; } = Matrix.Identity(order) / order;

    /// <summary>
    /// With M = W + τI, the new W is what √(MΔΔᴴM)/σ has above τI, for the σ that gives it unit trace. If the multipliers stayed, that
    /// would bring each singular value of Δ down to σ.
    /// </summary>
    /// <param name="change">The solution for the present W and τ.</param>
    /// <param name="tau">The weight of the trust region, which is positive.</param>
    /// <param name="extrapolates">Whether to go on to where this update and the last are heading. Where the cuts pin Δ, W only
    /// creeps.</param>
    public void Update(Matrix change, double tau, bool extrapolates)
    {
        Matrix dual = W.PlusIdentity(tau) * change / change.MaxAbs();
        (double[] squares, Matrix vectors) = HermitianEigen.Of(dual.TimesAdjoint(dual));
        double[] values = Array.ConvertAll(squares, square => Math.Sqrt(Math.Max(square, 0)));
        double sigma = Enumerable.Range(1, order).Max(count => values[^count..].Sum() / (1 + (count * tau)));
        Matrix next = Assembled(Array.ConvertAll(values, value => (value / sigma) - tau), vectors);
        if (extrapolates && _before is not null)
        {
            // The squared extrapolation of Varadhan and Roland.
            Matrix step = W - _before, bend = next - W - step;
            double leap = step.FrobeniusNorm() / bend.FrobeniusNorm() is > 1 and var ratio ? Math.Min(ratio, MaxLeap) : 1;
            (values, vectors) = HermitianEigen.Of(_before.Plus(2 * leap, step).Plus(leap * leap, bend));
            next = Assembled(values, vectors);
        }

        (_before, W) = (W, next);
    }

    private static Matrix Assembled(double[] values, Matrix vectors)
    {
        double[] weights = Array.ConvertAll(values, value => Math.Max(value, 0));
        return vectors.Scaled(null, weights).TimesAdjoint(vectors) / weights.Sum();
    }
}
