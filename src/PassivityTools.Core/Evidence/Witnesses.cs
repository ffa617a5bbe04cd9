using Dense = MathNet.Numerics.LinearAlgebra.Matrix<double>;

namespace PassivityTools.Core.Evidence;

/// <summary>Evidence at one point: the sign of Φ there, or a pole beside it. It comes from LU solves with the stored matrices.</summary>
internal sealed class Witnesses(LinearSystem system, IHints hints)
{
    /// <summary>A pole at the very frequency is passed by this relative distance.</summary>
    private const double Aside = 1e-10;

    /// <summary>The limit of a model with an E is sought at these multiples of the time scale.</summary>
    private static readonly double[] TowardsInfinity = [1e10, 1e9, 1e8, 1e7, 1e6];

    private readonly Lazy<LinearSystem> _inGoodStates = new(() => system.InGoodStates(hints));

    private Dense? _gains;

    /// <summary>T(z), where null stands for infinity. Better states are tried if the stored ones leave it in doubt.</summary>
    public Enclosure Response(Enclosure? z)
    {
        Enclosure stored = system.Response(z);
        Estimate size = stored.FrobeniusNorm();
        return size.Error <= Limits.Resolution * size.Value ? stored
            : _inGoodStates.Value.Response(z) is var other && other.FrobeniusNorm().Error < size.Error ? other
            : stored;
    }

    /// <summary>The least eigenvalue of T + Tᴴ, or g − ‖S‖₂, for a value of the response.</summary>
    public Estimate Margin(Enclosure response)
    {
        Enclosure t = system.AsImmittance(response);
        return (t + t.Adjoint).LeastEigenvalue();
    }

    /// <summary>The same with each port at unit gain, or at unit response if that is larger. It has the same sign.</summary>
    public Estimate RelativeMargin(Enclosure response)
    {
        if (system.Ports == 0)
        {
            return double.PositiveInfinity;
        }

        _gains ??= system.AsImmittance(Response(system.MeanPoint)).Magnitudes().Map(size => double.IsFinite(size) ? size : 0);
        Enclosure t = system.AsImmittance(response);
        double[] scales = Scaling.OfPorts(t.Magnitudes().PointwiseMaximum(_gains));
        return (t + t.Adjoint).Scaled(scales, scales).LeastEigenvalue();
    }

    /// <summary>The same at a frequency in rad/s.</summary>
    public Estimate RelativeMargin(double frequency) => RelativeMargin(At(frequency));

    /// <summary>The response at a frequency in rad/s, or just beside it if a pole lies there.</summary>
    public Enclosure At(double frequency)
    {
        if (double.IsInfinity(frequency) && system is { IsContinuous: true, E: not null })
        {
            return Limit(Math.Sign(frequency));
        }

        Enclosure response = Response(system.Point(frequency));
        double scale = system.IsContinuous ? (frequency == 0 ? system.TimeScale : Math.Abs(frequency)) : 1 / system.SampleTime;
        return response.IsKnown || double.IsInfinity(frequency) ? response : Response(system.Point(frequency + (Aside * scale)));
    }

    /// <summary>The response at the witness of a verdict, on the boundary or beyond it; null if it has none that lies there.</summary>
    public Enclosure? AtWitnessOf(PassivityTestResult verdict) => verdict switch
    {
        { WitnessPoint: { } point } => system.Excess(point) > 0 ? Response(point) : null,
        { WitnessFrequency: { } frequency } => At(frequency),
        _ => null,
    };

    /// <summary>A pole lies within a distance of the point, and outside the stable region. The residual is its distance.</summary>
    public Finding UnstablePole(Complex pole)
    {
        double excess = system.Excess(pole);
        return excess > 0 && Complex.IsFinite(pole)
            ? PoleNear(pole, Math.Min(excess / 2, Math.Sqrt(Limits.Agreement) * pole.Magnitude))
            : Finding.That(false);
    }

    /// <summary>A pole lies within a distance of the point. The residual bounds its distance.</summary>
    public Finding PoleNear(Complex point, double limit) =>
        PoleNear(system, point, limit) is { Outcome: not CheckOutcome.Undecided } decided
            ? decided
            : PoleNear(_inGoodStates.Value, point, limit);

    /// <summary>At this frequency Φ is singular or worse, to a relative limit, or a pole lies within a distance.</summary>
    public Finding EndsAt(double frequency, double limit, double distance) => double.IsNaN(frequency)
        ? Finding.That(false)
        : Finding.AtMost(RelativeMargin(frequency), limit)
            .Or(() => double.IsFinite(frequency) ? PoleNear(system.Point(frequency)!.At(0, 0), distance) : Finding.That(false));

    /// <summary>The response where its Hermitian part has best settled. Further out, the rounding of a singular E shows.</summary>
    private Enclosure Limit(int sign)
    {
        Enclosure[] all = Array.ConvertAll(TowardsInfinity, multiple => Response(system.Point(sign * multiple * system.TimeScale)));
        Enclosure[] known = Array.FindAll(all, response => response.IsKnown);
        double Change(Enclosure difference) => (difference + difference.Adjoint).FrobeniusNorm().Value;
        return known.Length < 2
            ? known.FirstOrDefault(all[0])
            : known.Zip(known.Skip(1)).MinBy(pair => Change(pair.First - pair.Second)).First;
    }

    /// <summary>
    /// The eigenvalues of K = (zE − A)⁻¹E are 1/(z − p). So the nearest pole is within n/|tr K| of z, and no nearer than 1/r(K). Unlike a
    /// small residual, that is a proof for any A. It is taken a little off the point, where the pencil can be solved.
    /// </summary>
    private static Finding PoleNear(LinearSystem system, Complex point, double limit)
    {
        if (system.States == 0)
        {
            return Finding.AtMost(double.PositiveInfinity, limit);
        }

        double offset = limit / (4 * (system.States + 1));
        Enclosure k = system.Pencil((Enclosure)point + offset).Solve(system.Mass);
        double farthest = offset + (system.States / Math.Max(0, k.Trace().FrobeniusNorm().Lower));
        double nearest = (1 / k.SpectralRadiusBound()) - offset;
        return farthest <= limit ? Finding.AtMost(farthest, limit) : nearest > limit ? Finding.AtMost(nearest, limit) : Finding.Undecided;
    }
}
