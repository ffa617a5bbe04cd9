using System.Diagnostics;
using System.Globalization;
using System.Text;
using static System.FormattableString;

namespace PassivityTools.Tests.Formats.Spice;

/// <summary>The real simulator, on test benches around the subcircuit "dut" in a folder's file dut.sp.</summary>
internal static class Ngspice
{
    public static string SkipReason => Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator)
        .Any(folder => File.Exists(Path.Combine(folder, OperatingSystem.IsWindows() ? "ngspice.exe" : "ngspice")))
        ? null
        : "ngspice is not installed.";

    /// <summary>The S, Z or Y matrix over a sweep, from one copy of the subcircuit for each port that is driven.</summary>
    public static List<(double Hertz, Matrix Response)> Sweep(string folder, ImmittanceKind? kind, double[] ohms, double from, double to)
    {
        int m = ohms.Length;
        var bench = new StringBuilder();
        List<string> probes = [];
        for (int j = 0; j < m; j++)
        {
            bench.AppendLine(Invariant($"X{j} {string.Join(' ', Enumerable.Range(0, m).Select(i => $"n{i}_{j}"))} dut"));
            for (int i = 0; i < m; i++)
            {
                (string id, int drive) = ($"{i}_{j}", i == j ? 1 : 0);
                bench.AppendLine(kind switch
                {
                    ImmittanceKind.Impedance => $"I{id} 0 n{id} dc 0 ac {drive}",
                    ImmittanceKind.Admittance => $"V{id} n{id} 0 dc 0 ac {drive}",
                    _ => Invariant($"V{id} s{id} 0 dc 0 ac {drive}\nR{id} s{id} n{id} {ohms[i]}"),
                });
                probes.Add(kind == ImmittanceKind.Admittance ? $"i(V{id})" : $"v(n{id})");
            }
        }

        // An integrator has no operating point, and a linear circuit needs none.
        return Run(folder, $"{bench}.options noopac", Invariant($"ac dec 7 {from} {to}"), probes).ConvertAll(row => (row[0],
            Matrix.BuildComplex(m, m, (i, j) => Entry(new Complex(row[1 + (2 * ((j * m) + i))], row[2 + (2 * ((j * m) + i))]), i, j))));

        Complex Entry(Complex probe, int i, int j) => kind switch
        {
            ImmittanceKind.Impedance => probe,
            ImmittanceKind.Admittance => -probe,
            _ => (2 * probe * Math.Sqrt(ohms[j] / ohms[i])) - (i == j ? 1 : 0),
        };
    }

    /// <summary>A row for each frequency or time: that, and then the probes.</summary>
    public static List<double[]> Run(string folder, string bench, string analysis, IEnumerable<string> probes)
    {
        string results = Path.Combine(folder, "results.txt");
        File.Delete(results);
        File.WriteAllText(Path.Combine(folder, "bench.cir"), $"""
            bench
            .include dut.sp
            {bench}
            .control
            set numdgt=16
            set wr_singlescale
            {analysis}
            wrdata results.txt {string.Join(' ', probes)}
            quit
            .endc
            .end
            """);
        var start = new ProcessStartInfo("ngspice", ["-b", "-n", "bench.cir"]) { WorkingDirectory = folder };
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var process = Process.Start(start);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(2)))
        {
            process.Kill();
            throw new TimeoutException("ngspice did not end.");
        }

        Assert.True(File.Exists(results) && !errors.Result.Contains("abort", StringComparison.Ordinal), output.Result + errors.Result);
        return [.. File.ReadLines(results).Select(line => Array.ConvertAll(
            line.Split(' ', StringSplitOptions.RemoveEmptyEntries), word => double.Parse(word, CultureInfo.InvariantCulture)))];
    }
}

public sealed class NgspiceFactAttribute : FactAttribute
{
    public NgspiceFactAttribute() => Skip = Ngspice.SkipReason;
}

public sealed class NgspiceTheoryAttribute : TheoryAttribute
{
    public NgspiceTheoryAttribute() => Skip = Ngspice.SkipReason;
}
