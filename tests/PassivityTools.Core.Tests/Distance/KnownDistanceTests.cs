using static PassivityTools.Tests.Distance.DistanceChecks;

namespace PassivityTools.Tests.Distance;

public class KnownDistanceTests
{
    public static TheoryData<string> Solved => Cases.With("bestKnownFrobenius");

    public static TheoryData<string> WithBound => Cases.With("lowerBoundAtLeast");

    public static TheoryData<string> NotPassive => Cases.With("status", PassivityStatus.NotPassive);

    public static TheoryData<string> Passive => Cases.With("status", PassivityStatus.Passive, PassivityStatus.StrictlyPassive);

    [Theory, MemberData(nameof(Solved))]
    public void ShiftAndFixedIdentityMatchTheReference(string name)
    {
        foreach (DistanceNorm norm in Enum.GetValues<DistanceNorm>())
        {
            var shift = Measured(Cases.Load(name), new() { Norm = norm, Method = DistanceMethod.Shift });
            var identity = Measured(Cases.Load(name), new() { Norm = norm, Method = DistanceMethod.FixedX, X = Matrix.Identity(1) });
            Check.Relative(Cases.Expected(name, $"shift{norm}"), shift.Distance, 1e-6);
            Check.Relative(Cases.Expected(name, $"identityX{norm}"), identity.Distance, 1e-5);
            Check.Close(Matrix.Identity(identity.Model.StateCount), identity.X, 0);
        }
    }

    [Theory, MemberData(nameof(Solved))]
    public void JointIsAsNearAsTheBestKnown(string name) =>
        Assert.InRange(Measured(Cases.Load(name), new()).Distance, 0, 1.0001 * Cases.Expected(name, "bestKnownFrobenius"));

    [Theory, MemberData(nameof(WithBound))]
    public void TheLowerBoundIsAsHighAsTheReference(string name)
    {
        double bound = Measured(Cases.Load(name), new() { Method = DistanceMethod.Shift }).LowerBound;
        Assert.InRange(bound, 0.99999 * Cases.Expected(name, "lowerBoundAtLeast"), 1.000001 * Cases.Expected(name, "bestKnownFrobenius"));
    }

    [Theory]
    [InlineData("violating", 0.07288404)]
    [InlineData("negative-integrator", 1.41421356)]
    [InlineData("unstable", 0.2)]
    public void TheBoundsMeet(string name, double distance)
    {
        var result = Measured(Cases.Load(name), new());
        Check.Relative(distance, result.Distance, 1e-6);
        Check.Relative(distance, result.LowerBound, 2e-6);
    }

    [Theory, MemberData(nameof(NotPassive))]
    public void EveryMethodMakesAViolatingCasePassive(string name)
    {
        foreach (var result in Enum.GetValues<DistanceNorm>().SelectMany(norm => ByEachMethod(Cases.Load(name), new() { Norm = norm })))
        {
            Assert.True(result.Converged);
            Check.Relative(Cases.Expected(name, "xi"), result.Xi, 1e-4);
        }
    }

    [Theory, MemberData(nameof(Passive))]
    public void APassiveCaseComesBackUnchanged(string name)
    {
        StateSpaceModel model = Cases.Load(name);
        var result = PassivityDistance.Measure(model);
        Assert.Same(model, result.Model);
        Assert.Equal((0, 0, 0, true), (result.Distance, result.LowerBound, result.Perturbation.MaxAbs(), result.Converged));
        Assert.InRange(Normalization.Normalize(model, result.X).Xi, -1e-8, 1);
    }

    [Theory]
    [InlineData(DistanceNorm.Frobenius, 0, 5)]
    [InlineData(DistanceNorm.Spectral, 0, 4)]
    [InlineData(DistanceNorm.Spectral, 0.5, 4.5)]
    public void WithNoStatesTheNegativeEigenvaluesOfDAreRaised(DistanceNorm norm, double margin, double distance)
    {
        var model = new StateSpaceModel(Matrix.Empty, Matrix.Empty, Matrix.Empty, Matrix.FromRows([[-3, 7, 0], [-7, -4, 0], [0, 0, 2]]));
        Check.Relative(distance, ByEachMethod(model, new() { Norm = norm, Margin = margin })[2].Distance, 1e-6);
    }

    [Theory]
    [InlineData("companion-distance", 0.003001, 1.1)]
    [InlineData("sensitive-b", 1e-13, 1.001)]
    public void ACompanionFormIsNoFurtherThanItsKnownChange(string name, double change, double ratio)
    {
        StateSpaceModel model = Make.Fault(name);
        foreach (DistanceNorm norm in Enum.GetValues<DistanceNorm>())
        {
            var result = MeasuredWithoutX(model, new() { Norm = norm });
            Assert.InRange(result.Distance, 0, change);
            Assert.InRange(result.BoundRatio, 1, ratio);
        }
    }

    [ExternalDataTheory]
    [InlineData("CDplayer.mat", 0.005, 1.02, 107.9)]
    [InlineData("ship-s175.mat", 2, 1.4, 1)]
    [InlineData("iss.mat", 0.3, 1.1, 0.0001895)]
    public void PublishedModelsEndNearTheirLowerBound(string file, double sampleTime, double ratio, double distance)
    {
        var result = Measured(Sampled(file, sampleTime), new());
        Assert.InRange(result.BoundRatio, 1, ratio);
        Assert.InRange(result.Distance, 0, distance);
    }

    [ExternalDataFact]
    public void TheShiftOfTheSpaceStationIsKnown() =>
        Check.Relative(0.0364074, Measured(Sampled("iss.mat", 0.3), new() { Method = DistanceMethod.Shift }).Distance, 2e-6);

    private static StateSpaceModel Sampled(string file, double sampleTime) =>
        Discretization.ToDiscrete(ModelFile.Read(ExternalData.ModelPath(file), new() { Continuous = true }), sampleTime);
}
