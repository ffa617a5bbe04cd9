using static PassivityTools.Tests.Make;

namespace PassivityTools.Tests.Radius;

public class ContinuousRadiusTests
{
    [Theory]
    [MemberData(nameof(Seeds), 12, MemberType = typeof(Make))]
    public void ThePerturbationEndsStrictPassivityAndNoFrequencyIsLower(int seed)
    {
        StateSpaceModel model = Skewed(seed);
        RadiusResult result = PassivityRadius.Of(model);
        Check.Relative(result.Radius, result.Perturbation.SpectralNorm(), 1e-12);
        StateSpaceModel perturbed = model.WithStacked(model.Stacked() + result.Perturbation);
        Matrix response = double.IsInfinity(result.Frequency) ? perturbed.D : Dense.ResponseAt(perturbed, result.Frequency);
        Assert.Equal(0, Dense.Least(response), 1e-7);
        Assert.All(Dense.Grid(model, 24), frequency => Assert.True(DenseRadius.At(model, frequency) >= result.LowerBound));
    }

    [Theory]
    [MemberData(nameof(Seeds), 12, MemberType = typeof(Make))]
    public void TheXRadiusAndXiEncloseItAndAllMeetForTheOptimalRealization(int seed)
    {
        StateSpaceModel model = Skewed(seed);
        double xi = PassivityMargin.Find(model).Xi;
        NormalizedRealization optimal = Normalization.Normalize(model);
        XRadiusResult ofX = PassivityRadius.Of(model, optimal.X);
        Assert.InRange(PassivityRadius.Of(model).Radius, ofX.Radius * (1 - 1e-9), xi * (1 + 1e-9));
        Assert.Equal(xi, PassivityRadius.Of(optimal.Model).Radius, 1e-8);
        Assert.Equal(xi, PassivityRadius.Of(optimal).Radius, 1e-8);
        Assert.Equal(xi, PassivityRadius.Of(optimal.Model, M("1")).Radius, 1e-8);

        // W(X) is the Hermitian part of diag(X, I)·[−A −B; C D].
        Matrix weight = Matrix.FromBlocks([optimal.X, null], [null, Matrix.Identity(model.PortCount)]);
        double Least(double part) =>
            Dense.Least(weight * Responses.Structure(model.WithStacked(model.Stacked() + (part * ofX.Perturbation))));
        Check.Relative(ofX.Radius, ofX.Perturbation.SpectralNorm(), 1e-12);
        Assert.Equal(0, Least(1), 1e-10);
        Assert.True(Least(0.999) > 0);
    }

    [Fact]
    public void TheFeedthroughSetsItAtInfinity()
    {
        RadiusResult result = PassivityRadius.Of(Continuous("-5", "1", "1", "0.25"));
        Assert.Equal(double.PositiveInfinity, result.Frequency);
        Check.Close(M("[0 0; 0 -0.25]"), result.Perturbation, 1e-12);
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1e9)]
    public void ItScalesWithTheWholeModel(double unit)
    {
        StateSpaceModel model = Skewed(2);
        Check.Relative(unit * PassivityRadius.Of(model).Radius, PassivityRadius.Of(model.WithStacked(unit * model.Stacked())).Radius, 1e-8);
    }

    [Fact]
    public void ACoarseKnownBracketDoesNotLowerTheOptimum()
    {
        var model = Continuous("-2", "10", "-0.1", "3");
        XiResult coarse = PassivityMargin.Find(model, XiMethod.Bisection, 0.1);
        Assert.Equal((5 - Math.Sqrt(5)) / 2, Normalization.Normalize(model, known: coarse).Xi, 1e-8);
    }

    [ExternalDataFact]
    public void TheCircuitReachesItsMargin() =>
        Assert.Equal(0.28124199443, PassivityRadius.Of(Normalization.Normalize(Published("rlc_serkan200.mat"))).Radius, 1e-11);

    private static StateSpaceModel Skewed(int seed)
    {
        var random = new Random(seed);
        var model = PortHamiltonian(random, 1 + (seed % 4), 1 + (seed % 2), 1, seed % 3 == 0);
        return AwkwardModels.Transformed(
            model with { D = model.D.PlusIdentity(seed < 8 ? 2 : 0.05) }, 3 * AwkwardModels.Skew(random, model.StateCount, 5, false));
    }
}
