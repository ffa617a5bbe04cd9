using PassivityTools.Core.Distance.Cuts;
using PassivityTools.Core.Normalization;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Radius;

namespace PassivityTools.Core.Distance.Bounds;

/// <summary>
/// The lower bound −μ(z, γ), for any γ and any z on or beyond the edge. There a passive model's Γ(z) has at most n negative eigenvalues,
/// and a change of norm t adds at most t·(γ²E₁E₁ᵀ + γ⁻²E₂E₂ᵀ) to Γ(z). The search for z and γ is local, and only its result is proven.
/// </summary>
internal sealed class GammaBound(StateSpaceModel model, ResponseGradient response)
{
    private const int MaxStarts = 8;
    private const int MaxSweeps = 12;

    /// <summary>Above this order one ascent is made, to few digits, and none if no start comes near the bound that is known.</summary>
    private const int LargeOrder = 60;

    /// <summary>Beyond this log γ, the weights of Γ would overflow.</summary>
    private const double MaxLogGamma = 50;

    /// <summary>The parts of −μ to try to prove.</summary>
    private static readonly double[] Fractions = [1 - 1e-9, 1 - 1e-6, 0.999, 0.9, 0.5, 0.01];

    private readonly Lazy<GammaPencil> _pencil = new(() => new GammaPencil(model));
    private readonly bool _isLarge = model.StateCount > LargeOrder;

    /// <summary>The relative gain at which an ascent ends.</summary>
    private double Tolerance => _isLarge ? 1e-3 : 1e-8;

    /// <param name="sites">Places where Φ may be negative.</param>
    /// <param name="known">A bound that is proven already. The result is 0 unless it is higher.</param>
    public double From(List<Site> sites, double known)
    {
        CutSet cuts = response.CutsAt([.. sites.Where(site => Complex.IsFinite(site.Point))]);
        (double[] p, double[] q) = (cuts.P.ColumnNorms(), cuts.Q.ColumnNorms());

        // To first order, −μ is a cut's depth over the length of its gradient, at γ² = ‖q‖/‖p‖.
        Point[] starts = [.. cuts.Cuts.Select((cut, k) => PointAt(cut.Site!.Point, Math.Log(q[k] / p[k]) / 2, cut.Value / (p[k] * q[k])))
            .Where(point => point.Mu < 0).OrderBy(point => point.Mu).DistinctBy(point => point.Frequency).Take(MaxStarts)];
        return starts.Length == 0 || (_isLarge && -starts[0].Mu < 0.8 * known)
            ? 0
            : starts.Select(Measured).OrderBy(point => point.Mu).Take(_isLarge ? 1 : 2).Select(Improve).Max(point => Prove(point, known));
    }

    private Point PointAt(Complex z, double logGamma, double mu) =>
        new(response.Boundary.Frequency(z), Math.Sqrt(Math.Max(response.Boundary.Excess(z), 0)), logGamma, mu);

    private Complex Z(Point point) => response.Boundary.Outside(point.Frequency, point.Height * point.Height);

    private Point Improve(Point point)
    {
        for (int sweep = 0; sweep < MaxSweeps; sweep++)
        {
            Point from = point = Rescale(point);

            // μ varies on the scale of the distance to the nearest pole, but not faster than on its own.
            double clearance = response.Poles.Select(pole => (pole - Z(from)).Magnitude).DefaultIfEmpty(1).Min();
            double reach = Math.Min(clearance - from.Mu, response.Boundary.IsAxis ? double.PositiveInfinity : 1) / 4;
            point = Along(point, point.Frequency, reach, (at, frequency) => at with { Frequency = frequency });
            point = Along(point, point.Height, Math.Sqrt(reach), (at, height) => at with { Height = height });
            if (!(point.Mu < from.Mu - (Tolerance * Math.Abs(from.Mu))))
            {
                break;
            }
        }

        return point;
    }

    private Point Along(Point point, double start, double step, Func<Point, double, Point> moved)
    {
        double Mu(double at) => Measured(moved(point, at)).Mu;
        (double x, double mu) = ScalarSearch.Descend(Mu, (start, point.Mu), step, Math.Sqrt(Tolerance) * step);
        return moved(point, x) with { Mu = mu };
    }

    private Point Rescale(Point point)
    {
        (double logGamma, double least) = ScalarSearch.Descend(MuAt(Z(point)), (point.LogGamma, point.Mu), 0.3, Math.Sqrt(Tolerance) / 10);
        return point with { LogGamma = logGamma, Mu = least };
    }

    private Point Measured(Point point) => point with { Mu = MuAt(Z(point))(point.LogGamma) };

    /// <summary>The negative part of μ as a function of log γ. Any z will do, so a pole, where μ cannot be had, scores nothing.</summary>
    private Func<double, double> MuAt(Complex z)
    {
        var inverse = new Lazy<GammaInverse>(() => _pencil.Value.At(z));
        return logGamma =>
        {
            try
            {
                double mu = Math.Abs(logGamma) < MaxLogGamma ? inverse.Value.Mu(Math.Exp(logGamma), Math.Sqrt(Tolerance) / 10) : 0;
                return double.IsFinite(mu) ? Math.Min(mu, 0) : 0;
            }
            catch (PassivityException exception) when (exception.Error == PassivityError.NotConverged)
            {
                return 0;
            }
        };
    }

    /// <summary>The most of −μ for which a dense solve finds n + 1 eigenvalues negative beyond rounding. Scaling keeps the count.</summary>
    private double Prove(Point point, double known)
    {
        (StateSpaceModel balanced, Matrix t) = Realization.Balanced(model);
        (int n, Complex z, double square) = (model.StateCount, Z(point), Math.Exp(2 * point.LogGamma));
        double[] states = [.. Enumerable.Range(0, n).Select(i => square * Math.Pow(t.RowRange(i, 1).MaxAbs(), 2))];
        double[] duals = [.. states.Select(weight => 1 / weight)];
        var weights = Matrix.Diagonal([.. states, .. duals, .. Enumerable.Repeat(square + (1 / square), model.PortCount)]);
        Matrix Gamma(Matrix k, Matrix d) => Matrix.FromBlocks(
            [null, k, balanced.B], [k.Adjoint(), null, balanced.C.Adjoint()], [balanced.B.Adjoint(), balanced.C, d + d.Adjoint()]);
        Matrix gamma = Gamma(balanced.A.PlusIdentity(-z), balanced.D);
        Matrix sizes = Gamma(balanced.A.Magnitudes().PlusIdentity(z.Magnitude), balanced.D.Magnitudes());
        foreach (double bound in Fractions.Skip(_isLarge ? 2 : 0).Select(fraction => -fraction * point.Mu).Where(bound => bound > known))
        {
            Matrix terms = sizes.Plus(bound, weights);
            double[] equalizers = ScaledSolver.Equilibrate(terms).Rows;
            double rounding = 8 * Precision.Epsilon * terms.Scaled(equalizers, equalizers).OneNorm();
            if (HermitianEigen.Values(gamma.Plus(bound, weights).Scaled(equalizers, equalizers))[n] < -rounding)
            {
                ComputeContext.Trace($"Lower bound {bound:G9}, at z = {z.Real:G6} + {z.Imaginary:G6}i.");
                return bound;
            }
        }

        return 0;
    }

    /// <summary>z lies Height² beyond the edge, so that no step can take it inside.</summary>
    private sealed record Point(double Frequency, double Height, double LogGamma, double Mu);
}
