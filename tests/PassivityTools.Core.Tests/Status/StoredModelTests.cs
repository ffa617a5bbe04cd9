using PassivityTools.Core.Models;
using PassivityTools.Core.Response;
using PassivityTools.Core.Status;
using static PassivityTools.PassivityStatus;
using static PassivityTools.Tests.Make;

namespace PassivityTools.Tests.Status;

/// <summary>The verdict is that of the numbers as they are stored, however ill-conditioned the states.</summary>
public class StoredModelTests
{
    [Theory]
    [InlineData("low-pass-gain-2", 2, 1e-12)]
    [InlineData("butterworth-6", 1.199996, 1e-6)]
    [InlineData("butterworth-10", 1.020002, 1e-6)]
    public void AFilterThatAmplifiesFailsWithItsPeakGain(string name, double peak, double digits)
    {
        Assert.Equal(NotPassive, PassivityTest.Run(Fault(name)).Status);
        Assert.Equal(peak, 1 - Verdict.Complete(Fault(name)).Violations.Min(band => band.WorstValue), digits);
    }

    [Theory]
    [InlineData("chebyshev-8", 0.885436)]
    [InlineData("elliptic-10", 0.814592)]
    [InlineData("five-real-poles", 0.999)]
    public void AFilterThatDoesNotPassesUpToItsPeakGain(string name, double peak)
    {
        var exact = ExactModel.Of(Fault(name));
        Assert.Equal((true, false), (exact.ViolatesBy(peak - 1 - 1e-5), exact.ViolatesBy(peak - 1 + 1e-5)));
        Assert.Equal(StrictlyPassive, Verdict.Of(Fault(name)).Status);
        Assert.Equal(StrictlyPassive, Verdict.Of(Fault(name), maximumGain: peak + 1e-5).Status);
        Assert.Equal(NotPassive, Verdict.Of(Fault(name), maximumGain: peak - 1e-5).Status);
    }

    [Theory]
    [InlineData("five-real-poles", -1000, 1e-9)]
    [InlineData("order-16", -6.25e-5, 1e-3)]
    [InlineData("chebyshev-8", 0.999289 - 1, 1e-3)]
    public void TheOutermostPoleIsWhereItIsStored(string name, double excess, double digits)
    {
        var verdict = Verdict.Of(Fault(name));
        Assert.Equal(StrictlyPassive, verdict.Status);
        Check.Relative(excess, verdict.Popov.Response.Poles.Max(verdict.Popov.Boundary.Excess), digits);
    }

