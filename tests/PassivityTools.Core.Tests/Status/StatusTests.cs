using static PassivityTools.PassivityStatus;
using static PassivityTools.Tests.Make;

namespace PassivityTools.Tests.Status;

public class StatusTests
{
    [Theory]
    [MemberData(nameof(Cases.With), "status", new PassivityStatus[0], MemberType = typeof(Cases))]
    public void TheCasesKeepTheirStatusInAnyUnits(string name) => AssertInAnyUnits(Cases.Status(name), Cases.Load(name));

    [Theory]
    [InlineData("1, 0", "1, 0.2, 1", Passive)]
    [InlineData("1, 0", "1, 0, 1", Passive)]
    [InlineData("-1, 0", "1, 0, 1", NotPassive)]
    [InlineData("1", "1, 0, 1", NotPassive)]
    [InlineData("1, 1e-6", "1, 0, 1", NotPassive)]
    [InlineData("1", "1, 0", Passive)]
    [InlineData("1, -1e-6", "1, 0", NotPassive)]
    [InlineData("1", "1, 0, 0", NotPassive)]
    [InlineData("-1", "1, 0, 0", NotPassive)]
    [InlineData("1", "1, 0, 0, 0", NotPassive)]
    [InlineData("1, 0", "1", Passive)]
    [InlineData("-1, 5", "1", NotPassive)]
    [InlineData("1, 0, 0, 0", "1", NotPassive)]
    [InlineData("1, 0, 1", "1, 1, 1", Passive)]
    [InlineData("1, 1e-9, 1", "1, 1, 1", StrictlyPassive)]
    [InlineData("1, -1e-9, 1", "1, 1, 1", NotPassive)]
    [InlineData("-1e-9, 1", "1, 1", NotPassive)]
    [InlineData("1e6", "1, 1000001, 1e6", NotPassive)]
    [InlineData("1, 2", "1, -1", NotPassive)]
    [InlineData("0", "1, 1", Passive)]
    [InlineData("2", "1", StrictlyPassive)]
    public void ScalarModelsHaveTheStatusOfTheirFormula(string numerator, string denominator, PassivityStatus status)
    {
        AssertInAnyUnits(status, Ratio(numerator, denominator));
        AssertInAnyUnits(status, Discretization.ToDiscrete(Ratio(numerator, denominator), 0.7));
    }

    [Theory]
    [InlineData("[-3e12 0; 0 -2e12]", "[0; 1]", "[-1 2]", "0", Passive)]
    [InlineData("[0 1; 0 0]", "[0; 1]", "[0 1]", "0", Passive)]
    [InlineData("[0 1; -1 -0.2]", "[0; 1]", "[-1e-17 1]", "-1e-17", Passive)]
    [InlineData("[-1e12 0; 0 1e-3]", "[1e6; 0]", "[1e6 0]", "1", NotPassive)]
    [InlineData("[-1e12 0; 0 -1]", "[1e6; 1]", "[1e6 -1.00001]", "0", NotPassive)]
    [InlineData("-1", "[1e6 0]", "[1e6; 0]", "[1e12 0; 0 -1e-6]", NotPassive)]
    [InlineData("-1", "[0 0]", "[0; 0]", "[0 1; -1 0]", Passive)]
    [InlineData("0", "[1 0]", "[1; 1e-6]", "[1 0; 0 1]", NotPassive)]
    public void AwkwardStructuresAreJudgedRightly(string a, string b, string c, string d, PassivityStatus status) =>
        AssertInAnyUnits(status, Continuous(a, b, c, d));

    [Theory]
    [MemberData(nameof(Seeds), 40, MemberType = typeof(Make))]
    public void ADisguisedPhysicalModelIsPassiveUntilItGetsAnActiveResonance(int seed)
    {
        var random = new Random(seed);
        var model = PortHamiltonian(random, 2 + (seed % 9), 1 + (seed % 3), new[] { 1, 1e-6, 0, 0.01 }[seed % 4], seed % 5 == 0);
        double frequency = 0.5 + random.NextDouble(), width = Math.Pow(10, -2 - (seed % 3));
        Matrix t = Dense.ResponseAt(model, frequency), b = Matrix.Build(2, model.PortCount, (i, j) => i == 1 && j == 0 ? 1 : 0);
        double depth = t.At(0, 0).Real + (1e-3 * t.MaxAbs());
        var resonance = new StateSpaceModel(Matrix.FromRows([[0, frequency], [-frequency, -width]]), b, -width * depth * b.Adjoint());
        StateSpaceModel Disguised(StateSpaceModel plain) =>
            seed % 7 < 2
                ? AsDescriptor(plain, random)
                : AwkwardModels.Transformed(plain, AwkwardModels.Skew(random, plain.StateCount, 30, false));
        AssertInAnyUnits(Passive, Disguised(model));
        AssertInAnyUnits(NotPassive, Disguised(Parallel(model, resonance)));
    }

