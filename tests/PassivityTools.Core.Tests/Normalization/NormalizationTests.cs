using PassivityTools.Core;
using PassivityTools.Core.Margin;
using PassivityTools.Tests.Radius;
using static PassivityTools.Tests.Make;

namespace PassivityTools.Tests.Normalizing;

public class NormalizationTests
{
    [Theory]
    [MemberData(nameof(Cases.With), "xi", new[] { PassivityStatus.StrictlyPassive, PassivityStatus.Passive }, MemberType = typeof(Cases))]
    public void EveryPassiveCaseBecomesOptimal(string name) => AssertOptimal(Cases.Load(name));

    [ExternalDataTheory]
    [InlineData("rlc_serkan200.mat")]
    [InlineData("build.mat")]
    public void PublishedModelsBecomeOptimal(string file) => AssertOptimal(Discretization.ToDiscrete(Published(file), 0.1));

    [Theory]
    [MemberData(nameof(Seeds), 24, MemberType = typeof(Make))]
    public void BadlyScaledAndMarginalModelsBecomeOptimal(int seed)
    {
        var random = new Random(seed);
        var model = PortHamiltonian(random, seed == 0 ? 70 : 2 + (seed % 7), 1 + (seed % 2), seed % 3 == 1 ? 0 : 0.1, seed % 5 == 4);
        model = AwkwardModels.Transformed(
            model with { D = model.D.PlusIdentity(seed % 4 < 2 ? 1 : 0) }, AwkwardModels.Skew(random, model.StateCount, 10, false));
        AssertOptimal(InOtherUnits(Discretization.ToDiscrete(model, 0.5), random, seed % 2 == 0 ? 1 : 1e-12, 1));
    }

    [Theory]
    [InlineData(false, -1e-8)]
    [InlineData(true, -1e-8)]
    [InlineData(false, -0.1)]
    [InlineData(false, 1e-3)]
    public void AGuessAtXiOfIdentityDoesNotChangeIt(bool isComplex, double offset)
    {
        StateSpaceModel model = RandomModels.Passive(70, 2, seed: 3, isComplex);
        double xi = Lmi.XiOfIdentity(model);
        Assert.Equal(xi, Lmi.XiOfIdentity(model, xi + offset), 1e-12);
    }

    [Fact]
    public void ATinyGainEndsStrictlyNormalized() =>
        Check.Relative(Cases.Expected("tiny-gain", "xi"), Normalization.Normalize(Cases.Load("tiny-gain")).Xi, 1e-4);

    [Fact]
    public void TheScalarSolutionsAreTheRootsOfTheRiccatiEquation()
    {
        const double A = 0.5, B = 2, C = 0.1, D = 1, Beta = ((1 - (A * A)) * D) + (A * B * C);
        var model = new StateSpaceModel(A * M("1"), B * M("1"), C * M("1"), D * M("1"));
        double X(StorageChoice storage) => Normalization.Normalize(model, storage).X.At(0, 0).Real;
        double root = Math.Sqrt((Beta * Beta) - (B * B * C * C));
        Check.Relative((Beta - root) / (B * B), X(StorageChoice.Minimal), 1e-12);
        Check.Relative((Beta + root) / (B * B), X(StorageChoice.Maximal), 1e-12);
        Check.Relative(C / B, X(StorageChoice.Optimal), 1e-7);
    }

    [Theory]
    [InlineData("real")]
    [InlineData("complex")]
    [InlineData("touching")]
    [InlineData("tied-ports")]
    [InlineData("lossless")]
    public void TheExtremalSolutionsEncloseTheOptimalOne(string name)
    {
        Matrix[] x = [.. new[] { StorageChoice.Minimal, StorageChoice.Optimal, StorageChoice.Maximal }
            .Select(storage => Normalization.Normalize(Cases.Load(name), storage).X)];
        Assert.All(x, each => Assert.True(Dense.Least(Dense.W(Cases.Load(name), each)) > -1e-7 * each.FrobeniusNorm()));
        Assert.True(Dense.Least(x[1] - x[0]) > -1e-4 && Dense.Least(x[2] - x[1]) > -1e-4);
    }

