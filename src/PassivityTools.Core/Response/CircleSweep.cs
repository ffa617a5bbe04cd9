using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Response;

/// <summary>
/// Proves Φ − level·I positive definite on a whole circle from the pole-residue form, with no eigenvalue solve. On an arc of angle h,
/// Φ is within h⁴/384·max‖Φ⁗‖ of its cubic Hermite interpolant, and that cubic is a convex combination of four Bézier matrices.
/// If all four exceed the error, the arc is proven; otherwise it is halved.
/// </summary>
internal sealed class CircleSweep
{
    private readonly ModalResponse _modal;
    private readonly double[] _scales;
    private readonly double[] _residues;
    private readonly double[] _roundings;
    private readonly double _radius;
    private readonly double _level;
    private readonly double _norm;
    private readonly double _leastError;
    private int _budget;

    private CircleSweep(PopovFunction popov, ModalResponse modal, double radius, double level, double rounding)
    {
        (_modal, _scales, _radius, _level, _norm) = (modal, popov.PortScales, radius, level, popov.Response.Norm);
        int n = modal.Poles.Length, m = _scales.Length;
        Matrix inputs = modal.Input.Scaled(null, _scales).Transpose(), outputs = modal.Output.Scaled(_scales, null);
        double output = popov.Response.Output.Scaled(_scales, null).FrobeniusNorm() / Math.Sqrt(n);
        (_residues, _roundings) = (new double[n], new double[n]);
        for (int k = 0; k < n; k++)
        {
            double b = inputs.Column(k).FrobeniusNorm(), c = outputs.Column(k).FrobeniusNorm();
            (_residues[k], _roundings[k]) = (b * c, rounding * b * (c + output));
        }

        _leastError = rounding * popov.Response.Model.D.Scaled(_scales, _scales).FrobeniusNorm();

        // Past this many points the eigenvalue solve is the cheaper proof.
        _budget = (int)Math.Min(100.0 * n, 200 + ((double)n * n / (2 * (m + 2))));
    }

    /// <summary>Whether the proof succeeded. If not, an angle where Φ is at or near the level, or NaN if the sweep gave up.</summary>
    /// <param name="radius">Larger than every pole.</param>
    /// <param name="rounding">The relative error to allow for in the poles and residues.</param>
    public static (bool IsProven, double Suspect) Run(PopovFunction popov, double radius, double level, double rounding)
    {
        if (popov.Modal is not { } modal)
        {
            return (false, double.NaN);
        }

        var sweep = new CircleSweep(popov, modal, radius, level, rounding);
        int budget = sweep._budget;
        (bool isProven, double suspect) = sweep.Cover(popov.Boundary.First, Math.PI);
        ComputeContext.Trace($"Sweep of the circle: {(isProven ? "proven" : "not proven")} after {budget - sweep._budget} points.");
        return (isProven, suspect);
    }

    private static bool Exceeds(Matrix phi, double error) => Cholesky.Factor(phi.PlusIdentity(-error)) is not null;

    private (bool IsProven, double Suspect) Cover(double first, double last)
    {
        Knot left = KnotAt(first);
        List<Knot> ahead = [KnotAt(last)];
        while (ahead.Count > 0 && _budget > 0)
        {
            ComputeContext.ThrowIfCancelled();
            Knot right = ahead[^1];
            double h = right.Angle - left.Angle, middle = left.Angle + (h / 2), error = Error(middle, h);
            if (Exceeds(left.Phi, error) && Exceeds(right.Phi, error)
                && Exceeds(left.Phi.Plus(h / 3, left.Slope), error) && Exceeds(right.Phi.Plus(-h / 3, right.Slope), error))
            {
                left = right;
                ahead.RemoveAt(ahead.Count - 1);
                continue;
            }

            ahead.Add(KnotAt(middle));
            if (h < 1e-14 || !Exceeds(ahead[^1].Phi, Error(middle, 0)))
            {
                return (false, middle);
            }
        }

        return (ahead.Count == 0, double.NaN);
    }

    /// <summary>The interpolation error of Φ on an arc, plus its rounding error.</summary>
    private double Error(double middle, double h)
    {
        Complex z = Complex.FromPolarCoordinates(_radius, middle);
        double fourth = 0, rounding = _leastError;
        for (int k = 0; k < _residues.Length; k++)
        {
            Complex pole = _modal.Poles[k], gap = z - pole;
            double distance = Math.Max(
                Math.Sqrt((gap.Real * gap.Real) + (gap.Imaginary * gap.Imaginary)) - (_radius * h / 2),
                _radius - Math.Sqrt((pole.Real * pole.Real) + (pole.Imaginary * pole.Imaginary)));
            double inverse = 1 / Math.Max(distance, 0), q = _radius * inverse;

            // (z·d/dz)⁴ of f = 1/(z − p) is −zf² + 14z²f³ − 36z³f⁴ + 24z⁴f⁵.
            fourth += _residues[k] * inverse * q * (1 + (q * (14 + (q * (36 + (24 * q))))));
            rounding += _roundings[k] * inverse * (1 + (_norm * inverse));
        }

        return 2 * ((h * h * h * h / 384 * fourth) + rounding);
    }

    private Knot KnotAt(double angle)
    {
        _budget--;
        (Matrix t, Matrix slope) = _modal.WithSlope(Complex.FromPolarCoordinates(_radius, angle));
        return new Knot(
            angle, (t + t.Adjoint()).PlusIdentity(-_level).Scaled(_scales, _scales), (slope + slope.Adjoint()).Scaled(_scales, _scales));
    }

    private sealed record Knot(double Angle, Matrix Phi, Matrix Slope);
}
