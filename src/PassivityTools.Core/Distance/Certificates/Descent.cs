using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Distance.Certificates;

/// <summary>The method of multipliers for the least ‖Δ‖ with W(X) ⪰ 0: rounds of L-BFGS on the <see cref="Lagrangian"/>.</summary>
internal sealed partial class Descent
{
    private const int StepsPerRound = 50;

    /// <summary>The gain of a round at which a slow descent in X ends.</summary>
    private const double RoughTolerance = 2e-3;

    /// <summary>
    /// Settling can cost this many times what the multipliers say a violation is worth, so the last run leaves that much less.
    /// </summary>
    private const double SettlingCost = 20;

    /// <summary>An estimate that has settled this far above a rival will not come down to it.</summary>
    private const double ClearLoss = 0.01;

    /// <summary>
    /// Weak ports are scaled up only to this gain. That keeps their digits, and their entries about as dear as the others.
    /// </summary>
    private const double MinGain = 1e-3;

    /// <summary>X stops moving at this condition, where rounding errors start to disturb the rounds.</summary>
    private const double MaxCondition = 1e13;

    /// <summary>The part of a given entry of D that counts towards its port's gain, however much of it the start has cancelled.</summary>
    private const double Cancelled = 1e-4;

    /// <summary>Of the smoothed spectral norm. More would leave L-BFGS a kink in all but name.</summary>
    private const double MaxCurvature = 1e6;

    private readonly DistanceProblem _problem;
    private readonly StepBudget _budget;
    private readonly DistanceNorm _norm;
    private readonly double _ceiling;
    private readonly double[] _scales;
    private CertificateStates _states;
    private Iterate _iterate;
    private Penalties _penalties;

    /// <param name="stiffness">The first penalty's curvature, over that of ½‖Δ‖².</param>
    private Descent(DistanceProblem problem, Candidate start, DistanceNorm norm, double stiffness)
    {
        (_problem, _budget, _norm) = (problem, problem.Budget, norm);

        // Where the start has cancelled an entry of D, the rounding error of that entry must stay small beside W.
        StateSpaceModel first = problem.AtMargin(start.Model);
        Matrix gains = first.D.Magnitudes().Plus(Cancelled, problem.Target.D.Magnitudes());
        _scales = start.Certificate!.Scales(first with { D = gains }, MinGain);
        _states = new CertificateStates(problem.Target, start.Certificate, _scales);
        Matrix zero = 0 * _states.Model;
        _iterate = new Iterate(_states.Enter(problem.ChangeOfTarget(start)), zero, zero);
        _ceiling = 100 * _iterate.Change.FrobeniusNorm();
        _penalties = new Penalties(stiffness * MatchedPenalty(), 1);
    }

    private double Level => 2 * _states.Rounding;

    /// <summary>Minimizes over Δ alone. Null if no model passed the checks.</summary>
    /// <param name="rival">The start is returned as soon as the optimum is clearly above this distance.</param>
    public static Candidate? KeepingX(DistanceProblem problem, Candidate start, DistanceNorm norm, double rival = double.PositiveInfinity)
    {
        var descent = new Descent(problem, start, norm, 10);
        return descent.Run(false, rival / problem.Stretch) ? descent.Settle() : start;
    }

    /// <summary>Minimizes over Δ and X. A soft first penalty lets X travel far before the constraint bites.</summary>
    /// <param name="staysNear">Whether the start's X is worth staying near. A run with it fixed then gives the multipliers that hold
    /// it.</param>
    public static Candidate? MovingX(DistanceProblem problem, Candidate start, DistanceNorm norm, bool staysNear)
    {
        var descent = new Descent(problem, start, norm, staysNear ? 10 : 0.3);
        if (staysNear)
        {
            problem.Budget.Begin("Fixed X", RoughTolerance, isPatient: false);
            descent.Run(false);
        }

        problem.Budget.Begin("Moving X", RoughTolerance);
        descent.Run(true);
        problem.Budget.Tighten(SettlingCost);
        descent.Run(false);
        return descent.Settle();
    }

