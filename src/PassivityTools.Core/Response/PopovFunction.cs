using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Response;

/// <summary>Φ at one point, judged against the rounding error there.</summary>
/// <param name="Score">The least eigenvalue in units of that error: below −1 is a violation, and above 1 is clearly positive.</param>
/// <param name="Positives">How many eigenvalues are clearly positive.</param>
/// <param name="Value">The least eigenvalue in the model's units.</param>
/// <param name="Noise">The rounding error of <paramref name="Value"/>.</param>
/// <param name="Relative">The least eigenvalue, with the ports at unit gain, over the size of the terms that make up T.</param>
internal sealed record Probe(double Frequency, Complex Point, double Score, int Positives, double Value, double Noise, double Relative)
{
    public bool Violates => Score < -1;
}

/// <summary>Φ = T + Tᴴ of an immittance model, with a bound on its rounding error that does not depend on the model's units.</summary>
internal sealed class PopovFunction
{
    /// <summary>The relative change in each entry of A, B, C and D that counts as rounding.</summary>
    public const double DefaultRounding = 1e-13;

    private readonly double[] _floor;
    private ModalResponse? _modal;
    private bool _triedModal;

    public PopovFunction(SchurResponse response, double rounding = DefaultRounding, PoleClassification? classification = null)
    {
        (Response, Rounding, Classification) = (response, rounding, classification ?? new PoleClassification(response, rounding));
        int m = response.Model.PortCount;
        Matrix[] samples = Array.ConvertAll(ReferenceResponses(), SymmetricGains);
        PortScales = ScaledSolver.Equilibrate(samples[1]).Rows;
        _floor = new double[m];
        Array.Fill(_floor, double.PositiveInfinity);
        foreach (Matrix gains in samples)
        {
            Matrix scaled = gains.Scaled(PortScales, PortScales);
            for (int i = 0; i < m; i++)
            {
                _floor[i] = Math.Min(_floor[i], scaled.Column(i).MaxAbs());
            }
        }
    }

    public SchurResponse Response { get; }

    public PoleClassification Classification { get; }

    public Boundary Boundary => Response.Boundary;

    public double Rounding { get; }

    /// <summary>The diagonal S for which STS has about unit gain at every port. SΦS has the inertia of Φ.</summary>
    public double[] PortScales { get; }

    /// <summary>The pole-residue form of a discrete model, where it exists and pays.</summary>
    public ModalResponse? Modal
    {
        get
        {
            (_modal, _triedModal) = (_triedModal ? _modal : ModalResponse.TryCreate(Response), true);
            return _modal;
        }
    }

    /// <summary>
    /// The rounding error over the gain, far from the poles. Near 1, the matrices no longer determine T. The outer time scales count
    /// for less, since T may have faded there.
    /// </summary>
    public double RelativeRoundingError => Math.Max(RelativeRoundingErrorAt(Classification.Middle), 0.01 * Math.Max(RelativeRoundingErrorAt(Classification.Slowest), RelativeRoundingErrorAt(Classification.Fastest)));

    /// <summary>Whether some port's response is so small that it is computed as zero, though it is not.</summary>
    public bool Underflows => Enumerable.Range(0, PortScales.Length).Any(port =>
    {
        StateSpaceModel model = Response.Model;
        double input = model.B.Column(port).MaxAbs(), output = model.C.RowRange(port, 1).MaxAbs(), larger = Math.Max(input, output);
        double size = (input > 0 ? input : larger) / (Boundary.IsAxis ? Classification.Fastest : 1) * (output > 0 ? output : larger);
        return larger > 0 && size + model.D.At(port, port).Magnitude < 1e-290;
    });

    /// <summary>T away from the boundary, at the slowest, middle and fastest of the model's time scales.</summary>
    public Matrix[] ReferenceResponses() =>
        Array.ConvertAll([Classification.Slowest, Classification.Middle, Classification.Fastest], scale => Response.At(ReferencePoint(scale)));

    /// <summary>The least eigenvalue on the boundary, with no word on its error; NaN at a pole.</summary>
    public double LeastEigenvalue(double frequency)
    {
        Matrix t = Response.At(Boundary.Point(frequency));
        return t.IsFinite() ? HermitianEigen.Values(t + t.Adjoint())[0] : double.NaN;
    }

