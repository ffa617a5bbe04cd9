using PassivityTools.Core.Evidence;

namespace PassivityTools.Tests.Evidence;

/// <summary>The wrong answers of version 1.0.0, and others of their kind, forged as results.</summary>
public class WrongVerdictTests
{
    public static TheoryData<string> Active =>
        ["low-pass-gain-2", "butterworth-6", "butterworth-10", "negative-inductance", "scipy-continuous", "snake-case"];

    public static TheoryData<string> Strict => ["five-real-poles", "order-16", "chebyshev-8", "elliptic-10"];

    [Theory]
    [MemberData(nameof(Active))]
    public void AWrongPassIsRefuted(string name)
    {
        foreach (PassivityStatus status in (PassivityStatus[])[PassivityStatus.Passive, PassivityStatus.StrictlyPassive])
        {
            Assert.Equal(CheckOutcome.Refuted, SecondOpinion.Of(Forgery.Verdict(Make.Fault(name), status)).Outcome);
            Assert.Equal(CheckOutcome.Refuted, SecondOpinion.OfPass(Forgery.Verdict(Make.Fault(name), status), null).Outcome);
        }

        Forgery.AssertConfirmed(PassivityTest.Run(Make.Fault(name)));
    }

    [Theory]
    [MemberData(nameof(Active))]
    public void AWrongPassIsNotConfirmedWhenTheSolversShareTheFault(string name) =>
        Assert.False(IsPassConfirmed(Make.Fault(name), new BlindHints()));

    [Theory]
    [InlineData("five-real-poles", 434665)]
    [InlineData("order-16", 4.9e-6)]
    [InlineData("chebyshev-8", 1.001)]
    public void APoleThatIsNotThereIsNotConfirmed(string name, double pole) => Assert.False(SecondOpinion.Of(
        new PassivityTestResult(Make.Fault(name)) { Status = PassivityStatus.NotPassive, UnstablePole = pole }).Confirmed);

    [Theory]
    [MemberData(nameof(Strict))]
    public void AWrongFailureIsRefutedAndTheRightVerdictConfirmed(string name)
    {
        var failure = new PassivityTestResult(Make.Fault(name)) { Status = PassivityStatus.NotPassive };
        Assert.Equal(CheckOutcome.Refuted, SecondOpinion.Of(failure).Outcome);
        Forgery.AssertConfirmed(Forgery.Verdict(Make.Fault(name), PassivityStatus.StrictlyPassive));
    }

    [Fact]
    public void AnUpperBoundThatIsTooLowIsNotConfirmed()
    {
        const double Released = 6.66442323e-4;
        XiResult right = PassivityMargin.Find(Make.Fault("nearly-fir"));
        var wrong = new XiResult(right.Model) { Xi = Released, LowerBound = 6.6e-4, UpperBound = Released, Frequency = right.Frequency };
        Forgery.AssertConfirmed(right);
        Assert.Equal(CheckOutcome.Refuted, SecondOpinion.Of(wrong).Outcome);
    }

    /// <summary>Each violation lies where a slack that is relative to the norm of the model would cover it.</summary>
    [Theory]
    [InlineData("[-1 0; 0 -1e-9]", "[1; 1]", "[1 -1e-8]", "0")]
    [InlineData("[-1 0; 0 1e-9]", "[1; 0]", "[1 0]", "1")]
    [InlineData("[-1 0; 0 0]", "[1; 1]", "[1 -1e-12]", "1")]
    [InlineData("[-1e9 0; 0 -1]", "[1e9; 1]", "[1 -1.001]", "0")]
    [InlineData("-1", "[1 0]", "[1; 0]", "[1 0; 0 -1e-20]")]
    public void ASmallViolationIsNotLostInTheSlack(string a, string b, string c, string d) =>
        Assert.False(IsPassConfirmed(Make.Continuous(a, b, c, d), new BlindHints()));

    [Fact]
    public void ANegativeInductanceIsRefutedWithoutAHint() =>
        Assert.True(SecondOpinion.Of(Forgery.Verdict(Make.Fault("negative-inductance"), PassivityStatus.Passive), new BlindHints())
            .Checks.Single(check => check.Claim == "The model is passive.").Holds is false);

    [Fact]
    public void ASharpResonanceIsNotDampedByTheSlack() =>
        Assert.False(IsPassConfirmed(Make.Ratio("1.001e-5 0", "1 1e-5 1") with { IsScattering = true }, new BlindHints()));

    [Fact]
    public void StatesThatDropAnUnstablePoleAreNoCertificate()
    {
        var model = new StateSpaceModel(Make.M("[0.5 0; 0 2]"), Make.M("[0.1; 0]"), Make.M("[0.1 0]"), Make.M("1"));
        Assert.False(IsPassConfirmed(model, new ProposedStates("[1 0; 0 0]")));
        Assert.False(IsPassConfirmed(model, new ProposedStates("[1 0]")));
        Assert.False(IsPassConfirmed(model, new ProposedStates("[1 0; 0 1e-200]")));
    }

    [Fact]
    public void WithoutACertificateATrueClaimIsUndecided()
    {
        PassivityTestResult verdict = Forgery.Verdict(Cases.Load("very-skewed"), PassivityStatus.StrictlyPassive);
        PassivityConfirmation confirmation = SecondOpinion.Of(verdict, new ProposedStates("1"));
        Assert.Equal((false, CheckOutcome.Undecided, null), (confirmation.Confirmed, confirmation.Outcome, confirmation.Checks[1].Holds));
    }

    [Fact]
    public void AGatesThresholdIsProvenToo()
    {
        PassivityTestResult verdict = PassivityTest.Run(Cases.Load("real"));
        double xi = Cases.Expected("real", "xi");
        Assert.True(SecondOpinion.OfPass(verdict, new PassivityRequirements { MinimumXi = 0.9999 * xi, Strict = true }).Confirmed);
        Assert.Equal(CheckOutcome.Refuted, SecondOpinion.OfPass(verdict, new PassivityRequirements { MinimumXi = 1.0001 * xi }).Outcome);
        verdict = PassivityTest.Run(Cases.Load("lossless"));
        Assert.False(SecondOpinion.OfPass(verdict, new PassivityRequirements { Strict = true }).Confirmed);
    }

    [Fact]
    public void TheLimitOnTheGainIsTheVerdicts()
    {
        PassivityTestResult verdict = PassivityTest.Run(Make.Fault("butterworth-6"), new PassivityRequirements { MaximumGain = 1.21 });
        Forgery.AssertConfirmed(verdict);
        Assert.Equal(CheckOutcome.Refuted, SecondOpinion.Of(Forgery.With(verdict, "MaximumGain", 1.19)).Outcome);
    }

    private static bool IsPassConfirmed(StateSpaceModel model, IHints hints) =>
        new StatusProofs(LinearSystem.Of(model, hints), hints) is var proofs && (proofs.Passive().Holds || proofs.Strict().Holds);

    private sealed class ProposedStates(string v) : BlindHints
    {
        public override Enclosure NormalizedStates(LinearSystem system, double slack) => Enclosure.Of(Make.M(v));
    }
}