    /// <summary>False if it gave way to the rival.</summary>
    private bool Run(bool movesStates, double rival = double.PositiveInfinity)
    {
        (double before, double earlier, double lastResidual) = (double.NaN, double.NaN, double.PositiveInfinity);
        while (_budget.Allow(StepsPerRound, leftOver: movesStates ? 0.1 : 0) is > 0 and var allowed)
        {
            var lagrangian = new Lagrangian(_states, _iterate, _norm, _penalties, Level, movesStates);
            if (lagrangian.Start() is not { } start)
            {
                break;
            }

            (Evaluation last, bool isMinimum, int steps) = Lbfgs.Minimize(
                lagrangian.Move, start, allowed, (sample, decrease) => decrease < 0.01 * (sample.Residual + sample.NormResidual));
            double square = 2 * Math.Abs(last.Value), estimate = Math.Sqrt(square), residual = last.Residual + last.NormResidual;
            _budget.Count(Math.Max(steps, 1), estimate);
            if (!(estimate > 0 && estimate < _ceiling) || !Adopt(last))
            {
                break;
            }

            // A violation v costs about v·tr Y to remove. While X moves it never dies out, and is left to a last run with X fixed.
            double price = _iterate.Multiplier.Trace() / square;
            double debt = movesStates ? residual / square : price * Math.Max(0, -HermitianEigen.Values(last.W)[0]);
            double drift = Math.Max(Math.Abs(estimate - before), Math.Abs(before - earlier)) / estimate;
            ComputeContext.Trace($"Step {_budget.Steps}: distance about {estimate:G9}, change {drift:G2}, violation {debt:G2}.");
            if (Math.Max(drift, debt) <= Math.Max(_budget.Tolerance, price * Level / 10))
            {
                break;
            }

            if (estimate * (1 - (10 * drift)) > (1 + ClearLoss) * rival)
            {
                return false;
            }

            // A stiffer penalty speeds up the multipliers, and slows down each round.
            bool lags = (isMinimum && residual > lastResidual / 4) || (!movesStates && debt > 30 * drift);
            double growth = lags ? 3 : 1;
            Stiffen(last, growth);
            (lastResidual, earlier, before) = (growth * residual, before, estimate);
        }

        return true;
    }

    /// <summary>Raises the penalty whose multiplier lags, short of where Y/ρ would sink below rounding.</summary>
    private void Stiffen(Evaluation last, double growth)
    {
        if (last.NormResidual > last.Residual)
        {
            _penalties = _penalties with { Norm = Math.Min(growth * _penalties.Norm, MaxCurvature) };
        }
        else if (_penalties.Constraint * Level < _iterate.Multiplier.Trace())
        {
            _penalties = _penalties with { Constraint = growth * _penalties.Constraint };
        }
    }

    /// <summary>Takes over the result of a round, in the states of its X. False if that X is too ill-conditioned.</summary>
    private bool Adopt(Evaluation last)
    {
        if (last.Move is null)
        {
            _iterate = last.Next;
            return true;
        }

        Matrix t = last.Move * _states.T;
        if (Certificate.OfStates(t) is not { } certificate || certificate.Condition > MaxCondition)
        {
            return false;
        }

        var states = new CertificateStates(_problem.Target, certificate, _scales);
        Matrix turn = states.V.AdjointTimes(_states.V);
        (Matrix change, Matrix multiplier, Matrix subgradient) = last.Next;
        _iterate = new Iterate(states.Enter(_states.Leave(change)), states.Rotate(multiplier, t), turn * subgradient.TimesAdjoint(turn));
        _states = states;
        return true;
    }

    /// <summary>A ρ at which the penalty's curvature, along the violation of the unchanged model, is that of ½‖Δ‖².</summary>
    private double MatchedPenalty()
    {
        int n = _states.Count, m = _states.Model.Rows - n;
        (double[] values, Matrix vectors) = HermitianEigen.Of(_states.Boundary.Dissipation(_states.Model, n));
        double[] deficits = Array.ConvertAll(values, value => Math.Max(0, Math.Max(Level, values[0] + Level) - value));
        Matrix violation = vectors.Scaled(null, deficits).TimesAdjoint(vectors);
        Matrix dynamics = _states.Boundary.IsAxis
            ? Matrix.Identity(n + m).RowRange(0, n)
            : _states.Model.RowRange(0, n) / Math.Max(1, _states.Model.Block(0, n, 0, n).SpectralNorm());
        Matrix gradient = 2 * Matrix.Stack(dynamics * violation, violation.RowRange(n, m)).Scaled(_states.Left, _states.Right);
        double penalty = Math.Pow(violation.FrobeniusNorm() / gradient.FrobeniusNorm(), 2);
        return penalty is > 0 and < double.PositiveInfinity ? penalty : 1;
    }
}
