using PassivityTools.Core.Models;

namespace PassivityTools;

/// <summary>A second opinion on a result: each of its claims, held against the stored matrices.</summary>
public sealed class PassivityConfirmation
{
    internal PassivityConfirmation()
    {
    }

    /// <summary>The name of the model or data.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>The file that it came from, or null.</summary>
    public string? Source { get; internal init; }

    /// <summary>Every claim that can be checked holds. The others are listed in <see cref="Checks"/>, and count for nothing.</summary>
    public bool Confirmed => Outcome == CheckOutcome.Holds;

    /// <summary>Refuted if any claim is, else undecided if any claim is, and else whether any could be checked.</summary>
    public CheckOutcome Outcome => new[] { CheckOutcome.Refuted, CheckOutcome.Undecided, CheckOutcome.Holds }
        .FirstOrDefault(outcome => Count(outcome) > 0, CheckOutcome.NotCheckable);

    /// <summary>The outcome in words, with the first claim that did not hold.</summary>
    public string Reason => Outcome switch
    {
        CheckOutcome.Refuted => $"The stored matrices refute this claim: {First().Claim}",
        CheckOutcome.Undecided => $"Double precision cannot decide this claim: {First().Claim}",
        _ => $"Claims that hold: {Count(CheckOutcome.Holds)}."
            + (Count(CheckOutcome.NotCheckable) is > 0 and int count ? $" Not checkable: {count}." : ""),
    };

    /// <summary>The name of the type of the result that was checked.</summary>
    public string ResultType { get; internal init; } = "";

    /// <summary>One for each claim.</summary>
    public IReadOnlyList<PassivityCheck> Checks { get; internal init; } = new ValueList<PassivityCheck>([]);

    /// <summary>The model of the result, for the next step; null for a verdict on sampled data.</summary>
    public StateSpaceModel? Model { get; internal init; }

    private int Count(CheckOutcome outcome) => Checks.Count(check => check.Outcome == outcome);

    private PassivityCheck First() => Checks.First(check => check.Outcome == Outcome);
}
