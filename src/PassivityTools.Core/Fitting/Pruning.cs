namespace PassivityTools.Core.Fitting;

/// <summary>Takes out the poles that a fit can do without, once the others have moved to make up for them.</summary>
internal static class Pruning
{
    /// <summary>Removes the least useful poles in batches, which halve after a failure. The smallest gets a second try.</summary>
    /// <param name="score">Lower is better.</param>
    public static PoleFit Prune(PoleFit fit, Func<PoleFit, double> score)
    {
        int batch = 1 + (fit.Poles.Upper.Length / 16), leastBatch = Math.Max(batch / 3, 1), skipped = 0;
        while (skipped < Math.Min(2, fit.Poles.Upper.Length))
        {
            ComputeContext.Progress(FormattableString.Invariant($"Removing needless poles: {fit.Poles.Count} are left"));
            Complex[] poles = fit.LeastUsefulFirst();
            var kept = new PoleSet(poles.Take(skipped).Concat(poles.Skip(skipped + batch)));
            PoleFit smaller = Relocation.Refine(new PoleFit(fit.Samples, kept));
            if (score(smaller) < score(fit))
            {
                (fit, skipped) = (smaller, 0);
                ComputeContext.Trace($"Pruned to {fit.Poles.Count} poles: RMS error {fit.Error:G4}.");
            }
            else
            {
                (batch, skipped) = batch / 2 >= leastBatch ? (batch / 2, 0) : (batch, skipped + 1);
            }
        }

        return fit;
    }
}
