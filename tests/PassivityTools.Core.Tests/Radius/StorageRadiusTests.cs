using PassivityTools.Core.Numerics;

namespace PassivityTools.Tests.Radius;

public class StorageRadiusTests
{
    private static readonly Matrix One = Matrix.Identity(1);

    [Theory]
    [MemberData(nameof(Cases.With), "xRadiusOfIdentity", new PassivityStatus[0], MemberType = typeof(Cases))]
    public void MatchesTheKnownAnswers(string name)
    {
        StateSpaceModel model = Cases.Load(name);
        XRadiusResult result = PassivityRadius.Of(model, One);
        Check.Relative(Cases.Expected(name, "xRadiusOfIdentity"), result.Radius, 1e-8);
        AssertAttained(model, Matrix.Identity(model.StateCount), result);
    }

    [Theory]
    [InlineData(1, 3, false)]
    [InlineData(5, 2, false)]
    [InlineData(5, 2, true)]
    [InlineData(25, 3, false)]
    [InlineData(25, 1, true)]
    public void EveryQuantityFollowsItsDefinitionForAGeneralX(int states, int ports, bool isComplex)
    {
        Matrix t = AwkwardModels.Skew(new Random(states), states, 8, isComplex), x = t.AdjointTimes(t).HermitianPart();
        StateSpaceModel model = AwkwardModels.Transformed(RandomModels.Passive(states, ports, 11, isComplex), new Lu(t).Inverse());
        XRadiusResult result = PassivityRadius.Of(model, x);

        Matrix w = DenseRadius.WHat(model, x);
        (Matrix f1, Matrix f2) = PaperLemmaTests.Factors(model, x);
        ((Matrix u, double[] first, _), (Matrix v, double[] second, _)) = (Svd.Of(f1), Svd.Of(f2));
        double alpha = first[0], beta = second[0], overlap = v.AdjointTimes(u).At(0, 0).Magnitude;
        Check.Relative(DenseRadius.OfStorage(model, x), result.Radius, 1e-9);
        Check.Relative(result.Radius, DenseRadius.Scaled(model, w, result.Gamma)[0], 1e-9);
        Check.Relative(1 / (2 * alpha * beta), result.LowerBound, 1e-9);
        Check.Relative(1 / ((1 + overlap) * alpha * beta), result.UpperBound, 1e-9);
        Check.Relative(DenseRadius.Scaled(model, w, Math.Sqrt(beta / alpha))[0], result.Estimate, 1e-9);
        Check.Relative(DenseRadius.Scaled(model, w, 1)[0], result.EigenvalueBound, 1e-9);
        Assert.InRange(result.Gamma, Math.Sqrt(beta / (2 * alpha)), Math.Sqrt(2 * beta / alpha));
        AssertAttained(model, x, result);
    }

    [Theory]
    [InlineData(Awkwardness.Twins, 3)]
    [InlineData(Awkwardness.Decoupled, 3)]
    [InlineData(Awkwardness.Optimal, 3)]
    [InlineData(Awkwardness.Optimal, 24)]
    public void ThePerturbationIsRightWhenTheEigenvalueIsMultiple(Awkwardness kind, int states)
    {
        for (int seed = 0; seed < 4; seed++)
        {
            StateSpaceModel model = AwkwardModels.Draw(kind, seed, states);
            Matrix x = kind == Awkwardness.Decoupled ? Normalization.Normalize(model).X : Matrix.Identity(model.StateCount);
            XRadiusResult result = PassivityRadius.Of(model, x);
            Check.Relative(DenseRadius.OfStorage(model, x), result.Radius, 1e-9);
            AssertAttained(model, x, result);
        }
    }

    [Theory]
    [InlineData(1e-12)]
    [InlineData(1e12)]
    public void ExtremeGainsKeepTheirDigits(double gain)
    {
        // With B = C = 0 and X = I, Ŵ falls into a part for A, with the radius 1 − ‖A‖, and one for D.
        var model = new StateSpaceModel(0.5 * Matrix.Identity(2), new Matrix(2, 1), new Matrix(1, 2), gain * One);
        Check.Relative(Math.Min(gain, 0.5), PassivityRadius.Of(model, One).Radius, 1e-10);
    }

    [Fact]
    public void AtATinyGainItIsTheRadiusOfTheOutputEquationAlone()
    {
        // W(X) is linear in X, C and D together, and a change of A or B of their size does nothing. So the radius scales with them.
        StateSpaceModel model = Cases.Load("real");
        Check.Relative(RadiusPerGain(1e-10), RadiusPerGain(1e-14), 1e-8);
        Assert.True(RadiusPerGain(1e-14) > Cases.Expected("real", "xRadiusOfIdentity"));

        double RadiusPerGain(double gain) =>
            PassivityRadius.Of(model with { C = gain * model.C, D = gain * model.D }, gain * One).Radius / gain;
    }

    [Fact]
    public void WithNoStatesItIsTheLeastEigenvalueOfTheHermitianPartOfD()
    {
        var model = new StateSpaceModel(Matrix.Empty, new Matrix(0, 2), new Matrix(2, 0), Matrix.FromRows([[2, 3], [-1, 2]]));
        XRadiusResult result = PassivityRadius.Of(model, One);
        Check.Relative(1, result.Radius, 1e-12);
        AssertAttained(model, Matrix.Empty, result);
    }

    [Theory]
    [MemberData(nameof(Cases.With), "status", new[] { PassivityStatus.Passive }, MemberType = typeof(Cases))]
    public void ANormalizedMarginalModelGivesZero(string name)
    {
        XRadiusResult result = PassivityRadius.Of(Normalization.Normalize(Cases.Load(name)).Model, One);
        Assert.Equal((0, 0, 0), (result.Radius, result.UpperBound, result.Perturbation.FrobeniusNorm()));
    }

    [Fact]
    public void ARiccatiSolutionGivesZero()
    {
        StateSpaceModel model = Cases.Load("real");
        Assert.Equal(0, PassivityRadius.Of(model, Normalization.Normalize(model, StorageChoice.Minimal).X).Radius);
    }

    [Theory]
    [InlineData("real", 100, "no certificate")]
    [InlineData("real", -1, "not positive definite")]
    [InlineData("tiny-gain", 1, "no certificate")]
    [InlineData("violating", 1, "no certificate")]
    [InlineData("violating-tiny-gain", 1e-12, "no certificate")]
    public void AnXThatIsNoCertificateIsRefused(string name, double x, string cause) =>
        Check.Fails(PassivityError.InvalidStorageMatrix, () => PassivityRadius.Of(Cases.Load(name), x * One), "X", cause);

    private static void AssertAttained(StateSpaceModel model, Matrix x, XRadiusResult result)
    {
        Check.Relative(result.Radius, result.Perturbation.FrobeniusNorm(), 1e-12);
        Check.Relative(result.Radius, result.Perturbation.SpectralNorm(), 1e-12);
        Assert.Equal(model.IsComplex, result.Perturbation.IsComplex);
        Assert.InRange(Least(1), -1e-12, 1e-12);
        Assert.True(Least(0.999) > 1e-9);

        double Least(double part) =>
            HermitianEigen.Values(Dense.W(model.WithStacked(model.Stacked() + (part * result.Perturbation)), x))[0];
    }
}
