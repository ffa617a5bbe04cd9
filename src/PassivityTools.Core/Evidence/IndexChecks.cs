namespace PassivityTools.Core.Evidence;

/// <summary>The claims of the passivity indices. Each is a function of the response, and must take its value at its frequency.</summary>
internal static class IndexChecks
{
    /// <summary>An index may be a limit at a pole or a zero on the boundary. It is then approached to these relative distances.</summary>
    private static readonly double[] Approaches = [1e-4, -1e-4, 1e-6, -1e-6, 1e-8, -1e-8, 1e-10, 1e-12];

    public static IEnumerable<PassivityCheck> Of(PassivityIndexResult result, IHints hints)
    {
        var system = LinearSystem.Of(result.Model, hints);
        var witnesses = new Witnesses(system, hints);
        Enclosure mean = witnesses.Response(system.MeanPoint);
        Estimate Excess(Enclosure t) => (t + t.Adjoint).Times(0.5).LeastEigenvalue();
        Estimate Reflection(Enclosure t) => t.PlusIdentity(1.0).Solve((-t).PlusIdentity(1.0)).SpectralNorm();
        Finding Attained(double index, double frequency, Func<Enclosure, Estimate> measure, double size)
        {
            if (double.IsNaN(frequency))
            {
                return double.IsInfinity(index) ? Finding.NotCheckable : Finding.That(false);
            }

            Finding At(double where, double floor) => Finding.Equal(index, measure(witnesses.At(where)), floor * size);
            Finding exact = At(frequency, Limits.ResponseError);
            return Approaches.Select(step => At(Beside(system, frequency, step), Limits.Agreement)).Prepend(exact)
                .FirstOrDefault(finding => finding.Holds, exact);
        }

        double input = result.InputIndex, gain = mean.FrobeniusNorm().Value;
        if (double.IsNegativeInfinity(input))
        {
            yield return Unbounded(system, hints).For("No input index exists: a pole is unstable, or undamped and active.");
        }
        else
        {
            yield return Attained(input, result.InputFrequency, Excess, gain)
                .ForValues($"The input index {input:G8} is attained at {result.InputFrequency:G8} rad/s.");
            double below = input - (Limits.Agreement * Math.Abs(input)) - (input == 0 ? 0 : Limits.ResponseError * gain);
            LinearSystem lowered = system with { D = system.D.PlusIdentity(-below) };
            yield return (double.IsFinite(below) ? new StatusProofs(lowered, hints).Passive() : Finding.That(false))
                .For("T less the input index is passive.");
        }

        // Where some combination of the ports is idle, the index is that of the others.
        Estimate inverse = mean.Widened(Limits.Rounding).Inverse().FrobeniusNorm();
        Finding Output() => Attained(result.OutputIndex, result.OutputFrequency, t => Excess(t.Inverse()), inverse.Value);
        yield return (inverse.IsKnown ? Output() : Finding.NotCheckable)
            .ForValues($"The output index {result.OutputIndex:G8} is attained at {result.OutputFrequency:G8} rad/s.");
        yield return Attained(result.RelativeIndex, result.RelativeFrequency, Reflection, 1)
            .ForValues($"The relative index {result.RelativeIndex:G8} is attained at {result.RelativeFrequency:G8} rad/s.");
        yield return Finding.NotCheckable.For("No frequency has a worse output index or relative index.");
    }

    private static double Beside(LinearSystem system, double frequency, double step) =>
        double.IsInfinity(frequency)
            ? system.Rates.Fastest / step
            : frequency + (step * Math.Max(Math.Abs(frequency), system.Rates.Slowest / (system.IsContinuous ? 1 : system.SampleTime)));

    private static Finding Unbounded(LinearSystem system, IHints hints)
    {
        var poles = new StatusProofs(system.Autonomous(), hints);
        return poles.Strict().Holds ? Finding.That(false) : new StatusProofs(system, hints).NotPassive();
    }
}
