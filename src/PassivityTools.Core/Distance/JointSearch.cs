using PassivityTools.Core.Distance.Bounds;
using PassivityTools.Core.Distance.Certificates;
using PassivityTools.Core.Distance.Cuts;
using PassivityTools.Core.Distance.Stability;
using static PassivityTools.ModelMatrices;

namespace PassivityTools.Core.Distance;

/// <summary>
/// The Joint method. A convex choice of matrices takes one search by cuts. Any other takes a local search from the given model, and then
/// the cheap candidates: the shift and the convex parts of the choice, each dropped once it is certain to lose. The local search goes on
/// from one that wins. Where cuts are at a loss, among multiple poles on the edge, the descent in X follows.
/// </summary>
internal sealed class JointSearch(DistanceProblem problem, Incumbent incumbent, LowerBounds bounds)
{
    /// <summary>Up to this order of [A B; C D] every stage is cheap: FixedX is one more candidate, and the cuts run their course.</summary>
    private const int TinyOrder = 16;

    /// <summary>Above this order, a second local search is made only if the bounds are more than <see cref="WideGap"/> apart.</summary>
    private const int SmallOrder = 40;
    private const double WideGap = 1;

    /// <summary>Cuts that promise less than this part of the distance, with no trust region, have found a smooth local optimum.</summary>
    private const double SmoothOptimum = 1e-3;

    /// <summary>Within this of the lower bound, the descent in X has too little to gain for its cost.</summary>
    private const double NarrowGap = 0.05;

    /// <summary>What a convex choice promises.</summary>
    private const double PromisedGap = 1e-3;

    private readonly ModelMatrices _vary = problem.Options.Vary;
    private readonly Matrix _none = 0 * problem.Stacked;
    private List<Site> _sites = [];
    private double _potential = 1;

    private bool IsTiny => problem.Stacked.Rows <= TinyOrder;

    private bool MayYield => _vary == All && !IsTiny;

    private bool IsStable => Reachability.IsStable(problem);

    public void Run(Certificate? given)
    {
        Reachability.Require(problem);
        if (ConvexSearch.IsConvex(_vary, problem.Given.StateCount))
        {
            SolveConvex(_vary);
        }
        else
        {
            ByCuts();
        }

        if (_vary != All)
        {
            return;
        }

        Candidate? byCuts = incumbent.Best;
        if (problem.Given.PortCount == 0 && !incumbent.IsOptimal)
        {
            NearestStable.Improve(problem, incumbent);
        }

        bool cutsFellShort = _potential > SmoothOptimum && !incumbent.IsWithin(problem.Given.PortCount == 0 ? SmoothOptimum : NarrowGap);
        if (given is not null || cutsFellShort || IsTiny)
        {
            new CertificateSearch(problem, incumbent).Improve(given, keepsX: IsTiny || problem.Given.PortCount == 0, movesX: cutsFellShort);
        }

        if (!incumbent.IsAtRest && byCuts is not null && ReferenceEquals(byCuts, incumbent.Best) && MayYield)
        {
            GoOn(problem.Options.Norm, byCuts, mayYield: false);
        }
    }

    private void SolveConvex(ModelMatrices vary)
    {
        CutOutcome outcome = Convex(vary);
        if (incumbent.Best is null && outcome.IsContradictory)
        {
            throw Reachability.Impossible(problem, $"The conditions of passivity contradict each other");
        }

        incumbent.Raise(outcome.Bound);
        if (!incumbent.IsWithin(PromisedGap))
        {
            bounds.Raise(incumbent, outcome.Sites);
        }

        incumbent.IsAtRest = outcome.Converged || incumbent.IsWithin(PromisedGap);
    }

