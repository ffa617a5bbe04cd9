using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Response;

/// <summary>T(z) = D + Σ cₖbₖ/(z − pₖ) of a discrete model, which costs O(nm²) at a point.</summary>
internal sealed class ModalResponse
{
    /// <summary>Below this order an eigenvalue solve of order 2n is cheaper than a sweep.</summary>
    private const int MinOrder = 32;

    /// <summary>How much the residues may cancel before the form is not trusted.</summary>
    private const double MaxCancellation = 1e4;

    private readonly Matrix _d;

    private ModalResponse(Complex[] poles, Matrix input, Matrix output, Matrix d) => (Poles, Input, Output, _d) = (poles, input, output, d);

    public Complex[] Poles { get; }

    /// <summary>Row k is bₖ, for eigenvectors of unit length.</summary>
    public Matrix Input { get; }

    /// <summary>Column k is cₖ.</summary>
    public Matrix Output { get; }

    /// <summary>Null when A is nearly defective, or the model too small or too wide for the form to pay.</summary>
    public static ModalResponse? TryCreate(SchurResponse response)
    {
        int n = response.Poles.Length;
        if (response.Boundary.IsAxis || n < Math.Max(MinOrder, 4 * response.Model.PortCount))
        {
            return null;
        }

        Matrix vectors = response.Triangle.Eigenvectors();
        double[] lengths = new double[n];
        for (int k = 0; k < n; k++)
        {
            lengths[k] = vectors.Column(k).FrobeniusNorm();
        }

        Matrix input = Triangular.SolveUpper(vectors, response.Input).Scaled(lengths, null);
        Matrix output = (response.Output * vectors).Scaled(null, Array.ConvertAll(lengths, length => 1 / length));
        for (int port = 0; port < input.Columns; port++)
        {
            if (!(input.Column(port).FrobeniusNorm() <= MaxCancellation * response.Input.Column(port).FrobeniusNorm()))
            {
                return null;
            }
        }

        return new ModalResponse(response.Poles, input, output, response.Model.D);
    }

    public Matrix At(Complex z) => _d + Sums(z, false);

    /// <summary>T and dT/dθ at z = r·e^{iθ}.</summary>
    public (Matrix T, Matrix Slope) WithSlope(Complex z)
    {
        Matrix both = Sums(z, true);
        return (_d + both.ColumnRange(0, _d.Rows), new Complex(z.Imaginary, -z.Real) * both.ColumnRange(_d.Rows, _d.Rows));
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
