using static PassivityTools.Tests.Make;

namespace PassivityTools.Tests.Conversions;

public class ConversionTests
{
    private static readonly Complex Z = new(0.8, 0.9);

    [Theory]
    [MemberData(nameof(Seeds), 8, MemberType = typeof(Make))]
    public void TustinIsTheBilinearChangeOfVariable(int seed)
    {
        var random = new Random(seed);
        var model = Stable(random, 1 + seed, 2, seed % 4 == 3);
        var discrete = Discretization.ToDiscrete(InOtherUnits(seed % 2 == 0 ? model : AsDescriptor(model, random), random, 1, 1), 0.3);
        Assert.Equal((model.StateCount, 0.3, model.IsComplex), (discrete.StateCount, discrete.SampleTime, discrete.IsComplex));
        Check.Close(Dense.Response(model, 2 / 0.3 * (Z - 1) / (Z + 1)), Dense.Response(discrete, Z), 1e-9);
    }

    [Theory]
    [MemberData(nameof(Seeds), 12, MemberType = typeof(Make))]
    public void TustinKeepsALosslessModelWithAnIllConditionedEPassive(int seed)
    {
        var random = new Random(seed);
        var model = PortHamiltonian(random, 2 + (seed % 7), 1 + (seed % 2), 0, seed % 5 == 4);
        Matrix e = AwkwardModels.Skew(random, model.StateCount, 3e4, false);
        var discrete = Discretization.ToDiscrete(model with { E = e, A = e * model.A, B = e * model.B }, 0.5);
        Assert.True(PassivityTest.Run(discrete).Passed);
        Check.Close(Dense.Response(model, 4 * (Z - 1) / (Z + 1)), Dense.Response(discrete, Z), 1e-8);
    }

    [Fact]
    public void TustinDoesNotMendASlightViolation()
    {
        var model = Continuous("-2", "2", "1", "-1e-10", "2");
        Assert.Equal(PassivityStatus.NotPassive, PassivityTest.Run(Discretization.ToDiscrete(model, 0.5)).Status);
    }

    [Theory]
    [InlineData(1e-6)]
    [InlineData(0.5)]
    [InlineData(40)]
    public void ZeroOrderHoldMatchesTheClosedFormOfAnOscillatorBesideAFastMode(double t)
    {
        var held = Discretization.ToDiscrete(
            Continuous("[0 1 0; -1 0 0; 0 0 -1e9]", "[0; 1; 1e9]", "[1 0 1]"), t, DiscretizationMethod.ZeroOrderHold);
        Check.Close(Matrix.FromRows([[Math.Cos(t), Math.Sin(t), 0], [-Math.Sin(t), Math.Cos(t), 0], [0, 0, 0]]), held.A, 1e-13);
        Check.Close(Matrix.FromRows([[1 - Math.Cos(t)], [Math.Sin(t)], [1]]), held.B, 1e-13);
    }

    [Fact]
    public void ZeroOrderHoldTakesAlgebraicStatesButNoDifferentiator()
    {
        var model = Stable(new Random(1), 4, 2);
        Matrix Held(StateSpaceModel given) => Dense.Response(Discretization.ToDiscrete(given, 0.2, DiscretizationMethod.ZeroOrderHold), Z);
        Check.Close(Held(model), Held(AsDescriptor(model, new Random(2))), 1e-11);
        Check.Fails(PassivityError.InvalidModel, () => Held(Ratio("1, 0", "1")), "index 2");
    }

    [Fact]
    public void ZeroOrderHoldLosesPassivityAndTustinKeepsIt()
    {
        var lag = Ratio("1", "1, 1");
        Assert.Equal(
            PassivityStatus.NotPassive, PassivityTest.Run(Discretization.ToDiscrete(lag, 0.1, DiscretizationMethod.ZeroOrderHold)).Status);
        Assert.Equal(PassivityStatus.Passive, PassivityTest.Run(Discretization.ToDiscrete(lag, 0.1)).Status);
    }

    [Fact]
    public void WhatCannotBeSampledSaysWhy()
    {
        Check.Fails(PassivityError.InvalidModel, () => Discretization.ToDiscrete(Cases.Load("real"), 1), "discrete already");
        Check.Fails(PassivityError.InvalidModel, () => Discretization.ToDiscrete(Ratio("1", "1, 1"), 0), "positive");
        Check.Fails(PassivityError.InvalidModel, () => Discretization.ToDiscrete(Ratio("1", "1, -2"), 1), "pole at s = 2/Ts");
        var floating = Continuous("[-1 0; 0 0]", "[1; 1]", "[1 1]", "0", "[1 0; 0 0]");
        Check.Fails(PassivityError.InvalidModel, () => Discretization.ToDiscrete(floating, 1), "singular for every s");
        Check.Fails(PassivityError.InvalidModel, () => PassivityTest.Run(floating), "singular for every s");
        Check.Fails(PassivityError.InvalidModel, () => PassivityTest.Run(floating with { SampleTime = 1 }), "invertible E");
    }

    [Theory]
    [InlineData("[0.2 0.1; 0.3 -0.4]")]
    [InlineData("[-1 0; 0 0.5]")]
    public void TheImmittanceIsTheCayleyTransform(string d)
    {
        var model = Stable(new Random(3), 5, 2) with { D = M(d), IsScattering = true };
        var immittance = Scattering.ToImmittance(model);
        Matrix s = Dense.Response(model, Z);
        Assert.False(immittance.IsScattering);
        Check.Close((-s).PlusIdentity(1), Dense.Response(immittance, Z) * s.PlusIdentity(1), 1e-12);
        Check.Fails(PassivityError.InvalidModel, () => Scattering.ToImmittance(immittance), "already");
    }
}
