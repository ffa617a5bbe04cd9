using PassivityTools.Core.Formats.Spice;

namespace PassivityTools.Tests.Formats.Spice;

public abstract class SpiceTest : FileTest
{
    /// <summary>Writes dut.sp, and gives its lines.</summary>
    protected string[] Export(StateSpaceModel model, ImmittanceKind? kind, string name = "dut")
    {
        using (new ComputeContext { OnWarning = Warnings.Add }.Enter())
        using (FileStream file = File.Create(PathOf("dut.sp")))
        {
            SpiceWriter.Write(file, model with { Name = name }, kind);
        }

        return File.ReadAllLines(PathOf("dut.sp"));
    }

    /// <summary>The netlist is small, and its sweep matches the response to 1e-8 at each frequency, which is in rad/s.</summary>
    protected void Matches(StateSpaceModel model, ImmittanceKind? kind, double from, double to, Func<Complex, Matrix> response = null)
    {
        int elements = Export(model, kind).Count(line => char.IsLetter(line[0])), m = model.PortCount;
        Assert.Empty(Warnings);
        Assert.InRange(elements, 1, (6 * model.StateCount * (m + 2)) + (2 * m * (m + 4)));
        double[] ohms = [.. model.ReferenceImpedance ?? new double[m]];
        var sweep = Ngspice.Sweep(Folder, kind, ohms, from / Math.Tau, to / Math.Tau);
        Assert.True(sweep.Count > 10);
        foreach ((double hertz, Matrix simulated) in sweep)
        {
            var s = new Complex(0, Math.Tau * hertz);
            Matrix expected = response?.Invoke(s) ?? Dense.Response(model, s);
            double error = (simulated - expected).FrobeniusNorm() / expected.FrobeniusNorm();
            Assert.True(error <= 1e-8, $"The error is {error:G3} at {s.Imaginary:G6} rad/s.");
        }
    }
}
