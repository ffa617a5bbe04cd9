using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Response;

/// <summary>
/// Proves the sign of λ_min Φ along the boundary from the pole-residue form, with no eigenvalue solve. The curve is z = e^{it}, or
/// z = iω₀·sinh t for the axis. On an arc of length h in t, Φ is within h⁴/384·max‖Φ⁗‖ of its cubic Hermite interpolant, and that cubic
/// is a convex combination of four Bézier matrices. If all four exceed the error, Φ is positive on the arc; if one vector makes all four
/// negative by as much, it is not. Any other arc is halved until the cubic is exact to rounding, and is then left to the probes.
/// </summary>
internal sealed class BoundarySweep
{
    /// <summary>An arc this short in t cannot be halved in doubles.</summary>
    private const double MinArc = 1e-14;

    /// <summary>Within this many times the error, Φ counts as touching zero.</summary>
    private const double Touching = 4;

    private const int LowestKnots = 2;

    private readonly PopovFunction _popov;
    private readonly ModalResponse _modal;
    private readonly double _xi, _rounding, _corner, _ceiling;
    private readonly bool _isAxis;
    private int _budget;

    private BoundarySweep(PopovFunction popov, ModalResponse modal, double xi, double rounding)
    {
        (_popov, _modal, _xi, _rounding, _isAxis) = (popov, modal, xi, rounding, popov.Boundary.IsAxis);
        _corner = popov.Classification.Slowest;
        _ceiling = Thresholds.MaxForgiven(popov.Rounding) * popov.Gains.Middle.Min() / (2 * (1 + Touching));

        // Past this many points the eigenvalue solve is the cheaper proof.
        int n = modal.Poles.Length;
        _budget = (int)Math.Min(100.0 * n, 200 + ((double)n * n / (2 * (popov.PortScales.Length + 2))));
    }

    private enum Arc
    {
        Proven,
        TooLong,

        /// <summary>Φ crosses or touches zero on it, and no more than δ can hide there.</summary>
        Open,
        Unresolved,
    }

    private enum Goal
    {
        ProvePositive,
        FindViolation,
        FindAllSigns,
    }

    /// <summary>
    /// Whether Φ − 2ξI > 0 was proven for M_ξ. If not, a frequency where it is at or near zero, or NaN if the sweep gave up.
    /// </summary>
    /// <param name="popov">Φ.</param>
    /// <param name="xi">A shift at which M_ξ is stable.</param>
    /// <param name="rounding">The relative error to allow for in the poles and residues.</param>
    public static (bool IsProven, double Suspect) ProvePositive(PopovFunction popov, double xi, double rounding) =>
        Run(popov, xi, rounding, Goal.ProvePositive) switch
        {
            null => (false, double.NaN),
            [.., double last] => (false, last),
            _ => (true, double.NaN),
        };

    /// <summary>
    /// For a model with no pole on the boundary, frequencies about every place where λ_min Φ may change its sign; null if the sweep gave
    /// up. Unless it is complete, the first frequency at which Φ is negative comes alone.
    /// </summary>
    public static List<double>? Knots(PopovFunction popov, bool isComplete) =>
        Run(popov, 0, Thresholds.SafetyFactor * popov.Rounding, isComplete ? Goal.FindAllSigns : Goal.FindViolation);

    private static List<double>? Run(PopovFunction popov, double xi, double rounding, Goal goal)
    {
        if (popov.Modal is not { Floor: > 0 } modal)
        {
            return null;
        }

        var sweep = new BoundarySweep(popov, modal, xi, rounding);
        int budget = sweep._budget;
        List<double>? knots = sweep.Cover(goal);
        ComputeContext.Trace($"Sweep of the boundary: {(knots is null ? "given up" : "done")} after {budget - sweep._budget} points.");
        return knots;
    }

    private static bool Exceeds(Matrix phi, double level) =>
        phi.Rows == 1 ? phi.At(0, 0).Real > level : Cholesky.Factor(phi.PlusIdentity(-level)) is not null;

    private List<double>? Cover(Goal goal)
    {
        // Beyond the end of the sweep, the poles of a continuous model add less to Φ than its rounding.
        double end = !_isAxis ? Math.PI
            : Math.Asinh((_modal.Norm + Math.Abs(_xi) + (2 * _modal.Residues.Sum() / (_rounding * _modal.Floor))) / _corner);
        Knot left = KnotAt(_popov.Boundary.IsSymmetric ? 0 : -end);
        List<Knot> ahead = [KnotAt(end)];
        List<List<Knot>> openRuns = [];
        while (ahead.Count > 0 && _budget > 0)
        {
            ComputeContext.ThrowIfCancelled();
            Knot right = ahead[^1];
            switch (Judge(left, right, goal))
            {
                case Arc.TooLong:
                    ahead.Add(right = KnotAt((left.T + right.T) / 2));
                    if (goal == Goal.ProvePositive ? !right.IsPositive : goal == Goal.FindViolation && right.IsNegative)
                    {
                        return [Frequency(right.T)];
                    }

                    continue;
                case Arc.Open or Arc.Unresolved when goal == Goal.ProvePositive:
                    return [Frequency(left.IsPositive ? right.T : left.T)];
                case Arc.Unresolved:
                    return null;
                case Arc.Open when openRuns.Count > 0 && openRuns[^1][^1].T == left.T:
                    openRuns[^1].Add(right);
                    break;
                case Arc.Open:
                    openRuns.Add([left, right]);
                    break;
            }

            left = right;
            ahead.RemoveAt(ahead.Count - 1);
        }

        return ahead.Count == 0 ? [.. openRuns.SelectMany(WorthProbing).Select(knot => Frequency(knot.T))] : null;
    }

