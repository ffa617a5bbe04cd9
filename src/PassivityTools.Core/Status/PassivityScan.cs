using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Status;

/// <summary>
/// Decides the status. An eigenvalue of Φ changes sign only at a zero or a pole, so probes at and between those settle the whole
/// boundary. Poles on the boundary are probed from outside, where Φ of a passive model is not negative either.
/// </summary>
internal sealed class PassivityScan
{
    /// <summary>One eigenvalue solve resolves the zeros over this ratio of frequencies.</summary>
    private const double Window = 1e8;

    private const double MaxRelativeRoundingError = 1e-3;

    private readonly PopovFunction _popov;
    private readonly Boundary _boundary;
    private readonly bool _isComplete;

    /// <param name="isComplete">False stops at the first violation; true finds every band.</param>
    public PassivityScan(PopovFunction popov, bool isComplete = false)
    {
        (_popov, _boundary, _isComplete) = (popov, popov.Boundary, isComplete);
        WarnIfProbablyContinuous();
        if (popov.Classification.Unstable is not null && !isComplete)
        {
            return;
        }

        if (!popov.Classification.AreAllInside || !CircleSweep.Run(popov, 1, 0, 100 * popov.Rounding).IsProven)
        {
            Search();
        }
    }

    /// <summary>The probes on the boundary, by frequency.</summary>
    public List<Probe> Probes { get; } = [];

    /// <summary>The probes just outside the poles on the boundary.</summary>
    public List<Probe> OutsideProbes { get; } = [];

    /// <summary>The first probe that found Φ negative beyond rounding.</summary>
    public Probe? Witness { get; private set; }

    public int EigenSolves { get; private set; }

    public PassivityStatus Status
    {
        get
        {
            if (Witness is not null || _popov.Classification.Unstable is not null)
            {
                return PassivityStatus.NotPassive;
            }

            if (_popov.Classification.AreAllInside && Probes.TrueForAll(probe => probe.Score > 1))
            {
                return PassivityStatus.StrictlyPassive;
            }

            if (_popov.Underflows)
            {
                throw new PassivityException(
                    PassivityError.NotConverged, "The status cannot be decided: the response underflows. Rescale the inputs and outputs.");
            }

            // "Within rounding" means nothing when rounding is as large as the response.
            double roundingError = _popov.RelativeRoundingError * Math.Min(1, PopovFunction.DefaultRounding / _popov.Rounding);
            return roundingError <= MaxRelativeRoundingError ? PassivityStatus.Passive : throw new PassivityException(
                PassivityError.NotConverged,
                FormattableString.Invariant(
                    $"The status cannot be decided: rounding the matrices changes the response by {roundingError:G2} of its size. ")
                + "Use a better conditioned realization, or a smaller -RoundingThreshold if the entries are exact.");
        }
    }

    private bool IsSettled => Witness is not null && !_isComplete;

    private void WarnIfProbablyContinuous()
    {
        SchurResponse response = _popov.Response;
        if (response.Model.IsDiscreteAssumed && _popov.Classification.Unstable is not null
            && Array.TrueForAll(response.Poles, pole => pole.Real <= 1e-8 * response.Norm))
        {
            ComputeContext.Warn(
                $"The model was assumed discrete. As such it is unstable, but stable in continuous time: import it with -Continuous.");
        }
    }

    private void Search()
    {
        List<double> knots = ResonanceFrequencies();
        for (int k = 0; k < knots.Count && !_isComplete && !IsSettled && _popov.Response.Poles.Length > 50; k += 1 + (knots.Count / 12))
        {
            // A few probes often spare a large model the eigenvalue solve.
            Add(Probes, _popov.At(knots[k]));
        }

        foreach (double scale in WindowCentres())
        {
            if (!IsSettled)
            {
                ComputeContext.Progress("Finding the zeros of the Popov function");
                knots.AddRange(new PopovZeros(_popov).Frequencies(scale));
                EigenSolves++;
            }
        }

        double[] frequencies = IsSettled ? [] : _boundary.WithMidpoints(knots);
        Probes.RemoveAll(_ => !IsSettled);
        for (int k = 0; k < frequencies.Length && !IsSettled; k++)
        {
            ComputeContext.Progress("Probing the frequency response", (double)k / frequencies.Length);
            Add(Probes, _popov.At(frequencies[k]));
        }

        PolishDips();
        ProbeBoundaryPoles();
    }

