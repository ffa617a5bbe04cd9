using PassivityTools.Core;
using PassivityTools.Core.Gate;

namespace PassivityTools;

/// <summary>The verdict on sampled data. It holds at the sampled frequencies only: between them the data says nothing.</summary>
public sealed class NetworkTestResult
{
    internal NetworkTestResult(NetworkData data) => Data = data;

    /// <summary>The name of the data.</summary>
    public string Name => Data.Name;

    /// <summary>No sample has too much gain, and every requirement is met.</summary>
    public bool Passed { get; internal init; }

    /// <summary>Where the worst sample stands against <see cref="MaximumGain"/>.</summary>
    public PassivityStatus Status { get; internal init; }

    /// <summary>Why the data passed or failed, in words.</summary>
    public string Reason { get; internal init; } = "";

    /// <summary>Every run of neighbouring samples with too much gain, by frequency.</summary>
    public IReadOnlyList<NetworkViolation> Violations { get; internal init; } = [];

    /// <summary>The largest excess over the limit that was put down to rounding, relative to the limit; 0 if there was none.</summary>
    public double Forgiven { get; internal init; }

    /// <summary>The largest ‖S‖₂ of any sample.</summary>
    public double PeakGain { get; internal init; }

    /// <summary>Where <see cref="PeakGain"/> is attained, in rad/s.</summary>
    public double PeakFrequency => PeakHertz * Math.Tau;

    /// <summary>Where <see cref="PeakGain"/> is attained, in hertz.</summary>
    public double PeakHertz { get; internal init; }

    /// <summary>The limit on the gain. It is 1 unless another was asked for.</summary>
    public double MaximumGain { get; internal init; } = 1;

    /// <summary>The relative change in each entry that counted as rounding; null if the digits that were written decided that.</summary>
    public double? RoundingThreshold { get; internal init; }

    /// <summary>The file that the data came from, or null.</summary>
    public string? Source => Data.Source;

    /// <summary>The data that was judged.</summary>
    public NetworkData Data { get; }

    /// <summary>What would help data that failed.</summary>
    internal Remedy Remedy { get; init; }
}

/// <summary>A run of neighbouring samples whose gain is above the limit.</summary>
public sealed class NetworkViolation
{
    internal NetworkViolation()
    {
    }

    /// <summary>The first sample of the run.</summary>
    public double FromHertz { get; internal init; }

    /// <summary>The last sample of the run.</summary>
    public double ToHertz { get; internal init; }

    /// <summary>Where <see cref="WorstValue"/> is attained.</summary>
    public double WorstHertz { get; internal init; }

    /// <summary>The limit less the largest ‖S‖₂ of the run. It is negative.</summary>
    public double WorstValue { get; internal init; }

    /// <summary>The samples in the run.</summary>
    public int SampleCount { get; internal init; }

    /// <summary><see cref="FromHertz"/> in rad/s.</summary>
    public double From => FromHertz * Math.Tau;

    /// <summary><see cref="ToHertz"/> in rad/s.</summary>
    public double To => ToHertz * Math.Tau;

    /// <summary><see cref="WorstHertz"/> in rad/s.</summary>
    public double WorstFrequency => WorstHertz * Math.Tau;

    /// <inheritdoc/>
    public override string ToString() =>
        SampleCount == 1 ? HertzText.Of(FromHertz) : $"{HertzText.Of(FromHertz)} to {HertzText.Of(ToHertz)}";
}
