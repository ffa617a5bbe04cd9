using OxyPlot.Axes;
using static System.FormattableString;

namespace PassivityTools.Core.Reports;

/// <summary>
/// An axis that keeps small values visible beside large ones. It is linear if that does; otherwise it is logarithmic on both
/// sides of a linear stretch around zero, so that it can show zero and both signs.
/// </summary>
internal sealed class PlotScale
{
    private const double WidestLinearRatio = 40;

    private readonly double _unit;

    /// <param name="detail">The size of the least value that must be told from zero.</param>
    public PlotScale(double least, double most, double detail)
    {
        (Least, Most) = least < most ? (least, most) : (least - 1, most + 1);
        double size = Math.Max(Math.Abs(Least), Math.Abs(Most));
        IsLogarithmic = detail > 0 && size > WidestLinearRatio * detail;
        _unit = Math.Pow(10, Math.Max(-300, Math.Floor(Math.Log10(IsLogarithmic ? Math.Max(detail, 1e-15 * size) : size))));
    }

    public double Least { get; }

    public double Most { get; }

    public bool IsLogarithmic { get; }

    /// <summary>The place of a value on the axis. One beyond the range, such as infinity, goes to the end.</summary>
    public double Place(double value)
    {
        double units = Math.Clamp(value, Least, Most) / _unit;
        return IsLogarithmic ? Math.Asinh(2 * units) : units;
    }

    /// <summary>Values that are evenly spaced along the axis, from end to end.</summary>
    public IEnumerable<double> Grid(int steps) =>
        Enumerable.Range(0, steps + 1).Select(k => ValueAt(Place(Least) + ((Place(Most) - Place(Least)) * k / steps)));

    /// <param name="padding">The room beyond each end, as a fraction of the length.</param>
    public Axis ToAxis(AxisPosition position, string title, int mostTicks, double padding)
    {
        double from = Place(Least), to = Place(Most), room = padding * (to - from);
        double[] ticks = [.. Ticks(mostTicks)];

        // OxyPlot gives the characters beyond ASCII no width, so the title must keep clear of them by itself.
        int unmeasured = ticks.Select(tick => Label(tick).Count(letter => !char.IsAscii(letter))).Append(0).Max();
        return new TickedAxis(Array.ConvertAll(ticks, Place))
        {
            Position = position,
            Title = title,
            AxisTitleDistance = position == AxisPosition.Left ? 19 + (3 * unmeasured) : 8,
            Minimum = from - room,
            Maximum = to + room,
            LabelFormatter = place => Label(ValueAt(place)),
        };
    }

    private double ValueAt(double place) => _unit * (IsLogarithmic ? Math.Sinh(place) / 2 : place);

    private IEnumerable<double> Ticks(int most)
    {
        double room = (Place(Most) - Place(Least)) / most;
        if (IsLogarithmic)
        {
            int decades = (int)Math.Ceiling(room / Math.Log(10));
            double[] sizes = [.. Enumerable.Range(1, most + 1).Select(k => _unit * Math.Pow(10, (k * decades) - 1))];
            return sizes.Select(size => -size).Append(0).Concat(sizes).Where(tick => tick >= Least && tick <= Most);
        }

        double decade = Math.Pow(10, Math.Floor(Math.Log10(room)));
        double step = _unit * decade * Array.Find([1, 2, 5, 10], factor => factor * decade >= room);
        return Enumerable.Range(0, most + 2).Select(k => (Math.Ceiling(Least / step) + k) * step).Where(tick => tick <= Most);
    }

    private static string Label(double value)
    {
        bool isPlain = value == 0 || Math.Abs(value) is > 0.99e-4 and < 9999.999;
        string[] parts = (isPlain ? Invariant($"{value + 0.0:G8}") : Invariant($"{value:0.#######E+0}")).Replace('-', '−').Split('E');
        if (parts is not [var factor, var power])
        {
            return parts[0];
        }

        string raised = string.Concat(power[1..].TrimStart('0').Select(digit => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit - '0']));
        return $"{(factor is "1" or "−1" ? factor[..^1] : factor + "×")}10{(power[0] == '+' ? "" : "⁻")}{raised}";
    }

    private sealed class TickedAxis(double[] ticks) : LinearAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues) =>
            (majorLabelValues, majorTickValues, minorTickValues) = (ticks, ticks, []);
    }
}
