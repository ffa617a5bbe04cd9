using PassivityTools.Core.Response;
using PassivityTools.Core.Status;

namespace PassivityTools.Core.Repair;

/// <summary>
/// The least change, round by round. A scan finds where the changed model still violates, which costs an eigenvalue solve. Those
/// frequencies join a pool, on which cuts are cheap, and the least change that satisfies the whole pool goes to the next scan.
/// </summary>
internal sealed class CuttingPlanes(RepairSpace space)
{
    private const int MaxRounds = 60;

    /// <summary>After this many rounds, nearness to the optimum is traded for an end, by a factor of 2 a round.</summary>
    private const int PatientRounds = 25;

    private const int MaxPasses = 25;

    private const int MaxNewCuts = 300;

    private readonly SortedList<double, ResponseSample> _pool = [];

    public CutProblem Problem { get; } = new(space.Dimension, space.Equations());

    public int Rounds { get; private set; }

    /// <summary>Whether it ended at a solution that passes its own scan and the caller's check.</summary>
    public bool Run(Func<Matrix, bool> isAccepted)
    {
        // Small problems can afford more digits.
        double excess = space.Dimension <= 100 ? 1e-8 : 5e-5;
        for (; Rounds < MaxRounds; Rounds++)
        {
            PopovFunction popov = space.Changed(Problem.Solution);
            var scan = new PassivityScan(popov, true);
            if (scan.Witness is null && isAccepted(Problem.Solution))
            {
                return true;
            }

            List<Band> bands = ViolationBands.Find(popov, scan.Probes);
            double error = Problem.Solution.FrobeniusNorm();
            ComputeContext.Trace(
                $"Repair round {Rounds}: {bands.Count} bands, {Problem.Count} cuts, error {error:G8}, bound {Problem.LowerBound:G8}.");
            ComputeContext.Progress($"Repairing: round {Rounds + 1}, {bands.Count} bands left", (double)Rounds / MaxRounds);
            Enlarge(bands, popov);
            excess = Math.Min(0.1, excess * (bands.Count == 0 ? 10 : Rounds < PatientRounds ? 1 : 2));
            for (int pass = 0; pass < MaxPasses; pass++)
            {
                Problem.AllowExcess(excess);
                if (!OfferCuts() && pass > 0)
                {
                    break;
                }

                Problem.Solve();
            }
        }

        return false;
    }

    /// <summary>Each dip, and points on both sides of it, to which it may move.</summary>
    private void Enlarge(List<Band> bands, PopovFunction popov)
    {
        double highest = popov.Boundary.IsAxis ? 1e4 * popov.Classification.Fastest : Math.PI;
        foreach (Band band in bands)
        {
            foreach (double dip in band.Dips.Select(probe => Math.Clamp(probe.Frequency, -highest, highest)))
            {
                double reach = popov.Response.Clearance(popov.Boundary.Point(dip));
                double below = Math.Min(reach, Math.Abs(dip - band.From)), above = Math.Min(reach, Math.Abs(band.To - dip));
                foreach (double frequency in (double[])[dip - below, dip - (below / 2), dip, dip + (above / 2), dip + above])
                {
                    ComputeContext.ThrowIfCancelled();
                    _pool[frequency] = _pool.GetValueOrDefault(frequency) ?? space.Sample(frequency);
                }
            }
        }
    }

    /// <summary>Cuts at the pool's local minima; false if the solution is inside them all.</summary>
    private bool OfferCuts()
    {
        ComputeContext.ThrowIfCancelled();
        List<(double Depth, Matrix Direction)>[] directions =
            [.. _pool.Values.Select(sample => space.Directions(sample, Problem.Solution))];
        double Depth(int k, int index) => k >= 0 && k < directions.Length ? directions[k][index].Depth : double.PositiveInfinity;
        IEnumerable<(int K, int Index)> minima =
            from k in Enumerable.Range(0, directions.Length)
            from index in Enumerable.Range(0, directions[k].Count)
            where Depth(k, index) < Problem.Push / 2 && !(Depth(k, index) > Depth(k - 1, index)) && !(Depth(k, index) > Depth(k + 1, index))
            orderby Depth(k, index)
            select (k, index);
        int added = 0;
        foreach ((int k, int index) in minima.TakeWhile(_ => added < MaxNewCuts))
        {
            added += Problem.Offer(space.CutAt(_pool.Values[k], directions[k][index].Direction)) ? 1 : 0;
        }

        return added > 0;
    }
}
