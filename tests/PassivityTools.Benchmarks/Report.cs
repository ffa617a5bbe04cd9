using PassivityTools.Core.Numerics;

namespace PassivityTools.Benchmarks;

/// <summary>Collects the timings, and prints them and the targets as Markdown tables. A figure that is missing is NaN.</summary>
internal sealed class Report(LinearAlgebraBackend[] backends)
{
    private const LinearAlgebraBackend Lapack = LinearAlgebraBackend.LAPACK, Managed = LinearAlgebraBackend.Managed;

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
            ["Target", "Back end", "At most", "Measured", "Met"],
            Targets().Where(target => !double.IsNaN(target.Value)).Select(target => new[]
            {
                target.Title, $"{target.Backend}", Figure(target.Limit), Figure(target.Value),
                target.Value <= target.Limit ? "yes" : "**no**",
            }));
    }

    private string[] Row(Analysis analysis, string model)
    {
        Measurement?[] taken = [.. backends.Select(backend => Measurements[(analysis.Name, model, backend)])];
        IEnumerable<double> figures = taken.Select(measurement => measurement?.Seconds ?? double.NaN)
            .SelectMany(seconds => new[] { seconds, seconds / Peers[model].Qz, seconds / Peers[model].Schur })
            .Append(taken.Max(measurement => measurement?.Megabytes) ?? double.NaN);
        return [analysis.Title, model, .. figures.Select(Figure), taken.Contains(null) ? "**failed**" : taken[0]!.Answer];
    }

    private IEnumerable<(string Title, LinearAlgebraBackend Backend, double Limit, double Value)> Targets()
    {
        foreach ((string n, double withLapack, double managedOnly) in new[] { ("200", 0.6, 1.0), ("400", 0.4, 1.0), ("1000", 0.2, 0.6) })
        {
            yield return ($"Find-MaxXi ÷ QZ, n = {n}", Lapack, withLapack, Seconds("xi", n) / Qz(n));
            yield return ($"Find-MaxXi ÷ QZ, n = {n}", Managed, managedOnly, Seconds("xi", n, Managed) / Qz(n));
        }

        foreach (LinearAlgebraBackend backend in backends)
        {
            Measurement? small = Measurements.GetValueOrDefault(("xi", "200", backend));
            if (small is not null && Measurements.GetValueOrDefault(("xi", "2000", backend)) is { } large)
            {
                yield return ("Find-MaxXi, power of n in time, 200 to 2000", backend, 3, Math.Log10(large.Seconds / small.Seconds));
                yield return ("Find-MaxXi, power of n in memory, 200 to 2000", backend, 2, Math.Log10(large.Megabytes / small.Megabytes));
            }
        }

        foreach (string n in Peers.Keys.Where(model => model != Analysis.Iss))
        {
            yield return ($"Optimal realization ÷ Find-MaxXi, n = {n}", Lapack, 2, Seconds("normalize", n) / Seconds("xi", n));
            yield return ($"Radius ÷ Find-MaxXi, n = {n}", Lapack, 10, Seconds("radius", n) / Seconds("xi", n));
            yield return ($"Test-Passivity ÷ SLICOT, n = {n}", Lapack, 0.5, Seconds("test", n) / Peers[n].Slicot);
        }

        const string Iss = Analysis.Iss;
        yield return ("Repair ÷ QZ, iss", Lapack, 30, Seconds("repair", Iss) / Qz(Iss));
        yield return ("FixedX ÷ QZ, iss", Lapack, 60, Seconds("fixedx", Iss) / Qz(Iss));
        yield return ("Joint ÷ FixedX, iss", Lapack, 5, Seconds("joint", Iss) / Seconds("fixedx", Iss));
    }

    private double Seconds(string analysis, string model, LinearAlgebraBackend backend = Lapack) =>
        Measurements.GetValueOrDefault((analysis, model, backend))?.Seconds ?? double.NaN;

    private double Qz(string model) => Peers.GetValueOrDefault(model)?.Qz ?? double.NaN;
}
