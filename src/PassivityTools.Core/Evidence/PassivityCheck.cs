using Newtonsoft.Json;
using Newtonsoft.Json.Converters;

namespace PassivityTools;

/// <summary>What the second opinion makes of a claim.</summary>
[JsonConverter(typeof(StringEnumConverter))]
public enum CheckOutcome
{
    /// <summary>The evidence was too coarse, in double precision, to show the claim or its opposite.</summary>
    Undecided,

    /// <summary>The stored matrices bear the claim out.</summary>
    Holds,

    /// <summary>The stored matrices contradict the claim.</summary>
    Refuted,

    /// <summary>The claim has no short proof, as that of a global optimum has none, or the result lacks what the check needs.</summary>
    NotCheckable,
}

/// <summary>One claim of a result, held against the stored matrices.</summary>
public sealed class PassivityCheck
{
    internal PassivityCheck()
    {
    }

    /// <summary>What the result says, in words.</summary>
    public string Claim { get; internal init; } = "";

    /// <summary>What was measured. The claim holds if this is at most the limit, beyond its own error. NaN if nothing was.</summary>
    public double Residual { get; internal init; } = double.NaN;

    /// <summary>The largest residual at which the claim holds.</summary>
    public double Limit { get; internal init; } = double.NaN;

    /// <summary>True or false where the check decided, and null where it did not.</summary>
    public bool? Holds => Outcome is CheckOutcome.Holds or CheckOutcome.Refuted ? Outcome == CheckOutcome.Holds : null;

    /// <summary>The same, with the two reasons for no answer told apart.</summary>
    public CheckOutcome Outcome { get; internal init; }

    /// <inheritdoc/>
    public override string ToString() => $"{Outcome}: {Claim}";
}
