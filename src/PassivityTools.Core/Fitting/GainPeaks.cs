using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Fitting;

/// <summary>
/// Finds the local maxima of ‖S‖₂ from the partial fractions. It is quick and thorough, but it is the verdict that proves.
/// </summary>
internal static class GainPeaks
{
    /// <summary>How closely a peak is located, as a share of the grid's step. Its height is then right to the square of this.</summary>
    private const double Sharpness = 1e-4;

    /// <summary>Every peak that comes near 1, or is above it.</summary>
    /// <param name="grid">Rising frequencies that resolve the model, the last of them infinite.</param>
    public static List<(double Frequency, double Gain)> Find(RationalModel model, IReadOnlyList<double> grid)
    {
        double[] frequencies = [.. grid.Concat(grid.Zip(grid.Skip(1), Between)).Order()];
        Matrix values = model.Coefficients.TimesAdjoint(model.Poles.Basis(frequencies));
        double[] gains = [.. frequencies.Select((_, k) => model.Layout.Unpack(values, k).SpectralNorm())];
        List<(double, double)> peaks = [];
        for (int k = 0; k < gains.Length; k++)
        {
            int before = Math.Max(k - 1, 0), after = Math.Min(k + 1, gains.Length - 1);
            double drop = gains[k] - Math.Min(gains[before], gains[after]), span = frequencies[after] - frequencies[before];
            if (gains[k] < Math.Max(gains[before], gains[after]) || gains[k] + drop < 1 - GainLimit.LeastMargin)
            {
                continue;
            }

            if (k == 0 || !double.IsFinite(span))
            {
                peaks.Add((frequencies[k], gains[k]));
                continue;
            }

            (double, double) Point(int index) => (frequencies[index], -gains[index]);
            (double frequency, double depth) =
                ScalarSearch.Minimum(x => -model.Gain(x), Point(before), Point(k), Point(after), Sharpness * span);
            peaks.Add((frequency, -depth));
        }

        return peaks;
    }

    private static double Between(double left, double right) => double.IsFinite(right) ? (left + right) / 2 : 2 * left;
}
