using PassivityTools.Core.Margin;
using PassivityTools.Core.Normalization;

namespace PassivityTools.Core.Distance.Certificates;

/// <summary>
/// The searches that carry a certificate: the paper's Shift and FixedX, and the descent in X. Each hands on the better of its start and its
/// result.
/// </summary>
internal sealed class CertificateSearch(DistanceProblem problem, Incumbent incumbent)
{
    private const double CoarseForFixedX = 5e-4;

    /// <summary>An X of this condition has little room to move.</summary>
    private const double NearlySingular = 1e8;

    /// <summary>
    /// A descent is repeated on a model up to this order, when it has left no more than <see cref="LargeGain"/> of the distance.
    /// </summary>
    private const int MaxOrderToRepeat = 60;
    private const double LargeGain = 0.7;
    private const double FarGap = 1;
    private const int MaxRepeats = 8;

    /// <summary>Shift gives up its certificate when that would cost this many times the distance.</summary>
    private const double MaxPriceOfX = 2;

    /// <summary>The least shift costs as much again as the first, and is at most this part nearer.</summary>
    private const double ShiftSlack = 1e-3;

    /// <summary>The Frobenius norm is smooth and sees every direction, so it is the better guide for a long way.</summary>
    private IEnumerable<DistanceNorm> Norms => new[] { DistanceNorm.Frobenius, problem.Options.Norm }.Distinct();

    /// <summary>Shift or FixedX, as the options say.</summary>
    /// <param name="raiseBound">Called once a distance is attained.</param>
    public void RunPublished(Certificate? given, Action raiseBound)
    {
        (Candidate? start, Func<Candidate?>? leastShift) = given is null ? ShiftStep.Run(problem) : (ShiftFor(given), null);
        Candidate? plain = given is null ? ShiftStep.Plain(problem) : null;
        incumbent.Offer(start is null || start.Distance > MaxPriceOfX * plain?.Distance ? plain : start, "Shift");
        raiseBound();
        if (problem.Options.Method == DistanceMethod.FixedX && !incumbent.IsOptimal)
        {
            KeepX(start ?? throw new PassivityException(
                PassivityError.NotConverged, "The shifted model has no certificate X in double precision. The Joint method needs none."));
        }

        OfferLeast(start, leastShift);
    }

    /// <summary>Tries to beat the incumbent from the shift's X, and from the user's.</summary>
    /// <param name="keepsX">Whether to try FixedX. If it wins, the descent in X follows.</param>
    /// <param name="movesX">Whether the descent in X follows in any case.</param>
    public void Improve(Certificate? given, bool keepsX, bool movesX)
    {
        if (given is not null)
        {
            MoveX(KeepX(ShiftFor(given)));
        }

        if (ShiftStep.Run(problem) is not ({ } shift, var leastShift))
        {
            return;
        }

        double before = incumbent.Distance;
        Candidate start = keepsX ? KeepX(shift, movesX ? double.PositiveInfinity : before) : shift;
        OfferLeast(shift, leastShift);
        if (incumbent.IsOptimal || !(movesX || incumbent.Distance < (1 - ShiftSlack) * before))
        {
            return;
        }

        if (start.Certificate!.Condition > NearlySingular
            && Certificate.OfStates(Realization.Balanced(problem.Target).T) is { } diagonal
            && ShiftStep.For(problem, diagonal) is { } far)
        {
            start = Nearer(start, Moved(far.Candidate, DistanceNorm.Frobenius));
        }

        MoveX(start);
    }

    /// <summary>The descent from a model whose X is already near a good one.</summary>
    public void From(Candidate start)
    {
        foreach (DistanceNorm norm in Norms)
        {
            start = Nearer(start, Moved(start, norm, staysNear: true));
        }
    }

    private void MoveX(Candidate start)
    {
        foreach (DistanceNorm norm in Norms)
        {
            double before = double.PositiveInfinity;
            for (int run = 0; run <= MaxRepeats && !incumbent.IsOptimal && IsWorthRepeating(start.Distance, before); run++)
            {
                (before, start) = (start.Distance, Nearer(start, Moved(start, norm)));
                before = problem.Stacked.Rows <= MaxOrderToRepeat && start.Certificate!.Condition <= NearlySingular ? before : 0;
            }
        }
    }

    /// <summary>
    /// After a large gain the penalty no longer suits the states, and a fresh start gains more. Far from the lower bound, a small gain may
    /// be a plateau. A descent that is behind the incumbent needs a large gain.
    /// </summary>
    private bool IsWorthRepeating(double distance, double before) =>
        distance < (distance <= incumbent.Distance && !incumbent.IsWithin(FarGap) ? 1 - CoarseForFixedX : LargeGain) * before;

    private static Candidate Nearer(Candidate known, Candidate? found) => found?.Distance < known.Distance ? found : known;

    private Candidate ShiftFor(Certificate certificate) => ShiftStep.For(problem, certificate)?.Candidate
        ?? throw Storage.Invalid("X is too ill-conditioned to certify any model near this one. Leave it out to have one computed.");

    private void OfferLeast(Candidate? shift, Func<Candidate?>? least)
    {
        if (least is not null && incumbent.Distance > (1 - ShiftSlack) * shift?.Distance)
        {
            incumbent.Offer(least(), "Least shift");
        }
    }

    private Candidate KeepX(Candidate start, double rival = double.PositiveInfinity)
    {
        DistanceNorm norm = problem.Options.Norm;
        problem.Budget.Begin("Fixed X", CoarseForFixedX);
        Candidate? found = Descent.KeepingX(problem, start, norm, rival);
        if (found is null && norm == DistanceNorm.Spectral)
        {
            // The spectral norm is blind to the small entries of a change, and at a large gain those can be all that matters.
            start = Nearer(start, Descent.KeepingX(problem, start, DistanceNorm.Frobenius));
            found = Descent.KeepingX(problem, start, norm);
        }

        incumbent.Offer(Nearer(start, found), "Fixed X", found is not null);
        incumbent.IsAtRest &= found is not null || problem.Options.Method == DistanceMethod.Joint;
        return Nearer(start, found);
    }

    private Candidate? Moved(Candidate start, DistanceNorm norm, bool staysNear = false)
    {
        Candidate? found = Descent.MovingX(problem, start, norm, staysNear);
        incumbent.Offer(found, "Moving X");
        return found;
    }
}
