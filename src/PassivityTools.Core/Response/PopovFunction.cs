using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics.Managed;

namespace PassivityTools.Core.Response;

/// <summary>Φ = T + Tᴴ of an immittance model, with a tolerance that does not depend on the model's units.</summary>
internal sealed class PopovFunction
{
    public const double DefaultRounding = Thresholds.DefaultRounding;

    /// <summary>The reference points lie at this angle from the positive real axis, far from any pole or zero of a passive model.</summary>
    private const double ReferenceAngle = 0.6;

    private readonly Lazy<ModalResponse?> _modal;
    private readonly Lazy<PopovSpectrum> _spectrum;
    private readonly Lazy<UndampedPoles> _undamped;

    public PopovFunction(SchurResponse response, double rounding = DefaultRounding, PoleClassification? classification = null)
    {
        (Response, Rounding, Classification) = (response, rounding, classification ?? new PoleClassification(response, rounding));
        Gains = new PortGains(ReferenceResponses());
        _modal = new(() => ModalResponse.TryCreate(response, Gains), LazyThreadSafetyMode.PublicationOnly);
        _spectrum = new(() => new PopovSpectrum(this), LazyThreadSafetyMode.PublicationOnly);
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
        (double input, double output) = (model.B.Column(port).MaxAbs(), model.C.RowRange(port, 1).MaxAbs());
        bool isCoupled = input + output > 0 && Gains.Highest[port] == 0;
        (input, output) = (input > 0 ? input : model.B.MaxAbs(), output > 0 ? output : model.C.MaxAbs());
        return isCoupled && input > 0 && output > 0
            && input / (Boundary.IsAxis ? Classification.Fastest : 1) * output < Thresholds.Underflow;
    });

    /// <summary>Points on the unstable side, at the slowest, middle and fastest of the model's time scales.</summary>
    public Complex[] ReferencePoints() => Array.ConvertAll(
        [Classification.Slowest, Classification.Middle, Classification.Fastest],
        scale => Boundary.FromPlane(Complex.FromPolarCoordinates(scale, ReferenceAngle)));

    public Matrix[] ReferenceResponses() =>
        Array.ConvertAll(ReferencePoints(), z => Response.Inductance is { } slope ? Response.At(z) + (z * slope) : Response.At(z));

    /// <summary>The least eigenvalue on the boundary, by the quickest means and with no word on its error; NaN at a pole.</summary>
    public double LeastEigenvalue(double frequency) => _spectrum.Value.Least(Boundary.Point(frequency), isAtUnitGain: false);

    /// <summary>The same with the ports at unit gain, which has the same zeros.</summary>
    public double LeastScaledEigenvalue(double frequency) => _spectrum.Value.Least(Boundary.Point(frequency), isAtUnitGain: true);

    /// <summary>
    /// A probe on the boundary. Where each eigenvalue of Φ is far from zero, one solve is enough, and the score is infinite.
    /// </summary>
    public Probe At(double frequency)
    {
        ComputeContext.ThrowIfCancelled();
        Complex z = Boundary.Point(frequency);
        return Complex.IsFinite(z) && _spectrum.Value.At(z) is var (values, least, size, error)
            && Array.TrueForAll(values, value => Math.Abs(value) > error)
            ? new Probe(frequency, z, values[0] * double.PositiveInfinity, values.Count(value => value > 0), least, 0, values[0] / size)
            : EvaluateRefined(frequency, z);
    }

    /// <summary>The same work for each item, over the cores if it pays. Each takes Φ at about so many points.</summary>
    public TResult[] ForEach<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> work, int points = 1)
    {
        double n = Response.Poles.Length, m = PortScales.Length;
        return Threads.Map(items, 4 * points * m * (Modal is null ? (n + m) * (n + m) : m * (n + m)), work);
    }

    /// <summary>A probe at any point, with its tolerance worked out. At a pole it tells nothing: its score is 0.</summary>
    public Probe EvaluateRefined(double frequency, Complex z)
    {
        ComputeContext.ThrowIfCancelled();
        if (BoundedResponse.At(Response, z, PortScales, Rounding) is not { } response)
        {
            return new Probe(frequency, z, 0, 0, 0, double.PositiveInfinity, 0) { IsBesideUndampedPole = true };
        }

        double share = BoundaryPole.Share(Undamped.Accepted, z), delta = Thresholds.MaxForgiven(Rounding);
        return new PopovTolerance(response, Gains, Rounding, share).Judge(frequency, z) with
        {
            IsBesideUndampedPole = share > delta || Undamped.Accepted.Exists(pole => (pole.Pole - z).Magnitude <= delta * pole.Scale),
        };
    }
}
