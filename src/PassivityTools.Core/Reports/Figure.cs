using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace PassivityTools.Core.Reports;

/// <summary>A plot as SVG, with its caption as HTML. Neither holds any text that came from a model.</summary>
internal sealed record Figure(string Svg, int Width, string Caption)
{
    public const int Height = 280;

    public static OxyColor Blue => OxyColor.FromRgb(0x1F, 0x5F, 0xBF);

    public static OxyColor Red => OxyColor.FromRgb(0xD0, 0x2F, 0x2F);

    public static OxyColor Amber => OxyColor.FromRgb(0xD9, 0x8A, 0x00);

    public static OxyColor Green => OxyColor.FromRgb(0x1A, 0x7F, 0x37);

    public static OxyColor Purple => OxyColor.FromRgb(0x82, 0x50, 0xDF);

    public static OxyColor Grey => OxyColor.FromRgb(0x57, 0x60, 0x6A);

    public static PlotModel NewPlot(Axis horizontal, Axis vertical)
    {
        var plot = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Arial",
            TextColor = Grey,
            PlotAreaBorderColor = OxyColors.LightGray,
            Padding = new OxyThickness(0),
            PlotMargins = new OxyThickness(76, 6, 18, 48),
        };
        foreach (Axis axis in (Axis[])[horizontal, vertical])
        {
            axis.MajorGridlineStyle = LineStyle.Solid;
            axis.MajorGridlineColor = OxyColor.FromRgb(0xEC, 0xEE, 0xF1);
            axis.TicklineColor = OxyColors.LightGray;
            plot.Axes.Add(axis);
        }

        return plot;
    }

    /// <summary>The boundary of passivity, or of stability.</summary>
    public static LineAnnotation Boundary(LineAnnotationType direction, double place = 0) =>
        new() { Type = direction, X = place, Y = place, Color = Grey, LineStyle = LineStyle.Solid, Layer = AnnotationLayer.BelowSeries };

    /// <summary>One of so many shaded bands. Its outline keeps it visible however narrow it is, and is fainter in a crowd.</summary>
    public static RectangleAnnotation Band(double from, double to, OxyColor colour, int count) => new()
    {
        MinimumX = from,
        MaximumX = to,
        Fill = OxyColor.FromAColor(36, colour),
        Stroke = OxyColor.FromAColor(count > 20 ? (byte)40 : (byte)110, colour),
        StrokeThickness = 1,
        Layer = AnnotationLayer.BelowSeries,
    };

    public static ScatterSeries Marks(IEnumerable<ScatterPoint> points, MarkerType shape, OxyColor colour, bool isFilled = false)
    {
        var marks = new ScatterSeries
        {
            MarkerType = shape,
            MarkerSize = shape == MarkerType.Circle && !isFilled ? 5 : 3,
            MarkerStroke = colour,
            MarkerStrokeThickness = 1.3,
            MarkerFill = isFilled ? colour : OxyColors.Transparent,
        };
        marks.Points.AddRange(points);
        return marks;
    }

    public static Figure Of(PlotModel plot, int width, string caption)
    {
        // A view box lets the picture scale with the page.
        string svg = SvgExporter.ExportToString(plot, width, Height, isDocument: false);
        string content = svg[(svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1)..];
        return new Figure($"<svg viewBox=\"0 0 {width} {Height}\" role=\"img\">{content}", width, caption);
    }

    /// <summary>OxyPlot numbers the clip paths of each picture from 1, and on one page their ids must differ.</summary>
    public string SvgWithIds(string prefix) => Svg
        .Replace("id=\"clipPath", $"id=\"{prefix}-", StringComparison.Ordinal)
        .Replace("#clipPath", $"#{prefix}-", StringComparison.Ordinal);
}
