namespace PassivityTools.Core.Status;

/// <summary>Frequencies, in rad/s, at which straight lines between the responses follow the true curve.</summary>
internal static class ResonanceGrid
{
    private const int PointsInADecade = 20, DecadesBeyondPoles = 2;

    /// <summary>Even steps up to the Nyquist frequency, where a discrete response can ripple with no pole nearby.</summary>
    private const int LeastEvenSteps = 64, EvenStepsForAState = 4;

    /// <summary>A pole with more damping has no peak that the logarithmic grid would miss.</summary>
    private const double ResonantDamping = 0.3;

    /// <summary>The width, for its frequency, that an undamped resonance is given.</summary>
    private const double UndampedWidth = 1e-3;

    /// <summary>From a resonance, in half widths at half power.</summary>
    private static readonly double[] Offsets = [-8, -4, -2, -1, -0.5, 0, 0.5, 1, 2, 4, 8];

    /// <summary>It starts at 0 unless a pole lies there, and has negative frequencies too for a complex model.</summary>
    public static IEnumerable<double> Of(StateSpaceModel model, IReadOnlyList<StateSpacePole> poles)
    {
        double[] corners = [.. poles.Select(pole => pole.Frequency).Where(corner => corner is > 0 and < double.PositiveInfinity)];
        double nyquist = Math.PI / model.SampleTime;
        corners = !model.IsContinuous ? [.. corners, nyquist] : corners.Length == 0 ? [1] : corners;
        int first = (int)Math.Floor(PointsInADecade * (Math.Log10(corners.Min()) - DecadesBeyondPoles));
        int last = (int)Math.Ceiling(PointsInADecade * (Math.Log10(corners.Max()) + DecadesBeyondPoles));
        IEnumerable<double> grid = Enumerable.Range(first, last - first + 1).Select(k => Math.Pow(10, (double)k / PointsInADecade));
        int steps = model.IsContinuous ? 0 : Math.Max(LeastEvenSteps, EvenStepsForAState * model.StateCount);
        grid = grid.Concat(Enumerable.Range(1, steps).Select(k => (double)k / steps * nyquist)).Append(0);
        grid = model.IsComplex ? grid.SelectMany(frequency => (double[])[frequency, 0 - frequency]) : grid;

        (double Centre, double Width, bool IsUndamped)[] peaks =
            [.. poles.Where(pole => Math.Abs(pole.Damping) < ResonantDamping).Select(Peak)];
        (double Centre, double Width, bool)[] undamped = Array.FindAll(peaks, peak => peak.IsUndamped);
        return grid.Concat(peaks.SelectMany(peak => Offsets.Select(offset => peak.Centre + (offset * peak.Width))))
            .Where(frequency => double.IsFinite(frequency) && Math.Abs(frequency) <= nyquist && (model.IsComplex || frequency >= 0))
            .Where(frequency => Array.TrueForAll(undamped, peak => Math.Abs(frequency - peak.Centre) > peak.Width / 4))
            .Distinct().Order();

        (double, double, bool) Peak(StateSpacePole pole)
        {
            double centre = pole.Frequency == 0 ? 0 : model.IsContinuous ? pole.Imaginary : pole.Pole.Phase / model.SampleTime;
            return (centre, pole.Frequency * (pole.IsUndamped ? UndampedWidth : Math.Abs(pole.Damping)), pole.IsUndamped);
        }
    }
}
