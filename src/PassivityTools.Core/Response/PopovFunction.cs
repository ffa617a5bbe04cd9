using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Response;

/// <summary>Φ = T + Tᴴ of an immittance model, with a tolerance that does not depend on the model's units.</summary>
internal sealed class PopovFunction
{
    public const double DefaultRounding = Thresholds.DefaultRounding;

    /// <summary>The reference points lie at this angle from the positive real axis, far from any pole or zero of a passive model.</summary>
    private const double ReferenceAngle = 0.6;

    private readonly Lazy<ModalResponse?> _modal;
    private readonly Lazy<UndampedPoles> _undamped;

    public PopovFunction(SchurResponse response, double rounding = DefaultRounding, PoleClassification? classification = null)
    {
        (Response, Rounding, Classification) = (response, rounding, classification ?? new PoleClassification(response, rounding));
        Gains = new PortGains(ReferenceResponses());
        _modal = new(() => ModalResponse.TryCreate(response, Gains), LazyThreadSafetyMode.PublicationOnly);
        _undamped = new(() => new UndampedPoles(this), LazyThreadSafetyMode.PublicationOnly);
    }

    public SchurResponse Response { get; }

    public PoleClassification Classification { get; }

    /// <summary>The poles on the boundary, judged by their residues.</summary>
    public UndampedPoles Undamped => _undamped.Value;

    public Boundary Boundary => Response.Boundary;

    public double Rounding { get; }

    public PortGains Gains { get; }

    public double[] PortScales => Gains.Scales;

    /// <summary>The pole-residue form, where it is accurate and pays.</summary>
    public ModalResponse? Modal => _modal.Value;

    /// <summary>Whether some port's response is so small that it is computed as zero, though it is not.</summary>
    public bool Underflows => Enumerable.Range(0, PortScales.Length).Any(port =>
    {
        StateSpaceModel model = Response.Model;
        double input = model.B.Column(port).MaxAbs(), output = model.C.RowRange(port, 1).MaxAbs(), larger = Math.Max(input, output);
        double size = (input > 0 ? input : larger) / (Boundary.IsAxis ? Classification.Fastest : 1) * (output > 0 ? output : larger);
        return larger > 0 && size + model.D.At(port, port).Magnitude < Thresholds.Underflow;
    });

    /// <summary>Points on the unstable side, at the slowest, middle and fastest of the model's time scales.</summary>
    public Complex[] ReferencePoints() => Array.ConvertAll(
        [Classification.Slowest, Classification.Middle, Classification.Fastest],
        scale => Boundary.FromPlane(Complex.FromPolarCoordinates(scale, ReferenceAngle)));

    public Matrix[] ReferenceResponses() => Array.ConvertAll(ReferencePoints(), Response.At);

    /// <summary>The least eigenvalue on the boundary, by the quickest means and with no word on its error; NaN at a pole.</summary>
    public double LeastEigenvalue(double frequency) => Least(frequency, null);

    /// <summary>The same with the ports at unit gain, which has the same zeros.</summary>
    public double LeastScaledEigenvalue(double frequency) => Least(frequency, PortScales);

    /// <summary>A probe on the boundary. Where each eigenvalue of Φ is far from zero, one solve is enough, and the score is infinite.</summary>
    public Probe At(double frequency)
    {
        ComputeContext.ThrowIfCancelled();
        Complex z = Boundary.Point(frequency);
        if (Complex.IsFinite(z) && Estimate(z) is var (t, size, error) && t.IsFinite())
        {
            Matrix phi = t + t.Adjoint();
            double[] values = Eigenvalues(phi.Scaled(PortScales, PortScales));
            if (Array.TrueForAll(values, value => Math.Abs(value) > error))
            {
                bool areScalesEqual = Array.TrueForAll(PortScales, scale => scale == PortScales[0]);
                double least = areScalesEqual ? values[0] / PortScales[0] / PortScales[0] : Eigenvalues(phi)[0];
                return new Probe(frequency, z, values[0] * double.PositiveInfinity, values.Count(value => value > 0), least, 0, values[0] / size);
            }
        }

        return EvaluateRefined(frequency, z);
    }

    /// <summary>A probe at any point, with its tolerance worked out. At a pole it tells nothing: its score is 0.</summary>
    public Probe EvaluateRefined(double frequency, Complex z)
    {
        ComputeContext.ThrowIfCancelled();
        return BoundedResponse.At(Response, z, PortScales, Rounding) is { } response
            ? new PopovTolerance(response, Gains, Rounding, BoundaryPole.Share(Undamped.Accepted, z)).Judge(frequency, z)
            : new Probe(frequency, z, 0, 0, 0, double.PositiveInfinity, 0) { IsBesideUndampedPole = true };
    }

    private static double[] Eigenvalues(Matrix phi) => phi.Rows == 1 ? [phi.At(0, 0).Real] : HermitianEigen.Values(phi);

    private double Least(double frequency, double[]? scales)
    {
        ComputeContext.ThrowIfCancelled();
        Complex z = Boundary.Point(frequency);
        Matrix t = Modal is { } modal && Complex.IsFinite(z) ? modal.At(z) : Response.At(z);
        bool isPole = !t.IsFinite() || (Complex.IsInfinity(z) && Response.Polynomial.Count > 0);
        return isPole ? double.NaN : Eigenvalues((t + t.Adjoint()).Scaled(scales, scales))[0];
    }

    /// <summary>T, the size of its terms at unit gain, and a generous bound on the tolerance of Φ.</summary>
    private (Matrix T, double Size, double Error) Estimate(Complex z)
    {
        if (Modal is { } modal)
        {
            (double terms, double sensitivity) = modal.Sizes(z);
            return (modal.At(z), terms, 2 * Thresholds.SafetyFactor * Rounding * sensitivity);
        }

        Matrix x = Response.Triangle.Solve(z, Response.Input), feedthrough = Response.Feedthrough(z);
        double size = (Response.Sizes.D + feedthrough.Magnitudes()).Scaled(PortScales, PortScales).MaxAbs()
            + (Response.Output.Scaled(PortScales, null).FrobeniusNorm() * x.Scaled(null, PortScales).FrobeniusNorm());
        double nearPole = 10 * Thresholds.SafetyFactor * Rounding * (1 + (Response.Uncertainty / Response.Clearance(z)));
        double forgiven = Response.IsRefined ? 2 * Thresholds.MaxForgiven(Rounding) * Math.Max(size, Gains.Highest.Max()) : 0;
        return (feedthrough + (Response.Output * x), size, forgiven + (size * (Thresholds.ClearValue + nearPole)));
    }
}
