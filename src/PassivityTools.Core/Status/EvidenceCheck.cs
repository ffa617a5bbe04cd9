using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Status;

/// <summary>
/// Holds a scan against the stored matrices, at the points that decided it: the witness, or else 0 and the nearest misses.
/// </summary>
/// <param name="Holds">False if the stored matrices disagree, or if the error of computing leaves the status open.</param>
/// <param name="Witness">The witness, with its tolerance worked out. The stored matrices may give one where the scan had none.</param>
internal sealed record EvidenceCheck(bool Holds, Probe? Witness)
{
    /// <summary>So many probes that the error of computing leaves open are decided by the stored matrices.</summary>
    private const int MaxOpenProbes = 64;

    public static EvidenceCheck Of(ImmittanceView view, PassivityScan scan)
    {
        PopovFunction popov = view.Popov;
        if (view.Response.IsRefined && !view.AgreesWithStored(Thresholds.MaxForgiven(popov.Rounding)))
        {
            return new EvidenceCheck(false, null);
        }

        bool hasActivePole = popov.Classification.Unstable is null && (popov.Undamped.Active is not null || view.IsActiveAtInfinity);
        if ((scan.Witness ?? (hasActivePole ? PoleWitness.Find(popov) : null)) is { } witness)
        {
            Probe worked = Worked(witness);
            bool isConfirmed = worked.Violates && StoredScore(worked) < -worked.ForgivenShare;
            return new EvidenceCheck(isConfirmed || popov.Classification.Unstable is not null, worked);
        }

        if (scan.Status == PassivityStatus.NotPassive)
        {
            return new EvidenceCheck(true, null);
        }

        List<Probe> open = scan.Probes.FindAll(probe => !probe.IsResolved && !probe.IsBesideUndampedPole);
        if (open.Count > 0 && !view.Response.IsRefined)
        {
            return new EvidenceCheck(false, null);
        }

        IEnumerable<Probe> finite = scan.Probes.Where(probe => view.CanCheck(probe.Point) && !probe.IsBesideUndampedPole);
        IEnumerable<Probe> deciding = open.OrderBy(probe => probe.Relative).Take(MaxOpenProbes)
            .Concat(finite.Where(probe => probe.Frequency == 0)).Concat(finite.OrderBy(probe => probe.Relative).Take(1));
        bool holds = true;
        foreach (Probe probe in deciding.Distinct().Select(Worked).Where(probe => probe.Direction is not null))
        {
            double score = StoredScore(probe), error = Math.Abs(score - probe.Score);
            if (!probe.IsResolved && score < -probe.ForgivenShare)
            {
                return new EvidenceCheck(true, probe with { Score = score / probe.ForgivenShare, Value = score * probe.Noise });
            }

            holds &= error <= Math.Max(2, Math.Abs(probe.Score) / 2);
        }

        // What is still open lies within δ of a pole, or the states could not be made good enough.
        double delta = Thresholds.MaxForgiven(popov.Rounding);
        return new EvidenceCheck(
            holds && open.TrueForAll(probe => popov.Response.Clearance(probe.Point) <= delta * probe.Point.Magnitude), null);

        Probe Worked(Probe probe) => probe.Direction is null ? popov.EvaluateRefined(probe.Frequency, probe.Point) : probe;

        // At infinity T is D, which the Schur form has not touched. A point of the circle is put on it to all 32 digits.
        double StoredScore(Probe probe)
        {
            bool isOnCircle = !popov.Boundary.IsAxis && probe.Point == popov.Boundary.Point(probe.Frequency);
            Extended z = isOnCircle ? ((Extended)probe.Point).Sign() : probe.Point;
            double score = !view.CanCheck(probe.Point)
                ? probe.Score
                : 2 * Matrix.Dot(probe.Direction!, view.StoredTimes(z, probe.Direction!));
            ComputeContext.Trace($"At {probe.Point:G6}, Phi is {probe.Score:G4} tolerances, and from the stored matrices {score:G4}.");
            return score;
        }
    }
}
