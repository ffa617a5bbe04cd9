using PassivityTools.Core;
using static PassivityTools.Tests.Make;

namespace PassivityTools.Tests.Repair;

public class RepairTests
{
    [Theory]
    [MemberData(nameof(Cases.With), "repairError", new PassivityStatus[0], MemberType = typeof(Cases))]
    public void TheCasesHaveTheErrorOfTheSemidefiniteProgram(string name) =>
        Check.Relative(Cases.Expected(name, "repairError"), Repaired(Cases.Load(name)).Error, 1e-6);

    [Fact]
    public void TheKlapExampleHasItsPublishedErrorAndKeepsD()
    {
        var result = Repaired(Continuous("[-1 4; -2 -1]", "[1; 2]", "[1 0]", "0.125"));
        Check.Relative(0.127512948, result.Error * result.Error, 1e-7);
        Assert.Equal(0, result.FeedthroughChange);
    }

    [Theory]
    [MemberData(nameof(Seeds), 48, MemberType = typeof(Make))]
    public void EveryKindOfModelEndsPassiveWithTheErrorItReports(int seed)
    {
        var random = new Random(seed);
        var model = Stable(random, 2 + (seed % 5), 1 + (seed % 3), seed % 7 == 0) with { IsScattering = seed % 2 == 1 };
        model = seed % 8 == 0 ? model with { D = 0 * model.D } : model;
        model = seed % 12 < 6 ? model : seed % 12 < 8 ? AsDescriptor(model, random) : Discretization.ToDiscrete(model, 0.5);
        var result = Repaired(model);
        double[] grid = [.. Dense.Grid(model, 1500)];
        Assert.All(grid, frequency => Assert.True(Dense.Dissipation(result.Model, frequency) > -1e-10));

        // The midpoint rule in the angle, with the Jacobian of ω = 2·tan(θ/2) and without D for a continuous model.
        Matrix fixedPart = model.IsContinuous ? result.Model.D - model.D : 0 * model.D;
        double square = grid.Average(frequency => (model.IsContinuous ? 1 + (frequency * frequency / 4) : 1)
            * Math.Pow((Dense.ResponseAt(result.Model, frequency) - Dense.ResponseAt(model, frequency) - fixedPart).FrobeniusNorm(), 2));
        Assert.Equal(Math.Sqrt(square), result.Error, (1e-4 * result.Error) + 1e-14);
    }

    [Fact]
    public void TheErrorDoesNotDependOnTheUnits()
    {
        var model = Stable(new Random(2), 6, 2) with { D = new Matrix(2, 2) };
        Check.Relative(Repaired(model).RelativeError, Repaired(InOtherUnits(model, new Random(3), 1e-12, 1e12)).RelativeError, 1e-6);
    }

    [Fact]
    public void AContinuousDChangesLeast()
    {
        var result = Repaired(Continuous("-1", "[1 0]", "[1; 0]", "[2 1; -1 -0.5]"));
        Check.Close(M("[2 1; -1 0]"), result.Model.D, 1e-15);
        Assert.Equal((0, 0.5), (result.Error, result.FeedthroughChange));
    }

    [Fact]
    public void NoRepairIsWorseThanAnObviousOne()
    {
        Assert.Equal(0, Repaired(Continuous("[-1 0; 0 -2]", "[1; 1]", "[-1 -1]")).Model.C.MaxAbs());
        Assert.InRange(Repaired(Ratio("-0.5", "1", 1)).Error, 0.5, 0.5 + 1e-14);
    }

    [Fact]
    public void APortThatDrivesNothingMustSeeNothing() =>
        Check.Close(M("[1; 0]"), Repaired(Continuous("-1", "[1 0]", "[1; 0.3]", "[1 0; 0 0]")).Model.C, 1e-12);

    [Fact]
    public void ASingularGramianDoesNotChangeTheAnswer()
    {
        var model = Cases.Load("violating");
        var result = Repaired(Parallel(model, model with { C = 0 * model.C, D = 0 * model.D }));
        Check.Relative(Cases.Expected("violating", "repairError"), result.Error, 1e-6);
        Assert.Equal(model.StateCount, result.UnusedDirections);
    }

