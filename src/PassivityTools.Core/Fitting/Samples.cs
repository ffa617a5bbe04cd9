using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Fitting;

/// <summary>
/// Network data as a fit reads it: frequencies scaled so that the highest is 1, and a real column for each entry of S, in which
/// the real and imaginary parts at each frequency alternate.
/// </summary>
internal sealed class Samples
{
    public Samples(NetworkData data)
    {
        double top = data.Hertz[^1] > 0 ? data.Hertz[^1] : 1;
        (PortCount, RadPerSecond, Frequencies) = (data.PortCount, 2 * Math.PI * top, [.. data.Hertz.Select(hertz => hertz / top)]);
        Entries = EntryLayout.General(PortCount).Pack(data.S).Transpose();
        (Matrix u, double[] values, _) = Svd.Of(Entries);
        int rank = Math.Max(1, values.Count(value => value > Entries.Columns * Precision.Epsilon * values[0]));
        (Responses, ResponseNorms) = (u.ColumnRange(0, rank).Scaled(null, values), values[..rank]);
    }

    public int PortCount { get; }

    /// <summary>The unit of the scaled frequencies.</summary>
    public double RadPerSecond { get; }

    public double[] Frequencies { get; }

    public int Count => Frequencies.Length;

    public Matrix Entries { get; }

    /// <summary>Orthogonal combinations of the entries, largest first. They have the same poles, and the same error in any fit.</summary>
    public Matrix Responses { get; }

    public double[] ResponseNorms { get; }

    public double RmsValue => Rms(Entries.FrobeniusNorm());

    /// <summary>The root of the mean square, over all frequencies and entries, of something with this Frobenius norm.</summary>
    public double Rms(double norm) => norm / (PortCount * Math.Sqrt(Count));

    /// <summary>How far from a frequency the second nearest sample is: the finest detail that the data can show there.</summary>
    public double SpacingAt(double frequency)
    {
        int found = Array.BinarySearch(Frequencies, frequency), above = found < 0 ? ~found : found;
        double[] near = Frequencies[Math.Max(above - 2, 0)..Math.Min(above + 2, Count)];
        return Count == 1 ? 1 : near.Select(sample => Math.Abs(sample - frequency)).Order().ElementAt(1);
    }
}
