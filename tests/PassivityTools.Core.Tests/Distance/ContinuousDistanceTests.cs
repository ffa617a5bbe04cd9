using PassivityTools.Core.Numerics;
using static PassivityTools.Tests.Distance.DistanceChecks;

namespace PassivityTools.Tests.Distance;

public class ContinuousDistanceTests
{
    /// <summary>With one state, passivity is a ≤ 0, d ≥ 0 and bc ≥ ad.</summary>
    [Theory]
    [InlineData(-1, 1, 1, -0.5, 0.5)]
    [InlineData(0.3, 1, 1, 1, 0.3)]
    [InlineData(0.3, 1, 1, -0.4, 0.5)]
    [InlineData(-1e6, 1e3, 1e3, -1e-3, 1e-3)]
    public void AFirstOrderModelHasAClosedForm(double a, double b, double c, double d, double distance) =>
        Check.Relative(distance, ByEachMethod(Scalar(a, b, c, d, sampleTime: 0), new())[2].Distance, 1e-5);

    [Theory]
    [InlineData(0, DistanceNorm.Frobenius)]
    [InlineData(1, DistanceNorm.Frobenius)]
    [InlineData(2, DistanceNorm.Spectral)]
    public void ShiftAndTheIdentityHaveClosedForms(int seed, DistanceNorm norm)
    {
        StateSpaceModel model = Make.Stable(new Random(seed), 4, 2, isComplex: seed == 1);
        var results = ByEachMethod(model, new() { Norm = norm, Tolerance = 1e-5 });
        Check.Relative(-results[0].Xi * (norm == DistanceNorm.Spectral ? 1 : Math.Sqrt(6)), results[0].Distance, 1e-6);

        // For X = I the Hermitian part of [−A −B; C D] loses its negative part.
        var identity = Measured(model, new() { Norm = norm, Method = DistanceMethod.FixedX, X = Matrix.Identity(1) });
        Matrix negative = Matrix.Diagonal([.. HermitianEigen.Values(W(model, Matrix.Identity(4)) / 2).Select(value => Math.Min(value, 0))]);
        Check.Relative(Size(negative, norm), identity.Distance, 1e-5);
    }

    /// <summary>αS is passive exactly when S is, so the distance scales with it.</summary>
    [Theory]
    [InlineData(1e-6)]
    [InlineData(1e9)]
    public void TheDistanceScalesWithTheModel(double factor)
    {
        StateSpaceModel model = Make.Stable(new Random(3), 4, 2), scaled = model.WithStacked(factor * model.Stacked());
        foreach (DistanceMethod method in (DistanceMethod[])[DistanceMethod.Shift, DistanceMethod.Joint])
        {
            DistanceOptions options = new() { Method = method, Tolerance = 1e-5 };
            Check.Relative(factor * Measured(model, options).Distance, Measured(scaled, options).Distance, 1e-4);
        }
    }

    [Fact]
    public void AMarginMayExceedOne()
    {
        var result = Measured(Scalar(-1, 1, 1, 5, sampleTime: 0), new() { Margin = 3 });
        Check.Relative(2, result.Distance, 1e-6);
    }

    [Fact]
    public void ADriftThatRoundingHasSplitDoesNotRaiseTheLowerBound()
    {
        // Putting D back to zero makes this free structure pass.
        StateSpaceModel model = Make.Fault("split-drift-lowered");
        var result = PassivityDistance.Measure(model);
        Check.Relative(model.D.FrobeniusNorm(), result.Distance, 1e-6);
        Assert.InRange(result.LowerBound, model.D.SpectralNorm() / 2, model.D.FrobeniusNorm());
    }
}
