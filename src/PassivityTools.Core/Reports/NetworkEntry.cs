using PassivityTools.Core.Status;
using static System.FormattableString;

namespace PassivityTools.Core.Reports;

/// <summary>The report's entries for sampled data, and for a fit, which is drawn over its data. Their frequencies are in hertz.</summary>
internal static class NetworkEntry
{
    /// <summary>Steps of the plot of a fit at all frequencies.</summary>
    private const int WideSteps = 400;

    public static ReportEntry Of(NetworkData data)
    {
        NetworkTestResult verdict = NetworkTest.Run(data);
        var plot = new NetworkPlot(verdict, null);
        return new ReportEntry(data.Name, verdict.Reason)
        {
            Status = verdict.Status,
            Kind = Invariant($"sampled data, {data.Hertz.Count} point{(data.Hertz.Count == 1 ? "" : "s")}"),
            PortCount = data.PortCount,
            Violations =
                [.. verdict.Violations.Select(band => new ReportBand(band.FromHertz, band.ToHertz, band.WorstHertz, band.WorstValue))],
            IsInHertz = true,
            Figures = [.. plot.Entries(), plot.SingularValues()],
        };
    }

    /// <summary>Throws if the fit's model gets no verdict.</summary>
    public static ReportEntry Of(FitResult fit)
    {
        PassivityTestResult verdict = PassivityTest.Run(fit.Model, detailed: true);
        NetworkTestResult data = NetworkTest.Run(fit.Data);
        ReportNotes notes =
        [
            Invariant($"The fit has {fit.PoleCount} poles. Its RMS error is {fit.RmsError:G3}, and its largest error {fit.MaxError:G3}. ")
                + Invariant($"With no limit on the gain, the RMS error would be {fit.UnconstrainedRmsError:G3}.")
                + (fit.ErrorFloor > 0 ? Invariant($" No passive model can go below {fit.ErrorFloor:G3}.") : ""),
            data.Reason,
        ];
        return ModelEntry.Described(verdict) with
        {
            Kind = Invariant($"fit of {fit.Data.Hertz.Count} points"),
            Figures = notes.Attempt("The plots", () => Draw(fit, verdict, data)) ?? [],
            Notes = notes,
        };
    }

    private static List<Figure> Draw(FitResult fit, PassivityTestResult verdict, NetworkTestResult data)
    {
        var plot = new NetworkPlot(data, FrequencyResponse.Sample(fit.Model, fit.Data.Hertz));
        var subject = new Subject(verdict, FrequencyProfile.Of(fit.Model), IsOriginal: false);

        // The axis reaches past the data and every pole, and shows the slowest of them apart from 0.
        double[] features =
            [.. subject.Profile.Poles.Select(pole => pole.Magnitude / Math.Tau).Concat(fit.Data.Hertz).Where(size => size > 0)];
        var across = new PlotScale(0, 10 * features.DefaultIfEmpty(1).Max(), features.DefaultIfEmpty(1).Min());
        IEnumerable<double> resonances = subject.Profile.Poles.Select(pole => Math.Abs(pole.Imaginary) / Math.Tau);
        double[] hertz = [.. across.Grid(WideSteps).Concat(resonances).Select(Math.Abs)];
        Figure wide = plot.AtAllFrequencies(
            across, FrequencyResponse.Sample(fit.Model, hertz), FrequencyResponse.Sample(fit.UnconstrainedModel, hertz));
        return [.. plot.Entries(), plot.SingularValues(), plot.Error(), wide, PolePlot.Draw([subject])];
    }
}
