using PassivityTools.Core;
using static PassivityTools.Tests.Make;

namespace PassivityTools.Tests.Gate;

public sealed class EvidenceTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheWitnessValueIsThatOfTheResponseAtTheWitness(bool detailed)
    {
        // 0.5 + 1/z, sampled at 0.1 s.
        PassivityTestResult delay = PassivityTest.Run(new(M("0"), M("1"), M("1"), M("0.5"), sampleTime: 0.1), null, detailed);
        Assert.Equal(1 + (2 * Math.Cos(0.1 * delay.WitnessFrequency.Value)), delay.WitnessValue.Value, 1e-12);
        Assert.Equal(delay.WitnessFrequency.Value, Math.Tau * delay.WitnessHertz.Value, 1e-12);

        // S = 2/(s + 1).
        PassivityTestResult lowPass = PassivityTest.Run(Continuous("-1", "1", "2") with { IsScattering = true }, null, detailed);
        Assert.Equal(1 - (2 / new Complex(1, lowPass.WitnessFrequency.Value).Magnitude), lowPass.WitnessValue.Value, 1e-12);

        Assert.All([delay, lowPass], result => Assert.True(result is { WitnessValue: < 0, WitnessPoint: null, UnstablePole: null }));
        Assert.Equal((Remedy.Repair, detailed ? 1 : 0), (delay.Remedy, delay.Violations.Count));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheWitnessOfANegativeCapacitorLiesOffTheAxis(bool detailed)
    {
        PassivityTestResult result = PassivityTest.Run(Continuous("0", "1", "-1"), null, detailed);
        Assert.True(result.WitnessPoint is { Real: > 0 });
        Check.Relative(2 * (-1 / result.WitnessPoint.Value).Real, result.WitnessValue.Value, 1e-9);
    }

    [Fact]
    public void AnUnstableModelShowsItsPole()
    {
        PassivityTestResult result = PassivityTest.Run(Continuous("[-1 0; 0 3]", "[1; 1]", "[1 1]", "5"));
        Assert.Equal((false, new Complex(3, 0), Remedy.MeasureDistance), (result.IsStable, result.UnstablePole.Value, result.Remedy));
    }

    [Fact]
    public void APassiveModelHasNoEvidenceAgainstIt() => Assert.True(PassivityTest.Run(Continuous("-1", "1", "1", "1"), detailed: true) is
    {
        Passed: true, IsStable: true, Forgiven: 0, WitnessFrequency: null, WitnessValue: null, UnstablePole: null, Remedy: Remedy.None,
    });

    [Fact]
    public void WhatWasForgivenShows()
    {
        StateSpaceModel barelyActive = new(M("0"), M("1"), M("1"), M("0.999999999"));
        PassivityTestResult result = PassivityTest.Run(barelyActive, new() { RoundingThreshold = 1e-7 });

        // Φ dips to −2e-9, where the gain of the port is between 1 and 4, however it is measured.
        Assert.True(result.Passed);
        Assert.InRange(result.Forgiven, 4e-10, 3e-9);
    }

    /// <summary>As continuous models these are 1 + c/(s − a), which is stable for a &lt; 0, and then active for c &lt; a.</summary>
    [Theory]
    [InlineData("-0.5", "-0.6", true)]
    [InlineData("-0.5", "-0.4", false)]
    [InlineData("0.5", "-0.1", false)]
    public void AnAssumedTimeDomainIsStatedAndWarnedOfWhereItDecides(string a, string c, bool warns)
    {
        var stated = new StateSpaceModel(M(a), M("1"), M(c), M("1"));
        StateSpaceModel assumed = stated with { IsDiscreteAssumed = true };
        List<string> warnings = [];
        using (new ComputeContext { OnWarning = warnings.Add }.Enter())
        {
            Assert.True(PassivityTest.Run(stated, new() { RequireTimeDomain = true }).Passed);
            Assert.DoesNotContain("assumed", PassivityTest.Run(stated).Reason, StringComparison.Ordinal);
            PassivityTestResult refused = PassivityTest.Run(assumed, new() { RequireTimeDomain = true });
            Assert.Equal((false, Remedy.NameTimeDomain), (refused.Passed, refused.Remedy));
            Assert.Empty(warnings);

            PassivityTestResult result = PassivityTest.Run(assumed);
            Assert.True(result.Passed);
            Assert.Contains("assumed", result.Reason, StringComparison.Ordinal);
            Assert.Equal(warns, result.Reason.Contains("continuous", StringComparison.Ordinal));
            Assert.Equal(warns ? 1 : 0, warnings.Count);
        }
    }

    [Theory]
    [InlineData("-3", true)]
    [InlineData("3", false)]
    public void ContinuousTimeIsSuggestedOnlyWhereItWouldBeStable(string a, bool isSuggested)
    {
        PassivityTestResult result = PassivityTest.Run(new StateSpaceModel(M(a), M("1"), M("1"), M("1")) { IsDiscreteAssumed = true });
        Assert.Equal(isSuggested ? Remedy.StateContinuous : Remedy.MeasureDistance, result.Remedy);
    }

    [Fact]
    public void TheDoubtAboutTheTimeDomainLooksAtThePolesOfThePencil()
    {
        // 1 − 0.6/(z + 0.5), whose A alone would be unstable in continuous time.
        var assumed = new StateSpaceModel(M("0.5"), M("-1"), M("-0.6"), M("1"), M("-1")) { IsDiscreteAssumed = true };
        Assert.Contains("would be stable too, but not passive", PassivityTest.Run(assumed).Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void ADetailedResultHasTheDeepestPointAsItsWitness() =>
        Check.Relative(-40.573, PassivityTest.Run(Ratio("1, 1", "1, 0.01, 1"), detailed: true).WitnessValue.Value, 1e-4);
}