    /// <summary>A coarse grid and the resonances: a net under the eigenvalue solve, whose zeros are least accurate there.</summary>
    private List<double> ResonanceFrequencies()
    {
        List<double> knots = [0];
        PoleClassification classification = _popov.Classification;
        double reach = _boundary.IsAxis ? 1e7 : 30;
        for (double s = classification.Slowest / reach; s < classification.Fastest * reach && knots.Count < 400; s *= 8)
        {
            double frequency = _boundary.IsAxis ? s : 2 * Math.Atan(s);
            knots.AddRange([frequency, _boundary.Fold(-frequency)]);
        }

        foreach (Complex pole in _popov.Response.Poles)
        {
            double width = Math.Abs(_boundary.Excess(pole)), frequency = _boundary.Frequency(pole);
            if (width < 1e-3 * pole.Magnitude)
            {
                // The midpoint of the two is the pole's own frequency.
                knots.AddRange([_boundary.Fold(frequency - width), _boundary.Fold(frequency + width)]);
            }
        }

        return knots;
    }

    private double[] WindowCentres()
    {
        double low = _popov.Classification.Slowest, span = _popov.Classification.Fastest / low;
        double[] centres = new double[_boundary.IsAxis ? 1 + (int)Math.Log(span, Window) : 1];
        for (int k = 0; k < centres.Length; k++)
        {
            centres[k] = _boundary.IsAxis ? low * Math.Pow(span, (k + 0.5) / centres.Length) : 1;
        }

        return centres;
    }

    /// <summary>A double zero is found to only half the digits, so the bottom of each near miss is looked for.</summary>
    private void PolishDips()
    {
        for (int k = 1; k + 1 < Probes.Count && !IsSettled; k++)
        {
            (Probe before, Probe dip, Probe after) = (Probes[k - 1], Probes[k], Probes[k + 1]);
            double width = after.Frequency - before.Frequency;
            if (dip.Score > -1 && dip.Relative < 1e-6 && before.Score > 1 && after.Score > 1 && double.IsFinite(width)
                && dip.Value < before.Value && dip.Value <= after.Value)
            {
                double bottom = ScalarSearch.Minimum(
                    _popov.LeastEigenvalue,
                    (before.Frequency, before.Value),
                    (dip.Frequency, dip.Value),
                    (after.Frequency, after.Value),
                    1e-8 * width).X;
                Probes[k] = Note(_popov.At(bottom));
            }
        }
    }

    /// <summary>
    /// Straight out from a simple pole, Φ is the Hermitian part of its residue over the distance. Around a multiple pole it turns
    /// negative at some angle. The distances span the range from rounding to the model's own scale.
    /// </summary>
    private void ProbeBoundaryPoles()
    {
        List<BoundaryPole> poles = _popov.Classification.OnBoundary;
        double reach = _boundary.IsAxis ? _popov.Classification.Fastest : 1;
        for (int k = 0; k < poles.Count && !IsSettled; k++)
        {
            (Complex pole, double tolerance) = poles[k];
            bool IsTwin(Complex other) => (other - pole).Magnitude <= (10 * tolerance) + (1e-15 * _popov.Response.Norm);
            if (poles.FindIndex(other => IsTwin(other.Pole)) < k)
            {
                continue;
            }

            double frequency = _boundary.Frequency(pole);
            double[] angles = Array.FindAll(_popov.Response.Poles, IsTwin).Length > 1 ? [0, 0.7, -0.7, 1.3, -1.3] : [0];
            for (double distance = tolerance > 0 ? 30 * tolerance : 1e-26 * reach; distance < reach; distance *= 1e3)
            {
                foreach (double angle in angles)
                {
                    Complex point = _boundary.Outside(frequency, Complex.FromPolarCoordinates(distance, angle));
                    Add(OutsideProbes, _popov.EvaluateRefined(frequency, point));
                }
            }
        }
    }

    private void Add(List<Probe> probes, Probe probe) => probes.Add(Note(probe));

    private Probe Note(Probe probe)
    {
        Witness ??= probe.Violates ? probe : null;
        return probe;
    }
}
