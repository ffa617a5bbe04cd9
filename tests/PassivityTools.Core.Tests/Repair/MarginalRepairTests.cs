using PassivityTools.Core.Models;
using static PassivityTools.Tests.Make;

namespace PassivityTools.Tests.Repair;

public class MarginalRepairTests
{
    private static readonly Complex Point = new(0.4, 0.7);

    [Theory]
    [InlineData("-1", "1, 1, 0", "1", "1, 1", 1)] // −1/s + 1/(s + 1)
    [InlineData("1, 0.5", "1, 0, 1", "1, 0", "1, 0, 1", 0.35355339059327376)]
    [InlineData("1, 3", "1, 0, 0", "1", "1, 0", 3)]
    [InlineData("1, 0, 2, 0", "1, 0, 2, 0, 1", "1, 0", "1, 0, 1", 0.35355339059327376)] // s/(s² + 1) + s/(s² + 1)²
    [InlineData("-2, -2, 1", "1, 1", "1", "1, 1", 2)] // −2s + 1/(s + 1)
    [InlineData("3, 2, 1", "1", "2, 1", "1", 3)]
    public void AnUndampedPoleGetsTheNearestResidue(string numerator, string denominator, string mended, string below, double change)
    {
        RepairResult result = PassivityRepair.Repair(Ratio(numerator, denominator));
        Check.Close(Dense.Response(Ratio(mended, below), Point), Dense.Response(result.Model, Point), 1e-7);
        Check.Relative(change, result.ResidueChange, 1e-7);
        Assert.InRange(result.Error, 0, 1e-12);
    }

    [Fact]
    public void AFreeStructureWhoseOnlyFaultIsItsFeedthroughKeepsItsResponse()
    {
        StateSpaceModel model = Fault("free-structure-lowered"), repaired = PassivityRepair.Repair(model).Model;
        Check.Close(model.C, repaired.C, 1e-9);
        Assert.InRange(repaired.D.SpectralNorm(), 0, 1e-9 * model.D.SpectralNorm());
    }

    [Theory]
    [InlineData("[0 0; 0 0]", "[1 0; 0 1]", "[1 2; 0 1]", "[1 1; 1 1]", 1.4142135623730951)]
    [InlineData("0", "[1 0]", "[0; 2]", "[0.5 0.5; 0.5 0.5]", 1.7320508075688772)]
    public void TheResidueOfAMultiportBecomesHermitian(string a, string b, string c, string residue, double change)
    {
        StateSpaceModel model = Continuous(a, b, c);
        RepairResult result = PassivityRepair.Repair(model);
        Check.Close(M(residue), Point * Dense.Response(result.Model, Point), 1e-13);
        Check.Relative(change, result.ResidueChange, 1e-13);
        Assert.Same(model.A, result.Model.A);
    }

    [Fact]
    public void ADiscreteTermKeepsItsLosslessForm()
    {
        // 2 − (z + 1)/(z − 1) + (z − 1)/(z + 1)
        RepairResult result = PassivityRepair.Repair(Ratio("2, -4, -2", "1, 0, -1", 1));
        Check.Close((2 + ((Point - 1) / (Point + 1))) * M("1"), Dense.Response(result.Model, Point), 1e-13);
        Check.Relative(2, result.ResidueChange, 1e-13);
    }

    [Fact]
    public void AScatteringModelLosesTheResponseOfAnUndampedPole()
    {
        RepairResult result = PassivityRepair.Repair(Ratio("0.6, 0.1", "1, 1, 0") with { IsScattering = true });
        Check.Close(0.5 / (Point + 1) * M("1"), Dense.Response(result.Model, Point), 1e-13);
        Check.Relative(0.1, result.ResidueChange, 1e-13);
    }

    [Theory]
    [MemberData(nameof(Seeds), 12, MemberType = typeof(Make))]
    public void ALosslessTermChangesNothingInTheRepairOfTheRest(int seed)
    {
        var random = new Random(seed);
        int m = 1 + (seed % 2);
        bool isComplex = seed % 5 == 0;
        StateSpaceModel damped = Stable(random, 4, m, isComplex), lossless = PortHamiltonian(random, 1 + (seed % 4), m, 0, isComplex);
        lossless = ModalSplit.WithSlope(lossless with { D = new Matrix(m, m) }, RandomModels.Gaussian(random, m, seed % 3 / 2));
        StateSpaceModel model = InOtherUnits(ModalSplit.Sum(damped, lossless), random, 1, 1);
        RepairResult alone = PassivityRepair.Repair(damped), whole = PassivityRepair.Repair(model);
        Assert.Equal(model, whole.Model with { C = model.C, D = model.D });
        Assert.Equal(0, whole.ResidueChange);
        Check.Relative(alone.Error, whole.Error, 1e-5);
        Check.Close(Dense.Response(alone.Model, Point) + Dense.Response(lossless, Point), Dense.Response(whole.Model, Point), 1e-3);
    }

    [Fact]
    public void TheCapacitorAndTheTankKeepTheirResidues()
    {
        StateSpaceModel model = Fault("capacitor-and-tank");
        RepairResult result = PassivityRepair.Repair(model);
        Assert.Equal((0, false), (result.ResidueChange, result.StatesChanged));
        Check.Close(Dense.Response(model, 1e-7), Dense.Response(result.Model, 1e-7), 1e-6);
        Assert.All(Enumerable.Range(1, 2000), k => Assert.True(Dense.Dissipation(result.Model, 0.1003 * k) > -1e-9));
    }
}