    [Fact]
    public void AMissingExtremalSolutionIsSaidToBe()
    {
        var hidden = Cases.Load("hidden-mode");
        var dual = hidden with { A = hidden.A.Adjoint(), B = hidden.C.Adjoint(), C = hidden.B.Adjoint() };
        Check.Fails(
            PassivityError.InvalidStorageMatrix, () => Normalization.Normalize(hidden, StorageChoice.Maximal), "X+", "does not exist");
        Check.Fails(PassivityError.InvalidStorageMatrix, () => Normalization.Normalize(dual, StorageChoice.Minimal), "X-", "singular");
    }

    [Fact]
    public void ThePolarFormHasOrthogonalRowsInA()
    {
        var result = Normalization.Normalize(Cases.Load("complex"), polar: true);
        Matrix gram = result.Model.A.TimesAdjoint(result.Model.A);
        Check.Close(Matrix.Build(gram.Rows, gram.Rows, (i, j) => i == j ? gram.At(i, i).Real : 0), gram, 1e-13);
        Assert.Equal(Cases.Expected("complex", "xi"), result.Xi, 1e-8);
    }

    [Fact]
    public void TheUsersXIsUsedOrRefused()
    {
        var model = Cases.Load("skewed");
        var optimal = Normalization.Normalize(model);
        var again = Normalization.Normalize(model, optimal.X);
        Check.Close(optimal.X, again.X, 1e-14);
        Assert.Equal(optimal.Xi, again.Xi, 1e-12);
        Check.Fails(PassivityError.InvalidStorageMatrix, () => Normalization.Normalize(model, 1e6 * optimal.X), "no certificate");
        Check.Fails(PassivityError.InvalidStorageMatrix, () => Normalization.Normalize(model, M("-1")), "positive definite");
        Check.Fails(PassivityError.InvalidStorageMatrix, () => Normalization.Normalize(model, M("[1 2]")), "X is 1 x 2");
        Check.Fails(
            PassivityError.InvalidStorageMatrix,
            () => Normalization.Normalize(Cases.Load("violating-tiny-gain"), M("1e-12")),
            "no certificate");
    }

    [Fact]
    public void ANonPassiveModelHasNone() =>
        Assert.Equal(
            Remedy.MakePassive, Check.Fails(PassivityError.NotPassive, () => Normalization.Normalize(Cases.Load("violating"))).Remedy);

    [Fact]
    public void AModelWithNoStatesIsNormalizedAlready() =>
        Assert.Equal(
            0.25, Normalization.Normalize(new StateSpaceModel(Matrix.Empty, Matrix.Empty, Matrix.Empty, M("0.25")), polar: true).Xi, 1e-15);

    private static void AssertOptimal(StateSpaceModel model)
    {
        var result = Normalization.Normalize(model);
        var normalized = result.Model;
        Matrix identity = Matrix.Identity(model.StateCount);
        double measured = Dense.Least(
            DenseRadius.WHat(normalized.WithPortsScaled([.. Enumerable.Repeat(Math.Sqrt(0.5), model.PortCount)]), identity, identity)) / 2;
        Assert.Equal(measured, result.Xi, 1e-11);
        Assert.True(measured >= PassivityMargin.Find(model).Xi - 1e-8, $"xi*(I) is {measured}.");
        Assert.Equal(model.IsComplex, normalized.IsComplex);
        Assert.True(PassivityTest.Run(normalized).Passed);
        Check.Close(result.T * model.B, normalized.B, 1e-8);
        Assert.All([0.1, 1, 3], angle => Check.Close(Dense.Response(model, Complex.FromPolarCoordinates(1.01, angle)),
            Dense.Response(normalized, Complex.FromPolarCoordinates(1.01, angle)), 1e-8));
    }
}
