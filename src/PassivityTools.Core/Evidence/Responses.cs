namespace PassivityTools.Core.Evidence;

/// <summary>Compares responses at points that span the poles. They lie a little on the unstable side, clear of any undamped pole.</summary>
internal static class Responses
{
    private const int MinPoints = 7;

    /// <summary>The real part of a point over its imaginary part.</summary>
    private const double Tilt = 0.05;

    /// <summary>At least one for each decade, from a third of the slowest rate to three times the fastest. Their signs alternate.</summary>
    public static IEnumerable<Enclosure> Points(LinearSystem system)
    {
        (double first, double last) = (Math.Log10(system.Rates.Slowest / 3), Math.Log10(3 * system.Rates.Fastest));
        int count = Math.Max(MinPoints, (int)(last - first) + 1);
        return Enumerable.Range(0, count)
            .Select(k => Math.Pow(10, first + ((last - first) * k / (count - 1))) * new Complex(Tilt, k % 2 == 0 ? 1 : -1))
            .Select(s => (Enclosure)(system.IsContinuous ? s : (1 + s) / (1 - s)));
    }

    public static bool AreOfOneKind(LinearSystem first, LinearSystem second) =>
        (first.Ports, first.SampleTime, first.MaximumGain) == (second.Ports, second.SampleTime, second.MaximumGain);

    /// <summary>Whether a change at the level of rounding keeps the mean response to δ. In ill-conditioned states it need not.</summary>
    public static bool IsHarmless(LinearSystem system, LinearSystem changed)
    {
        Enclosure mean = system.AsImmittance(system.Response(system.MeanPoint));
        double[] scales = Scaling.OfPorts(mean.Magnitudes());
        Enclosure change = system.AsImmittance(changed.Response(system.MeanPoint)) - mean;
        return change.Scaled(scales, scales).SpectralNorm().Upper <= Limits.Violation();
    }

    /// <summary>The other model has this one's response, to δ of each port's peak.</summary>
    public static Finding Same(LinearSystem system, LinearSystem other, IHints hints) =>
        AreOfOneKind(system, other) ? Same(system, new Witnesses(other, hints).Response, hints) : Finding.That(false);

    /// <summary>The same for any function of the point.</summary>
    public static Finding Same(LinearSystem system, Func<Enclosure, Enclosure> other, IHints hints)
    {
        var witnesses = new Witnesses(system, hints);
        (Enclosure Own, Enclosure Other)[] values = [.. Points(system).Select(z => (witnesses.Response(z), other(z)))];
        double[] scales = Scaling.OfPorts(values.Select(value => value.Own.Magnitudes()).Aggregate((x, y) => x.PointwiseMaximum(y)));
        return Finding.All(values.Select(value =>
            Finding.AtMost((value.Own - value.Other).Scaled(scales, scales).SpectralNorm(), Limits.Violation())));
    }
}
