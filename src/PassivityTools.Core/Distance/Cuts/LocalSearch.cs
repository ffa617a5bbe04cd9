namespace PassivityTools.Core.Distance.Cuts;

/// <summary>
/// A local optimum by linearized cuts, where the problem is not convex. From the best passive change so far, the anchor, rounds of cuts
/// seek the passive change that minimizes ‖Δ‖² + τ‖Δ − anchor‖². If their steps stop shrinking, Newton steps only restore passivity, and
/// the trust region tightens. A round costs about two Schur forms when A varies.
/// </summary>
/// <param name="mayYield">Whether to stop early where the problem is far from linear, because the descent in X will take over.</param>
internal sealed class LocalSearch(DistanceProblem problem, ModelMatrices vary, DistanceNorm norm, bool mayYield)
{
    /// <summary>With no passive change yet, a pole next to the edge may have to double its damping many times.</summary>
    private const int MaxRoundsToFirstAnchor = 80;
    private const int MaxRoundsToNextAnchor = 9;
    private const int MaxShortenings = 8;

    /// <summary>A search is at rest when so many rounds have gained less than half the tolerance each.</summary>
    private const int CreepRounds = 30;

    /// <summary>Steps are converging while one in this many is the shortest yet by <see cref="Contraction"/>.</summary>
    private const int Patience = 3;
    private const double Contraction = 0.8;

    /// <summary>A passive change becomes the anchor at once if it has this part of the promised gain.</summary>
    private const double Agreement = 0.3;

    /// <summary>A change is a first anchor if making it passive adds no more than this part.</summary>
    private const double NearStart = 0.1;

    /// <summary>The way to a first anchor is given up when it promises this many times the ceiling.</summary>
    private const double MaxDetour = 3;

    /// <summary>The problem is far from linear when the trust region is narrow while the cuts still promise this gain.</summary>
    private const double FarPotential = 0.02;

    private readonly Linearizer _linearizer = new(problem, vary);
    private readonly CutProgram _program = new(problem, vary, norm);
    private readonly CutProgram _restoration = new(problem, vary, DistanceNorm.Frobenius);
    private readonly TrustRegion _region = new();
    private List<Site> _kept = [];
    private Trial? _lastStable;
    private int _rounds;
    private int _retries;
    private bool _isAtRest;

    /// <summary>A round that ends on no new anchor shows that convergence is slow, so it uses up more of the patience.</summary>
    private double Tolerance => problem.Budget.ToleranceOfCuts(_rounds + (Patience * _retries));

    /// <param name="dynamics">The reduced A of the start, if it is known.</param>
    /// <param name="ceiling">A distance that is already attained.</param>
    /// <param name="sites">Where to cut from the first round on.</param>
    public CutOutcome Run(Matrix start, ReducedDynamics? dynamics, double ceiling, List<Site> sites)
    {
        _kept = sites;
        (Trial trial, Candidate? best, double potential) = (At(start, dynamics), null, 1);
        while (best is null && !_linearizer.IsDefeated)
        {
            bool isAnchor = SizeOf(trial) <= (1 + NearStart) * Norm(trial.Change);
            if ((isAnchor ? trial : NextAnchor(trial, ceiling, isFirst: true)) is not { } first)
            {
                return new CutOutcome(null, !mayYield, _kept) { LastStable = _lastStable, Potential = 1 };
            }

            Trial last = Descend(first);
            potential = _region.IsOpen && _isAtRest ? 0 : Potential(last);
            if (!(last.Size < ceiling))
            {
                break;
            }

            best = _linearizer.Confirm(last);
            trial = best is null ? At(last.Change, last.Dynamics) : last;
        }

        return new CutOutcome(best, _isAtRest, _kept) { LastStable = _lastStable, Potential = potential };
    }

    /// <summary>The size of the trial's passive change in this search's own norm.</summary>
    private double SizeOf(Trial trial) => norm == problem.Options.Norm || trial.Passive is null ? trial.Size : Norm(trial.Passive);

    private double Norm(Matrix change) => norm == DistanceNorm.Spectral ? change.SpectralNorm() : change.FrobeniusNorm();

    private double Potential(Trial anchor) =>
        1 - ((_program.Solve(anchor, anchor.Change, 0, _ => Tolerance)?.Estimate ?? 0) / SizeOf(anchor));

    private Trial At(Matrix change, ReducedDynamics? dynamics) => _linearizer.At(change, dynamics, _kept, Tolerance / 4);

