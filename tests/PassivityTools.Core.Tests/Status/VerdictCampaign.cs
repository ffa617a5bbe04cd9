using System.Collections.Concurrent;
using PassivityTools.Core.Status;
using Xunit.Abstractions;

namespace PassivityTools.Tests.Status;

public class VerdictCampaign(ITestOutputHelper output)
{
    private const double Delta = 1e-6;

    [Fact]
    public void NoFilterGetsAWrongVerdict()
    {
        int count = Campaign.Count(400);
        ConcurrentBag<(int Seed, string Outcome)> outcomes = [];
        Parallel.For(0, count, seed => outcomes.Add((seed, Judge(Filters.Draw(seed)))));
        string summary = string.Join('\n', outcomes.GroupBy(each => each.Outcome, each => each.Seed).OrderBy(group => group.Key)
            .Select(group => $"{group.Count(),7} {group.Key}, as at seeds {string.Join(' ', group.Order().Take(8))}"));
        output.WriteLine(summary);
        Assert.False(outcomes.Any(each => each.Outcome.StartsWith("wrong", StringComparison.Ordinal)), summary);
        Assert.True(outcomes.Count(each => each.Outcome.StartsWith("refused", StringComparison.Ordinal)) < 0.001 * count, summary);
    }

    internal static string Judge(Filter filter)
    {
        Verdict verdict;
        try
        {
            verdict = Verdict.Of(filter.Model);
        }
        catch (PassivityException exception)
        {
            return $"refused: {exception.Error}, {filter.Form}";
        }

        bool isStable = filter.Exact.IsStable, violates = !isStable || filter.Exact.ViolatesBy(0) == true;
        return (verdict.Status, violates) switch
        {
            (PassivityStatus.NotPassive, true) => isStable ? "right: generates energy" : "right: unstable",
            (PassivityStatus.StrictlyPassive, false) => "right: strictly passive",
            (PassivityStatus.Passive, false) => "right: passive",
            (PassivityStatus.Passive, true) when isStable && filter.Exact.ViolatesBy(Delta * filter.Gain) == false =>
                "forgiven: within 1e-6",
            _ => $"wrong: {verdict.Status}, {filter.Form}{(isStable ? "" : ", unstable")}",
        };
    }
}
