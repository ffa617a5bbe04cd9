namespace PassivityTools.Tests.Evidence;

/// <summary>A second opinion that cannot confirm right results is of no use.</summary>
public class TrueResultTests
{
    public static TheoryData<string> All => Cases.With("status");

    [Theory]
    [MemberData(nameof(All))]
    public void TheResultsForAHardCaseAreConfirmed(string name)
    {
        StateSpaceModel model = Cases.Load(name);
        Forgery.AssertConfirmed(PassivityTest.Run(model));
        Forgery.AssertConfirmed(PassivityMargin.Find(model));
        Forgery.AssertConfirmed(PassivityIndices.Find(model));
        if (Cases.Status(name) != PassivityStatus.NotPassive)
        {
            Forgery.AssertConfirmed(Normalization.Normalize(model));
            Forgery.AssertConfirmed(PassivityRadius.Of(model));
        }
    }

    [Theory]
    [InlineData("1e-5, 3e-3, 3e-4", "1, 0")]
    [InlineData("1e-10, 25, 3e9", "1, 0")]
    [InlineData("30, 400, 4", "1, 1e4, 0")]
    public void TheResultsForAPidControllerAreConfirmed(string numerator, string denominator)
    {
        StateSpaceModel model = Make.Ratio(numerator, denominator);
        Forgery.AssertConfirmed(PassivityTest.Run(model));
        Forgery.AssertConfirmed(PassivityMargin.Find(model));
        Forgery.AssertConfirmed(PassivityIndices.Find(model));
    }

    [Theory]
    [InlineData(1e-9, 1e10)]
    [InlineData(1e12, 1e-6)]
    public void UnitsAndADenseSingularEDoNotMatter(double gain, double time)
    {
        var random = new Random(1);
        StateSpaceModel model = Make.InOtherUnits(Make.PortHamiltonian(random, 5, 2, 0.1), random, gain, time);
        Forgery.AssertConfirmed(PassivityTest.Run(model));
        Forgery.AssertConfirmed(PassivityTest.Run(Make.AsDescriptor(Make.PortHamiltonian(random, 5, 2, 0.1), random)));
    }

    [Fact]
    public void UndampedPolesAreLeftOutOfAnError()
    {
        Forgery.AssertConfirmed(ModelReduction.ToTolerance(Families.Draw(Family.FreeChain, 0), 0.05));
        RepairResult repair = PassivityRepair.Repair(Make.Fault("capacitor-and-tank"));
        Forgery.AssertConfirmed(repair);
        Assert.False(SecondOpinion.Of(Forgery.With(repair, "Error", 1.01 * repair.Error)).Confirmed);
    }

    [Fact]
    public void AModelWithoutStatesIsChecked()
    {
        var resistor = new StateSpaceModel(new Matrix(0, 0), new Matrix(0, 1), new Matrix(1, 0), Make.M("2"), sampleTime: 0);
        Forgery.AssertConfirmed(PassivityTest.Run(resistor));
        Forgery.AssertConfirmed(PassivityMargin.Find(resistor));
        Forgery.AssertConfirmed(Normalization.Normalize(resistor));
        Forgery.AssertConfirmed(PassivityRepair.Repair(resistor with { D = Make.M("-2") }));
    }

    [Fact]
    public void WhatAResultLacksIsNotCheckable()
    {
        NormalizedRealization old = Forgery.With(Normalization.Normalize(Cases.Load("real")), "Original", null);
        PassivityCheck response = SecondOpinion.Of(old).Checks.Single(check => check.Claim == "The response is the original's.");
        Assert.Equal((CheckOutcome.NotCheckable, null), (response.Outcome, response.Holds));
    }

    [Fact]
    public void ACheckCanBeCancelled()
    {
        PassivityTestResult verdict = PassivityTest.Run(Cases.Load("real"));
        using IDisposable scope = new ComputeContext { Cancellation = new CancellationToken(true) }.Enter();
        Assert.Throws<OperationCanceledException>(() => SecondOpinion.Of(verdict));
    }

    [ExternalDataTheory]
    [InlineData("build.mat", false)]
    [InlineData("example-n-6-m-3.mat", false)]
    [InlineData("ship-s175.mat", false)]
    [InlineData("ring-slot-fit.mat", true)]
    public void APublishedModelsVerdictIsConfirmed(string file, bool isScattering) =>
        Forgery.AssertConfirmed(PassivityTest.Run(Make.Published(file, scattering: isScattering)));
}
