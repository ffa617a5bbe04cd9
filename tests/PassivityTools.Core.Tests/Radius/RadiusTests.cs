using PassivityTools.Core;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Tests.Radius;

public class RadiusTests
{
    private static readonly Matrix One = Matrix.Identity(1);

    [Theory]
    [MemberData(nameof(Cases.With), "radius", new PassivityStatus[0], MemberType = typeof(Cases))]
    public void MatchesTheKnownAnswers(string name)
    {
        RadiusResult result = PassivityRadius.Of(Cases.Load(name));
        Check.Relative(Cases.Expected(name, "radius"), result.Radius, 1e-8);
        Check.Relative(result.UpperBound, result.LowerBound, 2e-9);
        Assert.InRange(result.EigenSolves, 1, 3);
    }

    [Theory]
    [MemberData(nameof(Cases.With), "status", new[] { PassivityStatus.Passive }, MemberType = typeof(Cases))]
    public void AModelOnTheBoundaryGivesZero(string name)
    {
        StateSpaceModel model = Cases.Load(name);
        RadiusResult result = PassivityRadius.Of(model);
        Assert.Equal(0, result.Radius);
        Check.Close(0 * model.Stacked(), result.Perturbation, 0);
    }

    [Theory]
    [MemberData(nameof(Cases.With), "status", new[] { PassivityStatus.NotPassive }, MemberType = typeof(Cases))]
    public void ANonPassiveModelIsSentToTheDistance(string name) =>
        Assert.Equal(Remedy.MakePassive, Check.Fails(PassivityError.NotPassive, () => PassivityRadius.Of(Cases.Load(name))).Remedy);

    [Fact]
    public void AScatteringModelIsSentToItsConversion()
    {
        StateSpaceModel model = Cases.Load("scalar");
        Check.Fails(PassivityError.ImmittanceModelRequired, () => PassivityRadius.Of(model with { IsScattering = true }));
        Check.Fails(PassivityError.ImmittanceModelRequired, () => PassivityRadius.Of(model with { IsScattering = true }, One));
    }

    [ExternalDataFact]
    public void NormalizingTheCircuitRaisesItsRadius()
    {
        StateSpaceModel circuit = ModelFile.Read(ExternalData.ModelPath("rlc_serkan200.mat"), new ModelReadOptions { Continuous = true });
        StateSpaceModel model = Discretization.ToDiscrete(circuit, 0.1), normalized = Normalization.Normalize(model).Model;
        Assert.Equal(0.0502951673, PassivityRadius.Of(model).Radius, 1e-10);
        Assert.Equal(0.08435008, PassivityRadius.Of(normalized).Radius, 1e-8);
        Assert.Equal(0.08435008, PassivityRadius.Of(normalized, One).Radius, 1e-8);
    }

    [Fact]
    public void TheFrequencyIsInRadiansPerSecond()
    {
        StateSpaceModel model = Cases.Load("skewed");
        Check.Relative(4 * PassivityRadius.Of(model).Frequency, PassivityRadius.Of(model with { SampleTime = 0.25 }).Frequency, 1e-5);
    }

    [Fact]
    public void ARealModelLimitedAtARealPointGetsARealPerturbation()
    {
        RadiusResult[] results = [.. Enumerable.Range(0, 60)
            .Select(seed => PassivityRadius.Of(RandomModels.Passive(6, 2, seed)))
            .Where(result => Math.Abs(Math.Sin(result.Frequency)) < 1e-4)];
        Assert.NotEmpty(results);
        Assert.All(results, result => Assert.False(result.Perturbation.IsComplex));
    }

    [Fact]
    public void WithNoStatesItIsTheLeastEigenvalueOfTheHermitianPartOfD()
    {
        var model = new StateSpaceModel(Matrix.Empty, new Matrix(0, 2), new Matrix(2, 0), Matrix.FromRows([[2, 3], [-1, 2]]));
        Check.Relative(1, PassivityRadius.Of(model).Radius, 1e-12);
    }

