using PassivityTools.Core.Numerics;
using static System.FormattableString;

namespace PassivityTools.Core.Fitting;

/// <summary>How far the data itself is from passive.</summary>
internal sealed class DataGain
{
    /// <summary>
    /// Data whose gain exceeds 1 by more than this, as a root mean square over its frequencies, is that of an active device. A flat
    /// gain of 1 dB does. A poor calibration that reaches 1.15 in part of the band, or a lone spike, stays well below.
    /// </summary>
    private const double ActiveExcess = 0.1;

    private readonly NetworkData _data;
    private readonly double[] _gains;

    public DataGain(NetworkData data)
    {
        double[][] values = [.. data.S.Select(Svd.Values)];
        (_data, _gains) = (data, [.. values.Select(point => point[0])]);
        ErrorFloor = Math.Sqrt(values.Average(point => point.Sum(SquaredExcess))) / data.PortCount;
    }

    /// <summary>The RMS change from clipping the singular values at 1.</summary>
    public double ErrorFloor { get; }

    /// <summary>Refuses an active device unless it is allowed, and warns of any gain that the data's digits do not explain.</summary>
    public void Review(bool allowActive)
    {
        double Doubt(int k) => _data.Resolution.ElementAtOrDefault(k) + GainLimit.LeastMargin;
        int count = _gains.Where((gain, k) => gain > 1 + Doubt(k)).Count(), worst = Array.IndexOf(_gains, _gains.Max());
        string fact = Invariant($"gain is above 1 at {count} of {_gains.Length} frequencies, and reaches {_gains[worst]:G7} at ")
            + Invariant($"{_data.Hertz[worst]:G6} Hz");
        bool isActive = Math.Sqrt(_gains.Average(SquaredExcess)) > ActiveExcess;
        if (isActive && !allowActive)
        {
            throw new PassivityException(
                PassivityError.ActiveDevice, $"The data is that of an active device, which no passive model resembles: its {fact}.")
            {
                Remedy = Remedy.AllowActive,
            };
        }

        if (isActive)
        {
            const string Loss = "The model is passive, so it lacks that gain. The result's UnconstrainedModel keeps it.";
            ComputeContext.Warn($"The data is that of an active device: its {fact}. {Loss}");
        }
        else if (count > 0)
        {
            ComputeContext.Warn($"The data is not passive: its {fact}. No passive model can have an RMS error below {ErrorFloor:G3}.");
        }
    }

    private static double SquaredExcess(double gain) => Math.Pow(Math.Max(gain - 1, 0), 2);
}
