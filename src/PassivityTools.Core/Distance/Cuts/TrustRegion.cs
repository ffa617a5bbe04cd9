namespace PassivityTools.Core.Distance;

/// <summary>
/// The weight ρ that holds a local search near its anchor. A step covers about 1/(1 + ρ) of the way that the cuts would go.
/// </summary>
internal sealed class TrustRegion(DistanceNorm norm)
{
    /// <summary>At this ρ the norm no longer counts, and a step only restores passivity.</summary>
    public const double Closed = 1e8;

    /// <summary>The spectral norm leaves most directions free, so it always needs this much.</summary>
    private const double LeastForSpectral = 0.02;

    /// <summary>Below this the region makes no difference worth a round.</summary>
    private const double Faint = 0.1;

    /// <summary>Two failures in a row bring ρ here.</summary>
    private const double Narrow = 4;

    private double _added;

    public double Least => norm == DistanceNorm.Spectral ? LeastForSpectral : 0;

    public double Rho => Least + _added;

    public bool IsOpen => _added == 0;

    public bool IsNarrow => _added >= Narrow;

    public bool IsClosed => _added > Closed;

    /// <summary>After a quick success.</summary>
    public void Widen() => _added = _added > Faint ? _added / 3 : 0;

    /// <summary>After a success that needed a shortened step or a restoration.</summary>
    public void Tighten() => _added = Math.Max(0.5, 2 * _added);

    /// <summary>After a failure.</summary>
    public void Shrink() => _added = Math.Max(1, Narrow * _added);
}
