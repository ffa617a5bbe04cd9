namespace PassivityTools.Core.Evidence;

/// <summary>The claims of a normalized realization and of a port-Hamiltonian form.</summary>
internal static class RealizationChecks
{
    public static IEnumerable<PassivityCheck> Of(NormalizedRealization result, IHints hints)
    {
        var system = LinearSystem.Of(result.Model, hints);
        LinearSystem? original = result.Original is null ? null : LinearSystem.Of(result.Original, hints);
        Enclosure v = Enclosure.Of(result.T), x = v.Adjoint * v;
        yield return Finding.Same(Enclosure.Of(result.X), x, x.FrobeniusNorm().Value).For("X is T^H T.");
        yield return (v.Rows != system.States || result.RemovedStates != Math.Max(0, v.Columns - v.Rows) ? Finding.That(false)
            : original is null ? Finding.NotCheckable
            : StateMap(original, system, v)).For("T takes the original's states to the new ones.");
        foreach (PassivityCheck check in OfNormalized(system, original, result.Xi, hints))
        {
            yield return check;
        }

        if (result.Frequency != 0)
        {
            yield return Finding.NotCheckable.ForValues($"The original's margin, which is not given, ends at {result.Frequency:G8} rad/s.");
        }
    }

    public static IEnumerable<PassivityCheck> Of(PortHamiltonianForm result, IHints hints)
    {
        var system = LinearSystem.Of(result.Model, hints);
        LinearSystem? original = result.Original is null ? null : LinearSystem.Of(result.Original, hints);
        Finding Part(Matrix part, Enclosure first, Enclosure second) => Finding.Same(
            Enclosure.Of(part), (first + second).Times(0.5), first.FrobeniusNorm().Value + second.FrobeniusNorm().Value);
        (Enclosure a, Enclosure b, Enclosure c, Enclosure d) = (system.A, system.B, system.C.Adjoint, system.D);
        yield return Finding.All(
        [
            Finding.That(system is { IsContinuous: true, E: null }),
            Finding.That(original is null || result.RemovedStates == original.States - system.States),
            Part(result.J, a, -a.Adjoint), Part(result.R, -a, -a.Adjoint),
            Part(result.G, c, b), Part(result.P, c, -b),
            Part(result.S, d, d.Adjoint), Part(result.N, d, -d.Adjoint),
        ]).For("J, R, G, P, S and N are the skew and Hermitian parts of the model.");
        foreach (PassivityCheck check in OfNormalized(system, original, result.Xi, hints))
        {
            yield return check;
        }
    }

    private static IEnumerable<PassivityCheck> OfNormalized(LinearSystem system, LinearSystem? original, double xi, IHints hints)
    {
        yield return (original is null ? Finding.NotCheckable : Responses.Same(original, system, hints))
            .For("The response is the original's.");
        yield return Finding.AtMost(-StorageProofs.LeastLoss(system), Limits.Violation()).For("W(I) is positive semidefinite.");
        yield return StorageProofs.XiOfIdentity(system, xi).ForValues($"xi*(I) is {xi:G10}.");
        yield return new StatusProofs(system, hints).Passive().For("The model is passive.");
    }

    /// <summary>
    /// V[A B] = [ÂV B̂] and C = ĈV, each to δ of its terms. Where states were removed, V must take the states that the inputs excite to
    /// the new ones. The input sets those of a term in s, for which V has rows of zeros.
    /// </summary>
    private static Finding StateMap(LinearSystem original, LinearSystem system, Enclosure v)
    {
        if (v.Columns != original.States || !Responses.AreOfOneKind(original, system))
        {
            return Finding.That(false);
        }

        if (v.Rows == v.Columns && system.E is null && original.Folded() is { Stacked.IsKnown: true } plain)
        {
            return Finding.All([Product(v, plain.A, system.A * v), Product(v, plain.B, system.B), Product(system.C, v, plain.C)]);
        }

        var sizes = v.Magnitudes();
        double[] mapped = [.. sizes.EnumerateRows().Select(row => system.E is null || row.Exists(size => size > 0) ? 1.0 : 0)];
        return Finding.All(Responses.Points(original).Select(z =>
            Product(v, original.Pencil(z).Solve(original.B), system.Pencil(z).Solve(system.B).Scaled(mapped, null))));
    }

    private static Finding Product(Enclosure left, Enclosure right, Enclosure product)
    {
        double terms = (left.Magnitudes() * right.Magnitudes()).FrobeniusNorm() + product.FrobeniusNorm().Value;
        double norms = left.FrobeniusNorm().Value * right.FrobeniusNorm().Value;
        return Finding.Same(product, left * right, (Limits.Violation() * terms) + (Limits.Rounding * norms), share: 1);
    }
}
