using System.Runtime.InteropServices;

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
        // Rows are what is contiguous here, so both matrices are held transposed.
        int m = _ports;
        var states = new Matrix(m, _order, true);
        Span<Complex> x = states.ComplexData, passed = Matrix.Identity(m).AsComplex().ComplexData, taken = new Complex[m];
        for (int last = _order - 1, first; last >= 0; last = first - 1)
        {
            first = _band[last].Left != 0 ? last - 1 : last;
            for (int entry = first * m, row = first; row <= last; row++)
            {
                for (int j = 0; j < m; j++)
                {
                    AddMultiple(_rows[entry++], passed.Slice(j * m, m), x.Slice(row * m, m));
                }
            }

            SolveBlock(first, last, numerator, denominator, x);
            for (int entry = first * m, row = first; row <= last; row++)
            {
                taken.Clear();
                Spans.AddMultiple(-denominator, x.Slice(row * m, m), taken);
                for (int j = 0; j < m; j++)
                {
                    AddMultiple(Complex.Conjugate(_rows[entry++]), taken, passed.Slice(j * m, m));
                }
            }
        }

        return states.Transpose();
    }

    /// <summary>y += factor·x, at half the cost for the entries of a real model.</summary>
    private static void AddMultiple(Complex factor, Span<Complex> x, Span<Complex> y)
    {
        if (factor.Imaginary == 0)
        {
            Spans.AddMultiple(factor.Real, MemoryMarshal.Cast<Complex, double>(x), MemoryMarshal.Cast<Complex, double>(y));
        }
        else
        {
            Spans.AddMultiple(factor, x, y);
        }
    }

    /// <summary>Divides one or two rows of x by their diagonal block.</summary>
    private void SolveBlock(int first, int last, Complex numerator, Complex denominator, Span<Complex> x)
    {
        Complex lower = numerator - (denominator * _band[last].Diagonal), upper = numerator - (denominator * _band[first].Diagonal);
        Complex left = denominator * _band[last].Left, right = denominator * _band[first].Right;
        Complex inverse = 1 / (first == last ? lower : (upper * lower) - (left * right));
        for (int top = first * _ports, bottom = last * _ports; top < (first + 1) * _ports; top++, bottom++)
        {
            (x[top], x[bottom]) = first == last
                ? (inverse * x[top], inverse * x[top])
                : (inverse * ((lower * x[top]) + (right * x[bottom])), inverse * ((left * x[top]) + (upper * x[bottom])));
        }
    }
}
