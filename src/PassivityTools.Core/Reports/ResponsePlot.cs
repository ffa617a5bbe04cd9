using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;
using static System.FormattableString;

namespace PassivityTools.Core.Reports;

/// <summary>The least eigenvalue of Φ over frequency, with the bands of violation shaded. The last subject is the model itself.</summary>
internal sealed class ResponsePlot
{
    private const int Width = 720, GridSteps = 300, MaxResonances = 150, MaxBands = 100;

    /// <summary>A pole or a band's edge this far below the highest frequency is 0 but for rounding.</summary>
    private const double ZeroFrequency = 1e-13;

    private readonly Subject[] _subjects;
    private readonly StateSpaceModel _model;
    private readonly PassivityViolation[] _bands;
    private readonly Complex[] _rates;
    private readonly PlotScale _frequencies;

    public ResponsePlot(Subject[] subjects)
    {
        (_subjects, _model) = (subjects, subjects[^1].Verdict.Model);
        _bands = [.. subjects.SelectMany(subject => subject.Verdict.Violations).OrderBy(band => band.WorstValue)];
        _rates = [.. subjects.SelectMany(subject => subject.Profile.Poles).Distinct()
            .Select(pole => _model.IsContinuous ? pole : Complex.Log(pole) / _model.SampleTime).Where(Complex.IsFinite)];

        // The axis reaches past every pole and every edge of a band. What is zero but for rounding does not count.
        double[] features = [.. _rates.Select(Complex.Abs)
            .Concat(_bands.SelectMany(band => (double[])[band.From, band.To]).Select(Math.Abs))
            .Where(size => size > 0 && double.IsFinite(size))];
        double highest = _model.IsContinuous ? 4 * features.DefaultIfEmpty(1).Max() : Math.PI / _model.SampleTime;
        double lowest = features.Where(size => size > ZeroFrequency * highest).Append(highest).Min();
        _frequencies = new PlotScale(subjects.Any(subject => subject.Verdict.Model.IsComplex) ? -highest : 0, highest, lowest / 2);
    }

    private string Quantity => _model.IsScattering ? "1 − gain" : "Least eigenvalue";

    public Figure Overview()
    {
        // No grid finds a sharp resonance or a narrow band, so they get points of their own.
        IEnumerable<double> resonances = _rates.Where(rate => rate.Imaginary > _frequencies.Least)
            .OrderBy(rate => Math.Abs(rate.Real) / rate.Magnitude).Take(MaxResonances)
            .SelectMany(rate => ((double[])[-3, -1, 0, 1, 3]).Select(k => rate.Imaginary + (k * rate.Real)));
        IEnumerable<double> bands = _bands.Take(MaxBands).SelectMany(band => (double[])
            [band.From, (band.From + band.WorstFrequency) / 2, band.WorstFrequency, (band.WorstFrequency + band.To) / 2, band.To]);
        string caption =
            (_model.IsScattering ? "One minus the largest singular value of S" : "The least eigenvalue of Φ = T + T<sup>H</sup>")
            + (_subjects.Length > 1 ? ", <b class=\"after\">after</b> and <b class=\"before\">before</b> the repair" : "")
            + (_bands.Length > 0 ? ". Violations are shaded." : ". It is nowhere negative.")
            + (_subjects[^1].Verdict.Status == PassivityStatus.Passive ? " What is zero to within rounding is drawn as zero." : "");
        return Draw(_frequencies, 0, _frequencies.Grid(GridSteps).Concat(resonances).Concat(bands), "Frequency (rad/s)", caption);
    }

    /// <summary>Null unless the worst band is too narrow for its shape to show in the overview.</summary>
    public Figure? CloseUp()
    {
        double length = _frequencies.Place(_frequencies.Most) - _frequencies.Place(_frequencies.Least);
        if (_bands is not [{ To: < double.PositiveInfinity, From: > double.NegativeInfinity } worst, ..] || worst.To <= worst.From
            || _frequencies.Place(worst.To) - _frequencies.Place(worst.From) > length / 100)
        {
            return null;
        }

        double centre = (worst.From + worst.To) / 2, reach = 1.5 * (worst.To - worst.From);
        var offsets = new PlotScale(Math.Max(-reach, _frequencies.Least - centre), Math.Min(reach, _frequencies.Most - centre), reach);
        IEnumerable<double> frequencies = offsets.Grid(GridSteps / 3).Select(offset => centre + offset);
        return Draw(offsets, centre, frequencies, Invariant($"Offset from {centre:G10} rad/s"), "The worst band, close up.");
    }

    private Figure Draw(PlotScale across, double origin, IEnumerable<double> frequencies, string title, string caption)
    {
        double[] grid = [.. frequencies.Where(frequency => IsShown(frequency, frequency)).Distinct().Order()];
        double[][] curves = Array.ConvertAll(_subjects, subject => Array.ConvertAll(grid, frequency =>
        {
            ComputeContext.ThrowIfCancelled();
            return subject.Profile.LeastEigenvalue(frequency);
        }));
        PlotScale up = ValueScale([.. curves.SelectMany(curve => curve).Where(double.IsFinite)]);
        PlotModel plot = Figure.NewPlot(
            across.ToAxis(AxisPosition.Bottom, title, 10, 0.01), up.ToAxis(AxisPosition.Left, Quantity, 8, 0.06));
        plot.Annotations.Add(Figure.Boundary(LineAnnotationType.Horizontal));
        foreach ((Subject subject, double[] curve) in _subjects.Zip(curves))
        {
            OxyColor warning = subject.IsOriginal ? Figure.Amber : Figure.Red;
            PassivityViolation[] shown = [.. subject.Verdict.Violations.Where(band => IsShown(band.From, band.To))];
            foreach (PassivityViolation band in shown)
            {
                plot.Annotations.Add(Figure.Band(across.Place(band.From - origin), across.Place(band.To - origin), warning, shown.Length));
            }

            var line = new LineSeries
            {
                Color = subject.IsOriginal ? Figure.Amber : Figure.Blue,
                StrokeThickness = 1.6,
                MinimumSegmentLength = 0.5,
            };
            line.Points.AddRange(grid.Zip(curve, (frequency, value) => new DataPoint(across.Place(frequency - origin), up.Place(value))));
            plot.Series.Add(line);
            plot.Series.Add(Figure.Marks(
                shown.Where(band => origin == 0 || IsShown(band.WorstFrequency, band.WorstFrequency))
                    .Select(band => new ScatterPoint(across.Place(band.WorstFrequency - origin), up.Place(band.WorstValue))),
                MarkerType.Circle,
                warning,
                isFilled: true));
        }

        return Figure.Of(plot, Width, caption + (up.IsLogarithmic ? " The vertical scale is logarithmic on both sides of zero." : ""));

        bool IsShown(double from, double to) => to - origin >= across.Least && from - origin <= across.Most;
    }

    /// <summary>Shows the worst violation, or else the least margin, or else, for a curve that touches zero, its lower reaches.</summary>
    private PlotScale ValueScale(double[] values)
    {
        double[] sizes = [.. values.Select(Math.Abs).Where(size => size > 0).Order()];
        double least = values.Append(0).Min(), most = values.Append(0).Max();
        double detail = sizes.Length == 0 ? 1 : _bands.Length == 0 && sizes.Length == values.Length ? sizes[0] : sizes[sizes.Length / 2];
        return new PlotScale(least, most, least < 0 ? Math.Min(-least, detail) : detail);
    }
}
