using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Response;

/// <summary>The eigenvalues of Φ at a point, with the ports at unit gain, as one solve gives them.</summary>
/// <param name="Values">In ascending order.</param>
/// <param name="Least">The least eigenvalue in the model's own units.</param>
/// <param name="Size">The size of the terms that make up T.</param>
/// <param name="Error">A generous bound on the tolerance of the values.</param>
internal sealed record Spectrum(double[] Values, double Least, double Size, double Error);

/// <summary>
/// The quickest way to the eigenvalues of Φ. That is the pole-residue form where there is one. With many ports, a lifted scattering model
/// [dI G; 0 dI] has the eigenvalues 2d ± σ(G), from a problem of half the order, and the least eigenvalue alone comes from Lanczos's
/// iteration, which never forms Φ.
/// </summary>
internal sealed class PopovSpectrum
{
    /// <summary>From these many ports on, the half order pays, and so does the iteration.</summary>
    private const int ManyPorts = 8, VeryManyPorts = 48;

    /// <summary>The error of a Ritz value is the square of its residual.</summary>
    private const double RitzResidual = 1e-7;

    private readonly PopovFunction _popov;
    private readonly SchurResponse _response;
    private readonly double[] _scales;
    private readonly bool _areScalesEqual;

    /// <summary>G of a lifted model, or else T, as D + Output·(zI − triangle)⁻¹·Input.</summary>
    private readonly Matrix _input, _output, _d;

    /// <summary>2d of a lifted model.</summary>
    private readonly double? _diagonal;

    public PopovSpectrum(PopovFunction popov)
    {
        (_popov, _response, _scales) = (popov, popov.Response, popov.PortScales);
        (_input, _output, _d) = (_response.Input, _response.Output, _response.Model.D);
        _areScalesEqual = Array.TrueForAll(_scales, scale => scale == _scales[0]);
        int m = _scales.Length / 2;
        if (m >= ManyPorts && 2 * m == _scales.Length && _response.Polynomial.Count == 0 && popov.Modal is null && IsLifted(m))
        {
            (_input, _output, _diagonal, _d) =
                (_input.ColumnRange(m, m), _output.RowRange(0, m), 2 * _d.At(0, 0).Real, _d.Block(0, m, m, m));
        }
    }

    /// <summary>Null at a pole.</summary>
    public Spectrum? At(Complex z)
    {
        if (_popov.Modal is { } modal)
        {
            (double terms, double sensitivity) = modal.Sizes(z);
            return Of(modal.At(z), terms, 2 * Thresholds.SafetyFactor * _popov.Rounding * sensitivity);
        }

        Matrix x = _response.Triangle.Solve(z, _input), d = _diagonal is null ? _response.Feedthrough(z) : _d, t = d + (_output * x);
        double[]? scales = _diagonal is null ? _scales : null;
        double size = Math.Max(_response.Sizes.D.Scaled(scales, scales).MaxAbs(), d.Scaled(scales, scales).MaxAbs())
            + (_output.Scaled(scales, null).FrobeniusNorm() * x.Scaled(null, scales).FrobeniusNorm());
        double nearPole = 10 * Thresholds.SafetyFactor * _popov.Rounding * (1 + (_response.Uncertainty / _response.Clearance(z)));
        double forgiven = _response.IsRefined ? 2 * Thresholds.MaxForgiven(_popov.Rounding) * Math.Max(size, _popov.Gains.Middle.Max()) : 0;
        return Of(t, size, forgiven + (size * (Thresholds.ClearValue + nearPole)));
    }

    /// <summary>The least eigenvalue, in the model's units or at unit gain, which has the same zeros. NaN at a pole.</summary>
    public double Least(Complex z, bool isAtUnitGain)
    {
        ComputeContext.ThrowIfCancelled();
        double[]? scales = isAtUnitGain && _diagonal is null ? _scales : null;
        if (Complex.IsInfinity(z))
        {
            return _response.Polynomial.Count > 0 ? double.NaN : Eigenvalues(_response.Model.D, scales)[0];
        }

        if (_d.Rows > VeryManyPorts && _areScalesEqual && _response.Polynomial.Count == 0 && Iterated(z) is double least)
        {
            return scales is null ? least : least * scales[0] * scales[0];
        }

        Matrix t = _popov.Modal?.At(z) ?? (_diagonal is null ? _response.At(z) : _d + (_output * _response.Triangle.Solve(z, _input)));
        return !t.IsFinite() ? double.NaN : (_diagonal is { } diagonal ? LiftedEigenvalues(t, diagonal) : Eigenvalues(t, scales))[0];
    }

    private static double[] Eigenvalues(Matrix t, double[]? scales) => t.Rows == 1
        ? [2 * t.At(0, 0).Real * (scales is null ? 1 : scales[0] * scales[0])]
        : HermitianEigen.Values(scales is null ? t + t.Adjoint() : (t + t.Adjoint()).Scaled(scales, scales));

    private static double[] LiftedEigenvalues(Matrix g, double diagonal)
    {
        double[] gains = Array.ConvertAll(HermitianEigen.Values(g.AdjointTimes(g)), square => Math.Sqrt(Math.Max(square, 0)));
        return [.. Enumerable.Reverse(gains).Select(gain => diagonal - gain), .. gains.Select(gain => diagonal + gain)];
    }

    private bool IsLifted(int m) => _input.ColumnRange(0, m).MaxAbs() == 0 && _output.RowRange(m, m).MaxAbs() == 0
        && _d.PlusIdentity(-_d.At(0, 0).Real) is var rest && rest.ColumnRange(0, m).MaxAbs() == 0 && rest.RowRange(m, m).MaxAbs() == 0;

    private Spectrum? Of(Matrix t, double size, double error)
    {
        if (!t.IsFinite())
        {
            return null;
        }

        double[] values = _diagonal is { } diagonal ? LiftedEigenvalues(t, diagonal) : Eigenvalues(t, _scales);
        double least = _diagonal is not null ? values[0] : _areScalesEqual ? values[0] / _scales[0] / _scales[0] : Eigenvalues(t, null)[0];
        return new Spectrum(values, least, size, error);
    }

    /// <summary>Null if the iteration does not settle, as in a cluster.</summary>
    private double? Iterated(Complex z)
    {
        Matrix Times(Matrix v) => (_d * v) + (_output * _response.Triangle.Solve(z, _input * v));
        Matrix AdjointTimes(Matrix v) =>
            _d.AdjointTimes(v) + _input.AdjointTimes(_response.Triangle.SolveAdjoint(z, _output.AdjointTimes(v)));
        double gain = Times(Matrix.Build(_d.Rows, 1, (_, _) => 1)).MaxAbs();
        if (!double.IsNormal(gain))
        {
            return null;
        }

        double? Largest(Func<Matrix, Matrix> apply) => Lanczos.Largest(apply, _d.Rows, RitzResidual, seed: 0)?.Value;
        if (_diagonal is { } diagonal)
        {
            return Largest(v => AdjointTimes(Times(v))) is double square ? diagonal - Math.Sqrt(square) : null;
        }

        // The residual is judged against the eigenvalue, so that of Φ is moved away from zero.
        return gain - Largest(v => (gain * v) - Times(v) - AdjointTimes(v));
    }
}
