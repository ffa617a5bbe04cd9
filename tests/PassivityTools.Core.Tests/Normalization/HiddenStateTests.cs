using static PassivityTools.Tests.Make;

namespace PassivityTools.Tests.Normalizing;

public class HiddenStateTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(0.01)]
    public void TheDriftOfTwoFreeMassesIsRemoved(double sampleTime)
    {
        var model = Fault("two-free-masses");
        model = sampleTime > 0 ? Discretization.ToDiscrete(model, sampleTime) : model;
        List<string> warnings = [];
        using var scope = new ComputeContext { OnWarning = warnings.Add }.Enter();
        var result = Normalization.Normalize(model);
        Assert.Equal((3, 1, 3, 4), (result.Model.StateCount, result.RemovedStates, result.T.Rows, result.T.Columns));
        Assert.Contains("hidden", Assert.Single(warnings), StringComparison.Ordinal);
        Check.Close(result.T * model.A, result.Model.A * result.T, 1e-11);
        Check.Close(result.T * model.B, result.Model.B, 1e-11);
        Responses.Agree(model, result.Model, 1e-9);
    }

    [Theory]
    [InlineData("[0 2; -2 0]", "[0; 0]", "[0 0]", 0)]
    [InlineData("[0 2; -2 0]", "[1; 0]", "[0 0]", 2)]
    [InlineData("[0 2; -2 0]", "[0; 0]", "[1 0]", 2)]
    [InlineData("[0 1; -1 0]", "[0; 0]", "[0 0]", 0)]
    [InlineData("[0 1; -1 0]", "[0; 1]", "[0 0]", 0)]
    [InlineData("[0 1; 0 0]", "[0; 0]", "[0 0]", 2)]
    [InlineData("[-1 1; 0 -1]", "[0; 1]", "[0 0]", 0)]
    public void OnlyHiddenStatesThatAllowNoCertificateGo(string a, string b, string c, int removed)
    {
        var visible = Parallel(Continuous("[0 1; -1 0]", "[1; 0]", "[1 0]"), Ratio("1", "1, 3"));
        var model = AwkwardModels.Transformed(Parallel(visible, Continuous(a, b, c)), AwkwardModels.Skew(new Random(1), 5, 3, false));
        var result = Normalization.Normalize(model);
        Assert.Equal((removed, 5 - removed), (result.RemovedStates, result.Model.StateCount));
        Assert.True(Dense.Least(Responses.Structure(result.Model)) > -1e-11);
        Responses.Agree(visible, result.Model, 1e-10);
    }

    [Fact]
    public void ADiscreteModelKeepsAHiddenIntegratorThatItsSlackHasRoomFor()
    {
        var result = Normalization.Normalize(new StateSpaceModel(M("[1 0; 0 0.5]"), M("[1; 1]"), M("[0 1]"), M("1")));
        Assert.Equal((2, 0), (result.Model.StateCount, result.RemovedStates));
    }

    [Fact]
    public void WhatIsLeftAfterACancelledIntegratorGetsItsOwnMargin()
    {
        // s(3s + 5)/(s(s + 2)) is 3 − 1/(s + 2), whose Ξ solves (3 − ξ)(2 − ξ) = 1.
        var model = Ratio("3, 5, 0", "1, 2, 0");
        var result = Normalization.Normalize(model);
        Assert.Equal((1, false), (result.RemovedStates, result.IsMarginal));
        Check.Relative((5 - Math.Sqrt(5)) / 2, result.Xi, 1e-8);
        Check.Relative((5 - Math.Sqrt(5)) / 2, PassivityRadius.Of(result).Radius, 1e-8);
        Check.Close(result.T * model.B, result.Model.B, 1e-12);
    }

    [Fact]
    public void AFreeMassWithFrictionEndsItsMarginAtInfinityOnceItsDriftIsGone() =>
        Assert.Equal(double.PositiveInfinity, Normalization.Normalize(Continuous("[0 1; 0 -1]", "[0; 1]", "[0 1]")).Frequency);

    [Fact]
    public void AHiddenUnstableModeStillFails() =>
        Check.Fails(PassivityError.NotPassive, () => Normalization.Normalize(Parallel(Ratio("1", "1, 3"), Continuous("1", "0", "0"))));

    [Fact]
    public void AnImproperModelKeepsItsTermInSUnderASemidefiniteE()
    {
        var model = Ratio("3, 5, 4", "1, 1");
        var normalized = Normalization.Normalize(model).Model;
        Check.Close(M("[1 0 0; 0 1 0; 0 0 0]"), normalized.E, 0);
        Assert.True(Dense.Least(Responses.Structure(normalized)) > -1e-14);
        Responses.Agree(model, normalized, 1e-12);
    }
}
