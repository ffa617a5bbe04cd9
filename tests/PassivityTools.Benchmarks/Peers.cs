using System.Diagnostics;
using System.Globalization;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Benchmarks;

/// <summary>The seconds that other programs take on a model; NaN for one that was not run or is not installed.</summary>
internal sealed record Peers(double Qz, double Schur, double Slicot)
{
    // Debian's SciPy belongs to the system's Python, which need not be the first on the path.
    private static readonly string[] Pythons = ["/usr/bin/python3", "python3", "python"];

    public static Peers Time(string modelFile, Yardstick[] wanted)
    {
        string qz = wanted.Contains(Yardstick.Qz) ? "qz" : "no-qz";
        double[]? scipy = Pythons.Select(python => Run(python, Script("yardstick.py"), modelFile, qz))
            .FirstOrDefault(times => times is not null);
        double[]? octave = wanted.Contains(Yardstick.Slicot)
            ? Run("octave-cli", "--quiet", "--norc", Script("hinfinity.m"), modelFile)
            : null;
        return new Peers(scipy?[0] ?? double.NaN, scipy?[1] ?? double.NaN, octave?[0] ?? double.NaN);
    }

    public double Seconds(Yardstick unit) => unit == Yardstick.Schur ? Schur : unit == Yardstick.Qz ? Qz : Slicot;

    private static string Script(string name) => Path.Combine(AppContext.BaseDirectory, "peers", name);

    private static double[]? Run(string program, params string[] arguments)
    {
        if (Timing.Output(new ProcessStartInfo(program, arguments), out string problem) is { } output)
        {
            return [.. output.Split(' ').Select(word => double.Parse(word, CultureInfo.InvariantCulture))];
        }

        Console.Error.WriteLine($"No timing from {program}: {problem.Split('\n')[^1]}");
        return null;
    }
}
