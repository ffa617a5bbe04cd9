using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Status;

/// <summary>
/// The status of a reduced model. An eigenvalue of Φ changes sign only at a zero or a pole, so probes at and between those settle the
/// whole boundary. A sweep of the pole-residue form finds such places where it can, and an eigenvalue solve where it cannot.
/// </summary>
internal sealed class PassivityScan
{
    /// <summary>Above this order a few probes come first, which often spare the search.</summary>
    private const int LargeOrder = 50, FirstProbes = 12;

    /// <summary>The coarse grid has this ratio, and reaches this far beyond the poles on the axis and on the circle.</summary>
    private const double GridRatio = 8, AxisReach = 1e7, CircleReach = 30;

    /// <summary>A pole with a damping ratio below this is a resonance.</summary>
    private const double Resonant = 1e-3;

    /// <summary>The bottom of a dip is located to this share of its width, which gives its depth to rounding.</summary>
    private const double DipResolution = 1e-8;

    /// <summary>A dip that stays within this of zero, at unit gain, is far below δ.</summary>
    private const double Ripple = 1e-8;

    private readonly PopovFunction _popov;
    private readonly Boundary _boundary;
    private readonly bool _isComplete;

    /// <param name="popov">Φ.</param>
    /// <param name="isComplete">False stops at the first violation; true finds every band.</param>
    public PassivityScan(PopovFunction popov, bool isComplete = false)
    {
        (_popov, _boundary, _isComplete) = (popov, popov.Boundary, isComplete);
        if (isComplete || (popov.Classification.Unstable is null && popov.Undamped.Active is null))
        {
            Search();
        }
    }

    /// <summary>The probes on the boundary, by frequency.</summary>
    public List<Probe> Probes { get; } = [];

    /// <summary>The first probe that found Φ negative beyond its tolerance.</summary>
    public Probe? Witness { get; private set; }

    public int EigenSolves { get; private set; }

    public PassivityStatus Status
    {
        get
        {
            if (Witness is not null || _popov.Classification.Unstable is not null || _popov.Undamped.Active is not null
                || _popov.Response.Polynomial.Count > 0)
            {
                return PassivityStatus.NotPassive;
            }

            if (_popov.Undamped.Accepted.Count == 0 && Probes.TrueForAll(probe => probe.Score > 1))
            {
                return PassivityStatus.StrictlyPassive;
            }

            return !_popov.Underflows ? PassivityStatus.Passive : throw new PassivityException(
                PassivityError.NotConverged, "The status cannot be decided: the response underflows. Rescale the inputs and outputs.");
        }
    }

    private bool IsSettled => Witness is not null && !_isComplete;

    private void Search()
    {
        if (_popov.Classification.OnBoundary.Count == 0 && BoundarySweep.Knots(_popov, _isComplete) is { } signChanges)
        {
            ProbeAtAndBetween([0, .. signChanges], []);
            PolishDips();

            // A sweep that stopped early has covered nothing, unless the probes confirm what it found.
            if (Witness is not null || signChanges.Count != 1)
            {
                return;
            }
        }

        List<double> knots = ResonanceFrequencies();
        bool triesFirst = !_isComplete && _popov.Response.Poles.Length > LargeOrder;
        for (int k = 0; triesFirst && k < knots.Count && !IsSettled; k += 1 + (knots.Count / FirstProbes))
        {
            Probes.Add(Note(_popov.At(knots[k])));
        }

        if (IsSettled)
        {
            return;
        }

        var zeros = new PopovZeros(_popov);
        List<double> frequencies = zeros.Frequencies();
        EigenSolves += zeros.EigenSolves;
        knots.AddRange(zeros.AreAccurate ? [] : DipsOnGrid());
        ProbeAtAndBetween(knots, frequencies);
        PolishDips();
    }

    /// <summary>The midpoints come first. A computed zero between two of different inertia is a simple one, and needs no probe.</summary>
    private void ProbeAtAndBetween(List<double> knots, List<double> zeros)
    {
        double[] frequencies = _boundary.WithMidpoints([.. knots, .. zeros]);
        zeros.Sort();
        var probes = new Probe?[frequencies.Length];
        for (int step = 0, midpoints = frequencies.Length / 2; step < frequencies.Length && !IsSettled; step++)
        {
            ComputeContext.Progress("Probing the frequency response", (double)step / frequencies.Length);
            int k = step < midpoints ? (2 * step) + 1 : 2 * (step - midpoints);
            double frequency = frequencies[k];
            (Probe? before, Probe? after) = (probes.ElementAtOrDefault(k - 1), probes.ElementAtOrDefault(k + 1));
            bool isSimpleZero = before is { IsClear: true } && after is { IsClear: true } && before.Positives != after.Positives
                && zeros.BinarySearch(frequency) >= 0;
            probes[k] = isSimpleZero
                ? new Probe(frequency, _boundary.Point(frequency), 0, 0, 0, double.PositiveInfinity, 0) { IsCrossing = true }
                : Note(_popov.At(frequency));
        }

        Probes.Clear();
        Probes.AddRange(probes.OfType<Probe>());
    }

