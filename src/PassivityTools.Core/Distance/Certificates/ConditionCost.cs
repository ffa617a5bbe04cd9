using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Distance.Certificates;

/// <summary>
/// A price on <see cref="Certificate.Condition"/>. The nearest model often has defective poles on the circle and no certificate, so X
/// would grow singular on the way to it. Rounding then needs a reserve in W that costs more than the move gains.
/// </summary>
internal sealed class ConditionCost
{
    private const double Harmless = 1e4;

    /// <summary>Well above the price of the reserve, 8ε·tr Y, so that X stays clear of singularity for other programs too.</summary>
    private const double Price = 1e-13;

    private readonly Matrix _t;
    private readonly Matrix _inverseAdjoint;
    private readonly double _price;

    private ConditionCost(Matrix t, double price)
    {
        _t = t.Scaled(null, Array.ConvertAll(SquaredColumns(t), square => 1 / Math.Sqrt(square)));
        (_inverseAdjoint, _price) = (new Lu(_t).Inverse().Adjoint(), price);
    }

    /// <summary>About the second derivative in a move of the states, which is of the size of the cost itself.</summary>
    public double Curvature => _price * SquaredColumns(_inverseAdjoint).Sum();

    public static ConditionCost? IfItMatters(CertificateStates states, Iterate iterate) => states.Certificate.Condition > Harmless
        ? new ConditionCost(states.T, Price * (iterate.Multiplier.Trace() + Matrix.Dot(iterate.Change, iterate.Change)))
        : null;

    /// <summary>The cost after a move M of the states, and its gradient in dM·M⁻¹.</summary>
    public (double Cost, Matrix Gradient) At(Matrix move, Matrix inverse)
    {
        Matrix forward = move * _t, backward = inverse.AdjointTimes(_inverseAdjoint);
        double[] ofX = SquaredColumns(forward), ofInverse = SquaredColumns(backward);
        return (
            _price * ofX.Zip(ofInverse, (x, y) => x * y).Sum(),
            2 * _price * (forward.Scaled(null, ofInverse).TimesAdjoint(forward) - backward.Scaled(null, ofX).TimesAdjoint(backward)));
    }

    private static double[] SquaredColumns(Matrix matrix) =>
        [.. Enumerable.Range(0, matrix.Columns).Select(matrix.Column).Select(column => Matrix.Dot(column, column))];
}