    [Fact]
    public void AnIllConditionedEDoesNotSpoilALosslessModel()
    {
        var random = new Random(4);
        var model = PortHamiltonian(random, 8, 2, 0);
        Matrix e = AwkwardModels.Skew(random, 8, 1e6, false);
        Assert.Equal(Passive, PassivityTest.Run(model with { E = e, A = e * model.A, B = e * model.B }).Status);
    }

    [Fact]
    public void TheRoundingThresholdMovesTheLine()
    {
        var model = Cases.Load("touching") with { D = M("0.499999999") };
        Assert.Equal(NotPassive, PassivityTest.Run(model).Status);
        Assert.Equal(Passive, PassivityTest.Run(model, new PassivityRequirements { RoundingThreshold = 1e-8 }).Status);
        Check.Fails(
            PassivityError.InvalidModel, () => PassivityTest.Run(model, new PassivityRequirements { RoundingThreshold = -1 }), "threshold");
    }

    [Theory]
    [MemberData(nameof(Seeds), 12, MemberType = typeof(Make))]
    public void AModelThatRoundingSwampsIsJudgedAsItIsStored(int seed)
    {
        var random = new Random(seed);
        var model = PortHamiltonian(random, 6, 1, 1) with { D = M("1e-4") };
        model = AwkwardModels.Transformed(model, AwkwardModels.Skew(random, 6, 1e7, false));
        var exact = ExactModel.Of(model);
        Assert.Equal(exact.IsStable && exact.ViolatesBy(0) == false ? StrictlyPassive : NotPassive, PassivityTest.Run(model).Status);
    }

    [Fact]
    public void ThresholdsAreMetOnOneSideOnly()
    {
        bool Passes(string name, PassivityRequirements requirements) => PassivityTest.Run(Cases.Load(name), requirements).Passed;
        Assert.True(Passes("real", new() { Strict = true, MinimumXi = 0.18267, MinimumRadius = 0.16449 }));
        Assert.False(Passes("real", new() { MinimumXi = 0.18268 }));
        Assert.False(Passes("real", new() { MinimumRadius = 0.16450 }));
        Assert.True(Passes("touching", new() { MinimumXi = 0 }));
        Assert.False(Passes("touching", new() { Strict = true }));
        Assert.False(Passes("violating", new() { MinimumXi = -1 }));
    }

    [Fact]
    public void AModelWronglyAssumedDiscreteGetsAWarning()
    {
        List<string> warnings = [];
        using var scope = new ComputeContext { OnWarning = warnings.Add }.Enter();
        var model = Ratio("1", "1, 3", 1);
        Assert.False(PassivityTest.Run(model).IsStable);
        Assert.Empty(warnings);
        PassivityMargin.Find(model with { IsDiscreteAssumed = true });
        Assert.Contains("stable in continuous time", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [ExternalDataTheory]
    [InlineData("rlc_serkan200.mat", StrictlyPassive)]
    [InlineData("example-n-6-m-3.mat", StrictlyPassive)]
    [InlineData("build.mat", Passive)]
    [InlineData("MNA_1.mat", Passive)]
    [InlineData("iss.mat", NotPassive)]
    [InlineData("CDplayer.mat", NotPassive)]
    [InlineData("ship-s175.mat", NotPassive)]
    [InlineData("synchronous-machine", NotPassive)]
    public void PublishedModelsHaveTheirStatus(string file, PassivityStatus status)
    {
        Assert.Equal(status, PassivityTest.Run(Published(file)).Status);
        Assert.Equal(status, PassivityTest.Run(InOtherUnits(Published(file), new Random(1), 1e12, 1e-12)).Status);
    }

    [Theory]
    [InlineData("1e-170", "1e-170")]
    [InlineData("1e200", "1e200")]
    public void AResponseOutOfRangeGivesNoVerdict(string b, string c) =>
        Check.Fails(PassivityError.NotConverged, () => PassivityTest.Run(new StateSpaceModel(M("0.5"), M(b), M(c))), "flows", "Rescale");

    private static void AssertInAnyUnits(PassivityStatus status, StateSpaceModel model)
    {
        var random = new Random(7);
        Assert.Equal(status, PassivityTest.Run(model, detailed: true).Status);
        foreach (var (gain, time) in new[] { (1e12, 1e12), (1e12, 1e-12), (1e-12, 1e12), (1e-12, 1e-12), (1, 1) })
        {
            Assert.Equal(status, PassivityTest.Run(InOtherUnits(model, random, gain, time)).Status);
        }
    }
}
