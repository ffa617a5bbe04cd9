using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Benchmarks;

internal static class Program
{
    private const string KernelCase = "kernels";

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
        Subject[] subjects = [.. Analysis.All.SelectMany(analysis => analysis.Subjects).DistinctBy(subject => subject.Name)];
        string[] models = [.. words.Where(word => subjects.Any(subject => subject.IsPickedBy(word))).Distinct()];
        if (words.Except([.. allCases, .. sides, .. models]).FirstOrDefault() is { } unknown)
        {
            Console.Error.WriteLine($"""
                '{unknown}' is not known. Each word narrows the benchmark, as in: xi radius 400 managed
                  cases      {string.Join(' ', allCases)}
                  models     {string.Join(' ', subjects.Select(subject => subject.Name))}, or a part of such a name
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
            foreach (var group in analyses.SelectMany(analysis => analysis.Subjects, (analysis, subject) => (analysis, subject))
                .Where(pair => models.Length == 0 || models.Any(pair.subject.IsPickedBy)).GroupBy(pair => pair.subject.Name))
            {
                string file = Path.Combine(folder.FullName, $"{group.Key}.mat");
                RunModel(group.First().subject, [.. group.Select(pair => pair.analysis)], backends, file, report);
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

    private static void RunModel(Subject subject, Analysis[] analyses, LinearAlgebraBackend[] backends, string file, Report report)
    {
        string name = subject.Name;
        if (subject.Make() is not { } model)
        {
            Console.Error.WriteLine($"Skipping {name}: PASSIVITYTOOLS_TEST_DATA is not set.");
            return;
        }

        ModelFile.Write(model, file);
        IEnumerable<Target> targets = analyses.SelectMany(analysis => analysis.Targets).Where(target => target.Subject.Name == name);
        report.Peers[name] = Peers.Time(file, [.. targets.Select(target => target.Unit)]);
        foreach (Analysis analysis in analyses)
        {
            foreach (LinearAlgebraBackend backend in backends)
            {
                Console.Error.WriteLine($"{analysis.Name} {name} {backend}");
                report.Measurements[(analysis.Name, name, backend)] = Measurement.Take(analysis, file, backend);
            }
        }
    }

    /// <summary>Those of the choices that the words name, or all if they name none.</summary>
    private static string[] Chosen(string[] choices, string[] words) =>
        choices.Intersect(words).ToArray() is { Length: > 0 } named ? named : choices;

    private static int Order(string word) => int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int order) ? order : 0;
}
