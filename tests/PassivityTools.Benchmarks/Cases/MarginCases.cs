using static PassivityTools.Benchmarks.Subject;

namespace PassivityTools.Benchmarks.Cases;

internal sealed class MarginCases : ICases
{
    public IEnumerable<Analysis> All =>
    [
        new("xi", "Find-MaxXi", [Random(200), Random(400), Random(1000)], model => Margin(model, XiMethod.Hybrid))
        {
            Targets = [new(Random(200), 0.6, Yardstick.Qz), new(Random(400), 0.4, Yardstick.Qz), new(Random(1000), 0.2, Yardstick.Qz)],
        },
        new("midpoint", "Find-MaxXi -Method Midpoint", [Random(400)], model => Margin(model, XiMethod.Midpoint)),
        new("bisection", "Find-MaxXi -Method Bisection", [Random(400)], model => Margin(model, XiMethod.Bisection)),
        new("job", "Ξ, the optimal realization and its radius", [Random(400)], MainJob) { Targets = [new(Random(400), 6)] },
        new("radius", "Get-PassivityRadius", [Random(400)], model => $"{PassivityRadius.Of(model).Radius:G9}")
        {
            Targets = [new(Random(400), 5)],
        },
        new("xradius", "Get-PassivityRadius -X 1", [Random(400)], model => $"{PassivityRadius.Of(model, Matrix.Identity(1)).Radius:G9}"),
    ];

    private static string Margin(StateSpaceModel model, XiMethod method) => $"{PassivityMargin.Find(model, method).Xi:G9}";

    private static string MainJob(StateSpaceModel model) =>
        $"{PassivityRadius.Of(Normalization.Normalize(model, known: PassivityMargin.Find(model)).Model).Radius:G9}";
}
