using static PassivityTools.Benchmarks.Subject;

namespace PassivityTools.Benchmarks.Cases;

internal sealed class DistanceCases : ICases
{
    public IEnumerable<Analysis> All =>
    [
        new("shift", "Measure-DistanceToPassivity -Method Shift", [Iss], model => Distance(model, DistanceMethod.Shift)),
        new("fixedx", "Measure-DistanceToPassivity -Method FixedX", [Iss], model => Distance(model, DistanceMethod.FixedX))
        {
            Targets = [new(Iss, 60, Yardstick.Qz)],
        },
        new("joint", "Measure-DistanceToPassivity", [Active(400), Iss], model => Distance(model, DistanceMethod.Joint))
        {
            Targets = [new(Active(400), 60), new(Iss, 5, Yardstick.Qz)],
        },
        new("stability", "Measure-DistanceToStability", [Random(50)], model => Describe(StabilityDistance.Measure(1.6 * model.A))),
    ];

    private static string Distance(StateSpaceModel model, DistanceMethod method) =>
        Describe(PassivityDistance.Measure(model, new DistanceOptions { Method = method }));

    private static string Describe(DistanceResult result) =>
        $"{result.Distance:G6} ≥ {result.LowerBound:G3}{(result.Converged ? "" : ", not converged")}";
}
