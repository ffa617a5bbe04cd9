using static System.FormattableString;

namespace PassivityTools.Core.Evidence;

/// <summary>A residual held against its limit. The default is undecided.</summary>
internal readonly record struct Finding(CheckOutcome Outcome, double Residual, double Limit)
{
    public static Finding Undecided => new(CheckOutcome.Undecided, double.NaN, double.NaN);

    public static Finding NotCheckable => Undecided with { Outcome = CheckOutcome.NotCheckable };

    public bool Holds => Outcome == CheckOutcome.Holds;

    public bool IsRefuted => Outcome == CheckOutcome.Refuted;

    /// <summary>A claimed number that is NaN or infinite where it must not be is refuted.</summary>
    public static Finding AtMost(Estimate residual, double limit) => new(
        !residual.IsKnown || !double.IsFinite(limit) ? CheckOutcome.Undecided
        : residual.Upper <= limit ? CheckOutcome.Holds
        : residual.Lower <= limit ? CheckOutcome.Undecided
        : CheckOutcome.Refuted,
        residual.Value,
        limit);

    /// <summary>The claimed number is the computed one, to a share of that and an absolute floor.</summary>
    public static Finding Equal(double claimed, Estimate computed, double floor = 0, double share = Limits.Agreement) =>
        AtMost(computed.DistanceTo(claimed), (share * Math.Abs(computed.Value)) + floor);

    /// <summary>The claimed matrix is the computed one, to a share of a size, in the Frobenius norm.</summary>
    public static Finding Same(Enclosure claimed, Enclosure computed, double size, double share = Limits.Resolution) =>
        claimed.Rows == computed.Rows && claimed.Columns == computed.Columns && claimed.IsKnown
            ? AtMost((claimed - computed).FrobeniusNorm(), share * size)
            : That(false);

    /// <summary>A fact that needs no arithmetic.</summary>
    public static Finding That(bool isTrue) => AtMost(isTrue ? 0 : 1, 0);

    /// <summary>The numbers are in ascending order, but for rounding.</summary>
    public static Finding Ascending(params double[] numbers) =>
        That(numbers.Zip(numbers.Skip(1)).All(pair => pair.First <= pair.Second + (Limits.Resolution * Math.Abs(pair.Second))));

    /// <summary>The worst of several findings, of which all must hold.</summary>
    public static Finding All(IEnumerable<Finding> findings) => findings.DefaultIfEmpty(That(true))
        .MaxBy(finding => (finding.IsRefuted, !finding.Holds, finding.Limit > 0 ? finding.Residual / finding.Limit : 0));

    /// <summary>The better of two ways to show a claim. It is refuted only if both are.</summary>
    public Finding Or(Func<Finding> other) => Holds ? this : other() is var second && (second.Holds || IsRefuted && !second.IsRefuted)
        ? second
        : this;

    public PassivityCheck For(string claim) => new() { Claim = claim, Residual = Residual, Limit = Limit, Outcome = Outcome };

    public PassivityCheck ForValues(FormattableString claim) => For(Invariant(claim));
}
