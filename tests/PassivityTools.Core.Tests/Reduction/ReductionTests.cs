using PassivityTools.Core;
using PassivityTools.Core.Models;
using static PassivityTools.Tests.Make;

namespace PassivityTools.Tests.Reduction;

public class ReductionTests
{
    [ExternalDataTheory]
    [InlineData(4, 1.4e-2)]
    [InlineData(10, 7.5e-6)]
    [InlineData(20, 1.7e-11)]
    public void TheCircuitIsReducedAtLeastAsWellAsByBalancedTruncation(int order, double balanced)
    {
        ReducedModel result = ModelReduction.ToOrder(Published("rlc_serkan200.mat"), order);
        Assert.Equal(order, result.Model.StateCount);
        Assert.InRange(result.RelativeError, 0, 1.1 * balanced);
    }

    [Theory]
    [InlineData(false, false, false)]
    [InlineData(false, false, true)]
    [InlineData(true, false, false)]
    [InlineData(false, true, false)]
    [InlineData(true, true, true)]
    public void TheReportedErrorIsThePeakAndTheKindIsKept(bool isDiscrete, bool isScattering, bool isComplex)
    {
        var model = PortHamiltonian(new Random(3), 8, 2, 3, isComplex);
        model = isScattering ? Scattering.ToImmittance(model with { IsScattering = true }) with { IsScattering = true } : model;
        model = isDiscrete ? Discretization.ToDiscrete(model, 0.5) : model;
        ReducedModel result = ModelReduction.ToOrder(model, 4);
        StateSpaceModel reduced = result.Model;
        Assert.Equal(
            (4, model.SampleTime, isScattering, isComplex),
            (reduced.StateCount, reduced.SampleTime, reduced.IsScattering, reduced.IsComplex));
        double[] grid = [.. Dense.Grid(model, 600)];
        double error = grid.Max(frequency => Dense.Gain(Dense.ResponseAt(model, frequency) - Dense.ResponseAt(reduced, frequency)));
        Check.Relative(error / grid.Max(frequency => Dense.Gain(Dense.ResponseAt(model, frequency))), result.RelativeError, 5e-3);
        Assert.All(grid, frequency => Assert.True(Dense.Dissipation(reduced, frequency) > -1e-12));
    }

    [Fact]
    public void OnePoleHasTheCharacteristicValueOfItsRiccatiEquation()
    {
        // For T = 1 + 1/(s + 1), the solutions of (1 − X)² = 4X are 3 ∓ √8, and the value is √(X₋/X₊).
        ReducedModel result = ModelReduction.RemoveHiddenStates(Ratio("1, 2", "1, 1"));
        Check.Relative(3 - Math.Sqrt(8), Assert.Single(result.CharacteristicValues), 1e-9);
    }

    [Fact]
    public void ALongChainShrinksAndKeepsItsD()
    {
        // Sixty equal masses with dampers beside the springs and to the ground.
        Matrix k = Matrix.Build(60, 60, (i, j) => i == j ? (i == 59 ? 1 : 2) : Math.Abs(i - j) == 1 ? -1 : 0);
        Matrix a = Matrix.FromBlocks([null, Matrix.Identity(60)], [-k, -k.PlusIdentity(0.1)]), b = Matrix.Identity(120).Column(119);
        var chain = new StateSpaceModel(a, b, b.Adjoint(), null, null, 0);
        ReducedModel result = ModelReduction.ToTolerance(chain, 1e-4);
        Assert.InRange(result.Model.StateCount, 2, 20);
        Assert.Equal(0, result.Model.D.MaxAbs());
        Assert.True(ModelReduction.ToOrder(chain, result.Model.StateCount - 1).RelativeError > 1e-4);
    }

    [Fact]
    public void UndampedAndImproperTermsAreKeptWhole()
    {
        var lossless = Parallel(Ratio("2, 0", "1, 0, 9"), Ratio("1", "1, 0"));
        var model = ModalSplit.WithSlope(Parallel(lossless, Ratio("1", "1, 1")), M("0.5"));
        ReducedModel result = ModelReduction.ToOrder(model, 5);
        Responses.Agree(ModalSplit.WithSlope(lossless, M("0.5")), result.Model, 1e-11);
        Assert.Equal(1, result.RelativeError, 1e-9);
        Check.Fails(PassivityError.InvalidModel, () => ModelReduction.ToOrder(model, 4), "5 states");
    }

    [Theory]
    [InlineData("[-1 5; -5 -1]", "[1; 1]", "[0 0]", 0)]
    [InlineData("[1 5; 0 2]", "[0; 0]", "[1 1]", 0)]
    [InlineData("[0 1; 0 0]", "[0; 1]", "[0 0]", 0)]
    [InlineData("[-3 0; 0 3]", "[1; 1]", "[1 0]", 0)]
    [InlineData("[0.5 5; -5 0.5]", "[1; 1]", "[0 0]", 0.1)]
    public void AModelThatIsNotPassiveLosesOnlyItsHiddenStates(string a, string b, string c, double sampleTime)
    {
        var visible = Parallel(Parallel(Ratio("-1", "1, 3"), Ratio("1", "1, 0, 4")), Ratio("1e-6", "1, -0.5"));
        var model = AwkwardModels.Transformed(Parallel(visible, Continuous(a, b, c)), AwkwardModels.Skew(new Random(1), 6, 3, false));
        model = sampleTime > 0 ? Discretization.ToDiscrete(model, sampleTime) : model;
        ReducedModel result = ModelReduction.RemoveHiddenStates(model);
        Assert.Equal(c == "[1 0]" ? 3 : 4, result.Model.StateCount);
        Responses.Agree(model, result.Model, 1e-9);
        Assert.Equal(Remedy.Repair, Check.Fails(PassivityError.NotPassive, () => ModelReduction.ToOrder(model, 4)).Remedy);
    }

    [Fact]
    public void APolynomialThatIsNotPassiveIsKept()
    {
        var model = ModalSplit.Sum(Ratio("-1, 2, 3, 5", "1, 1"), Continuous("[-1 0; 0 -2]", "[0; 0]", "[1 1]"));
        ReducedModel result = ModelReduction.RemoveHiddenStates(model);
        Assert.Equal(4, result.Model.StateCount);
        Responses.Agree(model, result.Model, 1e-9);
    }

    [Fact]
    public void AMinimalModelComesBackAsItIsHoweverStiff()
    {
        var model = Parallel(Ratio("1", "1, 1e-6"), Ratio("1", "1, 1e7"));
        Assert.Same(model, ModelReduction.RemoveHiddenStates(model).Model);
    }
}