    [Fact]
    public void TheReasonSaysWhenTheEntriesAreTooCoarse()
    {
        Assert.Contains("too coarse", Verdict.Of(Fault("butterworth-6")).Reason, StringComparison.Ordinal);
        Assert.DoesNotContain("too coarse", Verdict.Of(Fault("low-pass-gain-2")).Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void ANegativeInductanceFailsHoweverSmall()
    {
        Assert.Contains("pole at infinity", Verdict.Of(Fault("negative-inductance")).Reason, StringComparison.Ordinal);
        Assert.All((string[])["1e-3", "1e-12", "1e-30"], inductance =>
        {
            Assert.Equal(NotPassive, Verdict.Of(Fault("negative-inductance") with { C = M($"[1 {inductance} 0]") }).Status);
            Assert.Equal(Passive, Verdict.Of(Fault("negative-inductance") with { C = M($"[1 -{inductance} 0]") }).Status);
        });
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void ASmallResidueIsJudgedBesideALargeResponse(int sign) =>
        Assert.Equal(sign > 0 ? Passive : NotPassive, Verdict.Of(Continuous("[-1 0; 0 0]", "[1; 1]", $"[1 {sign}e-11]", "1")).Status);

    [Fact]
    public void WhatWasForgivenIsReported()
    {
        // Φ(π) = 2D − 1, and the largest gain that the verdict meets is of the order of 1.
        var model = Cases.Load("touching") with { D = M("0.499999999") };
        Assert.InRange(Verdict.Of(model, rounding: 1e-8).Forgiven, 2e-9 / 2, 2e-9 * 2);
        Assert.Equal(0, Verdict.Of(Cases.Load("touching")).Forgiven);
        Assert.Equal(0, Verdict.Of(Cases.Load("real")).Forgiven);
    }

    [Theory]
    [InlineData("1, 1", "1, 0.01, 1")]
    [InlineData("1, 2", "1, 0.2, 1")]
    [InlineData("1, 30", "1, 3, 2")]
    public void TheWorstValueIsTheMinimumOfItsFormula(string numerator, string denominator)
    {
        // With x = ω² − c, Re (s + a)/(s² + bs + c) = (p·x + q)/(x² + b²x + b²c), which is least at a root of p·x² + 2q·x + b²(q − pc).
        (double a, double b, double c) =
            (M($"[{numerator}]").At(0, 1).Real, M($"[{denominator}]").At(0, 1).Real, M($"[{denominator}]").At(0, 2).Real);
        (double p, double q) = (b - a, b * c);
        double x = (-q - Math.Sqrt((q * q) - (p * b * b * (q - (p * c))))) / p;
        var band = Assert.Single(Verdict.Complete(Ratio(numerator, denominator)).Violations);
        Check.Relative(2 * ((p * x) + q) / ((x * x) + (b * b * (x + c))), band.WorstValue, 1e-10);
        Check.Relative(Math.Sqrt(x + c), band.WorstFrequency, 1e-6);
    }

    [Theory]
    [MemberData(nameof(Seeds), 60, MemberType = typeof(Make))]
    public void NoViolationIsDeeperThanTheWorstValue(int seed)
    {
        var filter = Filters.Draw(seed);
        if (Verdict.Complete(filter.Model) is { Violations.Count: > 0, UnstablePole: null } verdict)
        {
            double depth = -verdict.Violations.Min(band => band.WorstValue), doubt = (1e-6 * depth) + (1e-9 * filter.Gain);
            Assert.False(filter.Exact.ViolatesBy(depth + doubt));
            Assert.True(filter.Exact.ViolatesBy(depth - doubt));
        }
        else
        {
            Assert.True(!filter.Exact.IsStable || filter.Exact.ViolatesBy(1e-6 * filter.Gain) == false);
        }
    }

    [Theory]
    [InlineData("butterworth-10")]
    [InlineData("elliptic-10")]
    [InlineData("order-16")]
    public void RefinedStatesHoldTheExactResponse(string name)
    {
        var view = new ImmittanceView(Fault(name), refine: true);
        var (top, bottom) = ExactModel.Of(Fault(name)).Power;
        Assert.All(Enumerable.Range(-12, 25).Select(k => Math.ScaleB(1, k)), s =>
        {
            Complex z = view.Popov.Boundary.FromPlane(new Complex(0, s));
            Complex reduced = view.Response.At(z).At(0, 0), stored = StoredResponse.At(Fault(name), z).At(0, 0);
            double exact = ExactPolynomial.Ratio(top, bottom, s * s), size = 1 + Math.Abs(exact);
            Assert.Equal(exact, view.Model.IsScattering ? Math.Pow(reduced.Magnitude, 2) : reduced.Real, 1e-10 * size);
            Assert.Equal(0, (reduced - stored).Magnitude, 1e-10 * size);
        });
    }

    [Theory]
    [MemberData(nameof(Families.Members), 25, MemberType = typeof(Families))]
    public void APhysicalModelPassesInAnyStatesAndUnits(Family family, int seed)
    {
        var (model, random) = (Families.Draw(family, seed), new Random(seed));
        Matrix turn = AwkwardModels.Unitary(random, model.StateCount, false);
        var balanced = model.E is null ? new StateBalance(model).Model : null;
        Assert.All(
            [model, InOtherUnits(model, random, 1e6, 1e-3), balanced is null ? model : AwkwardModels.Transformed(balanced, turn)],
            form => Assert.True(PassivityTest.Run(form).Passed, PassivityTest.Run(form).Reason));
    }

    [Theory]
    [InlineData(17)]
    [InlineData(91)]
    [InlineData(102)]
    public void TheDriftOfAFreeChainIsNoSlowPoleOfItsScatteringForm(int seed)
    {
        var chain = Families.Draw(Family.FreeChain, seed);
        var sampled = Discretization.ToDiscrete(chain, 1 / Boundary.Of(chain).TimeScale(chain));
        Assert.Equal(Passive, Verdict.Of(ResponseAlgebra.Cayley(sampled) with { IsScattering = true }).Status);
    }
}
