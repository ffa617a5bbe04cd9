using System.Diagnostics;
using System.Text.Json;
using PassivityTools.Core.Numerics.Native;

namespace PassivityTools.Benchmarks;

/// <summary>One analysis of one model. Each has a process of its own, which has its own back end and its own peak of memory.</summary>
/// <param name="Megabytes">The peak working set of reading the model and the first run, above that of the idle process.</param>
internal sealed record Measurement(double Seconds, double Megabytes, string Answer)
{
    public const string WorkerFlag = "--worker";

    /// <summary>Null if the analysis failed.</summary>
    public static Measurement? Take(Analysis analysis, string modelFile, LinearAlgebraBackend backend)
    {
        string host = Environment.ProcessPath!, self = typeof(Measurement).Assembly.Location;
        var start = new ProcessStartInfo(host, [self, WorkerFlag, analysis.Name, modelFile]);
        if (backend == LinearAlgebraBackend.Managed)
        {
            start.Environment[LapackLoader.Variable] = "off";
        }

        if (Timing.Output(start, out string problem) is { } output)
        {
            return JsonSerializer.Deserialize<Measurement>(output);
        }

        Console.Error.WriteLine($"{analysis.Title} failed: {problem}");
        return null;
    }

    public static void Work(string analysisName, string modelFile)
    {
        long idle = PeakBytes();
        StateSpaceModel model = ModelFile.Read(modelFile) with { Name = Path.GetFileNameWithoutExtension(modelFile) };
        Func<StateSpaceModel, string> work = Analysis.All.Single(analysis => analysis.Name == analysisName).Prepare(model);
        string answer = "";
        double first = Timing.Best(() => answer = work(model with { }), 0), megabytes = (PeakBytes() - idle) / 1e6;

        // Compilation is a negligible part of a long run.
        double seconds = first > 5 ? first : Timing.Best(() => work(model with { }), 2.5);
        Console.WriteLine(JsonSerializer.Serialize(new Measurement(seconds, megabytes, answer)));
    }

    private static long PeakBytes()
    {
        using var process = Process.GetCurrentProcess();
        return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
    }
}
