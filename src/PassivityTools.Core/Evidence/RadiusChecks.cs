namespace PassivityTools.Core.Evidence;

/// <summary>The claims of a passivity radius and of an X-passivity radius.</summary>
internal static class RadiusChecks
{
    public static IEnumerable<PassivityCheck> Of(RadiusResult result, IHints hints)
    {
        var system = LinearSystem.Of(result.Model, hints);
        var proofs = new StatusProofs(system, hints);
        Enclosure change = Enclosure.Of(result.Perturbation);
        PassivityCheck size = Size(system, change, result.Radius);
        yield return size;
        yield return Finding.Ascending(0, result.LowerBound, result.Radius, result.UpperBound).For("The radius lies in its bracket.");
        if (result.Radius == 0)
        {
            yield return proofs.Passive().For("The model is passive.");
            yield return proofs.EndsAt(result.Frequency).ForValues($"It has no margin at {result.Frequency:G8} rad/s.");
        }
        else if (size.Holds is true)
        {
            StatusProofs Perturbed(double share) => new(system.WithStacked(system.Stacked + change.Times(share)), hints);
            Finding Ends(double share) => Perturbed(share).EndsAt(result.Frequency, Limits.Resolution);
            Witnesses below = Perturbed(result.LowerBound / result.Radius * (1 - Limits.Agreement)).Witnesses;
            yield return proofs.Strict().For("The model is strictly passive.");
            yield return Ends(1 + Limits.Agreement).Or(() => Ends(1))
                .ForValues($"The perturbation ends strict passivity at {result.Frequency:G8} rad/s.");
            yield return Finding.AtMost(-below.RelativeMargin(result.Frequency), Limits.Resolution)
                .ForValues($"Scaled down to {result.LowerBound:G10}, it leaves no violation there.");
            yield return Finding.NotCheckable.For("No other perturbation below that size ends strict passivity.");
        }
    }

    public static IEnumerable<PassivityCheck> Of(XRadiusResult result, IHints hints)
    {
        var system = LinearSystem.Of(result.Model, hints);
        Enclosure change = Enclosure.Of(result.Perturbation);
        PassivityCheck size = Size(system, change, result.Radius);
        yield return size;
        double[] lowerBounds = [result.LowerBound, result.Estimate, result.EigenvalueBound];
        yield return Finding.All(lowerBounds.Select(bound => Finding.Ascending(0, bound, result.Radius, result.UpperBound)))
            .For("The radius lies between its bounds.");

        Enclosure? x = result.X is null ? null : Enclosure.Of(result.X);
        if (x is null || size.Holds is not true || !StorageProofs.IsStorage(x, system))
        {
            yield return (x is null ? Finding.NotCheckable : Finding.That(false))
                .For("X is a certificate, and no smaller perturbation ends that.");
        }
        else if (result.Radius == 0)
        {
            yield return Finding.AtMost(StorageProofs.LeastLoss(system, x).DistanceTo(0), Limits.Violation())
                .For("W(X) is semidefinite and singular.");
        }
        else
        {
            LinearSystem perturbed = system.WithStacked(system.Stacked + change.Times(1 + Limits.Agreement));
            yield return Finding.AtMost(perturbed.Dissipation(x).AtUnitDiagonal().LeastEigenvalue(), Limits.Resolution)
                .For("After the perturbation, W(X) is not definite.");
            Enclosure reserve = Reserve(system, x, result.Radius * (1 - Limits.Agreement), result.Gamma);
            yield return Finding.AtMost(-reserve.AtUnitDiagonal().LeastEigenvalue(), Limits.Resolution)
                .For("After any smaller one it is, as Gamma shows.");
        }
    }

    private static PassivityCheck Size(LinearSystem system, Enclosure change, double radius) => Finding.All(
    [
        Finding.That(change.IsKnown && change.Rows == system.States + system.Ports && change.Columns == change.Rows),
        Finding.That(system.MaximumGain is null),
        Finding.Equal(radius, change.SpectralNorm()),
        Finding.Equal(radius, change.FrobeniusNorm()),
    ]).ForValues($"The perturbation has the norm {radius:G10}.");

    /// <summary>
    /// A change Δ adds E₁ΔE₂ᴴ and its adjoint to the linear form of the inequality. That is at least −‖Δ‖(γ²E₁E₁ᴴ + γ⁻²E₂E₂ᴴ), and this
    /// is what is left of the form after the worst such change. The form is W(X), or [X⁻¹ A B; Aᴴ X Cᴴ; Bᴴ C D + Dᴴ] in discrete time.
    /// </summary>
    private static Enclosure Reserve(LinearSystem system, Enclosure x, double size, double gamma)
    {
        (int n, int m, double first, double second) = (system.States, system.Ports, size * gamma * gamma, size / gamma / gamma);
        Enclosure Diagonal(Enclosure states) =>
            Enclosure.Blocks(states, Enclosure.Zero(n, m), Enclosure.Zero(m, n), Enclosure.Identity(m).Times(first + second));
        if (system.IsContinuous)
        {
            return system.Dissipation(x) - Diagonal((x * x).Times(first).PlusIdentity(second));
        }

        Enclosure next = system.Stacked.Block(0, n, 0, n + m);
        Enclosure supply = Enclosure.Blocks(x, system.C.Adjoint, system.C, system.D + system.D.Adjoint);
        supply -= Diagonal(Enclosure.Identity(n).Times(second));
        return Enclosure.Blocks(x.Inverse().PlusIdentity(-first), next, next.Adjoint, supply);
    }
}
