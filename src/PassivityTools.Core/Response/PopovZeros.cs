using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Response;

/// <summary>
/// The frequencies at which Φ may be singular, from one standard eigenvalue problem of order 2n. Φ extends off the
/// boundary as Ψ(z) = T(z) + T(z*)ᴴ, with z* the mirror image of z. Sending a well-conditioned point z₀ to infinity, by
/// w = 1/(z − z₀), makes the zeros of Ψ the eigenvalues of a matrix, with no need for QZ or for an inverse of A or D + Dᴴ.
/// </summary>
/// <param name="popov">Φ.</param>
/// <param name="xi">With a shift, the zeros are those of M_ξ: of Φ − 2ξI on the circle of radius 1 − ξ, or on the line Re s = −ξ.</param>
internal sealed class PopovZeros(PopovFunction popov, double xi = 0)
{
    /// <summary>The search for a centre ends at a real one of this condition, or failing that, at a complex one of this.</summary>
    private const double GoodRealCentre = 1e4, GoodComplexCentre = 1e10;

    /// <summary>Each window reaches this factor into the next, so that no zero falls between them.</summary>
    private const double Overlap = 3;

    private static readonly double[] AxisCentres = [1.1, 0.47, 2.3, 0.19, 5.3];
    private static readonly double[] CircleCentres = [-1, 1, -0.99, 0.99, -0.9, 0.9, -0.6, 0.6, 0.13];
    private static readonly double[] ComplexCentres = [1.3, 2.1, 0.5, -1.7];

    private readonly SchurResponse _response = popov.Response;
    private readonly Boundary _boundary = popov.Boundary;
    private readonly double _radius = popov.Boundary.IsAxis ? 1 : 1 - xi;
    private readonly double _offset = popov.Boundary.IsAxis ? xi : 0;
    private double _condition = 1;

    public int EigenSolves { get; private set; }

    /// <summary>
    /// The depth of a violation that the zeros may fail to mark. The matrix holds A twice, so its eigenvalues move by the square of a
    /// pole's condition number, and an error as large as the damping is one of the order of 1 in Φ.
    /// </summary>
    public double Error => _response.IsRefined || _response.Polynomial.Count > 0
        ? double.PositiveInfinity
        : Thresholds.Arithmetic * _response.Norm * _condition * _response.Poles
            .Select((pole, k) => Math.Pow(_response.PoleConditions[k], 2) / Math.Abs(_boundary.Excess(pole))).DefaultIfEmpty().Max();

    /// <summary>A continuous model whose time scales are far apart gets a solve for each window of frequencies.</summary>
    public List<double> Frequencies()
    {
        PoleClassification poles = popov.Classification;
        double low = _offset < 0 && poles.OnBoundary.Count > 0 ? Math.Min(poles.Slowest, -_offset) : poles.Slowest;
        double span = (poles.Fastest + Math.Abs(_offset)) / low;
        int windows = _boundary.IsAxis ? 1 + (int)Math.Log(span, Thresholds.FrequencyWindow) : 1;
        double Edge(double k) => low * Math.Pow(span, k / windows);
        bool IsIn(int k, double size) => (k == 0 || size > Edge(k) / Overlap) && (k == windows - 1 || size < Edge(k + 1) * Overlap);
        return [.. Enumerable.Range(0, windows)
            .SelectMany(k => About(_boundary.IsAxis ? Edge(k + 0.5) : 1).Where(frequency => IsIn(k, Math.Abs(frequency))))];
    }

