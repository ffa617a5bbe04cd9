namespace PassivityTools.Core.Distance;

/// <summary>
/// The weight ρ that holds a local search near its anchor. A step covers about 1/(1 + ρ) of the way that the cuts would go.
/// </summary>
internal sealed class TrustRegion
{
    /// <summary>At this ρ the norm no longer counts, and a step only restores passivity.</summary>
    public const double Closed = 1e8;

    /// <summary>Below this the region makes no difference worth a round.</summary>
    private const double Faint = 0.1;

    /// <summary>Two failures in a row bring ρ here.</summary>
    private const double Narrow = 4;

    public double Rho { get; private set; }

    public bool IsOpen => Rho == 0;

    public bool IsNarrow => Rho >= Narrow;

    public bool IsClosed => Rho > Closed;

    /// <summary>After a quick success.</summary>
    public void Widen() => Rho = Rho > Faint ? Rho / 3 : 0;

    /// <summary>After a success that needed a shortened step or a restoration.</summary>
    public void Tighten() => Rho = Math.Max(0.5, 2 * Rho);

    /// <summary>After a failure.</summary>
    public void Shrink() => Rho = Math.Max(1, Narrow * Rho);
}