    private Arc Judge(Knot left, Knot right, Goal goal)
    {
        double h = right.T - left.T;
        (double interpolation, double rounding) = Errors(left.T, right.T);
        double error = interpolation + rounding;
        bool EndsExceed(double level) => Exceeds(left.Phi, level) && Exceeds(right.Phi, level);
        bool IsAbove(double level) =>
            EndsExceed(level) && Exceeds(left.Phi.Plus(h / 3, left.Slope), level) && Exceeds(right.Phi.Plus(-h / 3, right.Slope), level);
        if (IsAbove(error) || (goal == Goal.FindAllSigns && IsNegative(left, right, error)))
        {
            return Arc.Proven;
        }

        bool CrossesOrTouches() => left.IsNegative != right.IsNegative || (IsAbove(-Touching * error) && !EndsExceed(Touching * error));
        return h >= MinArc && !(interpolation <= rounding && CrossesOrTouches()) ? Arc.TooLong
            : rounding <= _ceiling ? Arc.Open
            : Arc.Unresolved;
    }

    /// <summary>Of a run of open arcs: its ends, the changes of sign, and the lowest knots.</summary>
    private static IEnumerable<Knot> WorthProbing(List<Knot> run) => run
        .Where((_, k) => k == 0 || k == run.Count - 1 || run.GetRange(k - 1, 3).DistinctBy(knot => knot.IsNegative).Count() > 1)
        .Concat(run.Count <= 2 ? [] : run.OrderBy(knot => HermitianEigen.Values(knot.Phi)[0] / knot.Error).Take(LowestKnots));

    private static bool IsNegative(Knot left, Knot right, double error)
    {
        if (!left.IsNegative || !right.IsNegative)
        {
            return false;
        }

        Matrix v = left.Phi.Rows == 1 ? Matrix.Identity(1) : HermitianEigen.Lowest(left.Phi + right.Phi, 1).Vectors;
        double Along(Matrix matrix) => Matrix.Dot(v, matrix * v);
        (double first, double last, double third) = (Along(left.Phi), Along(right.Phi), (right.T - left.T) / 3);
        return Math.Max(first + Math.Max(0, third * Along(left.Slope)), last + Math.Max(0, -third * Along(right.Slope))) < -error;
    }

    /// <summary>The interpolation error of Φ on an arc, and its rounding error.</summary>
    private (double Interpolation, double Rounding) Errors(double from, double to)
    {
        double h = to - from, speed = _isAxis ? _corner * Math.Cosh(Math.Max(Math.Abs(from), Math.Abs(to))) : 1 - _xi;
        (double low, double high, Complex middle) = (Frequency(from), Frequency(to), Complex.FromPolarCoordinates(speed, from + (h / 2)));
        double fourth = 0, sensitivity = _modal.Floor;
        for (int k = 0; k < _modal.Poles.Length; k++)
        {
            Complex pole = _modal.Poles[k];
            double distance = _isAxis
                ? Length(new Complex(pole.Real + _xi, pole.Imaginary - Math.Clamp(pole.Imaginary, low, high)))
                : Math.Max(Length(middle - pole) - (speed * h / 2), Math.Abs(speed - Length(pole)));
            double inverse = 1 / distance, q = speed * inverse;

            // No derivative of z exceeds the speed, so by Faà di Bruno's formula this bounds the fourth of 1/(z − p).
            fourth += _modal.Residues[k] * inverse * q * (1 + (q * (14 + (q * (36 + (24 * q))))));
            sensitivity += _modal.ResidueSizes[k] * inverse * (1 + (_modal.Norm * inverse));
        }

        return (2 * h * h * h * h / 384 * fourth, RoundingError(sensitivity));

        static double Length(Complex z) => Math.Sqrt((z.Real * z.Real) + (z.Imaginary * z.Imaginary));
    }

    /// <summary>The allowance for rounding has a ceiling, and the error of the pole-residue form itself has none.</summary>
    private double RoundingError(double sensitivity) =>
        2 * Math.Min(_rounding * sensitivity, Math.Max(_ceiling / 2, Thresholds.SafetyFactor * Thresholds.Arithmetic * sensitivity));

    private double Frequency(double t) => _isAxis ? _corner * Math.Sinh(t) : t;

    private Knot KnotAt(double t)
    {
        _budget--;
        Complex z = _isAxis ? new Complex(-_xi, Frequency(t)) : Complex.FromPolarCoordinates(1 - _xi, t);
        (Matrix response, Matrix slope) = _modal.WithSlope(z, Complex.ImaginaryOne * (_isAxis ? _corner * Math.Cosh(t) : z));
        double[] scales = _popov.PortScales;
        Matrix phi = (response + response.Adjoint()).PlusIdentity(-2 * _xi).Scaled(scales, scales);
        double error = RoundingError(_modal.Sizes(z).Sensitivity);
        bool isPositive = Exceeds(phi, error);
        return new Knot(t, phi, (slope + slope.Adjoint()).Scaled(scales, scales), error, isPositive, !isPositive && !Exceeds(phi, -error));
    }

    private sealed record Knot(double T, Matrix Phi, Matrix Slope, double Error, bool IsPositive, bool IsNegative);
}
