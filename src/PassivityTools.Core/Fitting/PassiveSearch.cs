using PassivityTools.Core.Models;

namespace PassivityTools.Core.Fitting;

/// <summary>From poles to a passive fit: decides reciprocity, and adds spare poles as far as they help.</summary>
internal sealed class PassiveSearch(NetworkData data, Samples samples, double errorFloor)
{
    /// <summary>An error within this factor of another is as good: it is not worth more poles, or the loss of reciprocity.</summary>
    public const double AsGood = 1.05;

    /// <summary>
    /// The share of the usual penalties that the unconstrained fit bears: enough to keep its gain finite where there is no data.
    /// </summary>
    private const double UnconstrainedPenalty = 0.1;

    /// <summary>The pairs of spare poles that are tried on each side of the band.</summary>
    private static readonly int[] SparePairs = [2, 4, 8];

    /// <summary>The best passive fit on the poles of a fit and some spare ones.</summary>
    /// <param name="enough">An error that needs no improving.</param>
    /// <param name="makeRoom">If the order is fixed: the poles to use beside so many spare ones.</param>
    public Candidate Limit(PoleFit fit, double enough, Func<int, PoleSet>? makeRoom = null)
    {
        double ideal = Ideal(fit.Error);
        var plain = new ResidueProblem(samples, fit.Poles, LayoutFor(fit), ideal);
        enough = Math.Max(enough, AsGood * ideal);
        if (GainLimit.Impose(plain, enough, []) is { } unaided)
        {
            return unaided;
        }

        bool violatesBelow = GainPeaks.Find(plain.Model(plain.Optimum), plain.Grid)
            .Exists(peak => peak.Gain > 1 && peak.Frequency < samples.Frequencies[0]);
        Candidate? best = null;
        foreach (int pairs in SparePairs)
        {
            var spares = new PoleSet([.. NewPoles.Above(samples, pairs), .. NewPoles.Below(samples, violatesBelow ? pairs : 0)]);
            bool hasRoom = makeRoom is null
                ? (fit.Poles.Count + spares.Count) * samples.PortCount <= ModelChecks.MaxStates
                : spares.Count < fit.Poles.Count;
            if (!hasRoom || best?.Error <= enough)
            {
                break;
            }

            PoleSet poles = (makeRoom?.Invoke(spares.Count) ?? fit.Poles).With(spares.Upper);
            var problem = new ResidueProblem(samples, poles, plain.Layout, Math.Max(ideal, best?.Error / 2 ?? 0));
            if (GainLimit.Impose(problem, (best?.Error ?? double.PositiveInfinity) / AsGood, []) is not { } better)
            {
                break;
            }

            best = better;
        }

        // The spare poles stay only if they have paid.
        return GainLimit.Impose(plain, AsGood * (best?.Error ?? double.PositiveInfinity), []) ?? best!;
    }

    /// <summary>The fit on the same poles with no limit on its gain.</summary>
    public Candidate Unconstrained(Candidate passive)
    {
        (PoleSet poles, EntryLayout layout, _) = passive.Model;
        var problem = new ResidueProblem(samples, poles, layout, UnconstrainedPenalty * new PoleFit(samples, poles).Error);
        Candidate free = Candidate.Of(problem.Model(problem.Optimum), samples);
        return free.Error <= passive.Error ? free : passive;
    }

    /// <summary>What a passive fit can hope for, given the error of an unconstrained one.</summary>
    private double Ideal(double error) => Math.Max(Math.Max(error, errorFloor), GainLimit.LeastMargin);

    /// <summary>
    /// Data is reciprocal if S − Sᵀ is within its digits, or if the poles explain no more of that than they would of noise.
    /// </summary>
    private EntryLayout LayoutFor(PoleFit fit)
    {
        int m = samples.PortCount;
        EntryLayout reciprocal = EntryLayout.Reciprocal(m);
        Matrix expansion = reciprocal.Expansion(), asymmetry = samples.Entries - (samples.Entries * expansion).TimesAdjoint(expansion);
        double total = samples.Rms(asymmetry.FrobeniusNorm()), explained = samples.Rms(fit.Q.AdjointTimes(asymmetry).FrobeniusNorm());
        double unknowns = fit.Poles.Count + 1, noiseShare = unknowns / Math.Max((2 * samples.Count) - unknowns, 1);
        double allowed = Ideal(fit.Error) * Math.Sqrt((AsGood * AsGood) - 1 + noiseShare);
        bool isWithinDigits = total <= data.Resolution.DefaultIfEmpty(0).Average() / m;
        ComputeContext.Trace($"The RMS asymmetry is {total:G3}, of which the poles explain {explained:G3}.");
        return isWithinDigits || explained <= allowed ? reciprocal : EntryLayout.General(m);
    }
}
