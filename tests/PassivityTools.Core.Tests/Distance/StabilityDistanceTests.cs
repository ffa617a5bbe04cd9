using PassivityTools.Core.Numerics;
using static PassivityTools.Tests.Distance.DistanceChecks;

namespace PassivityTools.Tests.Distance;

public class StabilityDistanceTests
{
    [Theory]
    [InlineData(5, DistanceNorm.Frobenius, 1.3408)]
    [InlineData(10, DistanceNorm.Frobenius, 1.9559)]
    [InlineData(10, DistanceNorm.Spectral, 1.3)]
    [InlineData(20, DistanceNorm.Frobenius, 2.9)]
    public void AGrcarMatrixGetsANeighbourNearerThanItsScaling(int n, DistanceNorm norm, double attained)
    {
        Matrix a = Grcar(n);
        double[] distances = [.. FromShiftToJoint.Select(method => Stable(a, new() { Method = method, Norm = norm }).Distance)];
        Check.Relative(Size(a - (a / Radius(a)), norm), distances[0], 1e-6);
        Assert.InRange(distances[1], distances[2], distances[0]);
        Assert.InRange(distances[2], 0, Math.Min(attained, 0.7 * distances[0]));
    }

    /// <summary>The limit is the triangle with a unit diagonal and twos above it. The symmetric saddle is at 2n − 1.</summary>
    [Theory]
    [InlineData(2, 6, 1e-5)]
    [InlineData(5, 45, 5e-3)]
    public void JointLeavesTheSaddleOfASymmetricMatrix(int n, double square, double tolerance) =>
        Check.Relative(Math.Sqrt(square), Stable(Matrix.Build(n, n, (_, _) => 2), new()).Distance, tolerance);

    [Theory]
    [InlineData(DistanceMethod.Joint, 0, 3)]
    [InlineData(DistanceMethod.Joint, 1.5, 4.5)]
    [InlineData(DistanceMethod.FixedX, 0, 3)]
    [InlineData(DistanceMethod.Shift, 0, 5.196152422706632)]
    public void InContinuousTimeOneUnstableEigenvalueMovesLeft(DistanceMethod method, double margin, double distance)
    {
        Matrix a = Make.M("[3 0 0; 0 -40 50; 0 -50 -40]");
        var result = StabilityDistance.Measure(a, isContinuous: true, new() { Method = method, Margin = margin });
        Check.Relative(distance, result.Distance, 1e-6);
        Assert.InRange(result.LowerBound, 0.999 * (3 + margin), 3 + margin);
        Assert.InRange(Eigenvalues.Of(result.A).Max(pole => pole.Real), -margin - 1e-5, -margin);
        Assert.NotNull(Cholesky.Factor(-(result.X * result.A).HermitianPart()));
        Assert.Equal((-3, true), (Math.Round(result.Xi, 12), result.Model.IsContinuous));
    }

    [Fact]
    public void ACompanionFormIsJudgedAsItIsStored()
    {
        Matrix stable = Make.Fault("chebyshev-8").A;
        Assert.Equal(0, StabilityDistance.Measure(stable).Distance);
        StateSpaceModel model = Make.Ratio("1", "1 -3.9 5.7 -3.7 0.899999", 1);
        var result = StabilityDistance.Measure(model);
        Assert.Equal((false, true), (ExactModel.Of(model).IsStable, ExactModel.Of(result.Model).IsStable));
        Assert.InRange(result.LowerBound, double.Epsilon, result.Distance);
        Assert.InRange(result.Distance, 0, 1e-3);
    }

    [ExternalDataFact]
    public void TheRobotArmGetsANeighbourNearerThanItsScaling()
    {
        Matrix a = ModelFile.ReadStateMatrix(ExternalData.ModelPath("robot-arm.mat"), new());
        Assert.InRange(Stable(a, new()).Distance, 0, 0.1 * (a - (a / Radius(a))).FrobeniusNorm());
    }

    [Theory]
    [InlineData(DistanceNorm.Frobenius, 0)]
    [InlineData(DistanceNorm.Spectral, 0)]
    [InlineData(DistanceNorm.Frobenius, 0.25)]
    public void OneOuterEigenvalueOfANormalMatrixMovesStraightIn(DistanceNorm norm, double margin)
    {
        Complex[] poles = [new(0.9, 1.2), new(-0.1, 0), new(0, -0.2)];
        Matrix q = Qr.Of(Matrix.BuildComplex(3, 3, (i, j) => new Complex(Math.Sin(i + (3 * j * j)), Math.Cos(i * j)))).Q;
        Matrix a = q * Matrix.BuildComplex(3, 3, (i, j) => i == j ? poles[i] : 0).TimesAdjoint(q);
        var result = Stable(a, new() { Norm = norm, Margin = margin });
        Check.Relative(0.5 + margin, result.Distance, 1e-5);
        Check.Relative(0.5 + margin, result.LowerBound, 0.15);
        Check.Relative(-0.5, result.Xi, 1e-12);
    }