    private void ByCuts()
    {
        Matrix shifted = problem.WithTargetShifted(problem.Limit).Stacked();
        double shift = _vary == All ? problem.Size(shifted - problem.Stacked) : double.PositiveInfinity;
        foreach (ModelMatrices part in ConvexParts().Where(_ => IsStable))
        {
            Convex(part, shift);
        }

        if (incumbent.Best is { } cheap)
        {
            GoOn(problem.Options.Norm, cheap, MayYield);
            bounds.Raise(incumbent, _sites);
        }

        Candidate? fromCheap = incumbent.Best;
        if (!incumbent.IsWithin(problem.Stacked.Rows <= SmallOrder ? problem.Budget.FineTolerance : WideGap))
        {
            FromGiven(Math.Min(shift, incumbent.Distance));
        }

        if (!(incumbent.Distance < shift) && _vary.HasFlag(A))
        {
            bool isShifted = _vary == All && incumbent.Offer(ShiftStep.Plain(problem), "Shift");
            bool isDamped = problem.Given.PortCount > 0 && incumbent.Offer(LastResorts.Damped(problem), "Damping");
            if (isShifted || isDamped)
            {
                GoOn(DistanceNorm.Frobenius, incumbent.Best!, MayYield);
            }
        }

        // The Frobenius norm is smooth and sees every direction, so it was the guide from the far starts.
        if (problem.Options.Norm == DistanceNorm.Spectral && incumbent.Best is { } guide && !ReferenceEquals(guide, fromCheap))
        {
            GoOn(DistanceNorm.Spectral, guide, MayYield);
        }

        if (fromCheap is null)
        {
            bounds.Raise(incumbent, _sites);
        }
    }

    private IEnumerable<ModelMatrices> ConvexParts() =>
        new[] { _vary & (C | D), _vary & (B | D), _vary & D }.Distinct().Where(part => part != None && problem.Given.PortCount > 0);

    private void FromGiven(double ceiling)
    {
        CutOutcome outcome = Local(DistanceNorm.Frobenius, _none, problem.Dynamics(_vary), ceiling, MayYield);
        if (outcome is not { Best: null, LastStable: { } stable } || IsStable)
        {
            return;
        }

        // The poles are inside by now, and with those kept the rest is convex.
        foreach (ModelMatrices part in ConvexParts())
        {
            incumbent.Offer(ConvexSearch.Run(problem, part, stable.Change, stable.Dynamics, ceiling).Best, $"Poles, then {part}");
        }

        if (incumbent.Distance < ceiling)
        {
            GoOn(DistanceNorm.Frobenius, incumbent.Best!, MayYield);
        }
    }

    private void GoOn(DistanceNorm norm, Candidate start, bool mayYield)
    {
        ReducedDynamics? dynamics = _vary.HasFlag(A) ? null : problem.Dynamics(_vary);
        CutOutcome outcome = Local(norm, problem.ChangeOf(start), dynamics, start.Distance, mayYield);
        (incumbent.IsAtRest, _potential) = (outcome.Converged, outcome.Potential);
    }

    private CutOutcome Local(DistanceNorm norm, Matrix start, ReducedDynamics? dynamics, double ceiling, bool mayYield)
    {
        CutOutcome outcome = new LocalSearch(problem, _vary, norm, mayYield).Run(start, dynamics, ceiling, _sites);
        if (incumbent.Offer(outcome.Best, "Local cuts", outcome.Converged))
        {
            (_sites, _potential) = (outcome.Sites, outcome.Potential);
        }

        return outcome;
    }

    private CutOutcome Convex(ModelMatrices part, double ceiling = double.PositiveInfinity)
    {
        if (part is B or C)
        {
            // Where D + Dᴴ is singular, nothing else may be passive.
            incumbent.Offer(LastResorts.Weakened(problem, part, 1), $"Zero {part}");
        }

        CutOutcome outcome = ConvexSearch.Run(problem, part, _none, problem.Dynamics(part), Math.Min(ceiling, incumbent.Distance));
        _sites = incumbent.Offer(outcome.Best, $"Varying {part}", outcome.Converged) ? outcome.Sites : _sites;
        if (part is B or C && outcome is { Best: null, Converged: false })
        {
            incumbent.Offer(LastResorts.LeastWeakened(problem, part), $"Scaled {part}", isAtRest: false);
        }

        return outcome;
    }
}
