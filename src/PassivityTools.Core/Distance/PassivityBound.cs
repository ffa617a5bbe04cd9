using PassivityTools.Core.Margin;
using PassivityTools.Core.Normalization;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Radius;
using PassivityTools.Core.Status;

namespace PassivityTools.Core.Distance;

/// <summary>
/// The lower bound −μ(z, γ), for any γ and |z| ≥ 1. There a passive model's Γ(z) has at most n negative eigenvalues, and a change of
/// norm t adds at most t·(γ²E₁E₁ᵀ + γ⁻²E₂E₂ᵀ) to Γ(z). The search for z and γ is local, and only its result is proven.
/// </summary>
internal sealed class PassivityBound(StateSpaceModel model)
{
    private const int MaxBands = 6;
    private const int Ascents = 2;
    private const int MaxSweeps = 12;

    /// <summary>The parts of −μ to try to prove.</summary>
    private static readonly double[] Fractions = [1 - 1e-9, 1 - 1e-6, 0.999, 0.9, 0.5, 0.01];

    private readonly GammaPencil _pencil = new(model);

    /// <param name="witness">A point outside the circle at or near which Φ is not positive.</param>
    public double From(Complex witness)
    {
        ComputeContext.Progress("Finding a lower bound");
        Point first = Rescale(new Point(witness.Phase, Math.Sqrt(Math.Max(witness.Magnitude - 1, 0)), 0, 0), 0.1);
        return ViolatingAngles().Append(first.Angle).Select(angle => Measured(first with { Angle = angle, Height = 0 })).Prepend(first)
            .OrderBy(point => point.Mu).Take(Ascents).Select(Improve).Max(Prove);
    }

    private IEnumerable<double> ViolatingAngles() =>
        from band in Verdict.Complete(model).Violations.OrderBy(band => band.WorstValue).Take(MaxBands)
        from frequency in Enumerable.Range(1, 3).Select(k => band.From + (k * (band.To - band.From) / 4)).Append(band.WorstFrequency)
        select frequency * model.SampleTime;

    private Point Improve(Point point)
    {
        for (int sweep = 0; sweep < MaxSweeps; sweep++)
        {
            Point from = point = Rescale(point, 1e-5);

            // μ varies on the scale of the distance to the nearest pole, but not faster than on its own.
            double clearance = _pencil.Poles.Select(pole => (pole - from.Z).Magnitude).DefaultIfEmpty(1).Min();
            double reach = Math.Clamp(clearance - from.Mu, 1e-14, 1) / 4;
            point = Along(point, point.Angle, reach, (at, angle) => at with { Angle = angle });
            point = Along(point, point.Height, Math.Sqrt(reach), (at, height) => at with { Height = height });
            if (!(point.Mu < from.Mu - (1e-8 * Math.Abs(from.Mu))))
            {
                break;
            }
        }

        return point;
    }

    private Point Along(Point point, double start, double step, Func<Point, double, Point> moved)
    {
        (double x, double mu) = ScalarSearch.Descend(x => Measured(moved(point, x)).Mu, (start, point.Mu), step, 1e-4 * step);
        return moved(point, x) with { Mu = mu };
    }

    private Point Rescale(Point point, double tolerance)
    {
        Func<double, double> mu = MuAt(point.Z);
        (double logGamma, double least) = ScalarSearch.Descend(mu, (point.LogGamma, mu(point.LogGamma)), 0.3, tolerance);
        return point with { LogGamma = logGamma, Mu = least };
    }

    private Point Measured(Point point) => point with { Mu = MuAt(point.Z)(point.LogGamma) };

    /// <summary>
    /// The negative part of μ as a function of log γ. Any z will do, so a pole, where μ cannot be had, just scores nothing.
    /// </summary>
    private Func<double, double> MuAt(Complex z)
    {
        var inverse = new Lazy<GammaInverse>(() => _pencil.At(z));
        return logGamma =>
        {
            try
            {
                double mu = Math.Abs(logGamma) < 50 ? inverse.Value.Mu(Math.Exp(logGamma), 1e-5) : 0;
                return double.IsFinite(mu) ? Math.Min(mu, 0) : 0;
            }
            catch (PassivityException exception) when (exception.Error == PassivityError.NotConverged)
            {
                return 0;
            }
        };
    }

    /// <summary>
    /// The most of −μ for which a dense solve finds n + 1 eigenvalues negative beyond rounding. Scaling does not change the count.
    /// </summary>
    private double Prove(Point point)
    {
        (StateSpaceModel balanced, Matrix t) = Realization.Balanced(model);
        int n = model.StateCount;
        double square = Math.Exp(2 * point.LogGamma);
        double[] states = [.. Enumerable.Range(0, n).Select(i => square * Math.Pow(t.RowRange(i, 1).MaxAbs(), 2))];
        var weights = Matrix.Diagonal(
            [.. states, .. states.Select(weight => 1 / weight), .. Enumerable.Repeat(square + (1 / square), model.PortCount)]);
        var zero = new Matrix(n, n);
        Matrix gamma = Lmi.WHat(balanced with { A = balanced.A.PlusIdentity(-point.Z) }, zero, zero);
        Matrix sizes = Lmi.WHat(
            balanced with { A = balanced.A.Magnitudes().PlusIdentity(point.Z.Magnitude), D = balanced.D.Magnitudes() }, zero, zero);
        foreach (double bound in Fractions.Select(fraction => -fraction * point.Mu).Where(bound => bound > 0))
        {
            Matrix terms = sizes.Plus(bound, weights);
            double[] equalizers = ScaledSolver.Equilibrate(terms).Rows;
            double rounding = 8 * Precision.Epsilon * terms.Scaled(equalizers, equalizers).OneNorm();
            if (HermitianEigen.Values(gamma.Plus(bound, weights).Scaled(equalizers, equalizers))[n] < -rounding)
            {
                ComputeContext.Trace($"Lower bound {bound:G9}, at |z| = {point.Z.Magnitude:G6} and angle {point.Z.Phase:G6}.");
                return bound;
            }
        }

        return 0;
    }

    /// <summary>z = (1 + Height²)·e^(i·Angle), which no step can take inside the circle.</summary>
    private sealed record Point(double Angle, double Height, double LogGamma, double Mu)
    {
        public Complex Z => Complex.FromPolarCoordinates(1 + (Height * Height), Angle);
    }
}
