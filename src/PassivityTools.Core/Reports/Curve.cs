using OxyPlot;
using OxyPlot.Series;

namespace PassivityTools.Core.Reports;

/// <summary>Values over rising frequencies.</summary>
/// <param name="IsBroad">Whether it is drawn broad and pale, to lie beneath another.</param>
internal sealed record Curve(IReadOnlyList<double> Frequencies, double[] Values, OxyColor Colour, bool IsBroad = false)
{
    /// <summary>About one for each pixel. Of each only the lowest and highest point are kept, so no peak is lost.</summary>
    private const int Columns = 400;

    /// <summary>So few samples are marked one by one.</summary>
    private const int FewSamples = 20;

    /// <summary>The curve, with each frequency and value at its place on the axes.</summary>
    public LineSeries ToSeries(Func<double, double> across, Func<double, double> up)
    {
        ComputeContext.ThrowIfCancelled();
        OxyColor colour = IsBroad ? OxyColor.FromAColor(70, Colour) : Colour;
        var line = new LineSeries
        {
            Color = colour,
            StrokeThickness = IsBroad ? 5 : 1.3,
            MinimumSegmentLength = 0.5,
            LineJoin = LineJoin.Round,
            MarkerType = Values.Length <= FewSamples ? MarkerType.Circle : MarkerType.None,
            MarkerSize = IsBroad ? 5 : 2.5,
            MarkerFill = colour,
        };
        double first = across(Frequencies[0]), length = across(Frequencies[^1]) - first;
        line.Points.AddRange(Frequencies.Zip(Values, (frequency, value) => new DataPoint(across(frequency), up(value)))
            .GroupBy(point => Math.Floor(Columns * (point.X - first) / length))
            .SelectMany(column => new[] { column.MinBy(point => point.Y), column.MaxBy(point => point.Y) })
            .Distinct().OrderBy(point => point.X));
        return line;
    }
}
