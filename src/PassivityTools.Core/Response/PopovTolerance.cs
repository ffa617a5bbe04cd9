using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Response;

/// <summary>
/// The tolerance of Φ at one point, as a diagonal matrix in rotated ports. A violation is forgiven only if rounding of the stored entries
/// could explain it, and it is no deeper than δ times the port's gain or the response. The error of computing comes on top.
/// </summary>
internal sealed class PopovTolerance
{
    private readonly BoundedResponse _response;
    private readonly double[] _portScales, _weights, _allowance, _ceiling, _error, _size;

    /// <param name="response">T at the point.</param>
    /// <param name="gains">The ports' scales and gains.</param>
    /// <param name="rounding">ε.</param>
    /// <param name="poleShare">By what share of itself T changes when the undamped poles are put exactly on the boundary.</param>
    /// <param name="extraError">A further error of computing, in each entry.</param>
    public PopovTolerance(BoundedResponse response, PortGains gains, double rounding, double poleShare, double extraError = 0)
    {
        (_response, _portScales) = (response, gains.Scales);
        int m = response.T.Rows;
        double delta = Thresholds.MaxForgiven(rounding);
        Matrix mixing = response.Rotation.Magnitudes(), sizes = response.T.Magnitudes();
        Matrix allowance = (response.Allowance + response.Allowance.Transpose())
            .Plus(rounding, mixing.AdjointTimes(mixing.Scaled(gains.Lowest, null)));
        Matrix error = response.Error + response.Error.Transpose();

        // A Hermitian error lies below the diagonal matrix of its row sums, in any scaling; the equilibrated one is about the tightest.
        _allowance = RowSums(allowance);
        _error = Array.ConvertAll(RowSums(error), sum => sum + extraError);
        (_weights, _ceiling, _size) = (new double[m], new double[m], new double[m]);
        sizes = (sizes + sizes.Transpose()) / 2;
        for (int i = 0; i < m; i++)
        {
            double gain = 0, local = sizes.Column(i).MaxAbs();
            for (int port = 0; port < m; port++)
            {
                gain += Math.Pow(mixing.At(port, i).Real, 2) * gains.Middle[port];
            }

            _size[i] = Math.Max(gain, local);
            _ceiling[i] = (delta + poleShare) * _size[i];
            _weights[i] = Math.Min(_allowance[i], _ceiling[i]) + _error[i] is > 0 and double tolerance ? 1 / Math.Sqrt(tolerance) : 0;
        }
    }

    /// <summary>A matrix on the model's ports, in units of the tolerance.</summary>
    public Matrix Weighted(Matrix matrix)
    {
        Matrix g = _response.Rotation.Scaled(_portScales, _weights);
        return g.AdjointTimes(matrix * g);
    }

    public Probe Judge(double frequency, Complex z)
    {
        Matrix phi = _response.T + _response.T.Adjoint(), rotation = _response.Rotation;
        (double[] scores, Matrix vectors) = HermitianEigen.Of(phi.Scaled(_weights, _weights));
        Matrix worst = vectors.Column(0).Scaled(_weights, null);
        Matrix back = rotation.Adjoint().Scaled(null, Array.ConvertAll(_portScales, s => 1 / s));
        (double[] values, Matrix lowest) = HermitianEigen.Lowest(back.AdjointTimes(phi * back), 1);
        double noise = Along(back * lowest, i => _weights[i] > 0 ? 1 / (_weights[i] * _weights[i]) : 0);
        double size = Along(worst, i => _size[i]);
        return new Probe(frequency, z, scores[0], scores.Count(score => score > 1), values[0], noise, size > 0 ? scores[0] / size : 0)
        {
            Direction = (rotation * worst).Scaled(_portScales, null),
            ForgivenShare = Along(worst, i => Math.Min(_allowance[i], _ceiling[i])),
            IsResolved = Math.Abs(scores[0]) > 1 || Along(worst, i => _error[i]) <= Along(worst, i => _ceiling[i]),
            IsWithinRounding = Math.Abs(scores[0]) <= Along(worst, i => _allowance[i]),
        };
    }

    /// <summary>vᴴ·diag(entry)·v.</summary>
    private static double Along(Matrix v, Func<int, double> entry)
    {
        double sum = 0;
        for (int i = 0; i < v.Rows; i++)
        {
            double size = v.At(i, 0).Magnitude;
            sum += size * entry(i) * size;
        }

        return sum;
    }

    private static double[] RowSums(Matrix bounds)
    {
        double[] scales = bounds.Rows == 1 ? [1] : ScaledSolver.Equilibrate(bounds).Rows, sums = new double[bounds.Rows];
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] = Spans.Dot(bounds.ColumnData(i), scales) / scales[i];
        }

        return sums;
    }
}