    private Trial Descend(Trial anchor)
    {
        (int Round, double Size) mark = (_rounds, SizeOf(anchor));
        for (_isAtRest = false; !_isAtRest && _rounds < problem.Budget.MaxRoundsOfCuts && !problem.Budget.IsExhausted;)
        {
            if (mayYield && _region.IsNarrow && Potential(anchor) > FarPotential)
            {
                break;
            }

            if (NextAnchor(anchor, SizeOf(anchor), isFirst: false) is { } better)
            {
                anchor = better;
            }
            else if (!_isAtRest)
            {
                // The cuts that the failed attempt found make the next promise more modest.
                _region.Shrink();
                (anchor, _isAtRest) = (anchor with { Cuts = At(anchor.Change, anchor.Dynamics).Cuts }, _region.IsClosed);
            }

            if (_rounds >= mark.Round + CreepRounds)
            {
                double gain = 1 - (SizeOf(anchor) / mark.Size);
                (_isAtRest, mark) = (_isAtRest || (gain > 0 && gain < Tolerance * CreepRounds / 2), (_rounds, SizeOf(anchor)));
            }
        }

        return anchor;
    }

    /// <summary>A passive change that is smaller than this one, once that is made passive. Null if none was found.</summary>
    private Trial? NextAnchor(Trial anchor, double ceiling, bool isFirst)
    {
        (Trial current, Trial? best, double size, double shortest) = (anchor, null, SizeOf(anchor), double.PositiveInfinity);
        int maxRounds = !isFirst ? MaxRoundsToNextAnchor : mayYield ? 2 * MaxRoundsToNextAnchor : MaxRoundsToFirstAnchor;
        bool isShortened = false;
        for (int round = 0, stalls = 0; round < maxRounds && problem.Budget.TakeRound("Cutting", Math.Min(size, ceiling)); round++)
        {
            bool isRestoring = stalls >= Patience;
            if (Step(current, anchor, isRestoring) is not (var change, double estimate, _, _))
            {
                break;
            }

            _isAtRest = round == 0 && !isFirst && size <= (1 + Tolerance) * estimate;
            bool isPointless = _isAtRest || estimate > (isFirst ? MaxDetour * ceiling : size);
            if (isPointless || Advance(current, change, ref isShortened) is not { } next)
            {
                break;
            }

            best = SizeOf(next) < (best is null ? size : SizeOf(best)) ? next : best;
            if (best is not null && SizeOf(next) < (isFirst ? (1 + NearStart) * estimate : size - (Agreement * (size - estimate))))
            {
                AdaptRegion(wasHard: isRestoring || isShortened, wasQuick: round < Patience);
                return best;
            }

            double length = (change - current.Change).FrobeniusNorm();
            (stalls, shortest) = !isRestoring && length < Contraction * shortest ? (0, length) : (stalls + 1, shortest);
            (current, _retries) = (next, _retries + 1);
        }

        AdaptRegion(wasHard: best is not null, wasQuick: false);
        return isFirst && !(best?.Size < ceiling) ? null : best;
    }

    private void AdaptRegion(bool wasHard, bool wasQuick)
    {
        if (wasHard)
        {
            _region.Tighten();
        }
        else if (wasQuick)
        {
            _region.Widen();
        }
    }

    private CutStep? Step(Trial current, Trial anchor, bool isRestoring)
    {
        double size = SizeOf(anchor);
        double Share(double estimate) => StepBudget.Share(size, estimate, Tolerance);
        CutStep? step = isRestoring
            ? _restoration.Solve(current, current.Change, TrustRegion.Closed, Share)
            : _program.Solve(current, anchor.Change, _region.Tau, Share);
        step = step is not null && isRestoring && norm == DistanceNorm.Spectral ? step with { Estimate = Norm(step.Change) } : step;
        (_kept, _rounds, _lastStable) = (step?.Kept ?? _kept, _rounds + 1, current.Excess < 0 ? current : _lastStable);
        string aim = isRestoring ? "restore passivity at" : "promise";
        ComputeContext.Trace($"Round {_rounds}: {current.Cuts.Count} cuts {aim} {step?.Estimate:G9}, from {size:G9}.");
        return step;
    }

    /// <summary>
    /// The step, shortened until the poles allow it. Φ says nothing of an unstable model, so one with ports stays stable.
    /// </summary>
    private Trial? Advance(Trial from, Matrix to, ref bool isShortened)
    {
        double tolerated = Math.Max(from.Excess, problem.Given.PortCount == 0 ? problem.LeastShift / 3 : 0);
        for (int k = 0; k <= MaxShortenings; k++, isShortened = true)
        {
            Matrix change = k == 0 ? to : from.Change.Plus(2 * Math.Pow(4, -k), to - from.Change);
            if (At(change, vary.HasFlag(ModelMatrices.A) ? null : from.Dynamics) is var next && next.Excess < tolerated)
            {
                return next;
            }
        }

        return null;
    }
}
