namespace PassivityTools.Core.Fitting;

/// <summary>
/// The coefficients with the least error on the data for which ‖S‖₂ ≤ 1 at every frequency, a convex problem. The limit is imposed on a
/// grid, to which each round adds the peaks that it missed. Dividing an iterate by its highest peak makes it passive, and the rounds
/// end when that division costs next to nothing.
/// </summary>
internal static class GainLimit
{
    /// <summary>How far below 1 the gain is kept at the least, so that the verdict need not put anything down to rounding.</summary>
    public const double LeastMargin = 1e-9;

    private const int MaxRounds = 40;

    /// <summary>The share that the final division may add to the error.</summary>
    public const double Gap = 0.01;

    /// <summary>
    /// The limit stands back from 1 by what a change of this share of the error can do at that frequency. That is next to nothing in
    /// the band. Outside it, it is a few percent, which cost as little and spare the rounds that would chase the last overshoot there.
    /// </summary>
    private const double MarginShare = 0.02;

    /// <summary>The most that the limit stands back, and the share that this may add to the error, as the multipliers price it.</summary>
    private const double MaxMargin = 0.1, MarginBudget = 0.02;

    /// <summary>A larger penalty takes fewer rounds, but the steps of conjugate gradients grow as its root.</summary>
    private const double FirstPenalty = 3, PenaltyGrowth = 4, MaxPenalty = 1e6;

    /// <summary>
    /// When the error turns out this many times the expected one, the problem is scaled afresh, with room for it to rise.
    /// </summary>
    private const double MaxErrorOverExpected = 5, RoomToRise = 3;

    /// <summary>The passive fit, or null as soon as its error is seen to exceed the ceiling.</summary>
    /// <param name="suspects">Frequencies to watch beside the grid.</param>
    public static Candidate? Impose(ResidueProblem problem, double ceiling, IReadOnlyList<double> suspects)
    {
        Samples samples = problem.Samples;
        var solver = new AugmentedLagrangian(problem);
        var watched = new SortedSet<double>(problem.Grid.Concat(suspects));
        solver.Constrain([.. watched]);
        Candidate? best = null;
        double penalty = FirstPenalty, share = MarginShare;
        for (int round = 0; round < MaxRounds; round++, penalty = Math.Min(PenaltyGrowth * penalty, MaxPenalty))
        {
            RationalModel model = problem.Model(solver.Y);
            List<(double Frequency, double Gain)> peaks = GainPeaks.Find(model, [.. watched]);
            double error = Candidate.Of(model, samples).Error, highest = peaks.Select(peak => peak.Gain).DefaultIfEmpty(0).Max();
            Candidate candidate = Candidate.Of(model.Times(Math.Min(1, SafeGain(error) / highest)), samples);
            best = best is null || candidate.Error < best.Error ? candidate : best;
            double excess = Math.Max(highest - 1, 0);
            ComputeContext.Progress(FormattableString.Invariant($"Limiting the gain: it exceeds 1 by {excess:G2}"));
            ComputeContext.Trace($"Round {round} on {problem.Poles.Count} poles: RMS error {error:G4}, excess gain {excess:G3}.");
            if (best.Error <= ((1 + Gap) * error) + (2 * LeastMargin) || error > ceiling)
            {
                break;
            }

            if (error > MaxErrorOverExpected * problem.ExpectedError)
            {
                return Impose(new ResidueProblem(samples, problem.Poles, problem.Layout, RoomToRise * error), ceiling, suspects);
            }

            // The first peaks move too far to be worth watching.
            solver.Constrain([.. peaks.Where(peak => round > 1 && peak.Gain > 1).Select(peak => peak.Frequency).Where(watched.Add)]);
            double squaredResidual = samples.Count * Math.Pow(samples.PortCount * Math.Max(error, LeastMargin), 2);
            share *= Math.Min(1, MarginBudget * squaredResidual / solver.CostOfMargins);
            double step = share * Math.Max(error, LeastMargin) * Math.Sqrt((double)samples.Count / (problem.Poles.Count + 1));
            solver.Advance(penalty, sensitivity => 1 - LeastMargin - Math.Min(step * sensitivity, MaxMargin));
        }

        return best!.Error <= ceiling ? best : null;
    }

    /// <summary>
    /// What the highest peak is scaled to. A part of the gap is spent on room for the low peaks that the search can miss.
    /// </summary>
    public static double SafeGain(double error) => 1 - LeastMargin - (Gap / 3 * Math.Min(error, 1));
}
