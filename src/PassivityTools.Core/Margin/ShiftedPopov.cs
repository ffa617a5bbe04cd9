using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Margin;

/// <summary>
/// g(ξ, θ), which has the sign of the least eigenvalue of the Popov function of M_ξ at the angle θ of the <see cref="Chart"/>. M_ξ is
/// strictly passive exactly when ξ is below the <see cref="Limits"/> and g is positive for all θ.
/// </summary>
internal sealed class ShiftedPopov
{
    /// <summary>So many of the least stable poles are seeds, however well damped they are.</summary>
    private const int OuterPoles = 6;

    /// <summary>A pole with less damping than this is a seed too: its dip is too narrow for a grid.</summary>
    private const double SharpDamping = 1e-3;

    /// <summary>On the axis the seeds reach this factor beyond the poles, where a nearly singular D + Dᴴ puts zeros.</summary>
    private const double SeedReach = 1e6;

    /// <summary>Each root is found to this share of the bracket's width.</summary>
    private const double RootShare = 1e-4;

    private const int MaxExpansions = 400;

    private readonly Complex[] _outerPoles;

    public ShiftedPopov(PopovFunction popov, double tolerance)
    {
        Popov = popov;
        Boundary boundary = popov.Boundary;
        Chart = new BoundaryChart(boundary, popov.Classification.Middle);
        _outerPoles = Array.FindAll(popov.Response.Poles, pole => pole.Imaginary >= 0 || !boundary.IsSymmetric);
        Array.Sort(_outerPoles, (p, q) => boundary.Excess(q).CompareTo(boundary.Excess(p)));
        Limits = new XiLimits(popov, _outerPoles.Length == 0 ? null : _outerPoles[0], tolerance);
    }

    public PopovFunction Popov { get; }

    public BoundaryChart Chart { get; }

    public XiLimits Limits { get; }

    /// <summary>Solves of order 2n so far.</summary>
    public int EigenSolves { get; private set; }

    public Complex Point(double xi, double angle) => Chart.Boundary.Shift(Chart.Point(angle), xi);

    /// <summary>An angle in rad/s; null stands for that of the outer pole.</summary>
    public double Frequency(double? angle) =>
        Chart.ToRadPerSecond(angle ?? Chart.AngleOf(Limits.OuterPole.GetValueOrDefault()), Popov.Response.Model.SampleTime);

    /// <summary>g from the Schur form, which is what counts as evidence.</summary>
    public double Exact(double xi, double angle) => NormalizedLeastEigenvalue(Popov.Response.At(Point(xi, angle)), xi);

    /// <summary>g from the pole-residue form where there is one, for searching.</summary>
    public double Quick(double xi, double angle) =>
        Popov.Modal is { } modal ? NormalizedLeastEigenvalue(modal.At(Point(xi, angle)), xi) : Exact(xi, angle);

    /// <summary>About the angle over which g varies.</summary>
    public double AngularScale(double xi, double angle) => Math.Min(1, Popov.Response.Clearance(Point(xi, angle)) / Speed(xi, angle));

    /// <summary>The likely places of a minimum: a coarse grid, and at and beside the outer poles.</summary>
    public List<double> Seeds(double xi)
    {
        PoleClassification poles = Popov.Classification;
        List<double> angles = Chart.Grid(4, poles.Slowest / Math.Sqrt(SeedReach), Math.Max(poles.Fastest, -xi) * SeedReach, 16);
        for (int k = 0; k < _outerPoles.Length; k++)
        {
            double distance = -Chart.Boundary.Excess(_outerPoles[k]) - xi, angle = Chart.AngleOf(_outerPoles[k]);
            if (k < OuterPoles || distance < SharpDamping * _outerPoles[k].Magnitude)
            {
                double width = Math.Min(1, distance / Speed(xi, angle));
                angles.AddRange([Chart.Angles.Fold(angle - width), Chart.Angles.Fold(angle + width)]);
            }
        }

        return angles;
    }

    /// <summary>The angles at which g may change sign.</summary>
    public List<double> Zeros(double xi)
    {
        EigenSolves++;
        return new PopovZeros(Popov, xi).Frequencies().ConvertAll(Chart.Angle);
    }

    /// <summary>The lowest of g at and between the zeros and seeds. If it is positive, g is positive for all θ.</summary>
    public (double X, double F) LowestProbe(double xi) =>
        Lowest(angle => Exact(xi, angle), Chart.Angles.WithMidpoints([.. Zeros(xi), .. Seeds(xi)]));

    public (bool IsProven, double Suspect) Sweep(double xi)
    {
        (bool isProven, double suspect) = BoundarySweep.ProvePositive(Popov, xi, 2 * Precision.Epsilon);
        return (isProven, Chart.Angle(suspect));
    }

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
    /// <param name="g">g at one angle.</param>
    /// <param name="start">A ξ, and g there.</param>
    /// <param name="step">A guess at how much lower.</param>
    public double Contract(Func<double, double> g, (double X, double F) start, double step)
    {
        for (int count = 0; count < MaxExpansions; count++, step *= 8)
        {
            ComputeContext.ThrowIfCancelled();

            // Stopping at 0 lets a tiny Ξ of either sign keep its digits.
            double xi = start.X > 0 ? Math.Max(start.X - step, 0) : start.X - step, value = g(xi);
            if (value >= 0)
            {
                return ScalarSearch.Root(g, start, (xi, value), RootShare * Limits.Gap(Math.Min(Math.Abs(xi), Math.Abs(start.X))));
            }

            start = (xi, value);
        }

        throw new PassivityException(
            PassivityError.NotConverged, "No shift makes the model passive before it overflows. Rescale the model.");
    }

    /// <summary>The scales that bring the ports of M_ξ to unit gain, so that a weak one counts beside a strong one.</summary>
    public double[] PortScales(double xi) => Array.ConvertAll(Popov.PortScales, port => 1 / Math.Sqrt((1 / (port * port)) + Math.Abs(xi)));

    /// <summary>How fast the point moves with the angle.</summary>
    private double Speed(double xi, double angle) => Chart.Boundary.Divisor(xi) * Chart.Tangent(angle).Magnitude;

    /// <summary>With the ports at unit gain, and the poles flattened to ±1.</summary>
    private double NormalizedLeastEigenvalue(Matrix t, double xi)
    {
        double[] scales = PortScales(xi);
        Matrix phi = (t + t.Adjoint()).PlusIdentity(-2 * xi).Scaled(scales, scales);
        if (!phi.IsFinite())
        {
            return -1;
        }

        double least = phi.Rows == 1 ? phi.At(0, 0).Real : HermitianEigen.Values(phi)[0];
        return least / (1 + Math.Abs(least));
    }
}
