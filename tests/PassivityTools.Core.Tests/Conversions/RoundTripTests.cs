using PassivityTools.Core.Models;
using static PassivityTools.Tests.Make;

namespace PassivityTools.Tests.Conversions;

public class RoundTripTests
{
    private static readonly Complex Point = new(0.8, 0.9);

    [Theory]
    [MemberData(nameof(Seeds), 8, MemberType = typeof(Make))]
    public void AnOrdinaryModelComesBackInItsOwnStates(int seed)
    {
        StateSpaceModel model = Stable(new Random(seed), seed, 1 + (seed % 3), seed % 4 == 3) with
        {
            Source = "model.mat",
            ReferenceImpedance = new ValueList<double>([.. Enumerable.Repeat(75.0, 1 + (seed % 3))]),
        };
        StateSpaceModel[] results =
            [Discretization.ToContinuous(Discretization.ToDiscrete(model, 0.3)), Scattering.ToImmittance(Scattering.ToScattering(model))];
        Assert.All(results, result =>
        {
            Check.Close(model.Stacked(), result.Stacked(), 1e-12);
            Assert.Equal(model, result with { A = model.A, B = model.B, C = model.C, D = model.D });
        });
    }

    [Fact]
    public void ADOfZeroComesBackAsZero() =>
        Assert.Equal(0, Discretization.ToContinuous(Discretization.ToDiscrete(Ratio("1, 1", "1, 3, 5"), 0.07)).D.MaxAbs());

    [Theory]
    [InlineData("1, -1", "1, 1", "0.25, 0", "1")]
    [InlineData("-1, 1", "1, 1", "-0.25, 0", "1")]
    [InlineData("1, -2, 1", "1, 2, 1", "0.0625, 0, 0", "1")]
    [InlineData("1, -3, 3, -1", "1, 3, 3, 1", "0.015625, 0, 0, 0", "1")]
    [InlineData("2, 0, 2", "1, 0, -1", "0.25, 0, 4", "1, 0")]
    public void APoleAtMinusOneGoesToInfinity(string numerator, string denominator, string expected, string below)
    {
        StateSpaceModel discrete = Ratio(numerator, denominator, 0.5), continuous = Discretization.ToContinuous(discrete);
        Check.Close(Dense.Response(Ratio(expected, below), Point), Dense.Response(continuous, Point), 1e-12);
        Assert.Equal(PassivityTest.Run(discrete).Passed, PassivityTest.Run(continuous).Passed);
    }

    [Theory]
    [InlineData(true, 75, 0.2)]
    [InlineData(false, 0.01, 1.0 / 3)]
    public void AResistorReflectsAgainstItsReference(bool isImpedance, double value, double reflection)
    {
        StateSpaceModel s = Scattering.ToScattering(Ratio($"{value:R}", "1"), [50], isImpedance);
        Check.Relative(reflection, s.D.At(0, 0).Real, 1e-14);
        Assert.Equal([50], s.ReferenceImpedance);

        // Against a reference of its own resistance, it reflects nothing.
        StateSpaceModel matched = Scattering.ToScattering(Scattering.ToImmittance(s), [isImpedance ? value : 1 / value], false);
        Assert.InRange(matched.D.MaxAbs(), 0, 1e-15);
    }

    [Fact]
    public void AnOpenPortThatRoundingHasLeftActiveIsDamped()
    {
        StateSpaceModel open = Continuous("-1", "1", "1e-16", "1") with { IsScattering = true };
        StateSpaceModel admittance = Scattering.ToImmittance(open);
        Assert.InRange(admittance.Damping, 1e-13, 1e-9);
        Assert.InRange(Dense.Dissipation(admittance, 0), 0, 1e-9);
    }

    [Fact]
    public void WhatCannotBeConvertedSaysWhy()
    {
        StateSpaceModel lag = Ratio("1", "1, 1");
        Check.Fails(PassivityError.DiscreteModelRequired, () => Discretization.ToContinuous(lag), "continuous already");
        Check.Fails(PassivityError.ImmittanceModelRequired, () => Scattering.ToScattering(lag with { IsScattering = true }), "already");
        Check.Fails(PassivityError.InvalidModel, () => Scattering.ToScattering(Ratio("-1", "1")), "no S-parameters");
        Check.Fails(PassivityError.InvalidModel, () => Scattering.ToScattering(lag, [50, 50], false), "one for each of the 1 port");
    }
}