    /// <summary>A probe on the boundary. Where one solve shows Φ far above any rounding error, the score is infinite.</summary>
    public Probe At(double frequency)
    {
        ComputeContext.ThrowIfCancelled();
        Complex z = Boundary.Point(frequency);
        if (!Complex.IsInfinity(z))
        {
            Matrix x = Response.Triangle.Solve(z, Response.Input), t = Response.Model.D + (Response.Output * x), phi = t + t.Adjoint();
            double size = Size(x), least = phi.IsFinite() ? HermitianEigen.Values(phi.Scaled(PortScales, PortScales))[0] : 0;
            if (least > size * (1e-7 + (1e3 * Rounding * (1 + (Response.Uncertainty / Response.Clearance(z))))))
            {
                double value = phi.Rows == 1 ? phi.At(0, 0).Real : HermitianEigen.Values(phi)[0];
                return new Probe(frequency, z, double.PositiveInfinity, phi.Rows, value, 0, least / size);
            }
        }

        return EvaluateRefined(frequency, z);
    }

    /// <summary>A probe at any point, with its rounding error worked out. At a pole it tells nothing: its score is 0.</summary>
    public Probe EvaluateRefined(double frequency, Complex z)
    {
        ComputeContext.ThrowIfCancelled();
        if (BoundedResponse.At(Response, z, PortScales, Rounding) is not var (t, error, rotation))
        {
            return new Probe(frequency, z, 0, 0, 0, double.PositiveInfinity, 0);
        }

        // A Hermitian error lies below the diagonal matrix of its row sums, in any scaling; the equilibrated one is about the tightest.
        int m = t.Rows;
        Matrix phi = t + t.Adjoint(), mixing = rotation.Magnitudes();
        error = (error + error.Transpose()).Plus(Rounding, mixing.AdjointTimes(mixing.Scaled(_floor, null)));
        double[] scales = m == 1 ? [1] : ScaledSolver.Equilibrate(error).Rows, weights = new double[m];
        error = error.Scaled(scales, scales);
        for (int i = 0; i < m; i++)
        {
            weights[i] = error.Column(i).OneNorm() is > 0 and double bound ? scales[i] / Math.Sqrt(bound) : 0;
        }

        double[] scores = HermitianEigen.Values(phi.Scaled(weights, weights));
        Matrix back = rotation.Adjoint().Scaled(null, Array.ConvertAll(PortScales, scale => 1 / scale));
        Matrix unscaled = back.AdjointTimes(phi * back);
        (double[] values, Matrix direction) = HermitianEigen.Lowest(unscaled, 1);
        double noise =
            Math.Pow((back * direction).Scaled(Array.ConvertAll(weights, weight => weight > 0 ? 1 / weight : 0), null).FrobeniusNorm(), 2);
        int firstPositive = Array.FindIndex(scores, score => score > 1);
        return new Probe(frequency, z, scores[0], firstPositive < 0 ? 0 : m - firstPositive, values[0], noise, scores[0] * Rounding);
    }

    private double RelativeRoundingErrorAt(double scale) => BoundedResponse.At(Response, ReferencePoint(scale), PortScales, Rounding) is var (t, error, _)
        ? (t.MaxAbs() > 0 ? error.MaxAbs() / t.MaxAbs() : 0)
        : double.PositiveInfinity;

    private double Size(Matrix x) => Response.Sizes.D.Scaled(PortScales, PortScales).MaxAbs()
        + (Response.Output.Scaled(PortScales, null).FrobeniusNorm() * x.Scaled(null, PortScales).FrobeniusNorm());

    /// <summary>A point on the unstable side, where a passive model has neither poles nor zeros.</summary>
    private Complex ReferencePoint(double scale) => Boundary.FromPlane(Complex.FromPolarCoordinates(scale, 0.6));

    private static Matrix SymmetricGains(Matrix t)
    {
        Matrix gains = t.Magnitudes();
        return gains.IsFinite() ? (gains + gains.Transpose()) / 2 : new Matrix(gains.Rows, gains.Rows);
    }
}
