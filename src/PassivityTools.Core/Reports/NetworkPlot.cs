using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using PassivityTools.Core.Numerics;
using static System.FormattableString;

namespace PassivityTools.Core.Reports;

/// <summary>Sampled S-parameters over hertz. Where there is a fit, the data is a broad pale line, and the fit a thin one on top.</summary>
internal sealed class NetworkPlot
{
    private const int Width = 520, WideWidth = 720, MaxDrivenPorts = 4, MaxSingularValues = 8, MaxBands = 100;

    /// <summary>What lies further below the top of a plot in decibels is drawn at its bottom.</summary>
    private const double DecibelRange = 140;

    private static readonly (OxyColor Colour, string Class)[] Palette =
        [(Figure.Blue, "after"), (Figure.Amber, "before"), (Figure.Green, "green"), (Figure.Purple, "purple")];

    private readonly NetworkTestResult _verdict;
    private readonly NetworkData _data;
    private readonly NetworkData? _fit;
    private readonly PlotScale _across;
    private readonly double _unit;
    private readonly string _title;

    /// <param name="verdict">On the data.</param>
    /// <param name="fit">A model's response at the data's frequencies, or null.</param>
    public NetworkPlot(NetworkTestResult verdict, NetworkData? fit)
    {
        (_verdict, _data, _fit) = (verdict, verdict.Data, fit);
        IReadOnlyList<double> hertz = _data.Hertz;

        // The axis is logarithmic if the samples are: most of them then lie in the lowest eighth of the range.
        bool isLogarithmic = hertz[hertz.Count / 2] < hertz[^1] / 8;
        int thousands = isLogarithmic ? 0 : (int)Math.Clamp(Math.Log10(hertz[^1]) / 3, 0, 3);
        (_unit, _title) = (Math.Pow(1000, thousands), $"Frequency ({(thousands == 0 ? "" : "kMG"[thousands - 1])}Hz)");
        _across = new PlotScale(hertz[0] / _unit, hertz[^1] / _unit, isLogarithmic ? hertz.First(value => value > 0) : 0);
    }

    private string Key => _fit is null ? "" : " The data is broad and pale, and the fit thin.";

    /// <summary>A plot for each of the first ports as the driven one: its reflection, and the strongest of its transmissions.</summary>
    public IEnumerable<Figure> Entries()
    {
        int m = _data.PortCount;
        for (int j = 0; j < Math.Min(m, MaxDrivenPorts); j++)
        {
            int[] rows = [.. Enumerable.Range(0, m).OrderBy(i => i != j).ThenByDescending(i => _data.S.Sum(s => s.At(i, j).Magnitude))
                .Take(Palette.Length)];
            Curve[] curves = [.. rows.SelectMany((i, k) => Curves(s => Decibels(s.At(i, j).Magnitude), Palette[k].Colour))];
            IEnumerable<string> names =
                rows.Select((i, k) => $"<b class=\"{Palette[k].Class}\">S<sub>{i + 1}{(m > 9 ? "," : "")}{j + 1}</sub></b>");
            string which = rows.Length < m ? $", the strongest from port {j + 1} of {m}" : "";
            yield return Figure.Of(Plot(curves, "Magnitude (dB)", DecibelScale(curves)), Width, $"{string.Join(", ", names)}{which}.{Key}");
        }
    }

    public Figure SingularValues()
    {
        int m = _data.PortCount, shown = Math.Min(m, MaxSingularValues);
        Dictionary<Matrix, double[]> values = _data.S.Concat(_fit?.S ?? []).Distinct().ToDictionary(s => s, SingularValuesOf);
        Curve[] curves =
            [.. Enumerable.Range(0, shown).Reverse().SelectMany(k => Curves(s => values[s][k], k == 0 ? Figure.Blue : Figure.Grey))];
        PlotScale up = GainScale(curves);
        PlotModel plot = Plot(curves, "Singular values", up);
        plot.Annotations.Add(Limit(up));
        foreach (NetworkViolation band in _verdict.Violations.OrderBy(band => band.WorstValue).Take(MaxBands))
        {
            plot.Annotations.Add(Figure.Band(
                _across.Place(band.FromHertz / _unit), _across.Place(band.ToHertz / _unit), Figure.Red, _verdict.Violations.Count));
        }

        string caption = $"The {(shown < m ? $"{shown} largest " : "")}singular values of S. Above 1 the network amplifies."
            + (_verdict.Violations.Count > 0 ? " Where the data does, it is shaded." : "");
        return Figure.Of(plot, Width, caption + Key);
    }

