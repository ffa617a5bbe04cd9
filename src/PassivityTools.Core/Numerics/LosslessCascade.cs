namespace PassivityTools.Core.Numerics;

/// <summary>
/// Solves (sI − A)x = B in O(nm²), for A in Schur form with A + Aᴴ = −BBᴴ. Above its diagonal blocks such an A is −BBᴴ, so the model
/// is a chain of all-pass sections, and each passes on its input less what its own states have taken.
/// </summary>
internal sealed class LosslessCascade
{
    private readonly int _order;
    private readonly int _ports;

    /// <summary>The rows of B, one after another.</summary>
    private readonly Complex[] _rows;

    /// <summary>For each row of A, its entries left of the diagonal, on it, and right of it.</summary>
    private readonly (double Left, Complex Diagonal, double Right)[] _band;

    public LosslessCascade(Matrix a, Matrix b)
    {
        (_order, _ports, _rows) = (b.Rows, b.Columns, b.Transpose().AsComplex().ComplexData.ToArray());
        _band = new (double, Complex, double)[_order];
        for (int k = 0; k < _order; k++)
        {
            _band[k] = (k > 0 ? a.At(k, k - 1).Real : 0, a.At(k, k), k + 1 < _order ? a.At(k, k + 1).Real : 0);
        }
    }

    /// <summary>(numerator·I − denominator·A)⁻¹B, which also serves s = ∞.</summary>
    public Matrix States(Complex numerator, Complex denominator)
    {
        int n = _order, m = _ports;
        var states = new Matrix(n, m, true);
        Span<Complex> x = states.ComplexData, passed = Matrix.Identity(m).AsComplex().ComplexData;
        for (int last = n - 1, first; last >= 0; last = first - 1)
        {
            first = _band[last].Left != 0 ? last - 1 : last;
            Complex lower = numerator - (denominator * _band[last].Diagonal), upper = numerator - (denominator * _band[first].Diagonal);
            Complex left = denominator * _band[last].Left, right = denominator * _band[first].Right;
            Complex inverse = 1 / (first == last ? lower : (upper * lower) - (left * right));
            for (int port = 0; port < m; port++)
            {
                Span<Complex> u = passed.Slice(port * m, m), column = x.Slice(port * n, n);
                Complex drive = Drive(last, u), other = first == last ? 0 : Drive(first, u);
                column[last] = inverse * (first == last ? drive : (left * other) + (upper * drive));
                Take(last, denominator * column[last], u);
                if (first < last)
                {
                    column[first] = inverse * ((lower * other) + (right * drive));
                    Take(first, denominator * column[first], u);
                }
            }
        }

        return states;
    }

    private Complex Drive(int row, Span<Complex> u)
    {
        Complex sum = 0;
        for (int j = 0; j < u.Length; j++)
        {
            sum += _rows[(row * _ports) + j] * u[j];
        }

        return sum;
    }

    private void Take(int row, Complex state, Span<Complex> u)
    {
        for (int j = 0; j < u.Length; j++)
        {
            u[j] -= Complex.Conjugate(_rows[(row * _ports) + j]) * state;
        }
    }
}
