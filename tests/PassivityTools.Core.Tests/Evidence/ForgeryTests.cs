using System.Reflection;
using PassivityTools.Core.Models;
using PassivityTools.Tests.Fitting;

namespace PassivityTools.Tests.Evidence;

/// <summary>Each stored number and matrix of each kind of result is forged in turn.</summary>
public class ForgeryTests
{
    /// <summary>These say how a result was found or asked for, or name a choice, and claim nothing about the model.</summary>
    private static readonly string[] NoClaims =
        ["EigenSolves", "Iterations", "UnusedDirections", "RoundingThreshold", "NormalizedRealization.Frequency"];

    /// <summary>A weaker bound is still true, so these are forged only across the number that they bound.</summary>
    private static readonly string[] LowerBounds = ["LowerBound", "Estimate", "EigenvalueBound"];

    private static readonly StateSpaceModel Continuous = Make.Continuous("[-1 2; -3 -0.5]", "[1; 0.5]", "[0.8 0.6]", "0.7");

    private static readonly Dictionary<string, Func<object>> Results = new()
    {
        ["strict"] = () => PassivityTest.Run(Cases.Load("real")),
        ["bands"] = () => PassivityTest.Run(Make.Ratio("1 2", "1 0.2 1") with { D = Make.M("1") }, detailed: true),
        ["unstable"] = () => PassivityTest.Run(Cases.Load("unstable")),
        ["xi"] = () => PassivityMargin.Find(Cases.Load("complex")),
        ["negative xi"] = () => PassivityMargin.Find(Cases.Load("violating")),
        ["continuous xi"] = () => PassivityMargin.Find(Continuous),
        ["normalized"] = () => Normalization.Normalize(Cases.Load("complex")),
        ["port-Hamiltonian"] = () => PortHamiltonianForm.Of(Continuous),
        ["reduced"] = () => ModelReduction.ToOrder(Cases.Load("real"), 2),
        ["radius"] = () => PassivityRadius.Of(Cases.Load("complex")),
        ["X-radius"] = () => PassivityRadius.Of(Continuous, Make.M("[1.2 0; 0 1]")),
        ["indices"] = () => PassivityIndices.Find(Cases.Load("complex")),
        ["repair"] = () => PassivityRepair.Repair(Cases.Load("violating")),
        ["distance"] = () => PassivityDistance.Measure(Cases.Load("violating"), new DistanceOptions { Method = DistanceMethod.FixedX }),
        ["stability"] = () => StabilityDistance.Measure(Make.M("[1.1 1; -0.4 0.9]"), new DistanceOptions { Method = DistanceMethod.Schur }),
        ["fit"] = () => PassiveFit.Fit(Data(), new FitOptions { PoleCount = 4 }),
        ["data"] = () => NetworkTest.Run(Data()),
    };

    public static TheoryData<string> Kinds => [.. Results.Keys];

    [Fact]
    public void EveryKindOfResultIsTried() => Assert.Empty(typeof(ModelResult).Assembly.GetExportedTypes()
        .Where(type => type.IsSubclassOf(typeof(ModelResult)) && !type.IsAbstract).Except(Results.Values.Select(make => make().GetType())));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void EveryForgeryIsCaught(string kind)
    {
        object result = Results[kind]();
        Assert.True(Confirm(result).Confirmed, Confirm(result).Describe());
        (string What, object Forged)[] forgeries = [.. Forgeries(result)];
        Assert.NotEmpty(forgeries);
        string[] missed = [.. forgeries.Where(forgery => Confirm(forgery.Forged).Confirmed).Select(forgery => forgery.What)];
        Assert.True(missed.Length == 0, string.Join("; ", missed));
    }

    private static NetworkData Data() => Networks.Sample(s => Networks.Ladder(s, 3), Networks.Linear(0.1, 2, 30), noise: 0.01);

    private static PassivityConfirmation Confirm(object result) =>
        result is NetworkTestResult data ? SecondOpinion.Of(data) : SecondOpinion.Of((ModelResult)result);

    private static IEnumerable<(string What, object Forged)> Forgeries(object result) =>
        from property in Forgery.StoredProperties(result)
        where !NoClaims.Contains(property.Name) && !NoClaims.Contains($"{result.GetType().Name}.{property.Name}")
        from forged in Values(result, property)
        select ($"{property.Name} {forged.What}", Forgery.With(result, property.Name, forged.Value));

    private static IEnumerable<(string What, object Value)> Values(object result, PropertyInfo property) => property.GetValue(result) switch
    {
        double when property.Name == "MaximumGain" && result is PassivityTestResult => [],
        double when LowerBounds.Contains(property.Name) => Numbers(Bounded(result) + Step(Bounded(result)), double.NaN),
        double when property.Name == "UpperBound" => Numbers(Bounded(result) - Step(Bounded(result)), double.NaN),
        double x when double.IsInfinity(x) => Numbers(1, double.NaN),
        double x => Numbers(x + Step(x), x - Step(x), double.NaN),
        Complex z => [("moved", 1.05 * z), ("inside", 0.1 * z)],
        int count => [("more", (10 * count) + 1), ("negative", -1)],
        bool and false when property.Name == "Passed" => [("true", true)],
        bool truth when property.Name == "IsStable" => [("negated", !truth)],
        PassivityStatus status => Enum.GetValues<PassivityStatus>().Except([status]).Select(other => ($"{other}", (object)other)),
        Matrix matrix => Matrices(matrix, result is DistanceResult && property.Name == "X" ? 30 : 0.05),
        StateSpaceModel model => Models(
            model,
            result is PassivityTestResult { Passed: true } ? -30 : 0.05,
            isOnlyA: result is StabilityDistanceResult or PassivityTestResult { IsStable: false }),
        NetworkData data => [("louder", data with { S = [.. data.S.Select(s => 1.05 * s)] })],
        IReadOnlyList<double> values => [("reversed", new ValueList<double>([.. values.Reverse()]))],
        IReadOnlyList<PassivityViolation> bands => Items(bands),
        IReadOnlyList<NetworkViolation> runs => Items(runs),
        _ => [],
    };

    private static double Step(double x) => x == 0 ? 0.05 : 0.05 * Math.Abs(x);

    private static double Bounded(object result) => (double)((string[])["Radius", "Distance", "Error", "Xi"])
        .Select(result.GetType().GetProperty).First(property => property is not null).GetValue(result);

    private static IEnumerable<(string, object)> Numbers(params double[] values) => values.Select(value => ($"= {value}", (object)value));

    private static Matrix Changed(Matrix matrix, double share) =>
        matrix + (share * Matrix.Build(matrix.Rows, matrix.Columns, (i, j) => i + j == 0 ? Math.Max(matrix.MaxAbs(), 0.01) : 0));

    private static IEnumerable<(string, object)> Matrices(Matrix matrix, double share) =>
        [("changed", Changed(matrix, share)), ("NaN", Changed(matrix, double.NaN)), ("too large", Matrix.Identity(matrix.Rows + 2))];

    private static IEnumerable<(string, object)> Models(StateSpaceModel model, double share, bool isOnlyA) =>
        from name in isOnlyA ? ["A"] : (string[])["A", "B", "C", "D"]
        select (name, (object)Forgery.With(model, name, Changed((Matrix)typeof(StateSpaceModel).GetProperty(name).GetValue(model), share)));

    private static IEnumerable<(string, object)> Items<T>(IReadOnlyList<T> items) =>
        from forged in items.Count == 0 ? [] : Forgeries(items[0])
        select (forged.What, (object)new ValueList<T>([(T)forged.Forged, .. items.Skip(1)]));
}
