using System.Runtime.CompilerServices;

namespace PassivityTools.Core.Numerics;

/// <summary>A complex number in double-double precision. Real operands give real results, at the cost of real arithmetic.</summary>
internal readonly record struct Extended(DoubleDouble Real, DoubleDouble Imaginary = default)
{
    public Complex Rounded => new(Real.High, Imaginary.High);

    public bool IsReal => Imaginary.High == 0;

    public bool IsZero => Real.High == 0 && IsReal;

    /// <summary>|Re| + |Im|.</summary>
    public double Size => Math.Abs(Real.High) + Math.Abs(Imaginary.High);

    public Extended Conjugate => new(Real, -Imaginary);

    public static implicit operator Extended(double x) => new(new DoubleDouble(x));

    public static implicit operator Extended(Complex z) => new(new DoubleDouble(z.Real), new DoubleDouble(z.Imaginary));

    public static Extended operator -(Extended x) => new(-x.Real, -x.Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Extended operator +(in Extended x, in Extended y) =>
        new(x.Real + y.Real, x.IsReal ? y.Imaginary : x.Imaginary + y.Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Extended operator -(in Extended x, in Extended y) =>
        new(x.Real - y.Real, y.IsReal ? x.Imaginary : x.Imaginary - y.Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Extended operator *(in Extended x, in Extended y) => x.IsReal && y.IsReal ? new(x.Real * y.Real) : ComplexProduct(x, y);

    /// <summary>The quotient of the doubles, and one step of Newton's method.</summary>
    public static Extended operator /(Extended x, Extended y)
    {
        Extended quotient = x.Rounded / y.Rounded;
        return quotient + ((x - (quotient * y)).Rounded / y.Rounded);
    }

    /// <summary>The principal root, in the same way.</summary>
    public Extended Sqrt()
    {
        Complex root = Complex.Sqrt(Rounded);
        return root == 0 ? root : (Extended)root + ((this - ((Extended)root * root)).Rounded / (2 * root));
    }

    /// <summary>The number of magnitude 1 in the same direction; 1 for zero.</summary>
    public Extended Sign() => IsZero ? 1 : this / new Extended((Real * Real) + (Imaginary * Imaginary)).Sqrt();

    private static Extended ComplexProduct(in Extended x, in Extended y) =>
        new((x.Real * y.Real) - (x.Imaginary * y.Imaginary), (x.Real * y.Imaginary) + (x.Imaginary * y.Real));
}
