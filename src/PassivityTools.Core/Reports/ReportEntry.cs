namespace PassivityTools.Core.Reports;

/// <summary>A band of violation, in the unit of its entry.</summary>
internal sealed record ReportBand(double From, double To, double WorstAt, double WorstValue);

/// <summary>
/// What the HTML report says of one model or set of data. It keeps figures and pictures, not the matrices, so that any number of them fit.
/// </summary>
internal sealed record ReportEntry(string Name, string Reason)
{
    /// <summary>Null for an input that could not be analysed.</summary>
    public PassivityStatus? Status { get; init; }

    public string Kind { get; init; } = "";

    /// <summary>Null for sampled data.</summary>
    public int? StateCount { get; init; }

    public int? PortCount { get; init; }

    public double? Xi { get; init; }

    public double? Radius { get; init; }

    public IReadOnlyList<ReportBand> Violations { get; init; } = [];

    /// <summary>Whether <see cref="Violations"/> are in hertz, and not in rad/s.</summary>
    public bool IsInHertz { get; init; }

    public IReadOnlyList<Figure> Figures { get; init; } = [];

    /// <summary>What was found of the original, what changing it cost, and why something is missing.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public static ReportEntry Failed(string name, string message) => new(name, message);
}
