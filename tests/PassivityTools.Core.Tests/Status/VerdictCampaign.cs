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

    [Theory]
    [InlineData(59829, "right: unstable")]
    [InlineData(60323, "right: unstable")]
    [InlineData(86542, "right: unstable")]
    [InlineData(120563, "right: generates energy")]
    [InlineData(121618, "right: unstable")]
    [InlineData(177683, "right: generates energy")]
    [InlineData(194415, "right: unstable")]
    [InlineData(233720, "right: generates energy")]
    [InlineData(255296, "right: generates energy")]
    [InlineData(61222, "forgiven: a pole")]
    public void SlowPolesPassForOneUndampedPoleOnlyIfAFreeBodyWouldLookTheSame(int seed, string outcome) =>
        Assert.StartsWith(outcome, Judge(Filters.Draw(seed)), StringComparison.Ordinal);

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
            (PassivityStatus.Passive, true) when !isStable && verdict.Forgiven > 0 && LooksLikeAFreeBody(filter) =>
                "forgiven: a pole outside by less than 1e-6 of the largest",
            _ => $"wrong: {verdict.Status}, {filter.Form}{(isStable ? "" : ", unstable")}",
        };
    }

    /// <summary>Storing a free structure in doubles splits its double pole at 0 in this way, and that must pass.</summary>
    private static bool LooksLikeAFreeBody(Filter filter) =>
        filter.Model is { IsContinuous: true, IsScattering: false } && filter.Exact.IsStableWithin(Delta);
}
