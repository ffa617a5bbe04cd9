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

    private bool IsLarge => _popov.Response.Poles.Length > LargeOrder;

    /// <summary>A large model's probes are shared among the cores, so many at a time.</summary>
    private int Batch => IsLarge ? 16 : 1;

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
        for (int k = 0; IsLarge && k < knots.Count && Witness is null; k += 1 + (knots.Count / FirstProbes))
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

        // Once a model has failed, no search beyond its zeros can change the status. It could only add a band shallower than their error.
        bool needsOnlyZeros = Witness is not null && zeros.Error <= Thresholds.MaxForgiven(_popov.Rounding);
        knots.AddRange(needsOnlyZeros || zeros.Error <= Thresholds.MaxZeroError ? [] : DipsOnGrid());
        ProbeAtAndBetween(knots, frequencies);
        if (!needsOnlyZeros)
        {
            PolishDips();
        }
    }

    /// <summary>The midpoints come first. A computed zero between two of different inertia is a simple one, and needs no probe.</summary>
    private void ProbeAtAndBetween(List<double> knots, List<double> zeros)
    {
        double[] frequencies = _boundary.WithMidpoints([.. knots, .. zeros]);
        zeros.Sort();
        var probes = new Probe?[frequencies.Length];
        IEnumerable<int> all = Enumerable.Range(0, frequencies.Length);
        int done = 0;
        foreach (int[] batch in all.Where(int.IsOddInteger).Chunk(Batch).Concat(all.Where(int.IsEvenInteger).Chunk(Batch)))
        {
            ComputeContext.Progress("Probing the frequency response", (double)done / frequencies.Length);
            foreach ((int k, Probe probe) in batch.Zip(_popov.ForEach(batch, ProbeAt)).TakeWhile(_ => !IsSettled))
            {
                probes[k] = Note(probe);
            }

            if (IsSettled)
            {
                break;
            }

            done += batch.Length;
        }

        Probes.Clear();
        Probes.AddRange(probes.OfType<Probe>());

        Probe ProbeAt(int k)
        {
            (Probe? before, Probe? after) = (probes.ElementAtOrDefault(k - 1), probes.ElementAtOrDefault(k + 1));
            bool isSimpleZero = before is { IsClear: true } && after is { IsClear: true } && before.Positives != after.Positives
                && zeros.BinarySearch(frequencies[k]) >= 0;
            return isSimpleZero
                ? new Probe(frequencies[k], _boundary.Point(frequencies[k]), 0, 0, 0, double.PositiveInfinity, 0) { IsCrossing = true }
                : _popov.At(frequencies[k]);
        }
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
        List<double> grid = FrequencyGrid.Between(_popov, _boundary.First, _boundary.Last);
        grid = [.. grid.Prepend(_boundary.First).Append(_boundary.Last).Where(double.IsFinite)];
        (double X, double F)[] samples = _popov.ForEach(grid, frequency => (frequency, _popov.LeastScaledEigenvalue(frequency)));
        int[] dips = [.. Enumerable.Range(1, Math.Max(0, samples.Length - 2)).Where(IsDip)];
        return [.. _popov.ForEach(dips, SidesAndBottom, ScalarSearch.UsualSteps).SelectMany(points => points)];

        bool IsDip(int k) => (samples[k - 1].F, samples[k].F, samples[k + 1].F) is var (before, dip, after)
            && dip < before && dip <= after && Math.Max(Math.Max(before, after), -dip) > Ripple;

        double[] SidesAndBottom(int k)
        {
            ((double X, double F) before, (double X, double F) after) = (samples[k - 1], samples[k + 1]);
            double tolerance = DipResolution * (after.X - before.X);
            return [before.X, ScalarSearch.Minimum(_popov.LeastScaledEigenvalue, before, samples[k], after, tolerance).X, after.X];
        }
    }

    /// <summary>Looks for the bottom of each near miss.</summary>
    private void PolishDips()
    {
        int[] dips = IsSettled ? [] : [.. Enumerable.Range(1, Math.Max(0, Probes.Count - 2)).Where(IsNearMiss)];
        foreach ((int k, Probe bottom) in dips.Zip(_popov.ForEach(dips, Bottom, ScalarSearch.UsualSteps)))
        {
            Probes[k] = Note(bottom);
        }

        bool IsNearMiss(int k) => Probes[k] is { IsCrossing: false, Violates: false, IsBesideUndampedPole: false } dip
            && dip.Value < Probes[k - 1].Value && dip.Value <= Probes[k + 1].Value && !(dip.Relative >= Thresholds.NearMiss);
    }

    private Probe Bottom(int k)
    {
        // Zeros come in pairs, so a neighbour may be the same point but for rounding.
        Probe dip = Probes[k];
        double level = dip.Value + Math.Max(dip.Noise * (1 - dip.ForgivenShare), _popov.Rounding * Math.Abs(dip.Value));
        bool Differs(Probe probe) => !(probe.Value <= level && probe.Value >= dip.Value);
        (Probe before, Probe? after) = (Probes[Math.Max(Probes.FindLastIndex(k, Differs), 0)], Probes.Skip(k).FirstOrDefault(Differs));
        if (!(after?.Value > level && before.Value > level && after.Frequency - before.Frequency is var width && double.IsFinite(width)))
        {
            return dip;
        }

        return _popov.At(ScalarSearch.Minimum(
            _popov.LeastEigenvalue,
            (before.Frequency, before.Value),
            (dip.Frequency, dip.Value),
            (after.Frequency, after.Value),
            DipResolution * width).X);
    }

    private Probe Note(Probe probe)
    {
        Witness ??= probe.Violates ? probe : null;
        return probe;
    }
}
