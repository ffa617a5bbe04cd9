using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace PassivityTools.Core.Reports;

/// <summary>The poles in the model's own plane, with the boundary of stability. The last subject is the model itself.</summary>
internal static class PolePlot
{
    /// <summary>With the margins, this makes the plot area square.</summary>
    private const int Width = Figure.Height + 40;

    /// <summary>A real or imaginary part this far below the largest pole is 0 but for rounding, and sets no scale.</summary>
    private const double ZeroPart = 1e-13;

    public static Figure Draw(Subject[] subjects)
    {
        bool isContinuous = subjects[^1].Verdict.Model.IsContinuous;
        Complex[] poles = [.. subjects.SelectMany(subject => subject.Profile.Poles)];
        double largest = poles.Select(Complex.Abs).Append(isContinuous ? 0 : 1).Max();
        var disc = new PlotScale(-largest, largest, 1);
        PlotScale across = isContinuous ? Scale([.. poles.Select(pole => pole.Real)], largest) : disc;
        PlotScale up = isContinuous ? Scale([.. poles.Select(pole => pole.Imaginary)], largest) : disc;
        PlotModel plot = Figure.NewPlot(
            across.ToAxis(AxisPosition.Bottom, "Real part", 4, 0.06), up.ToAxis(AxisPosition.Left, "Imaginary part", 8, 0.06));
        if (isContinuous)
        {
            plot.Annotations.Add(Figure.Boundary(LineAnnotationType.Vertical));
        }
        else
        {
            var circle = new LineSeries { Color = Figure.Grey, StrokeThickness = 1 };
            circle.Points.AddRange(Enumerable.Range(0, 91).Select(k => Math.SinCos(k * Math.PI / 45))
                .Select(angle => new DataPoint(across.Place(angle.Cos), up.Place(angle.Sin))));
            plot.Series.Add(circle);
        }

        foreach (Subject subject in subjects)
        {
            // Only the verdict knows whether a pole is outside by more than rounding.
            foreach (IGrouping<bool, Complex> group in subject.Profile.Poles.GroupBy(
                pole => !subject.Verdict.IsStable && (isContinuous ? pole.Real > 0 : pole.Magnitude > 1)))
            {
                plot.Series.Add(Figure.Marks(
                    group.Select(pole => new ScatterPoint(across.Place(pole.Real), up.Place(pole.Imaginary))),
                    subject.IsOriginal ? MarkerType.Circle : MarkerType.Cross,
                    subject.IsOriginal ? Figure.Amber : group.Key ? Figure.Red : Figure.Blue));
            }
        }

        string caption = poles.Length == 0 ? "The model has no poles."
            : !subjects[^1].Verdict.IsStable ? "The poles; red ones are unstable."
            : isContinuous ? "The poles in the s plane." : "The poles and the unit circle.";
        return Figure.Of(plot, Width, caption);
    }

    private static PlotScale Scale(double[] parts, double largest)
    {
        double[] clear = [.. parts.Where(part => Math.Abs(part) > ZeroPart * largest)];
        return clear.Length == 0
            ? new PlotScale(-largest, largest, largest)
            : new PlotScale(Math.Min(0, clear.Min()), Math.Max(0, clear.Max()), clear.Min(Math.Abs));
    }
}