    [Theory]
    [InlineData("violating")]
    [InlineData("violating-complex")]
    [InlineData("touching")]
    public void TheMarginIsReachedAndNoMore(string name) =>
        Assert.InRange(PassivityMargin.Find(Repaired(Cases.Load(name), 0.05).Model).Xi, 0.05, 0.05 + 1e-6);

    [Fact]
    public void OtherKindsGetTheMarginInTheirOwnTerms()
    {
        var model = Stable(new Random(5), 4, 2);
        Assert.InRange(PassivityIndices.Find(Repaired(model, 0.1).Model).InputIndex, 0.1 - 1e-12, 0.1 + 1e-6);
        var scattering = Repaired(model with { IsScattering = true }, 0.1).Model;
        Assert.InRange(Dense.Grid(scattering).Min(frequency => Dense.Dissipation(scattering, frequency)), 0.1 - 1e-12, 0.101);
    }

    [Theory]
    [InlineData("real")]
    [InlineData("lossless")]
    public void APassiveModelComesBackUnchanged(string name)
    {
        var model = Cases.Load(name);
        Assert.Same(model, PassivityRepair.Repair(model).Model);
    }

    [Theory]
    [InlineData("unstable", 0, "unstable")]
    [InlineData("hidden-mode", 0.1, "limits Xi")]
    public void PolesThatMustMoveAreAnError(string name, double margin, string cause) =>
        Assert.Equal(
            Remedy.MeasureDistance,
            Check.Fails(PassivityError.NotPassive, () => PassivityRepair.Repair(Cases.Load(name), margin), cause).Remedy);

    [ExternalDataTheory]
    [InlineData("four-port-fit.mat", true, 0.01)]
    [InlineData("ring-slot-fit.mat", true, 0.01)]
    [InlineData("ship-s175.mat", false, 0.01)]
    [InlineData("converter.json", false, 1)]
    [InlineData("synchronous-machine", false, 0.1)]
    [InlineData("CDplayer.mat", false, 1)]
    public void PublishedModelsArePassiveAfterRepairAndARoundTrip(string file, bool scattering, double mostError)
    {
        var result = Repaired(Published(file, scattering: scattering));
        string path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid()}.mat");
        ModelFile.Write(result.Model, path);
        var read = ModelFile.Read(path);
        File.Delete(path);
        Assert.True(PassivityTest.Run(read).Passed);
        Assert.InRange(result.RelativeError, 0, mostError);
    }

    [ExternalDataFact]
    public void TheSpaceStationsErrorIsThatOfItsImpulseResponse()
    {
        var model = Discretization.ToDiscrete(Published("iss.mat"), 0.3);
        var result = Repaired(model);
        Matrix x = model.B, change = result.Model.C - model.C;
        double square = Math.Pow(result.FeedthroughChange, 2);
        for (; x.MaxAbs() > 1e-13; x = model.A * x)
        {
            square += Math.Pow((change * x).FrobeniusNorm(), 2);
        }

        // A Gramian cut off at its rounding level gives 1.2000e-4; the weakly controllable modes allow a little less.
        Check.Relative(Math.Sqrt(square), result.Error, 1e-6);
        Assert.InRange(result.Error, 1.19e-4, 1.2000e-4);
    }

    private static RepairResult Repaired(StateSpaceModel model, double margin = 0)
    {
        using var scope = new ComputeContext { OnWarning = Assert.Fail }.Enter();
        var result = PassivityRepair.Repair(model, margin);
        Assert.True(PassivityTest.Run(result.Model).Passed);
        Assert.Equal(model, result.Model with { C = model.C, D = model.D });
        Assert.Equal(model.IsComplex, result.Model.IsComplex);
        Assert.InRange(result.LowerBound, 0.999 * result.Error, result.Error);
        return result;
    }
}
