using System.Diagnostics;
using System.Globalization;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Benchmarks;

/// <summary>The seconds that other programs take on a model; NaN for one that was not run or is not installed.</summary>
internal sealed record Peers(double Qz, double Schur, double Slicot)
{
    // Debian's SciPy belongs to the system's Python, which need not be the first on the path.
    private static readonly string[] Pythons = ["/usr/bin/python3", "python3", "python"];

    public static Peers Time(string modelFile, bool withSlicot)
    {
        double[]? scipy = Pythons.Select(python => Run(python, Script("yardstick.py"), modelFile))
            .FirstOrDefault(times => times is not null);
        double[]? octave = withSlicot ? Run("octave-cli", "--quiet", "--norc", Script("hinfinity.m"), modelFile) : null;
        return new Peers(scipy?[0] ?? double.NaN, scipy?[1] ?? double.NaN, octave?[0] ?? double.NaN);
    }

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