    /// <summary>A coarse grid and the resonances: a net under the eigenvalue solve, whose zeros are least accurate there.</summary>
    private List<double> ResonanceFrequencies()
    {
        List<double> knots = [0];
        PoleClassification poles = _popov.Classification;
        double reach = _boundary.IsAxis ? AxisReach : CircleReach;
        for (double s = poles.Slowest / reach; s > 0 && s < Math.Min(poles.Fastest * reach, double.MaxValue); s *= GridRatio)
        {
            double frequency = _boundary.IsAxis ? s : 2 * Math.Atan(s);
            knots.AddRange([frequency, _boundary.Fold(-frequency)]);
        }

        foreach (Complex pole in _popov.Response.Poles)
        {
            double width = Math.Abs(_boundary.Excess(pole)), frequency = _boundary.Frequency(pole);
            if (width < Resonant * pole.Magnitude)
            {
                // The midpoint of the two is the pole's own frequency.
                knots.AddRange([_boundary.Fold(frequency - width), _boundary.Fold(frequency + width)]);
            }
        }

        return knots;
    }

    /// <summary>The bottom and the sides of every dip, but for the ripple that rounding makes where Φ is singular.</summary>
    private List<double> DipsOnGrid()
    {
        List<double> grid = FrequencyGrid.Between(_popov, _boundary.First, _boundary.Last), dips = [];
        grid = [.. grid.Prepend(_boundary.First).Append(_boundary.Last).Where(double.IsFinite)];
        (double X, double F)[] samples = [.. grid.Select(frequency => (frequency, _popov.LeastScaledEigenvalue(frequency)))];
        for (int k = 1; k + 1 < samples.Length; k++)
        {
            ((double X, double F) before, (double X, double F) dip, (double X, double F) after) =
                (samples[k - 1], samples[k], samples[k + 1]);
            if (dip.F < before.F && dip.F <= after.F && Math.Max(Math.Max(before.F, after.F), -dip.F) > Ripple)
            {
                double width = after.X - before.X;
                dips.AddRange(
                    [before.X, ScalarSearch.Minimum(_popov.LeastScaledEigenvalue, before, dip, after, DipResolution * width).X, after.X]);
            }
        }

        return dips;
    }

    /// <summary>Looks for the bottom of each near miss.</summary>
    private void PolishDips()
    {
        for (int k = 1; k + 1 < Probes.Count && !IsSettled; k++)
        {
            Probe dip = Probes[k];
            bool isDip = dip.Value < Probes[k - 1].Value && dip.Value <= Probes[k + 1].Value
                && dip is { IsCrossing: false, Violates: false };
            if (!isDip || dip.IsBesideUndampedPole || dip.Relative >= Thresholds.NearMiss)
            {
                continue;
            }

            // Zeros come in pairs, so a neighbour may be the same point but for rounding.
            double level = dip.Value + Math.Max(dip.Noise * (1 - dip.ForgivenShare), _popov.Rounding * Math.Abs(dip.Value));
            Probe before = Probes[Math.Max(Probes.FindLastIndex(k, probe => !(probe.Value <= level && probe.Value >= dip.Value)), 0)];
            Probe? after = Probes.Skip(k).FirstOrDefault(probe => !(probe.Value <= level && probe.Value >= dip.Value));
            if (after?.Value > level && before.Value > level && after.Frequency - before.Frequency is var width && double.IsFinite(width))
            {
                double bottom = ScalarSearch.Minimum(
                    _popov.LeastEigenvalue,
                    (before.Frequency, before.Value),
                    (dip.Frequency, dip.Value),
                    (after.Frequency, after.Value),
                    DipResolution * width).X;
                Probes[k] = Note(_popov.At(bottom));
            }
        }
    }

    private Probe Note(Probe probe)
    {
        Witness ??= probe.Violates ? probe : null;
        return probe;
    }
}
