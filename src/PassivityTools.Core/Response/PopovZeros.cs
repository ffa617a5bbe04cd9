using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Response;

/// <summary>
/// The frequencies at which Φ − level·I may be singular, from one standard eigenvalue problem of order 2n. Φ extends off the
/// boundary as Ψ(z) = T(z) + T(z*)ᴴ, with z* the mirror image of z. Sending a well-conditioned point z₀ to infinity, by
/// w = 1/(z − z₀), makes the zeros of Ψ the eigenvalues of a matrix, with no need for QZ or for an inverse of A or D + Dᴴ.
/// </summary>
/// <param name="radius">For a discrete model, the circle on which Φ is taken.</param>
internal sealed class PopovZeros(PopovFunction popov, double radius = 1, double level = 0)
{
    /// <summary>Zeros this near the boundary, relatively, are kept. That is generous: the probes decide.</summary>
    private const double Nearness = 1e-2;

    /// <summary>
    /// Where Φ is singular at every frequency, it is lifted by this much of the gain. A shallower dip then has its zeros just off
    /// the boundary, where they still mark it.
    /// </summary>
    private const double Lift = 1e-7;

    /// <summary>
    /// Past this condition, as in a nearly lossless model, zeros on the boundary may be computed far from it. Every zero and every pole
    /// then gets its probes.
    /// </summary>
    private const double MaxTrustedCost = 1e5;

    private static readonly double[] AxisCentres = [1.1, 0.47, 2.3, 0.19, 5.3];
    private static readonly double[] CircleCentres = [-1, 1, -0.99, 0.99, -0.9, 0.9, -0.6, 0.6, 0.13];
    private static readonly double[] ComplexCentres = [1.3, 2.1, 0.5, -1.7];

    private readonly SchurResponse _response = popov.Response;
    private readonly Boundary _boundary = popov.Boundary;

    /// <param name="scale">For a continuous model, the frequency about which the zeros are most accurate.</param>
    public List<double> Frequencies(double scale = 1)
    {
        Centre centre = ChooseCentre(scale);
        StateSpaceModel model = _response.Model;
        Matrix a = model.A / radius, b = model.B.Scaled(null, popov.PortScales) / radius, c = model.C.Scaled(popov.PortScales, null);
        Complex z0 = centre.Point;
        Matrix r = new Lu((-a).PlusIdentity(z0)).Inverse();
        Matrix q = new Lu(_boundary.IsAxis ? (-a.Adjoint()).PlusIdentity(-z0) : (-z0 * a.Adjoint()).PlusIdentity(1)).Inverse();
        Matrix psi = _boundary.IsSymmetric && z0.Imaginary == 0 ? centre.Psi.RealPart() : centre.Psi;
        Matrix dynamics = Matrix.FromBlocks([-r, null], [null, _boundary.IsAxis ? q : q.TimesAdjoint(a)]);
        Matrix input = Matrix.Stack(r * b, q.TimesAdjoint(c)), output = Matrix.Beside(-(c * r), b.AdjointTimes(q));
        List<double> frequencies = [];
        foreach (Complex w in Eigenvalues.Of(dynamics - (input * new Lu(psi).Solve(output))))
        {
            Complex z = z0 + (1 / w);
            if (Complex.IsFinite(z) && (centre.Cost > MaxTrustedCost || Math.Abs(_boundary.Excess(z)) <= Nearness * z.Magnitude))
            {
                frequencies.Add(_boundary.Frequency(z));
            }
        }

        foreach (Complex pole in centre.Cost > MaxTrustedCost ? _response.Poles : [])
        {
            frequencies.Add(_boundary.Frequency(pole));
        }

        ComputeContext.Trace(
            $"Eigenvalue solve of order {dynamics.Rows}: {frequencies.Count} frequencies to probe, condition {centre.Cost:G2}.");
        return frequencies;
    }

    /// <summary>Real points come first, since they keep a real model in real arithmetic.</summary>
    private Centre ChooseCentre(double scale)
    {
        double[] reals = _boundary.IsAxis ? AxisCentres : CircleCentres;
        Centre? best = null;
        for (int k = 0; k < reals.Length + ComplexCentres.Length && !(best?.Cost < (k < reals.Length ? 1e4 : 1e10)); k++)
        {
            Complex point = k < reals.Length ? reals[k] * scale : _boundary.Point(ComplexCentres[k - reals.Length] * scale);
            Centre candidate = Assess(point, scale);
            best = candidate.Cost < (best?.Cost ?? double.PositiveInfinity) ? candidate : best;
        }

        return best ?? throw new PassivityException(
            PassivityError.NotConverged,
            "The response overflows or is singular wherever it was tried. Rescale the model or reduce its order.");
    }

    /// <summary>Ψ at the point, and about the norm of the matrix that would result, which is the loss of accuracy.</summary>
    private Centre Assess(Complex point, double scale)
    {
        Complex mirror = _boundary.IsAxis ? -Complex.Conjugate(point) : 1 / Complex.Conjugate(point);
        (Matrix t, double right, double left) = Sample(radius * point);
        (Matrix mirrored, double mirrorRight, double mirrorLeft) = mirror == point ? (t, right, left) : Sample(radius * mirror);
        Matrix psi = (t + mirrored.Adjoint()).PlusIdentity(-level).Scaled(popov.PortScales, popov.PortScales);
        if (!psi.IsFinite())
        {
            return new Centre(point, psi, double.PositiveInfinity);
        }

        double resolvent = scale * radius / Math.Min(_response.Clearance(radius * point), _response.Clearance(radius * mirror));
        double coupling = scale * radius * Math.Max(right * left, mirrorRight * mirrorLeft);
        double gain =
            Math.Max(t.Scaled(popov.PortScales, popov.PortScales).MaxAbs(), mirrored.Scaled(popov.PortScales, popov.PortScales).MaxAbs());
        double least = Svd.Values(psi)[^1];
        if (least <= Lift * gain)
        {
            psi = psi.PlusIdentity(gain > 0 ? 3 * Lift * gain : 1);
            least = Svd.Values(psi)[^1];
        }

        return new Centre(point, psi, resolvent + (coupling / least));
    }

    private (Matrix T, double Right, double Left) Sample(Complex z)
    {
        Matrix x = _response.Triangle.Solve(z, _response.Input), y = _response.Triangle.SolveAdjoint(z, _response.Output.Adjoint());
        return (
            _response.Model.D + (_response.Output * x),
            x.Scaled(null, popov.PortScales).FrobeniusNorm(),
            y.Scaled(null, popov.PortScales).FrobeniusNorm());
    }

    private sealed record Centre(Complex Point, Matrix Psi, double Cost);
}