    public Figure Error()
    {
        double[] errors = [.. _data.S.Zip(_fit!.S, (data, fit) => Decibels((fit - data).Magnitudes().MaxAbs()))];
        Curve[] curves = [new(_data.Hertz, errors, Figure.Red)];
        return Figure.Of(Plot(curves, "Error (dB)", DecibelScale(curves)), Width, "The largest error of the fit in any entry of S.");
    }

    /// <summary>The gain of the fit far beyond the data too, beside that of the fit with no limit.</summary>
    public Figure AtAllFrequencies(PlotScale across, NetworkData passive, NetworkData unconstrained)
    {
        Curve[] curves = [Gain(unconstrained, Figure.Amber), Gain(passive, Figure.Blue)];
        PlotScale up = GainScale(curves);
        PlotModel plot = Plot(curves, "Gain", up, across, 1, "Frequency (Hz)");
        plot.Annotations.Add(Limit(up));
        plot.Annotations.Add(Figure.Band(across.Place(_data.Hertz[0]), across.Place(_data.Hertz[^1]), OxyColors.Silver, 1));
        return Figure.Of(plot, WideWidth, "The largest singular value of the <b class=\"after\">passive</b> fit, and of the fit with "
            + Invariant($"<b class=\"before\">no limit</b>, which reaches {curves[0].Values.Max():G6} here. ")
            + "The band of the data is shaded.");

        static Curve Gain(NetworkData data, OxyColor colour) => new(data.Hertz, [.. data.S.Select(s => s.SpectralNorm())], colour);
    }

    private static double[] SingularValuesOf(Matrix s)
    {
        ComputeContext.ThrowIfCancelled();
        return Svd.Values(s);
    }

    private static double Decibels(double magnitude) => 20 * Math.Log10(magnitude);

    private static PlotScale DecibelScale(Curve[] curves)
    {
        double[] values = [.. curves.SelectMany(curve => curve.Values).Where(double.IsFinite).DefaultIfEmpty(-DecibelRange)];
        return new PlotScale(Math.Floor(Math.Max(values.Min(), values.Max() - DecibelRange)), Math.Ceiling(values.Max()), 0);
    }

    /// <summary>It holds the limit of 1, and is not so fine that rounding looks like gain.</summary>
    private static PlotScale GainScale(Curve[] curves)
    {
        const double LeastSpan = 1e-4;
        double[] values = [.. curves.SelectMany(curve => curve.Values)];
        return new PlotScale(Math.Min(values.Min(), 1 - LeastSpan), Math.Max(values.Max(), 1), 1);
    }

    private static LineAnnotation Limit(PlotScale up) => Figure.Boundary(LineAnnotationType.Horizontal, up.Place(1));

    private static PlotModel Plot(Curve[] curves, string quantity, PlotScale up, PlotScale across, double unit, string title)
    {
        PlotModel plot = Figure.NewPlot(
            across.ToAxis(AxisPosition.Bottom, title, 7, 0.01), up.ToAxis(AxisPosition.Left, quantity, 8, 0.06));
        foreach (Curve curve in curves.OrderBy(curve => !curve.IsBroad))
        {
            plot.Series.Add(curve.ToSeries(hertz => across.Place(hertz / unit), up.Place));
        }

        return plot;
    }

    private PlotModel Plot(Curve[] curves, string quantity, PlotScale up) => Plot(curves, quantity, up, _across, _unit, _title);

    private IEnumerable<Curve> Curves(Func<Matrix, double> value, OxyColor colour) => new[] { _data, _fit }.OfType<NetworkData>()
        .Select((samples, k) => new Curve(_data.Hertz, [.. samples.S.Select(value)], colour, IsBroad: k == 0 && _fit is not null));
}
