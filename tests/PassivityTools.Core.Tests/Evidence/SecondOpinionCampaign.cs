using PassivityTools.Core.Evidence;
using PassivityTools.Core.Status;
using Xunit.Abstractions;

namespace PassivityTools.Tests.Evidence;

public class SecondOpinionCampaign(ITestOutputHelper output)
{
    private const double Delta = 1e-6;

    public static TheoryData<Family, int> Members => Families.Members(1);

    [Theory]
    [MemberData(nameof(Members))]
    public void APhysicalModelIsConfirmed(Family family, int seed)
    {
        StateSpaceModel model = Families.Draw(family, seed);
        Forgery.AssertConfirmed(PassivityTest.Run(model));
        double sampleTime = 2 / new ImmittanceView(model).Popov.Classification.Fastest;
        Forgery.AssertConfirmed(PassivityTest.Run(Discretization.ToDiscrete(model, sampleTime)));
    }

    /// <summary>The truth is that of exact arithmetic. The solvers are blind, so only the certificate can stop a wrong pass.</summary>
    [Fact]
    public void NoFilterIsConfirmedToBeWhatItIsNot()
    {
        int count = Campaign.Count(6);
        ILookup<string, int> outcomes = Enumerable.Range(0, count).ToLookup(seed => Judge(Filters.Draw(seed)));
        string summary = string.Join('\n', outcomes.OrderBy(group => group.Key)
            .Select(group => $"{group.Count(),7} {group.Key}, as at seeds {string.Join(' ', group.Take(8))}"));
        output.WriteLine(summary);
        Assert.False(outcomes.Any(group => group.Key.StartsWith("wrong", StringComparison.Ordinal)), summary);
    }

    private static string Judge(Filter filter)
    {
        var blind = new BlindHints();
        var proofs = new StatusProofs(LinearSystem.Of(filter.Model, blind), blind);
        if (!filter.Exact.IsStable || filter.Exact.ViolatesBy(0) == true)
        {
            bool isDeep = !filter.Exact.IsStable || filter.Exact.ViolatesBy(Delta * filter.Gain) == true;
            return proofs.Strict().Holds ? "wrong: strict"
                : !proofs.Passive().Holds ? "active, and no certificate was accepted"
                : isDeep ? "wrong: passive"
                : "active by less than 1e-6, and accepted";
        }

        return SecondOpinion.OfPass(Forgery.Verdict(filter.Model, PassivityStatus.Passive), null).Outcome switch
        {
            CheckOutcome.Holds => "passive, and confirmed",
            CheckOutcome.Undecided => "passive, and undecided",
            _ => "wrong: refuted",
        };
    }
}
