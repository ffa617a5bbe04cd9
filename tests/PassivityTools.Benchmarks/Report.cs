namespace PassivityTools.Benchmarks;

/// <summary>Collects the timings, and prints them and the targets as Markdown tables. A figure that is missing is NaN.</summary>
internal sealed class Report(LinearAlgebraBackend[] backends)
{
    public Dictionary<string, Peers> Peers { get; } = [];

    public Dictionary<(string Analysis, string Model, LinearAlgebraBackend Backend), Measurement?> Measurements { get; } = [];

    /// <summary>Three digits, and no exponent.</summary>
    public static string Figure(double value) =>
        double.IsFinite(value) ? $"{Math.Round(value, Math.Clamp(2 - (int)Math.Floor(Math.Log10(value)), 0, 9)):0.#########}" : "–";

    public static void Table(string[] heads, IEnumerable<string[]> rows)
    {
        Console.WriteLine($"\n| {string.Join(" | ", heads)} |\n{string.Concat(heads.Select(_ => "|---"))}|");
        foreach (string[] row in rows)
        {
            Console.WriteLine($"| {string.Join(" | ", row)} |");
        }
    }

    public void Print()
    {
        Table(
            ["Model", "QZ, s", "Schur form, s", "SLICOT's H∞ norm, s"],
            Peers.Select(peer => new[] { peer.Key, Figure(peer.Value.Qz), Figure(peer.Value.Schur), Figure(peer.Value.Slicot) }));
        Table(
            ["Analysis", "Model", .. backends.SelectMany(backend => new[] { $"{backend}, s", "÷ QZ", "÷ Schur" }), "MB", "Answer"],
            Analysis.All.SelectMany(analysis => Peers.Keys
                .Where(model => Measurements.ContainsKey((analysis.Name, model, backends[0])))
                .Select(model => Row(analysis, model))));
        Table(
            ["Target", "Model", "At most", .. backends.Select(backend => $"{backend}")],
            Analysis.All.SelectMany(analysis => analysis.Targets
                .Where(target => Measurements.ContainsKey((analysis.Name, target.Subject.Name, backends[0])))
                .Select(target => Row(analysis, target))));
    }

    private string[] Row(Analysis analysis, string model)
    {
        Measurement?[] taken = [.. backends.Select(backend => Measurements[(analysis.Name, model, backend)])];
        IEnumerable<double> figures = taken.Select(measurement => measurement?.Seconds ?? double.NaN)
            .SelectMany(seconds => new[] { seconds, seconds / Peers[model].Qz, seconds / Peers[model].Schur })
            .Append(taken.Max(measurement => measurement?.Megabytes) ?? double.NaN);
        return [analysis.Title, model, .. figures.Select(Figure), taken.Contains(null) ? "**failed**" : taken[0]!.Answer];
    }

    private string[] Row(Analysis analysis, Target target)
    {
        string model = target.Subject.Name;
        string Cell(LinearAlgebraBackend backend)
        {
            double ratio = (Measurements[(analysis.Name, model, backend)]?.Seconds ?? double.NaN) / Peers[model].Seconds(target.Unit);
            return ratio > target.Limit * (backend == LinearAlgebraBackend.Managed ? 1.5 : 1)
                ? $"**{Figure(ratio)}: missed**"
                : Figure(ratio);
        }

        return [analysis.Title, model, $"{target.Limit} {target.Unit}", .. backends.Select(Cell)];
    }
}
