using PassivityTools.Core.Margin;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Distance;

/// <summary>The method of multipliers for the least ‖Δ‖ with W(X) ⪰ 0: rounds of L-BFGS on the <see cref="Lagrangian"/>.</summary>
internal sealed class Descent
{
    private const int StepsPerRound = 50;
    private const int MaxSettlings = 12;

    /// <summary>
    /// Weak ports are scaled up only to this gain. That keeps their digits, and their entries about as dear as the others.
    /// </summary>
    private const double MinGain = 1e-3;

    /// <summary>X stops moving at this condition, where rounding errors start to disturb the rounds.</summary>
    private const double MaxCondition = 1e13;

    private const double MaxCurvature = 1e6;

    private readonly DistanceProblem _problem;
    private readonly Effort _effort;
    private readonly DistanceNorm _norm;
    private readonly double _ceiling;
    private readonly Matrix _stacked;
    private readonly double[] _ports;
    private Frame _frame;
    private Iterate _iterate;
    private Penalties _penalties;

    /// <param name="stiffness">The first penalty's curvature, over that of ½‖Δ‖².</param>
    private Descent(DistanceProblem problem, Candidate start, Effort effort, DistanceNorm norm, double stiffness)
    {
        (_problem, _effort, _norm, _stacked) = (problem, effort, norm, problem.Target.Stacked());

        // Where the start has cancelled an entry of D, the rounding error of that entry must stay small beside W.
        Matrix gains = start.Model.Shifted(problem.Options.Margin).D.Magnitudes().Plus(1e-4, problem.Target.D.Magnitudes());
        _ports = Certificate.PortScales(problem.Target.StateCount, gains, MinGain);
        _frame = new Frame(_stacked, start.Certificate, _ports);
        Matrix zero = 0 * _frame.Model;
        _iterate = new Iterate(_frame.Enter(problem.ChangeOfTarget(start)), zero, zero);
        _ceiling = 100 * _iterate.Change.FrobeniusNorm();
        _penalties = new Penalties(stiffness * MatchedPenalty(), 1);
    }

    private double Level => 2 * _frame.Rounding;

    /// <summary>Minimizes over Δ alone. Null if no model passed the checks.</summary>
    public static Candidate? KeepingX(DistanceProblem problem, Candidate start, Effort effort, DistanceNorm norm)
    {
        var descent = new Descent(problem, start, effort, norm, 10);
        descent.Run(false);
        return descent.Settle();
    }

    /// <summary>Minimizes over Δ and X. A soft first penalty lets X travel far before the constraint bites.</summary>
    public static Candidate? MovingX(DistanceProblem problem, Candidate start, Effort effort, DistanceNorm norm)
    {
        var descent = new Descent(problem, start, effort, norm, 0.3);
        descent.Run(true);
        descent.Run(false);
        return descent.Settle();
    }

    /// <summary>
    /// Crosses from the iterate, which may lie just outside, to a model that passes the checks. A shift would do it too, but moves
    /// every entry: at a gain of 1e10 that costs far more than the distance. This moves the entries that are cheap to move.
    /// </summary>
    private Candidate? Settle()
    {
        Iterate iterate = _iterate with { Multiplier = 0 * _iterate.Multiplier };
        double violation = new Lagrangian(_frame, iterate, null, _penalties, 0, false).Start()?.Excess ?? 0;
        double needed = 1.5 * _frame.Rounding, level = (2 * needed) + (Math.Max(violation, 0) / 4);
        for (int trial = 0; trial < MaxSettlings && level < 1; trial++, level *= 4)
        {
            var lagrangian = new Lagrangian(_frame, iterate, null, _penalties, level, false);
            if (lagrangian.Start() is not { } start)
            {
                break;
            }

            (Evaluation last, _, int steps) =
                Lbfgs.Minimize(lagrangian.At, start, StepsPerRound, (sample, _) => level - sample.Excess >= needed);
            ComputeContext.Trace($"Settling: {steps} steps take the least eigenvalue from {-violation:G3} to {level - last.Excess:G3}.");
            iterate = iterate with { Change = last.Next.Change };
            if (level - last.Excess >= needed)
            {
                if (_problem.Accept(_frame.Leave(iterate.Change), _frame.Certificate) is { } candidate)
                {
                    return candidate;
                }

                (needed, level) = (4 * level, 8 * level);
            }
        }

        ComputeContext.Trace($"Settling failed.");
        return null;
    }

