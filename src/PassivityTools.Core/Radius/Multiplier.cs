using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Radius;

/// <summary>
/// A rule for γ along the boundary. At the level σ it takes γ² = a(ω)/σ, with a = Offset + 2·Re(Residue/(z − Pole)). Unlike the best γ,
/// the best a at a frequency is the same for all levels. A constant mostly serves. Where μ is multiple, a must follow the best one.
/// </summary>
internal sealed record Multiplier(double Offset, Complex Residue = default, Complex Pole = default)
{
    /// <summary>However little the values change, the pole is at most the step over this away.</summary>
    private const double LeastChange = 1e-3;

    /// <summary>Terms this much larger than the value at the centre leave it too few digits, and a constant does better.</summary>
    private const double MaxCancellation = 1e10;

    public bool IsConstant => Residue == 0;

    /// <summary>The multiplier with these values at centre − step, centre and centre + step.</summary>
    public static Multiplier Through(BoundaryChart chart, double centre, double step, double before, double at, double after)
    {
        // The pole keeps the distance over which the values change by their own size, so that no large terms cancel.
        double change = Math.Max(Math.Abs(after - before) / at, Math.Sqrt(Math.Abs(before - (2 * at) + after) / at));
        Complex pole = chart.Inside(centre, Math.Min(1, step / Math.Clamp(change, LeastChange, 1)));
        var terms = Matrix.Build(3, 3, (i, j) =>
        {
            Complex filter = 1 / (chart.Point(centre + ((i - 1) * step)) - pole);
            return j == 0 ? 1 : j == 1 ? 2 * filter.Real : -2 * filter.Imaginary;
        });
        Matrix c = new Lu(terms).Solve(Matrix.FromRows([[before], [at], [after]]));
        var fitted = new Multiplier(c.At(0, 0).Real, new Complex(c.At(1, 0).Real, c.At(2, 0).Real), pole);
        return c.IsFinite() && c.At(0, 0).Magnitude <= MaxCancellation * at ? fitted : new Multiplier(at);
    }

    public double At(Complex z) => IsConstant ? Offset : Offset + (2 * (Residue / (z - Pole)).Real);
}