    [Fact]
    public void ADenseJordanBlockEndsStableForAnEigenvalueSolver()
    {
        Matrix q = Qr.Of(Matrix.Build(5, 5, (i, j) => Math.Sin(1 + i + (3 * i * j) + (j * j)))).Q;
        Matrix a = q * Matrix.Build(5, 5, (i, j) => i == j ? 1.1 : j == i + 1 ? 1 : 0).TimesAdjoint(q);
        Assert.All(FromShiftToJoint, method => Assert.InRange(Stable(a, new() { Method = method }).Distance, 0, 0.35));
    }

    [Fact]
    public void WithXTheIdentityTheSingularValuesAreCutAtOne()
    {
        var a = Matrix.FromRows([[1.2, 3, 0], [0, -1.1, 1], [0.5, 0, 0.3]]);
        var result = Stable(a, new() { Method = DistanceMethod.FixedX, X = Matrix.Identity(1) });
        Check.Relative(Math.Sqrt(Svd.Values(a).Sum(value => Math.Pow(Math.Max(value - 1, 0), 2))), result.Distance, 1e-6);
    }

    [Fact]
    public void AStableMatrixComesBackUnchanged()
    {
        foreach (Matrix a in (Matrix[])[Matrix.FromRows([[0.5, 100], [0, -0.9]]), Matrix.Identity(2), Matrix.Empty])
        {
            var result = StabilityDistance.Measure(a);
            Check.Close(a, result.A, 0);
            Assert.Equal((0, true), (result.Distance, result.Converged));
        }
    }

    [Fact]
    public void AModelKeepsAllButItsA()
    {
        StateSpaceModel model = Scalar(1.25, 2, 3, 4) with { IsScattering = true, SampleTime = 0.1 };
        var result = StabilityDistance.Measure(model);
        Check.Relative(1, result.Model.A.At(0, 0).Real, 1e-6);
        Assert.Equal(model with { A = result.A }, result.Model);
    }

    [Fact]
    public void AModelThatLooksContinuousGetsAWarning()
    {
        List<string> warnings = [];
        using var scope = new ComputeContext { OnWarning = warnings.Add, Advice = remedy => $"{remedy}" }.Enter();
        StabilityDistance.Measure(Scalar(-3, 1, 1, 1) with { IsDiscreteAssumed = true });
        PassivityDistance.Measure(Scalar(-3, 1, 1, 1) with { IsDiscreteAssumed = true });
        Assert.Equal(2, warnings.Count);
        Assert.All(warnings, warning => Assert.Contains("StateContinuous", warning, StringComparison.Ordinal));
    }

    [Fact]
    public void BadInputNamesItsCause()
    {
        Check.Fails(PassivityError.InvalidModel, () => StabilityDistance.Measure(new Matrix(2, 3)), "A", "square");
        Check.Fails(PassivityError.InvalidModel, () => StabilityDistance.Measure(Matrix.FromRows([[double.NaN]])), "A", "NaN");
        DistanceOptions keepsA = new() { Vary = ModelMatrices.B };
        Check.Fails(PassivityError.InvalidModel, () => StabilityDistance.Measure(Grcar(2), keepsA), "A must vary");
    }

    internal static Matrix Grcar(int n) => Matrix.Build(n, n, (i, j) => j - i is >= 0 and <= 3 ? 1 : j - i == -1 ? -1 : 0);

    private static double Radius(Matrix a) => Eigenvalues.Of(a).Max(value => value.Magnitude);

    /// <summary>The adjoint has the same radius, and gives the solver other rounding errors than the product's own check had.</summary>
    private static StabilityDistanceResult Stable(Matrix a, DistanceOptions options)
    {
        var result = StabilityDistance.Measure(a, options);
        Assert.InRange(Radius(result.A.Adjoint()), 0, 1 - options.Margin);
        Assert.NotNull(Cholesky.Factor(result.X - result.A.AdjointTimes(result.X * result.A)));
        Assert.Equal(a.IsComplex, result.A.IsComplex);
        Bounded(result, result.A - a);
        return result;
    }
}
