namespace PassivityTools.Core.Evidence;

/// <summary>The claims of a distance to passivity or to stability. The change is one of the matrices with E folded in.</summary>
internal static class DistanceChecks
{
    public static IEnumerable<PassivityCheck> Of(PassivityDistanceResult result, IHints hints)
    {
        (LinearSystem system, LinearSystem original) = (LinearSystem.Of(result.Model, hints), LinearSystem.Of(result.Original, hints));
        yield return new StatusProofs(system, hints).Passive().For("The model is passive.");
        foreach (PassivityCheck check in Shared(result, system, original, hints))
        {
            yield return check;
        }

        Enclosure change = Enclosure.Of(result.Perturbation);
        if (result.Kept != 0 && change.Rows == system.States + system.Ports && change.Columns == change.Rows)
        {
            LinearSystem parts = system.WithStacked(change);
            (ModelMatrices Name, Enclosure Change)[] blocks =
                [(ModelMatrices.A, parts.A), (ModelMatrices.B, parts.B), (ModelMatrices.C, parts.C), (ModelMatrices.D, parts.D)];
            yield return Finding.That(blocks.All(block => !result.Kept.HasFlag(block.Name) || block.Change.FrobeniusNorm() == default))
                .For($"It keeps {result.Kept}.");
        }
    }

    public static IEnumerable<PassivityCheck> Of(StabilityDistanceResult result, IHints hints)
    {
        LinearSystem system = LinearSystem.Of(result.Model, hints).Autonomous();
        LinearSystem? original = result.Original is null ? null : LinearSystem.Of(result.Original, hints).Autonomous();
        Finding stable = result is { Q: { } q, T: { } t }
            ? SchurForm(system, Enclosure.Of(q), Enclosure.Of(t))
            : new StatusProofs(system, hints).Passive();
        return Shared(result, system, original, hints)
            .Prepend(stable.For(result.T is null ? "No pole is unstable." : "A is Q T Q^H, and T has no unstable pole."));
    }

    private static IEnumerable<PassivityCheck> Shared(DistanceResult result, LinearSystem system, LinearSystem? original, IHints hints)
    {
        Enclosure change = Enclosure.Of(result.Perturbation);
        Estimate norm = result.Norm == DistanceNorm.Frobenius ? change.FrobeniusNorm() : change.SpectralNorm();
        Finding order = Finding.Ascending(0, result.LowerBound, result.Distance);
        yield return Finding.All([Finding.That(change.IsKnown), Finding.Equal(result.Distance, norm), order])
            .ForValues($"The perturbation has the norm {result.Distance:G8}, no less than the lower bound.");
        yield return (original is null ? Finding.NotCheckable : Sum(original.Folded(), change, system.Folded()))
            .For("The model is the original plus the perturbation.");
        yield return (original is null ? Finding.NotCheckable : MarginChecks.Is(original, result.Xi, hints))
            .ForValues($"The original has Xi = {result.Xi:G8}.");
        if (result.X is not null)
        {
            yield return StorageProofs.Certifies(system.Folded(), Enclosure.Of(result.X)).For("X is a certificate of the model.");
        }

        yield return Finding.NotCheckable.ForValues($"No perturbation below {result.LowerBound:G8} is enough.");
    }

    /// <summary>To a share of the change, or to the rounding of the entries.</summary>
    private static Finding Sum(LinearSystem original, Enclosure change, LinearSystem changed)
    {
        if (!Responses.AreOfOneKind(original, changed) || original.States != changed.States)
        {
            return Finding.That(false);
        }

        double limit = (Limits.Agreement * change.FrobeniusNorm().Value) + (Limits.Rounding * original.Stacked.FrobeniusNorm().Value);
        return Finding.Same(change, changed.Stacked - original.Stacked, limit, share: 1);
    }

    /// <summary>The poles of T are often defective, so those of the rounded product may be unstable. T is the evidence.</summary>
    private static Finding SchurForm(LinearSystem system, Enclosure q, Enclosure t)
    {
        int n = system.States;
        if ((q.Rows, q.Columns, t.Rows, t.Columns) != (n, n, n, n) || !q.IsKnown || !t.IsKnown)
        {
            return Finding.That(false);
        }

        List<Finding> findings =
        [
            Finding.Same(q.Adjoint * q, Enclosure.Identity(n), Math.Sqrt(n)),
            Finding.Same(q * t * q.Adjoint, system.A, system.A.FrobeniusNorm().Value),
        ];
        for (int k = 0, size; k < n; k += size)
        {
            size = k + 1 < n && t.At(k + 1, k) != 0 ? 2 : 1;
            Enclosure block = t.Block(k, size, k, size);
            findings.Add(Finding.That(t.Block(k + size, n - k - size, k, size).FrobeniusNorm() == default && (size == 1 || t.Width == 1)));
            findings.Add(Finding.AtMost(Instability(system, block), Limits.Resolution));
        }

        return Finding.All(findings);
    }

    /// <summary>How far a pole lies outside, or a real 2 × 2 block breaks the conditions of Routh or of Jury.</summary>
    private static double Instability(LinearSystem system, Enclosure block)
    {
        double size = Math.Max(block.FrobeniusNorm().Value, system.IsContinuous ? double.Epsilon : 1);
        if (block.Rows == 1)
        {
            return system.Excess(block.At(0, 0)) / size;
        }

        (double trace, double determinant) = (block.High.Trace(), block.High.Determinant());
        return system.IsContinuous
            ? Math.Max(trace / size, -determinant / size / size)
            : Math.Max(determinant - 1, Math.Abs(trace) - 1 - determinant) / size / size;
    }
}
