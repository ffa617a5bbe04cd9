using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Distance.Stability;

/// <summary>
/// The nearest stable number, and the nearest stable real 2 × 2 matrix. That matrix is aI + bJ + cK, with J the quarter turn and K a
/// reflection. Its squared norm is 2(a² + b² + c²), its trace 2a and its determinant a² + b² − c², so the nearest stable one keeps K.
/// It lies on a face of the stable set, or where two faces meet, and each of those is searched.
/// </summary>
internal static class StableBlock
{
    private const int MaxNewtonSteps = 60;

    public static Complex Nearest(Complex value, Boundary boundary) =>
        boundary.Excess(value) <= 0 ? value : boundary.IsAxis ? new Complex(0, value.Imaginary) : value / value.Magnitude;

    /// <summary>Replaces the block of a real matrix at this row and column.</summary>
    public static void Project(Matrix t, int k, Boundary boundary)
    {
        Span<double> first = t.ColumnData(k)[k..], second = t.ColumnData(k + 1)[k..];
        double diagonal = (first[0] - second[1]) / 2, across = (second[0] + first[1]) / 2;
        var given = new Coordinates((first[0] + second[1]) / 2, (second[0] - first[1]) / 2, double.Hypot(diagonal, across));
        if (given.IsStable(boundary, 0))
        {
            return;
        }

        (double a, double b, double c) = (boundary.IsAxis ? OnAxis(given) : OnCircle(given))
            .Where(candidate => candidate.IsStable(boundary, 16 * Precision.Epsilon)).MinBy(given.SquaredDistance);
        (diagonal, across) = given.C > 0 ? (c * diagonal / given.C, c * across / given.C) : (0, c);
        (first[0], second[0], first[1], second[1]) = (a + diagonal, across + b, across - b, a - diagonal);
    }

    private static Coordinates[] OnAxis(Coordinates m) => [m with { A = 0 }, WithEigenvalue(m, 0), WithDoubleEigenvalue(m, 0)];

    private static Coordinates[] OnCircle(Coordinates m)
    {
        // The determinant is 1 on a hyperboloid. With trace 0, it is −1 on a hyperbola, where the eigenvalues are 1 and −1.
        double radius = double.Hypot(m.A, m.B);
        ((double cosh, double sinh), (double c, double b)) = (OnHyperbola(radius, m.C), OnHyperbola(m.C, Math.Abs(m.B)));
        return
        [
            radius > 0 ? new Coordinates(cosh * m.A / radius, cosh * m.B / radius, sinh) : new Coordinates(0, cosh, sinh),
            new Coordinates(0, Math.CopySign(b, m.B), c),
            WithEigenvalue(m, 1), WithEigenvalue(m, -1), WithDoubleEigenvalue(m, 1), WithDoubleEigenvalue(m, -1),
        ];
    }

    /// <summary>The nearest point of the cone (a − λ)² + b² = c².</summary>
    private static Coordinates WithEigenvalue(Coordinates m, double lambda)
    {
        double radius = double.Hypot(m.A - lambda, m.B), mean = (radius + m.C) / 2;
        return radius > 0 ? new(lambda + (mean * (m.A - lambda) / radius), mean * m.B / radius, mean) : new(lambda, mean, mean);
    }

    private static Coordinates WithDoubleEigenvalue(Coordinates m, double lambda)
    {
        double mean = (Math.Abs(m.B) + m.C) / 2;
        return new Coordinates(lambda, Math.CopySign(mean, m.B), mean);
    }

    /// <summary>
    /// The point (√(1 + s²), s) nearest (x, y) ≥ 0. Newton's method falls to the root of the convex 2s − xs/√(1 + s²) − y.
    /// </summary>
    private static (double Cosh, double Sinh) OnHyperbola(double x, double y)
    {
        double s = (x + y) / 2;
        for (int step = 0; step < MaxNewtonSteps; step++)
        {
            double root = Math.Sqrt(1 + (s * s));
            double next = Math.Max(0, s - (((2 * s) - (x * s / root) - y) / (2 - (x / (root * root * root)))));
            if (!(next < s))
            {
                break;
            }

            s = next;
        }

        return (Math.Sqrt(1 + (s * s)), s);
    }

    private readonly record struct Coordinates(double A, double B, double C)
    {
        public double SquaredDistance(Coordinates other) => Math.Pow(A - other.A, 2) + Math.Pow(B - other.B, 2) + Math.Pow(C - other.C, 2);

        /// <summary>The conditions of Hurwitz, or of Schur and Cohn, to within a relative rounding error.</summary>
        public bool IsStable(Boundary boundary, double rounding)
        {
            double determinant = (A * A) + (B * B) - (C * C), slack = rounding * ((boundary.IsAxis ? 0 : 1) + (A * A) + (B * B) + (C * C));
            return boundary.IsAxis
                ? A <= 0 && determinant >= -slack
                : determinant <= 1 + slack && 2 * Math.Abs(A) <= 1 + determinant + slack;
        }
    }
}
