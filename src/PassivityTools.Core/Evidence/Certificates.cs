namespace PassivityTools.Core.Evidence;

/// <summary>
/// Proves passivity by a storage function.
/// <para>Method: the hints propose changes of state V for the <see cref="CircleForm"/>. Each is applied with its error, and a Cholesky
/// factorization must then show W(I) > 0, so that X = VᴴV is a certificate.</para>
/// <para>Accuracy: a model on the boundary has no definite W, so it gets a slack, which is held against the limit.</para>
/// <para>Cost: about twenty products of order n. Failures: none. Without a certificate the claim is undecided, never refuted.</para>
/// </summary>
internal sealed class Certificates(LinearSystem system, IHints hints)
{
    /// <summary>The slack that is tried first. Most models on the boundary need no more.</summary>
    private const double FirstSlack = 1e-10;

    /// <summary>At a pole this near the unit circle, the rounding of its residue alone can take Φ below its limit.</summary>
    private const double Undamped = 1e-9;

    /// <summary>The hints aim at this share of the slack, which leaves the rest for their rounding.</summary>
    private const double Aim = 0.5;

    /// <summary>Rounding and the slack leave a multiple pole at 0 or ∞ within this of z = 1 or −1.</summary>
    private const double SplitPole = 1e-5;

    /// <summary>The limit depends on the poles, which show only once the states are nearly normalized.</summary>
    private const int MaxAttempts = 3;

    private LinearSystem? _circle;

    private LinearSystem Circle => _circle ??= CircleForm.Of(system.E is null ? system.InGoodStates(hints) : system).InGoodStates(hints);

    /// <summary>Passive as stored, and with a margin.</summary>
    public Finding Strict() => Certifies(circle => circle, 0) ? Finding.AtMost(0, 0) : Finding.Undecided;

    /// <summary>Passive but for a violation of the given relative size. The residual is the slack that the certificate needed.</summary>
    public Finding Within(double violation) => hints.LeastDamping(Circle) > Undamped ? WithLoss(violation) : WithShift(violation);

    /// <summary>
    /// The certificate that a circuit or a port-Hamiltonian form shows: E = Eᴴ ≥ 0, and [−A −B; C D] has a Hermitian part ≥ 0. Each
    /// diagonal entry may grow by its own rounding, so a small negative element is not lost beside a large one.
    /// </summary>
    public Finding ByStructure()
    {
        Enclosure e = system.Mass;
        Enclosure Allowance(Enclosure x) => Enclosure.Build(x.Rows, x.Rows, (i, j) => i == j ? Limits.Assembly * x.At(i, i).Real : 0);
        bool isShown = system is { IsContinuous: true, MaximumGain: null, Ports: > 0, States: > 0 }
            && (e - e.Adjoint).High.ForAll(entry => entry == 0) && IsSemidefinite(e) && IsSemidefinite(system.Dissipation())
            && Responses.IsHarmless(system, system with { E = e + Allowance(e), A = system.A + Allowance(system.A) });
        return isShown ? Finding.AtMost(0, Limits.Assembly) : Finding.Undecided;
    }

    private static bool IsSemidefinite(Enclosure hermitian)
    {
        var sizes = hermitian.Magnitudes();
        int[] used = [.. Enumerable.Range(0, hermitian.Rows).Where(k => sizes.Column(k).Exists(size => size != 0))];
        return hermitian.Select(used, used).IsPositiveDefinite(Limits.Assembly);
    }

    /// <summary>Only D is raised, so the certificate proves that no pole is unstable and that Φ ≥ −slack at every frequency.</summary>
    private Finding WithLoss(double violation)
    {
        Finding Try(double slack) => Certifies(circle => circle with { D = circle.D.PlusIdentity(slack / 2) }, 0)
            ? Finding.AtMost(slack, violation)
            : Finding.Undecided;
        return (violation > FirstSlack ? Try(FirstSlack) : Finding.Undecided).Or(() => Try(violation));
    }

    /// <summary>An undamped pole must move too, so the certificate is one for M_ξ, and proves Ξ > −slack.</summary>
    private Finding WithShift(double violation)
    {
        double slack = Math.Min(FirstSlack, violation);
        for (int attempt = 0; attempt < MaxAttempts && Circle.Stacked.IsKnown; attempt++)
        {
            bool isCertified = Certifies(circle => circle, slack);
            double limit = violation * SlowestRate();
            if (isCertified && slack <= limit)
            {
                return Finding.AtMost(slack, limit);
            }

            slack = Aim * limit;
        }

        return Finding.Undecided;
    }

    private bool Certifies(Func<LinearSystem, LinearSystem> relaxed, double shift)
    {
        ComputeContext.Progress("Checking a certificate");
        bool IsCertified() => relaxed(Circle).Shifted(-shift).Dissipation().IsPositiveDefinite();
        if (!Circle.Stacked.IsKnown || IsCertified())
        {
            return Circle.Stacked.IsKnown;
        }

        _circle = Circle.InStates(hints.NormalizedStates(relaxed(Circle), Aim * shift));
        bool isCertified = IsCertified();
        ComputeContext.Trace($"The proposed states are {(isCertified ? "a" : "no")} certificate.");
        return isCertified;
    }

    /// <summary>
    /// The slack must be small beside each pole's distance from z = ±1, which is its size in continuous time. The singular values of A ∓ I
    /// bound that. A pole at 0 or ∞ has no size of its own, and is measured against the geometric mean of the next one's and α.
    /// </summary>
    private double SlowestRate() => Math.Min(1, Math.Min(SlowestRate(1), SlowestRate(-1)));

    private double SlowestRate(double end)
    {
        double[] rates = [1, .. Circle.A.PlusIdentity(-end).SingularValues()];
        return rates.Min() < SplitPole && HasPoleAt(end) ? Math.Sqrt(rates.Where(rate => rate >= SplitPole).Min()) : rates.Min();
    }

    /// <summary>Whether the stored pencil is singular there, to within the rounding of its entries.</summary>
    private bool HasPoleAt(double end)
    {
        LinearSystem rounded = system.Widened(Limits.Rounding);
        Enclosure pencil = !system.IsContinuous ? rounded.Pencil(end) : end > 0 ? rounded.A : rounded.Mass;
        return !pencil.Solve(Enclosure.Build(system.States, 1, (_, _) => 1)).IsKnown;
    }
}
