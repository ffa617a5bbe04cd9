using static PassivityTools.ModelMatrices;
using static PassivityTools.Tests.Distance.DistanceChecks;

namespace PassivityTools.Tests.Distance;

public class VaryTests
{
    private static readonly StateSpaceModel Resonant =
        Make.Continuous("[-0.1 2 0; -2 -0.1 1; 0 0 -3]", "[1 0; 0 1; 1 1]", "[1 0.5 0; -0.5 1 2]", "[0.1 0.3; 0 0.2]");

    public static TheoryData<ModelMatrices> EveryChoice => [.. Enumerable.Range(1, 15).Select(k => (ModelMatrices)k)];

    /// <summary>The optima are CVXOPT's, of the semidefinite program in X and the change.</summary>
    [Theory]
    [InlineData("violating", C | D, 0.093822413, 0.093822413)]
    [InlineData("violating", B | D, 0.076780881, 0.076780881)]
    [InlineData("violating-skewed", C | D, 0.082686565, 0.080717650)]
    [InlineData("violating-skewed", B | D, 0.098073458, 0.097595857)]
    [InlineData(null, C | D, 0.283405750, 0.274190942)]
    [InlineData(null, B | D, 0.266158305, 0.257176035)]
    public void AConvexChoiceBracketsItsOptimumAndJointIsNoWorse(string? name, ModelMatrices vary, double frobenius, double spectral)
    {
        StateSpaceModel model = name is null ? Resonant : Cases.Load(name);
        foreach ((DistanceNorm norm, double optimum) in new[] { (DistanceNorm.Frobenius, frobenius), (DistanceNorm.Spectral, spectral) })
        {
            var result = Measured(model, new() { Vary = vary, Norm = norm });
            Assert.InRange(result.LowerBound, (1 - 1e-4) * optimum, optimum + 1e-9);
            Assert.InRange(result.Distance, optimum - 1e-9, (1 + 1e-4) * optimum);
            Assert.InRange(PassivityDistance.Measure(model, new() { Norm = norm, Tolerance = 1e-4 }).Distance, 0, result.Distance);
        }
    }

    [Theory, MemberData(nameof(EveryChoice))]
    public void WhatIsNotNamedComesBackBitForBit(ModelMatrices vary)
    {
        StateSpaceModel model = Resonant with { D = Resonant.D.PlusIdentity(0.05) };
        var result = Measured(model, new() { Vary = vary, Margin = 0.01, Tolerance = 1e-4 });
        (Matrix Given, Matrix Found, ModelMatrices Name)[] parts =
            [(model.A, result.Model.A, A), (model.B, result.Model.B, B), (model.C, result.Model.C, C), (model.D, result.Model.D, D)];
        Assert.All(parts, part => Assert.Equal(!vary.HasFlag(part.Name), ReferenceEquals(part.Given, part.Found)));
        Assert.Equal((vary, true), (result.Vary, result.Converged));
    }

    /// <summary>Re (s + 2)/(s² + 0.2s + 1) falls to −4.8725/2.</summary>
    [Fact]
    public void DAloneRisesByTheDeepestDip() =>
        Check.Relative(4.8725 / 2, MeasuredWithoutX(Make.Ratio("1 2", "1 0.2 1"), new() { Vary = D }).Distance, 2e-5);

    [Theory]
    [InlineData("[0 1; -1 0]", "[0; 1]", "[0.25 1]", 0.25)]
    [InlineData("[0 1; -1 0]", "[0; 1]", "[0.3 -0.4]", 0.5)]
    [InlineData("[0 1; 0 0]", "[0; 1]", "[0.25 1]", 0.25)]
    [InlineData("[0 0; 0 0]", "[1 0; 0 1]", "[1 0.2; 0 1]", 0.14142135623730950)]
    [InlineData("[-1 0; 0 -1]", "[1 0; 0 1]", "[1 0.2; 0 1]", 0.14142135623730950)]
    public void ResiduesOnTheAxisAndAtInfinityBecomeHermitianAndPositive(string a, string b, string c, double distance)
    {
        var result = MeasuredWithoutX(Make.Continuous(a, b, c), new() { Vary = C }, isMarginal: true);
        Check.Relative(distance, result.Distance, 1e-6);
        Check.Relative(distance, result.LowerBound, 1e-6);
    }

    [Fact]
    public void WithNoFeedthroughOnlyAZeroResponseIsPassive()
    {
        StateSpaceModel model = Cases.Load("no-feedthrough");
        var result = PassivityDistance.Measure(model, new() { Vary = C });
        Assert.Equal(0, result.Model.C.MaxAbs());
        Check.Relative(model.C.FrobeniusNorm(), result.LowerBound, 1e-3);
    }

    [Fact]
    public void AnImpossibleChoiceNamesItsCause()
    {
        Fails(Cases.Load("unstable"), new() { Vary = B | C | D }, "A is unstable");
        Fails(Resonant, new() { Vary = C | D, Margin = 0.5 }, "A is not stable enough");
        Fails(Scalar(0.5, 1, 1, -0.25), new() { Vary = A | B | C }, "eigenvalue -0.25");
        Fails(Scalar(0.5, 1, 1, 0), new() { Vary = A }, "C*B");
        Fails(Scalar(-1, 1, -1, 0, sampleTime: 0), new() { Vary = A }, "C*B");
        Fails(Cases.Load("negative-integrator"), new() { Vary = D }, "no change of D");

        static void Fails(StateSpaceModel model, DistanceOptions options, string cause) => Assert.Equal(
            Core.Remedy.VaryMoreMatrices,
            Check.Fails(PassivityError.InvalidModel, () => PassivityDistance.Measure(model, options), cause).Remedy);
    }

    [ExternalDataFact]
    public void TheSpaceStationWithItsPolesKeptIsKnown()
    {
        var result = PassivityDistance.Measure(Discretization.ToDiscrete(Make.Published("iss.mat"), 0.3), new() { Vary = C | D });
        Check.Relative(0.00019107, result.Distance, 1e-4);
        Check.Relative(0.00019107, result.LowerBound, 1e-3);
    }
}
