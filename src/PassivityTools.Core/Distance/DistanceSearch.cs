using PassivityTools.Core.Margin;
using PassivityTools.Core.Normalization;

namespace PassivityTools.Core.Distance;

/// <summary>The outcome of a search, for a model or for a matrix.</summary>
internal sealed record Nearest(StateSpaceModel Model, Matrix? X, double Distance, double LowerBound, bool Converged, int Iterations);

/// <summary>
/// Runs Shift, FixedX and Joint in turn. Each hands on the better of its start and its result, so none is worse than the last.
/// </summary>
internal sealed class DistanceSearch
{
    /// <summary>How far the certificate of an unchanged model may fall short, at unit gain. On the boundary none is definite.</summary>
    private const double Shortfall = 1e-8;

    private const double CoarseForFixedX = 5e-4;
    private const double CoarseForJoint = 2e-3;
    private const double NearlySingular = 1e8;
    private const int MaxRepeats = 8;

    private readonly DistanceProblem _problem;
    private readonly Effort _effort;
    private readonly double _limit;
    private readonly double _lowerBound;
    private Candidate _best;

    /// <summary>Whether the last descent ended on no model that passed the checks.</summary>
    private bool _isStuck;

    private DistanceSearch(StateSpaceModel model, DistanceOptions options, double limit, double lowerBound, Certificate? given)
    {
        (_problem, _effort) = (new DistanceProblem(model, options), new Effort(options, model.StateCount + model.PortCount));
        (_limit, _lowerBound) = (_problem.ShiftOfTarget(limit), lowerBound);
        (Candidate start, Func<Candidate>? leastShift) = given is null ? ShiftStep.Run(_problem, _limit) : (ShiftFor(given), null);
        _best = start;
        if (options.Method != DistanceMethod.Shift && !IsOptimal)
        {
            _effort.Begin("Fixed X", CoarseForFixedX);
            KeepDescent(Descent.KeepingX(_problem, start, _effort, options.Norm));
            if (_isStuck && options.Norm == DistanceNorm.Spectral)
            {
                // The spectral norm is blind to the small entries of a change, and at a large gain those can be all that matters.
                KeepDescent(Descent.KeepingX(_problem, start, _effort, DistanceNorm.Frobenius));
                KeepDescent(Descent.KeepingX(_problem, _best, _effort, options.Norm));
            }
        }

        if (leastShift is not null && _best.Distance > 0.999 * start.Distance)
        {
            Keep(leastShift());
        }
    }

    private bool IsOptimal => _best.Distance <= _lowerBound * (1 + _effort.FineTolerance);

    /// <summary>The user's X, checked; real for a real model, whose certificates are closed under conjugation.</summary>
    public static Certificate? GivenX(StateSpaceModel model, DistanceOptions options)
    {
        if (options.X is null)
        {
            return null;
        }

        Matrix x = Storage.Check(model, options.X).X;
        return Certificate.Of(model.IsComplex ? x : x.RealPart())
            ?? throw Storage.Invalid("X is singular to within rounding, so it is no certificate. Leave it out to have one computed.");
    }

    /// <summary>For a model that has the margin already, with this Ξ.</summary>
    public static Nearest Unchanged(StateSpaceModel model, double xi, double margin, Certificate? given)
    {
        StateSpaceModel shifted = model.Shifted(margin);
        Certificate? certificate = given is not null && given.Proves(shifted, Shortfall)
            ? given
            : Certificate.Of(PassivityTools.Normalization.AtShift(model, (xi + margin) / 2).X);
        return new Nearest(model, certificate is not null && certificate.Proves(shifted, Shortfall) ? certificate.X : null, 0, 0, true, 0);
    }

    /// <param name="limit">A lower bound on the model's Ξ.</param>
    /// <param name="lowerBound">A proven one on the distance.</param>
    public static Nearest Run(StateSpaceModel model, DistanceOptions options, double limit, double lowerBound, Certificate? given)
    {
        var search = new DistanceSearch(model, options, limit, lowerBound, given);
        if (options.Method == DistanceMethod.Joint && model.StateCount > 0 && !search.IsOptimal)
        {
            search.MoveX(given is not null);
        }

        return search.Result();
    }

    private Candidate ShiftFor(Certificate certificate) => ShiftStep.For(_problem, certificate)?.Candidate
        ?? throw Storage.Invalid("X is too ill-conditioned to certify any model near this one. Leave it out to have one computed.");

    private void MoveX(bool isXGiven)
    {
        if (isXGiven)
        {
            // The user's X may be far from any good one, and a local search would stay near it.
            Keep(ShiftStep.Run(_problem, _limit).Start);
        }

        if (_best.Certificate.Condition > NearlySingular
            && Certificate.OfStates(Realization.Balanced(_problem.Target).T) is { } diagonal
            && ShiftStep.For(_problem, diagonal) is { } far)
        {
            // Such an X has little room to move, so the way from a well-conditioned one is tried too.
            _effort.Begin("Moving X", CoarseForJoint);
            KeepDescent(Descent.MovingX(_problem, far.Candidate, _effort, DistanceNorm.Frobenius));
        }

        // The Frobenius norm is smooth and sees every direction, so it is the better guide for a long way.
        foreach (DistanceNorm norm in new[] { DistanceNorm.Frobenius, _problem.Options.Norm }.Distinct())
        {
            double before = double.PositiveInfinity;
            for (int run = 0; run <= MaxRepeats && !IsOptimal && (run == 0 || IsWorthRepeating(before)); run++)
            {
                before = _best.Distance;
                _effort.Begin("Moving X", CoarseForJoint);
                KeepDescent(Descent.MovingX(_problem, _best, _effort, norm));
            }
        }
    }

    /// <summary>
    /// After a large gain the penalty no longer suits the states, and a fresh start gains more. Far from the lower bound, a small gain
    /// may be a plateau.
    /// </summary>
    private bool IsWorthRepeating(double before) =>
        _effort.CanRepeat && _best.Distance < (_best.Distance > 3 * _lowerBound ? 0.999 : 0.7) * before;

    private void KeepDescent(Candidate? found)
    {
        _isStuck = found is null;
        Keep(found ?? _best);
    }

    private void Keep(Candidate candidate) => _best = candidate.Distance < _best.Distance ? candidate : _best;

    private Nearest Result()
    {
        const string Valid = "The result is valid, but a nearer one may exist";
        bool converged = IsOptimal || !(_effort.IsExhausted || _isStuck);
        if (!converged && _effort.IsExhausted)
        {
            ComputeContext.Warn($"The limit of {_effort.Limit} iterations ended the search. {Valid}: raise -MaxIterations or -Tolerance.");
        }
        else if (!converged)
        {
            ComputeContext.Warn($"Rounding errors ended the search. {Valid}: rescale the states and the ports.");
        }

        return new Nearest(_best.Model, _best.Certificate.X, _best.Distance, _lowerBound, converged, _effort.Steps);
    }
}
