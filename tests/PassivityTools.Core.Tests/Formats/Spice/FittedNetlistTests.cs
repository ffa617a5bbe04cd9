using static System.FormattableString;

namespace PassivityTools.Tests.Formats.Spice;

/// <summary>From a measurement to a simulation.</summary>
public sealed class FittedNetlistTests : SpiceTest
{
    /// <summary>
    /// A tank of 1 nH and 25.33 pF with 2 kΩ of loss, which resonates at 1 GHz. A calibration error of 6% has raised its reflection, which
    /// is now above 1 at all the frequencies.
    /// </summary>
    private static readonly Lazy<FitResult> Tank = new(() =>
    {
        double[] hertz = [.. Enumerable.Range(1, 200).Select(k => k * 1e7)];
        IEnumerable<Complex> admittances = hertz.Select(value => new Complex(0, Math.Tau * value))
            .Select(s => 50 * ((1 / 2e3) + (s * 25.33e-12) + (1 / (s * 1e-9))));
        return PassiveFit.Fit(new NetworkData
        {
            Hertz = hertz,
            S = [.. admittances.Select(y => 1.06 * (1 - y) / (1 + y) * Matrix.Identity(1))],
            ReferenceImpedance = [50],
            Resolution = [.. hertz.Select(_ => 1e-15)],
        });
    });

    [NgspiceFact]
    public void TheSweepMatchesTheFit() => Matches(Tank.Value.Model, null, 1e5, 1e12);

    /// <summary>The port is loaded by a coil of 1 nH and 0.5 Ω, and gets one pulse of current.</summary>
    [NgspiceFact]
    public void ATransientGrowsWithTheUnconstrainedFitAndDiesAwayWithThePassiveOne()
    {
        Assert.InRange(Growth(Tank.Value.UnconstrainedModel), 100, double.PositiveInfinity);
        Assert.InRange(Growth(Tank.Value.Model), 0, 0.01);

        double Growth(StateSpaceModel model)
        {
            const double End = 2e-7;
            Export(model, null);
            List<double[]> rows = Ngspice.Run(
                Folder, "X1 n dut\nL1 n m 1n\nR1 m 0 0.5\nI1 0 n pwl(0 0 0.2n 1m 0.4n 0)", Invariant($"tran 20p {End}"), ["v(n)"]);
            return Peak(0.98 * End, End) / Peak(0, 0.02 * End);

            double Peak(double from, double to) => rows.Where(row => row[0] >= from && row[0] <= to).Max(row => Math.Abs(row[1]));
        }
    }
}