    private void Run(bool movesStates)
    {
        (double before, double earlier, double lastResidual) = (double.NaN, double.NaN, double.PositiveInfinity);
        while (_effort.Allow(StepsPerRound, leftOver: movesStates ? 0.1 : 0) is > 0 and var allowed)
        {
            var lagrangian = new Lagrangian(_frame, _iterate, _norm, _penalties, Level, movesStates);
            if (lagrangian.Start() is not { } start)
            {
                return;
            }

            (Evaluation last, bool isMinimum, int steps) = Lbfgs.Minimize(
                lagrangian.At, start, allowed, (sample, decrease) => decrease < 0.01 * (sample.Residual + sample.NormResidual));
            double square = 2 * Math.Abs(last.Value), estimate = Math.Sqrt(square), residual = last.Residual + last.NormResidual;
            _effort.Count(Math.Max(steps, 1), estimate);
            if (!(estimate > 0 && estimate < _ceiling) || !Adopt(last))
            {
                return;
            }

            // A violation v costs about v·tr Y to remove. While X moves it never dies out, and is left to a last run with X fixed.
            double price = _iterate.Multiplier.Trace() / square;
            double debt = movesStates ? residual / square : price * Math.Max(0, -HermitianEigen.Values(last.W)[0]);
            double drift = Math.Max(Math.Abs(estimate - before), Math.Abs(before - earlier)) / estimate;
            ComputeContext.Trace($"Step {_effort.Steps}: distance about {estimate:G9}, change {drift:G2}, violation {debt:G2}.");
            if (Math.Max(drift, debt) <= Math.Max(_effort.Tolerance, price * Level / 10))
            {
                return;
            }

            // A stiffer penalty speeds up the multipliers, and slows down each round.
            bool lags = (isMinimum && residual > lastResidual / 4) || (!movesStates && debt > 30 * drift);
            double growth = lags ? 3 : 1;
            Stiffen(last, growth);
            (lastResidual, earlier, before) = (growth * residual, before, estimate);
        }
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

    /// <summary>Takes over the result of a round, in the frame of its X. False if that X is too ill-conditioned.</summary>
    private bool Adopt(Evaluation last)
    {
        if (last.Move is null)
        {
            _iterate = last.Next;
            return true;
        }

        Matrix t = last.Move * _frame.T;
        if (Certificate.OfStates(t) is not { } certificate || certificate.Condition > MaxCondition)
        {
            return false;
        }

        var frame = new Frame(_stacked, certificate, _ports);
        Matrix turn = frame.V.AdjointTimes(_frame.V);
        (Matrix change, Matrix multiplier, Matrix subgradient) = last.Next;
        _iterate = new Iterate(frame.Enter(_frame.Leave(change)), frame.Rotate(multiplier, t), turn * subgradient.TimesAdjoint(turn));
        _frame = frame;
        return true;
    }

    /// <summary>A ρ at which the penalty's curvature, along the violation of the unchanged model, is that of ½‖Δ‖².</summary>
    private double MatchedPenalty()
    {
        int n = _frame.States, m = _stacked.Rows - n;
        (double[] values, Matrix vectors) = HermitianEigen.Of(Lmi.W(_frame.Model, n));
        double[] deficits = Array.ConvertAll(values, value => Math.Max(0, Math.Max(Level, values[0] + Level) - value));
        Matrix violation = vectors.Scaled(null, deficits).TimesAdjoint(vectors);
        Matrix dynamics = _frame.Model.RowRange(0, n) / Math.Max(1, _frame.Model.Block(0, n, 0, n).SpectralNorm());
        Matrix gradient = 2 * Matrix.Stack(dynamics * violation, violation.RowRange(n, m)).Scaled(_frame.Left, _frame.Right);
        double penalty = Math.Pow(violation.FrobeniusNorm() / gradient.FrobeniusNorm(), 2);
        return penalty is > 0 and < double.PositiveInfinity ? penalty : 1;
    }
}
