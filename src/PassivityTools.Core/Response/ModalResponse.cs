using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Response;

/// <summary>T(z) = D + Σ cₖbₖ/(z − pₖ), which costs O(nm²) at a point.</summary>
internal sealed class ModalResponse
{
    /// <summary>Below this order an eigenvalue solve of order 2n is cheaper than a sweep.</summary>
    private const int MinOrder = 32;

    private readonly Matrix _d;

    private ModalResponse(SchurResponse response, PortGains gains, Matrix input, Matrix output)
    {
        (Poles, Input, Output, _d, Norm) = (response.Poles, input, output, response.Model.D, response.Uncertainty);
        int n = Poles.Length;
        Matrix inputs = input.Scaled(null, gains.Scales).Transpose(), outputs = output.Scaled(gains.Scales, null);
        double typicalOutput = response.Output.Scaled(gains.Scales, null).FrobeniusNorm() / Math.Sqrt(n);
        (Residues, ResidueSizes) = (new double[n], new double[n]);
        for (int k = 0; k < n; k++)
        {
            double b = inputs.Column(k).FrobeniusNorm(), c = outputs.Column(k).FrobeniusNorm();
            (Residues[k], ResidueSizes[k]) = (b * c, b * (c + typicalOutput));
        }

        Floor = response.Sizes.D.Scaled(gains.Scales, gains.Scales).FrobeniusNorm() + gains.Lowest.DefaultIfEmpty().Max();
    }

    public Complex[] Poles { get; }

    /// <summary>Row k is bₖ, for eigenvectors of unit length.</summary>
    public Matrix Input { get; }

    /// <summary>Column k is cₖ.</summary>
    public Matrix Output { get; }

    /// <summary>‖cₖbₖ‖, with the ports at unit gain.</summary>
    public double[] Residues { get; }

    /// <summary>The sizes to which their errors are relative.</summary>
    public double[] ResidueSizes { get; }

    /// <summary>The same for the poles.</summary>
    public double Norm { get; }

    /// <summary>The same for T where the poles add nothing.</summary>
    public double Floor { get; }

    /// <summary>Null when A is nearly defective or needed refining, or the model is too small or too wide for the form to pay.</summary>
    public static ModalResponse? TryCreate(SchurResponse response, PortGains gains)
    {
        int n = response.Poles.Length;
        if (n < Math.Max(MinOrder, 4 * response.Model.PortCount) || response.IsRefined || response.Polynomial.Count > 0)
        {
            return null;
        }

        Matrix vectors = response.Eigenvectors;
        double[] lengths = [.. Enumerable.Range(0, n).Select(k => vectors.Column(k).FrobeniusNorm())];
        Matrix input = Triangular.SolveUpper(vectors, response.Input).Scaled(lengths, null);
        Matrix output = (response.Output * vectors).Scaled(null, Array.ConvertAll(lengths, length => 1 / length));
        bool isAccurate = Enumerable.Range(0, input.Columns)
            .All(port => input.Column(port).FrobeniusNorm() <= Thresholds.MaxCancellation * response.Input.Column(port).FrobeniusNorm());
        return isAccurate ? new ModalResponse(response, gains, input, output) : null;
    }

    /// <summary>The size of the terms of T at unit gain, and how far relative errors of 1 in the poles and residues move it.</summary>
    public (double Terms, double Sensitivity) Sizes(Complex z)
    {
        (double terms, double sensitivity) = (Floor, Floor);
        for (int k = 0; k < Poles.Length; k++)
        {
            Complex gap = z - Poles[k];
            double inverse = 1 / Math.Sqrt((gap.Real * gap.Real) + (gap.Imaginary * gap.Imaginary));
            terms += Residues[k] * inverse;
            sensitivity += ResidueSizes[k] * inverse * (1 + (Norm * inverse));
        }

        return (terms, sensitivity);
    }

    public Matrix At(Complex z) => _d + Sums(z, false);

    /// <summary>T, and its derivative along a curve through z with the given velocity.</summary>
    public (Matrix T, Matrix Slope) WithSlope(Complex z, Complex velocity)
    {
        Matrix both = Sums(z, true);
        return (_d + both.ColumnRange(0, _d.Rows), -velocity * both.ColumnRange(_d.Rows, _d.Rows));
    }

    /// <summary>Σ cₖbₖ/(z − pₖ), and beside it Σ cₖbₖ/(z − pₖ)² if wanted.</summary>
    private Matrix Sums(Complex z, bool withSquares)
    {
        int n = Poles.Length, m = _d.Rows;
        var terms = new Matrix(n, withSquares ? 2 * m : m, true);
        Span<Complex> entries = terms.ComplexData, input = Input.ComplexData;
        for (int k = 0; k < n; k++)
        {
            Complex gap = z - Poles[k], inverse = Complex.Conjugate(gap) * (1 / ((gap.Real * gap.Real) + (gap.Imaginary * gap.Imaginary)));
            for (int at = k; at < entries.Length; at += n)
            {
                entries[at] = inverse * (at < input.Length ? input[at] : entries[at - input.Length]);
            }
        }

        return Output * terms;
    }
}