    /// <summary>The zeros, which are most accurate about this frequency.</summary>
    private List<double> About(double scale)
    {
        ComputeContext.Progress("Finding the zeros of the Popov function");
        EigenSolves++;
        Centre centre = ChooseCentre(scale);
        StateSpaceModel model = _response.Model;
        Matrix a = model.A.PlusIdentity(_offset) / _radius;
        Matrix b = model.B.Scaled(null, popov.PortScales) / _radius, c = model.C.Scaled(popov.PortScales, null);
        Complex z0 = centre.Point;
        Matrix r = new Lu((-a).PlusIdentity(z0)).Inverse();
        Matrix q = new Lu(_boundary.IsAxis ? (-a.Adjoint()).PlusIdentity(-z0) : (-z0 * a.Adjoint()).PlusIdentity(1)).Inverse();
        Matrix psi = _boundary.IsSymmetric && z0.Imaginary == 0 ? centre.Psi.RealPart() : centre.Psi;
        Matrix dynamics = Matrix.FromBlocks([-r, null], [null, _boundary.IsAxis ? q : q.TimesAdjoint(a)]);
        Matrix input = Matrix.Stack(r * b, q.TimesAdjoint(c)), output = Matrix.Beside(-(c * r), b.AdjointTimes(q));
        _condition = Math.Max(_condition, centre.Condition);
        bool isIllConditioned = centre.Condition > Thresholds.MaxZeroCondition;
        List<double> frequencies = [];
        foreach (Complex w in Eigenvalues.Of(dynamics - (input * new Lu(psi).Solve(output))))
        {
            Complex z = z0 + (1 / w);
            if (Complex.IsFinite(z) && (isIllConditioned || Math.Abs(_boundary.Excess(z)) <= Thresholds.NearBoundary * z.Magnitude))
            {
                frequencies.Add(_boundary.Frequency(z));
            }
        }

        foreach (Complex pole in isIllConditioned ? _response.Poles : [])
        {
            frequencies.Add(_boundary.Frequency(pole));
        }

        ComputeContext.Trace(
            $"Eigenvalue solve of order {dynamics.Rows}: {frequencies.Count} frequencies to probe, condition {centre.Condition:G2}.");
        return frequencies;
    }

    /// <summary>Real points come first, since they keep a real model in real arithmetic.</summary>
    private Centre ChooseCentre(double scale)
    {
        double[] reals = _boundary.IsAxis ? AxisCentres : CircleCentres;
        Centre? best = null;
        bool IsGood(int k) => best?.Condition < (k < reals.Length ? GoodRealCentre : GoodComplexCentre);
        for (int k = 0; k < reals.Length + ComplexCentres.Length && !IsGood(k); k++)
        {
            Complex point = k < reals.Length ? reals[k] * scale : _boundary.Point(ComplexCentres[k - reals.Length] * scale);
            Centre candidate = Assess(point, scale);
            best = candidate.Condition < (best?.Condition ?? double.PositiveInfinity) ? candidate : best;
        }

        return best ?? throw new PassivityException(
            PassivityError.NotConverged,
            "The response overflows or is singular wherever it was tried. Rescale the model or reduce its order.");
    }

    /// <summary>Ψ at the point, and about the norm of the matrix that would result, which is the loss of accuracy.</summary>
    private Centre Assess(Complex point, double scale)
    {
        Complex mirror = _boundary.IsAxis ? -Complex.Conjugate(point) : 1 / Complex.Conjugate(point);
        (Matrix t, double right, double left) = Sample(Shifted(point));
        (Matrix mirrored, double mirrorRight, double mirrorLeft) = mirror == point ? (t, right, left) : Sample(Shifted(mirror));
        Matrix psi = (t + mirrored.Adjoint()).PlusIdentity(-2 * xi).Scaled(popov.PortScales, popov.PortScales);
        if (!psi.IsFinite())
        {
            return new Centre(point, psi, double.PositiveInfinity);
        }

        double resolvent = scale * _radius / Math.Min(_response.Clearance(Shifted(point)), _response.Clearance(Shifted(mirror)));
        double coupling = scale * _radius * Math.Max(right * left, mirrorRight * mirrorLeft);
        double gain =
            Math.Max(t.Scaled(popov.PortScales, popov.PortScales).MaxAbs(), mirrored.Scaled(popov.PortScales, popov.PortScales).MaxAbs());
        double least = Svd.Values(psi)[^1];
        if (least <= Thresholds.SingularLift * gain)
        {
            psi = psi.PlusIdentity(gain > 0 ? 3 * Thresholds.SingularLift * gain : 1);
            least = Svd.Values(psi)[^1];
        }

        return new Centre(point, psi, resolvent + (coupling / least));
    }

    private Complex Shifted(Complex point) => (_radius * point) - _offset;

    private (Matrix T, double Right, double Left) Sample(Complex z)
    {
        Matrix x = _response.Triangle.Solve(z, _response.Input), y = _response.Triangle.SolveAdjoint(z, _response.Output.Adjoint());
        return (
            _response.Model.D + (_response.Output * x),
            x.Scaled(null, popov.PortScales).FrobeniusNorm(),
            y.Scaled(null, popov.PortScales).FrobeniusNorm());
    }

    private sealed record Centre(Complex Point, Matrix Psi, double Condition);
}
