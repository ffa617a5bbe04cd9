using static PassivityTools.Benchmarks.Subject;

namespace PassivityTools.Benchmarks.Cases;

internal sealed class MarginCases : ICases
{
    private static readonly Subject Grid = new("grid-1000", () => Circuit(20));

    public IEnumerable<Analysis> All =>
    [
        new("xi", "Find-MaxXi", [Random(200), Random(400), Random(1000)], model => Margin(model, XiMethod.Hybrid))
        {
            Targets = [new(Random(200), 0.6, Yardstick.Qz), new(Random(400), 0.4, Yardstick.Qz), new(Random(1000), 0.2, Yardstick.Qz)],
        },
        new("midpoint", "Find-MaxXi -Method Midpoint", [Random(400)], model => Margin(model, XiMethod.Midpoint)),
        new("bisection", "Find-MaxXi -Method Bisection", [Random(400)], model => Margin(model, XiMethod.Bisection)),
        new("job", "Ξ, the optimal realization and its radius", [Random(400), Chain(400), Grid], MainJob)
        {
            Targets = [new(Random(400), 6), new(Grid, 30)],
        },
        new("reduce", "ConvertTo-ReducedModel -StateCount 40", [Random(400), Chain(400)], Reduce),
        new("radius", "Get-PassivityRadius", [Random(400)], model => $"{PassivityRadius.Of(model).Radius:G9}")
        {
            Targets = [new(Random(400), 5)],
        },
        new("xradius", "Get-PassivityRadius -X 1", [Random(400)], model => $"{PassivityRadius.Of(model, Matrix.Identity(1)).Radius:G9}"),
    ];

    /// <summary>
    /// A square mesh by nodal analysis, driven at two corners. Each node has a resistor to its right and to ground, two in three have a
    /// capacitor, and lossy coils join the rows. With a side of 20 it has 1,000 states, and a singular E.
    /// </summary>
    private static StateSpaceModel Circuit(int side)
    {
        var random = new Random(side);
        int nodes = side * side, coils = 3 * nodes / 2;
        Matrix Incidence(int count, int step) =>
            Matrix.Build(nodes, count, (node, k) => node == k % nodes ? 1 : node == (k + step + (k / nodes)) % nodes ? -1 : 0);
        Matrix Values(int count, double typical, int gap = int.MaxValue) =>
            Matrix.Diagonal([.. Enumerable.Range(1, count).Select(k => k % gap == 0 ? 0 : typical * (1 + random.NextDouble()))]);
        Matrix resistors = Incidence(nodes, 1), branches = Incidence(coils, side);
        Matrix conductances = (resistors * Values(nodes, 0.02)).TimesAdjoint(resistors) + Values(nodes, 1e-4);
        Matrix b = Matrix.Build(nodes + coils, 2, (state, port) => state == port * (nodes - 1) ? 1 : 0);
        return new StateSpaceModel(
            Matrix.FromBlocks([-conductances, -branches], [branches.Adjoint(), -Values(coils, 0.1)]),
            b,
            b.Adjoint(),
            e: Matrix.FromBlocks([Values(nodes, 1e-12, gap: 3), null], [null, Values(coils, 1e-9)]),
            sampleTime: 0);
    }

    private static string Reduce(StateSpaceModel model) => $"error {ModelReduction.ToOrder(model, 40).RelativeError:G2}";

    private static string Margin(StateSpaceModel model, XiMethod method) => $"{PassivityMargin.Find(model, method).Xi:G9}";

    private static string MainJob(StateSpaceModel model) =>
        $"{PassivityRadius.Of(Normalization.Normalize(model, known: PassivityMargin.Find(model))).Radius:G9}";
}
