namespace PassivityTools.Core.Distance.Cuts;

/// <summary>
/// The weight τ that holds a local search near its anchor. A step covers about 1/(1 + τ) of the way that the cuts would go.
/// </summary>
internal sealed class TrustRegion
{
    /// <summary>At this τ the norm no longer counts, and a step only restores passivity.</summary>
    public const double Closed = 1e8;

    /// <summary>Below this the region makes no difference worth a round.</summary>
    private const double Faint = 0.1;

    /// <summary>Two failures in a row bring τ here.</summary>
    private const double Narrow = 4;

    public double Tau { get; private set; }

    public bool IsOpen => Tau == 0;

    public bool IsNarrow => Tau >= Narrow;

    public bool IsClosed => Tau > Closed;

    /// <summary>After a quick success.</summary>
    public void Widen() => Tau = Tau > Faint ? Tau / 3 : 0;

    /// <summary>After a success that needed a shortened step or a restoration.</summary>
    public void Tighten() => Tau = Math.Max(0.5, 2 * Tau);

    /// <summary>After a failure.</summary>
    public void Shrink() => Tau = Math.Max(1, Narrow * Tau);
}