    [Theory]
    [InlineData(2.2222, false)]
    [InlineData(-0.7, false)]
    [InlineData(2.2222, true)]
    public void ADipOneMillionthWideIsFound(double angle, bool isVisible)
    {
        // Five poles nearer to the circle set Ξ and draw the first probes. The lowest dip is elsewhere: a Jordan block at the distance δ.
        const double Delta = 2e-6, Coupling = 6e-6;
        StateSpaceModel decoys = Enumerable.Range(1, 5)
            .Select(k => AwkwardModels.Hidden(1 - 1e-6 - (k * 1e-8), 0.3 * k))
            .Aggregate(RandomModels.Passive(3, 1, 5), AwkwardModels.Sum);
        Matrix jordan = Complex.FromPolarCoordinates(1, angle) * Matrix.FromRows([[1 - Delta, Coupling], [0, 1 - Delta]]);
        Matrix b = Matrix.FromRows([[isVisible ? 1e-3 : 0], [isVisible ? 1e-3 : 0]]);
        StateSpaceModel model = AwkwardModels.Sum(decoys, new StateSpaceModel(jordan, b, b.AdjointTimes(jordan), 20 * One));

        RadiusResult result = PassivityRadius.Of(model);
        double leastSingularValue = (double.Hypot(Coupling, 2 * Delta) - Coupling) / 2;
        Assert.Equal(angle, result.Frequency, 1e-6);
        Check.Relative(isVisible ? DenseRadius.At(model, result.Frequency) : leastSingularValue, result.Radius, 1e-7);
        Assert.InRange(result.Radius, 0, leastSingularValue * (1 + 1e-7));
        Assert.InRange(result.EigenSolves, 2, 4);
    }

    [Fact]
    public void AtATinyGainItIsTheLeastOfPhiOverTheLengthOfTheState()
    {
        // Only C and D can then matter, and the least change of y = Cx + Du for a unit u is Re y/‖(x, u)‖. Here that is at z = −1.
        var model = new StateSpaceModel(0.5 * One, One, 1e-12 * One, 1e-12 * One);
        Check.Relative(1e-12 * (1 - (1 / 1.5)) / double.Hypot(1, 1 / 1.5), PassivityRadius.Of(model).Radius, 1e-9);
    }

    [Fact]
    public void AtAHugeGainItIsTheLeastChangeOfAAndB()
    {
        // C and D are then out of reach, so Re y = 0 needs Re x = −u. At z = −1, the residual (a − z)x + bu is 0.5 for x = −u = 1.
        var model = new StateSpaceModel(0.5 * One, One, 1e12 * One, 1e12 * One);
        Check.Relative(0.5 / Math.Sqrt(2), PassivityRadius.Of(model).Radius, 1e-9);
    }

    [Theory]
    [InlineData(1e6)]
    [InlineData(1e12)]
    public void BadlyScaledStatesKeepTheirDigits(double ratio)
    {
        // With B = C = 0 the radius is the least singular value of A − zI, here at z = 1: its determinant over its norm.
        Matrix a = Matrix.FromRows([[0.4, 0.1 * ratio], [0.1 / ratio, 0.4]]);
        RadiusResult result = PassivityRadius.Of(new StateSpaceModel(a, new Matrix(2, 1), new Matrix(1, 2), One));
        Check.Relative(0.35 / Svd.Values(a.PlusIdentity(-1))[0], result.Radius, 1e-12);
        Check.Relative(result.Radius, result.LowerBound, 2e-9);
    }

    [Theory]
    [InlineData(37, 1)]
    [InlineData(37, 30)]
    [InlineData(3, 300)]
    public void AMinimumWhereMuIsDoubleIsCertifiedInFewSolves(int seed, double spread)
    {
        // Two uncoupled ports that want different γ. No fixed γ covers any neighbourhood of such a minimum.
        StateSpaceModel model = AwkwardModels.Transformed(
            AwkwardModels.Draw(Awkwardness.Decoupled, seed), Matrix.Diagonal([spread, spread, 1 / spread, 1 / spread]));
        RadiusResult result = PassivityRadius.Of(model);
        Check.Relative(result.Radius, result.LowerBound, 2e-9);
        Check.Relative(DenseRadius.OnGrid(model, 36), result.Radius, 1e-7);
        Assert.InRange(result.EigenSolves, 2, 8);
    }

    [Fact]
    public void AFlatProfileNeedsOneSolve()
    {
        // A delay line that the port neither feeds nor sees looks the same from every frequency.
        var delays = Matrix.Build(6, 6, (i, j) => i == j + 1 ? 1 : 0);
        RadiusResult result = PassivityRadius.Of(new StateSpaceModel(delays, new Matrix(6, 1), new Matrix(1, 6), One));
        Check.Relative(2 * Math.Sin(Math.PI / 26), result.Radius, 1e-12);
        Assert.Equal(1, result.EigenSolves);
    }

    [Fact]
    public void ItHeedsCancellation()
    {
        StateSpaceModel model = RandomModels.Passive(30, 2, 1);
        XiResult known = PassivityMargin.Find(model);
        using (new ComputeContext { Cancellation = new CancellationToken(true) }.Enter())
        {
            Assert.Throws<OperationCanceledException>(() => PassivityRadius.Of(model, known));
        }
    }
}
