using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Benchmarks;

internal static class Program
{
    private const string KernelCase = "kernels";
    private const int Ports = 4;

    private static readonly string? TestData = Environment.GetEnvironmentVariable("PASSIVITYTOOLS_TEST_DATA");

    private static int Main(string[] args)
    {
        Console.OutputEncoding = new UTF8Encoding(false);
        if (args is [Measurement.WorkerFlag, string analysis, string modelFile])
        {
            Measurement.Work(analysis, modelFile);
            return 0;
        }

        string[] words = string.Join(' ', args).ToLowerInvariant().Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
        string[] allCases = [.. Analysis.All.Select(analysis => analysis.Name), KernelCase], sides = ["lapack", "managed"];
        string[] models = [.. words.Where(word => word == Analysis.Iss || Order(word) > 0).Distinct()];
        if (words.Except([.. allCases, .. sides, .. models]).FirstOrDefault() is { } unknown)
        {
            Console.Error.WriteLine($"""
                '{unknown}' is not known. Each word narrows the benchmark, as in: xi radius 200 400 managed
                  cases      {string.Join(' ', allCases)}
                  models     the order of a random model, or {Analysis.Iss} if PASSIVITYTOOLS_TEST_DATA is set
                  back ends  {string.Join(' ', sides)}
                """);
            return 2;
        }

        string[] cases = Chosen(allCases, words);
        LinearAlgebraBackend[] backends = [.. Chosen(sides, words).Select(side => Enum.Parse<LinearAlgebraBackend>(side, ignoreCase: true))
            .Intersect([Backend.Kind, LinearAlgebraBackend.Managed])];
        if (backends.Length == 0)
        {
            Console.Error.WriteLine("No LAPACK library is in use. Install OpenBLAS, and see PASSIVITYTOOLS_LAPACK.");
            return 2;
        }

        Console.WriteLine(
            $"{RuntimeInformation.OSDescription}, {Environment.ProcessorCount} cores, {RuntimeInformation.FrameworkDescription}.");
        Console.WriteLine($"Default back end: {Backend.Description}.");
        bool succeeded = RunAnalyses([.. Analysis.All.Where(analysis => cases.Contains(analysis.Name))], models, backends);
        if (cases.Contains(KernelCase))
        {
            Kernels.Print(models.Length == 0 ? [400] : models.Select(Order).Where(order => order > 0));
        }

        return succeeded ? 0 : 1;
    }

    /// <summary>Model by model, so that the peers are timed just before the analyses that are held against them.</summary>
    private static bool RunAnalyses(Analysis[] analyses, string[] models, LinearAlgebraBackend[] backends)
    {
        var report = new Report(backends);
        DirectoryInfo folder = Directory.CreateTempSubdirectory("passivitytools-benchmark");
        try
        {
            foreach (IGrouping<string, Analysis> group in analyses
                .SelectMany(analysis => (models.Length == 0 ? analysis.Models : models).Select(model => (model, analysis)))
                .GroupBy(pair => pair.model, pair => pair.analysis).OrderBy(group => Order(group.Key)))
            {
                RunModel(group.Key, [.. group], backends, Path.Combine(folder.FullName, $"{group.Key}.mat"), report);
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }

        if (report.Measurements.Count > 0)
        {
            report.Print();
        }

        return !report.Measurements.ContainsValue(null);
    }

    private static void RunModel(string name, Analysis[] analyses, LinearAlgebraBackend[] backends, string file, Report report)
    {
        if (name == Analysis.Iss && string.IsNullOrEmpty(TestData))
        {
            Console.Error.WriteLine($"Skipping {name}: PASSIVITYTOOLS_TEST_DATA is not set.");
            return;
        }

        ModelFile.Write(name == Analysis.Iss ? SampledIss() : RandomModels.Passive(Order(name), Ports, seed: Order(name)), file);
        report.Peers[name] = Peers.Time(file, withSlicot: analyses.Any(analysis => analysis.Name == "test"));
        foreach (Analysis analysis in analyses)
        {
            foreach (LinearAlgebraBackend backend in backends)
            {
                Console.Error.WriteLine($"{analysis.Name} {name} {backend}");
                report.Measurements[(analysis.Name, name, backend)] = Measurement.Take(analysis, file, backend);
            }
        }
    }

    private static StateSpaceModel SampledIss() => Discretization.ToDiscrete(
        ModelFile.Read(Path.Combine(TestData!, "models", "iss.mat"), new ModelReadOptions { Continuous = true }), 0.3);

    /// <summary>Those of the choices that the words name, or all if they name none.</summary>
    private static string[] Chosen(string[] choices, string[] words) =>
        choices.Intersect(words).ToArray() is { Length: > 0 } named ? named : choices;

    private static int Order(string word) => int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int order) ? order : 0;
}
