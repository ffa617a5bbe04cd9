using PassivityTools.Core.Models;

namespace PassivityTools.Core.Fitting;

/// <summary>From poles to a passive fit: decides reciprocity, and adds spare poles as far as they help.</summary>
internal sealed class PassiveSearch(NetworkData data, Samples samples, double errorFloor, double? tolerance)
{
    /// <summary>An error within this factor of another is as good: it is not worth more poles, or the loss of reciprocity.</summary>
    public const double AsGood = 1.05;

    /// <summary>
    /// The share of the usual penalties that the unconstrained fit bears: enough to keep its gain finite where there is no data.
    /// </summary>
    private const double UnconstrainedPenalty = 0.1;

    /// <summary>The pairs of spare poles that are added on a side of the band, in turn.</summary>
    private static readonly int[] SparePairs = [2, 4, 8];

    /// <summary>The same for a fixed order, where each takes the place of a fitted pole.</summary>
    private static readonly (int Above, int Below)[] SparePairsWithinOrder = [(1, 0), (1, 1), (2, 0), (2, 2), (4, 4), (8, 8)];

    /// <summary>The best passive fit on the poles of a fit, with spare ones added for as long as they pay.</summary>
    public Candidate WithSparesAdded(PoleFit fit)
    {
        ResidueProblem plain = ProblemOf(fit);
        double enough = tolerance ?? Math.Max(OrderSearch.DefaultTarget, AsGood * plain.ExpectedError);
        if (GainLimit.Impose(plain, enough, []) is { } unaided)
        {
            return unaided;
        }

        bool violatesBelow = GainPeaks.Find(plain.Model(plain.Optimum), plain.Grid)
            .Exists(peak => peak.Gain > 1 && peak.Frequency < samples.Frequencies[0]);
        Candidate? best = null;
        foreach (int pairs in SparePairs)
        {
            PoleSet poles = fit.Poles.With(Spares(pairs, violatesBelow ? pairs : 0).Upper);
            if (best?.Error <= enough || poles.Count * samples.PortCount > ModelChecks.MaxStates
                || Improve(best, plain, poles) is not { } better)
            {
                break;
            }

            best = better;
        }

        return UnlessPlainIsAsGood(best, plain);
    }

    /// <summary>The best passive fit with so many poles, of which some may be spare ones.</summary>
    public Candidate OfOrder(OrderSearch orders, int order)
    {
        ResidueProblem plain = ProblemOf(orders.OfOrder(order));
        double enough = Math.Min(AsGood * plain.ExpectedError, tolerance ?? double.PositiveInfinity);
        if (GainLimit.Impose(plain, enough, []) is { } unaided)
        {
            return unaided;
        }

        Candidate? best = null;
        IEnumerable<PoleSet> choices = SparePairsWithinOrder.Select(pairs => Spares(pairs.Above, pairs.Below));
        foreach (PoleSet spares in choices.Where(set => set.Count < order))
        {
            if (best?.Error <= enough)
            {
                break;
            }

            best = Improve(best, plain, orders.OfOrder(order - spares.Count).Poles.With(spares.Upper)) ?? best;
        }

        return UnlessPlainIsAsGood(best, plain);
    }

    /// <summary>The fit on the same poles with no limit on its gain.</summary>
    public Candidate Unconstrained(Candidate passive)
    {
        (PoleSet poles, EntryLayout layout, _) = passive.Model;
        var problem = new ResidueProblem(samples, poles, layout, UnconstrainedPenalty * new PoleFit(samples, poles).Error);
        Candidate free = Candidate.Of(problem.Model(problem.Optimum), samples);
        return free.Error <= passive.Error ? free : passive;
    }

    private PoleSet Spares(int above, int below) => new([.. NewPoles.Above(samples, above), .. NewPoles.Below(samples, below)]);

    private ResidueProblem ProblemOf(PoleFit fit) => new(samples, fit.Poles, LayoutFor(fit), Ideal(fit.Error));

    /// <summary>The passive fit on other poles; null unless it is clearly better than the best so far.</summary>
    private Candidate? Improve(Candidate? best, ResidueProblem plain, PoleSet poles)
    {
        var problem = new ResidueProblem(samples, poles, plain.Layout, Math.Max(plain.ExpectedError, (best?.Error ?? 0) / 2));
        return GainLimit.Impose(problem, best is null ? double.PositiveInfinity : best.Error / AsGood, []);
    }

    /// <summary>Spare poles stay only if they gain clearly more than they would on noise, or a tolerance needs them.</summary>
    private Candidate UnlessPlainIsAsGood(Candidate? best, ResidueProblem plain)
    {
        if (best is null)
        {
            return GainLimit.Impose(plain, double.PositiveInfinity, [])!;
        }

        double onNoise = best.Error * Math.Sqrt(DegreesOfFreedom(plain.Poles) / DegreesOfFreedom(best.Model.Poles));
        double ceiling = tolerance is not { } given ? AsGood * onNoise : best.Error <= given ? given : (1 + GainLimit.Gap) * onNoise;
        return GainLimit.Impose(plain, ceiling, []) ?? best;
    }

    /// <summary>The equations for an entry that its coefficients do not use up.</summary>
    private double DegreesOfFreedom(PoleSet poles) => Math.Max((2 * samples.Count) - poles.Count - 1, 1);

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
        double noiseShare = (fit.Poles.Count + 1) / DegreesOfFreedom(fit.Poles);
        double allowed = Ideal(fit.Error) * Math.Sqrt((AsGood * AsGood) - 1 + noiseShare);
        bool isWithinDigits = total <= data.Resolution.DefaultIfEmpty(0).Average() / m;
        ComputeContext.Trace($"The RMS asymmetry is {total:G3}, of which the poles explain {explained:G3}.");
        return isWithinDigits || explained <= allowed ? reciprocal : EntryLayout.General(m);
    }
}
