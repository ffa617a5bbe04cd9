using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Fitting;

/// <summary>
/// Stable poles and the real basis of partial fractions on them. Function 0 is the constant 1. With a = −Re p, a real pole adds
/// a/(s − p), and a pair adds a/(s − p) + a/(s − p̄) and ia/(s − p) − ia/(s − p̄). Each peaks near 1, so a coefficient is a gain.
/// </summary>
internal sealed class PoleSet
{
    /// <summary>A step turns the all-pass by twice this many radians, which gives eight points to the fastest ripple of |S|².</summary>
    private const double GridStep = 0.4;

    /// <summary>This many times beyond the fastest pole, S runs straight to its value at infinity.</summary>
    private const double GridReach = 1e3;

    /// <param name="upper">The real poles, and of each pair the one above the axis.</param>
    public PoleSet(IEnumerable<Complex> upper)
    {
        Upper = [.. upper.OrderBy(pole => pole.Imaginary).ThenBy(pole => -pole.Real)];
        Count = Upper.Sum(Order);
    }

    public Complex[] Upper { get; }

    /// <summary>Both of a pair count.</summary>
    public int Count { get; }

    /// <summary>1 for a real pole, and 2 for a pair.</summary>
    public static int Order(Complex pole) => pole.Imaginary == 0 ? 1 : 2;

    public PoleSet With(IEnumerable<Complex> more) => new(Upper.Concat(more));

    /// <summary>A column for each function, and two rows for each frequency: the real and the imaginary part.</summary>
    public Matrix Basis(ReadOnlySpan<double> frequencies)
    {
        var basis = new Matrix(frequencies.Length, Count + 1, isComplex: true);
        Span<Complex> values = basis.ComplexData;
        int rows = frequencies.Length, first = rows;
        values[..rows].Fill(1);
        foreach (Complex pole in Upper)
        {
            for (int k = 0; k < rows; k++)
            {
                Complex near = Fraction((frequencies[k] - pole.Imaginary) / -pole.Real);
                if (pole.Imaginary == 0)
                {
                    values[first + k] = near;
                    continue;
                }

                Complex far = Fraction((frequencies[k] + pole.Imaginary) / -pole.Real);
                values[first + k] = near + far;
                values[first + rows + k] = new Complex(far.Imaginary - near.Imaginary, near.Real - far.Real);
            }

            first += Order(pole) * rows;
        }

        return new Matrix(2 * rows, Count + 1, false, basis.Storage);
    }

    /// <summary>A block-diagonal A, a column b and scales g, for which function k + 1 is entry k of diag(g)(sI − A)⁻¹b.</summary>
    /// <param name="unit">What the poles are to be multiplied by.</param>
    public (Matrix A, Matrix B, double[] OutputScales) Realize(double unit = 1)
    {
        Matrix a = new(Count, Count), b = new(Count, 1);
        double[] scales = new double[Count];
        int k = 0;
        foreach (Complex pole in Upper.Select(pole => unit * pole))
        {
            int last = k + Order(pole) - 1;
            a.Set(k, last, pole.Imaginary);
            a.Set(last, k, -pole.Imaginary);
            a.Set(k, k, pole.Real);
            a.Set(last, last, pole.Real);
            scales[k] = scales[last] = Math.Sqrt(-pole.Real);
            b.Set(k, 0, Order(pole) * scales[k]);
            k = last + 1;
        }

        return (a, b, scales);
    }

    /// <summary>The zeros of the function with this column of coefficients, whose constant is not 0.</summary>
    public Complex[] Zeros(Matrix coefficients)
    {
        (Matrix a, Matrix b, double[] scales) = Realize();
        return Eigenvalues.Of(a - b.TimesAdjoint(coefficients.RowRange(1, Count).Scaled(scales, null) / coefficients.Data[0]));
    }

    /// <summary>Frequencies from 0 to infinity that resolve every function on these poles.</summary>
    public List<double> Grid()
    {
        Complex[] poles = [.. Upper, .. Upper.Where(pole => Order(pole) == 2).Select(Complex.Conjugate)];
        double end = GridReach * Upper.Select(pole => pole.Magnitude).DefaultIfEmpty(0).Max();
        var march = new PoleMarch(new Boundary(IsAxis: true, IsSymmetric: true), poles, GridStep, 2 * GridStep);
        return end > 0 ? [0, .. march.Between(0, end, (_, step) => step), double.PositiveInfinity] : [double.PositiveInfinity];
    }

    /// <summary>1/(1 + ix).</summary>
    private static Complex Fraction(double x)
    {
        double real = 1 / (1 + (x * x));
        return real == 0 ? 0 : new Complex(real, -x * real);
    }
}
