using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Fitting;

/// <summary>What clipping the singular values of M = UΣVᴴ at a limit takes away, U(Σ − limit)₊Vᴴ, and its derivative.</summary>
internal sealed class GainExcess
{
    private readonly Matrix _u, _v, _uAdjoint, _vAdjoint;
    private readonly double[] _values, _excesses;

    private GainExcess(Matrix matrix, double limit)
    {
        (_u, _values, _v) = Svd.Of(matrix);
        (_uAdjoint, _vAdjoint) = (_u.Adjoint(), _v.Adjoint());
        _excesses = Array.ConvertAll(_values, value => Math.Max(value - limit, 0));
        Value = SmallProduct.Of(_u.Scaled(null, _excesses), _vAdjoint);
    }

    public Matrix Value { get; }

    /// <summary>Null if there is none. A Cholesky factorization tells that for a tenth of the cost of the SVD.</summary>
    public static GainExcess? Of(Matrix matrix, double limit) =>
        Cholesky.Factor((-matrix.AdjointTimes(matrix)).PlusIdentity(limit * limit)) is null ? new GainExcess(matrix, limit) : null;

    /// <summary>
    /// In the singular bases, the Hermitian and the skew part of a change are each scaled entrywise, by divided differences.
    /// </summary>
    public Matrix Derivative(Matrix change)
    {
        Matrix rotated = SmallProduct.Of(SmallProduct.Of(_uAdjoint, change), _v);
        Span<Complex> entries = rotated.ComplexData;
        for (int j = 0, m = _values.Length; j < m; j++)
        {
            for (int i = 0; i <= j; i++)
            {
                // The values descend, so if either of the two is clipped, number i is.
                double hermitian = _excesses[j] > 0 ? 1 : _excesses[i] > 0 ? _excesses[i] / (_values[i] - _values[j]) : 0;
                double skew = _excesses[i] > 0 ? (_excesses[i] + _excesses[j]) / (_values[i] + _values[j]) : 0;
                Complex upper = entries[(j * m) + i], lower = Complex.Conjugate(entries[(i * m) + j]);
                Complex even = hermitian / 2 * (upper + lower), odd = skew / 2 * (upper - lower);
                (entries[(j * m) + i], entries[(i * m) + j]) = (even + odd, Complex.Conjugate(even - odd));
            }
        }

        return SmallProduct.Of(SmallProduct.Of(_u, rotated), _vAdjoint);
    }
}
