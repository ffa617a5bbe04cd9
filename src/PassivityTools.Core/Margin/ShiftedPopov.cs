using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Margin;

/// <summary>
/// g(ξ, θ), which has the sign of the least eigenvalue of Φ((1 − ξ)e^{iθ}) − 2ξI. M_ξ is strictly passive exactly when ξ is below
/// <see cref="StabilityLimit"/> and g is positive for all θ.
/// </summary>
internal sealed class ShiftedPopov
{
    private const int OuterPoles = 6;

    private readonly PopovFunction _popov;
    private readonly Complex[] _outerPoles;
    private readonly double _tolerance;

    public ShiftedPopov(PopovFunction popov, double tolerance)
    {
        (_popov, _tolerance) = (popov, tolerance);
        Complex[] poles = Array.FindAll(popov.Response.Poles, pole => pole.Imaginary >= 0 || !popov.Boundary.IsSymmetric);
        Array.Sort(poles, (p, q) => q.Magnitude.CompareTo(p.Magnitude));
        _outerPoles = poles;
        (StabilityLimit, StabilityAngle) = poles.Length == 0 ? (1, 0) : (1 - poles[0].Magnitude, Boundary.Frequency(poles[0]));
    }

    public Boundary Boundary => _popov.Boundary;

    /// <summary>1 − ρ(A).</summary>
    public double StabilityLimit { get; }

    public double StabilityAngle { get; }

    /// <summary>The highest ξ worth testing.</summary>
    public double Ceiling => StabilityLimit - (0.98 * Math.Max(_tolerance, 1e-15 * (1 - StabilityLimit)));

    /// <summary>Solves of order 2n so far.</summary>
    public int EigenSolves { get; private set; }

    /// <summary>The width of the bracket to aim for near ξ: the tolerance, or less where a small gain makes Ξ itself tiny.</summary>
    public double Gap(double xi)
    {
        double scale = 0;
        foreach (double port in _popov.PortScales)
        {
            scale = Math.Max(scale, port);
        }

        return 0.98 * Math.Max(_tolerance * Math.Min(1, 100 * Math.Max(1 / (scale * scale), Math.Abs(xi))), 1e-15 * Math.Abs(xi));
    }

    /// <summary>g from the Schur form, which is what counts as evidence.</summary>
    public double Exact(double xi, double angle) => NormalizedLeastEigenvalue(_popov.Response.At((1 - xi) * Boundary.Point(angle)), xi);

    /// <summary>g from the pole-residue form where there is one, for searching.</summary>
    public double Quick(double xi, double angle) =>
        _popov.Modal is { } modal ? NormalizedLeastEigenvalue(modal.At((1 - xi) * Boundary.Point(angle)), xi) : Exact(xi, angle);

    /// <summary>About the angle over which g varies.</summary>
    public double AngularScale(double xi, double angle) =>
        Math.Min(1, _popov.Response.Clearance((1 - xi) * Boundary.Point(angle)) / (1 - xi));

    /// <summary>The likely places of a minimum: a coarse grid, and at and beside the outer poles.</summary>
    public List<double> Seeds(double xi)
    {
        List<double> angles = [];
        for (int k = Boundary.IsSymmetric ? 0 : -3; k <= 4; k++)
        {
            angles.Add(k * Math.PI / 4);
        }

        for (int k = 0; k < _outerPoles.Length; k++)
        {
            double width = 1 - (_outerPoles[k].Magnitude / (1 - xi)), angle = Boundary.Frequency(_outerPoles[k]);
            if (k < OuterPoles || width < 1e-3)
            {
                angles.AddRange([Boundary.Fold(angle - width), Boundary.Fold(angle + width)]);
            }
        }

        return angles;
    }

    /// <summary>The angles at which g may change sign.</summary>
    public List<double> Zeros(double xi)
    {
        EigenSolves++;
        return new PopovZeros(_popov, 1 - xi, 2 * xi).Frequencies();
    }

    /// <summary>The lowest of g at and between the zeros and seeds. If it is positive, g is positive for all θ.</summary>
    public (double X, double F) LowestProbe(double xi) =>
        Lowest(angle => Exact(xi, angle), Boundary.WithMidpoints([.. Zeros(xi), .. Seeds(xi)]));

    public (bool IsProven, double Suspect) Sweep(double xi) => CircleSweep.Run(_popov, 1 - xi, 2 * xi, 4.5e-16);

    public static (double X, double F) Lowest(Func<double, double> g, IEnumerable<double> angles)
    {
        (double X, double F) lowest = (0, double.PositiveInfinity);
        foreach (double angle in angles)
        {
            ComputeContext.ThrowIfCancelled();
            double value = g(angle);
            lowest = value < lowest.F ? (angle, value) : lowest;
        }

        return lowest;
    }

    /// <summary>A lower ξ at which g, negative at the start, reaches zero: an upper bound on Ξ.</summary>
    /// <param name="step">A guess at how much lower.</param>
    public double Contract(Func<double, double> g, (double X, double F) start, double step)
    {
        for (int count = 0; count < 400; count++, step *= 8)
        {
            ComputeContext.ThrowIfCancelled();

            // Stopping at 0 lets a tiny Ξ of either sign keep its digits.
            double xi = start.X > 0 ? Math.Max(start.X - step, 0) : start.X - step, value = g(xi);
            if (value >= 0)
            {
                return ScalarSearch.Root(g, start, (xi, value), 1e-4 * Gap(Math.Min(Math.Abs(xi), Math.Abs(start.X))));
            }

            start = (xi, value);
        }

        throw new PassivityException(
            PassivityError.NotConverged, "No shift makes the model passive before it overflows. Rescale the model.");
    }

    /// <summary>
    /// The ports are brought to unit gain, so that a weak one counts beside a strong one, and the poles are flattened to ±1.
    /// </summary>
    private double NormalizedLeastEigenvalue(Matrix t, double xi)
    {
        double[] scales = Array.ConvertAll(_popov.PortScales, port => 1 / Math.Sqrt((1 / (port * port)) + Math.Abs(xi)));
        Matrix phi = (t + t.Adjoint()).PlusIdentity(-2 * xi).Scaled(scales, scales);
        if (!phi.IsFinite())
        {
            return -1;
        }

        double least = phi.Rows == 1 ? phi.At(0, 0).Real : HermitianEigen.Values(phi)[0];
        return least / (1 + Math.Abs(least));
    }
}
