using PassivityTools.Core.Numerics;

namespace PassivityTools.Benchmarks;

/// <summary>A case of the benchmark. Prepare does the untimed work, and returns the timed work, which describes its answer.</summary>
/// <param name="Models">The orders of the random models that it runs on by default, and "iss" for that model.</param>
internal sealed record Analysis(string Name, string Title, string[] Models, Func<StateSpaceModel, Func<string>> Prepare)
{
    public const string Iss = "iss";

    public static readonly Analysis[] All =
    [
        new("xi", "Find-MaxXi", ["200", "400", "1000", "2000"], model => Margin(model, XiMethod.Hybrid)),
        new("midpoint", "Find-MaxXi -Method Midpoint", ["200", "400"], model => Margin(model, XiMethod.Midpoint)),
        new("bisection", "Find-MaxXi -Method Bisection", ["200", "400"], model => Margin(model, XiMethod.Bisection)),
        new("test", "Test-Passivity", ["200", "400"], model => () => $"{PassivityTest.Run(model).Status}"),
        new("normalize", "ConvertTo-NormalizedRealization, given Ξ", ["200", "400", "1000"], Normalize),
        new("radius", "Get-PassivityRadius", ["200", "400"], model => () => $"{PassivityRadius.Of(model).Radius:G9}"),
        new("xradius", "Get-PassivityRadius -X 1", ["200", "400"], model =>
            () => $"{PassivityRadius.Of(model, Matrix.Identity(1)).Radius:G9}"),
        new("index", "Get-PassivityIndex", ["200", "400"], model => () => $"ν = {PassivityIndices.Find(model).InputIndex:G9}"),
        new("repair", "Repair-Passivity", ["200", Iss], model => Repair(NotPassive(model))),
        new("shift", "Measure-DistanceToPassivity -Method Shift", ["50", Iss], model => Distance(model, DistanceMethod.Shift)),
        new("fixedx", "Measure-DistanceToPassivity -Method FixedX", ["50", Iss], model => Distance(model, DistanceMethod.FixedX)),
        new("joint", "Measure-DistanceToPassivity", ["50", Iss], model => Distance(model, DistanceMethod.Joint)),
        new("stability", "Measure-DistanceToStability", ["50"], Stability),
    ];

    private static Func<string> Margin(StateSpaceModel model, XiMethod method) => () =>
    {
        XiResult result = PassivityMargin.Find(model, method);
        return $"{result.Xi:G9}, solves: {result.EigenSolves}";
    };

    private static Func<string> Normalize(StateSpaceModel model)
    {
        XiResult known = PassivityMargin.Find(model);
        return () => $"Ξ − ξ* = {known.Xi - Normalization.Normalize(model, known: known).Xi:G2}";
    }

    private static Func<string> Repair(StateSpaceModel model) => () =>
    {
        RepairResult result = PassivityRepair.Repair(model);
        return $"{result.Error:G5} ≥ {result.LowerBound:G5}";
    };

    private static Func<string> Distance(StateSpaceModel model, DistanceMethod method)
    {
        StateSpaceModel violating = NotPassive(model);
        return () => Describe(PassivityDistance.Measure(violating, new DistanceOptions { Method = method }));
    }

    private static Func<string> Stability(StateSpaceModel model)
    {
        Matrix unstable = 1.05 / Eigenvalues.Of(model.A).Max(pole => pole.Magnitude) * model.A;
        return () => Describe(StabilityDistance.Measure(unstable));
    }

    private static string Describe(DistanceResult result) =>
        $"{result.Distance:G6} ≥ {result.LowerBound:G3}{(result.Converged ? "" : ", not converged")}";

    /// <summary>A passive model has its D lowered until its input index is −0.05.</summary>
    private static StateSpaceModel NotPassive(StateSpaceModel model) => PassivityTest.Run(model).Passed
        ? model with { D = model.D.PlusIdentity(-PassivityIndices.Find(model).InputIndex - 0.05) }
        : model;
}
