using static PassivityTools.Benchmarks.Subject;

namespace PassivityTools.Benchmarks.Cases;

internal sealed class StatusCases : ICases
{
    private static readonly Subject Circuit = Published("mna", "MNA_1.mat", isCollocated: true);
    private static readonly Subject Lowered = Chain(400, feedthrough: -1e-3);
    private static readonly Subject[] Ports = [ManyPorts(40), ManyPorts(100), ManyPorts(200)];

    public IEnumerable<Analysis> All =>
    [
        new("test", "Test-Passivity", [Random(10), Random(400), Chain(400), Circuit, .. Ports],
            model => $"{PassivityTest.Run(model).Status}")
        {
            Targets = [new(Chain(400), 4), new(Circuit, 1), new(Random(400), 0.5, Yardstick.Slicot)],
        },
        new("detailed", "Test-Passivity -Detailed", [Lowered, .. Ports], Bands) { Targets = [new(Lowered, 8)] },
        new("index", "Get-PassivityIndex", [Random(400), Chain(400)], model => $"ν = {PassivityIndices.Find(model).InputIndex:G9}")
        {
            Targets = [new(Random(400), 10)],
        },
    ];

    private static string Bands(StateSpaceModel model) => PassivityTest.Run(model, detailed: true).Violations is var bands
        ? $"{bands.Count} bands, down to {bands.Select(band => band.WorstValue).DefaultIfEmpty().Min():G7}"
        : "";
}
