using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Distance.Certificates;

// The way from the last iterate to an answer.
internal sealed partial class Descent
{
    private const int MaxSettlings = 12;

    /// <summary>
    /// Crosses from the iterate, which may lie just outside, to a model that passes the checks. A shift would do it too, but moves
    /// every entry: at a gain of 1e10 that costs far more than the distance. This moves the entries that are cheap to move.
    /// </summary>
    private Candidate? Settle()
    {
        Iterate iterate = _iterate with { Multiplier = 0 * _iterate.Multiplier };
        double violation = new Lagrangian(_states, iterate, null, _penalties, 0, false).Start()?.Excess ?? 0;
        double needed = 1.5 * _states.Rounding, level = (2 * needed) + (Math.Max(violation, 0) / 4);
        for (int trial = 0; trial < MaxSettlings && level < 1; trial++, level *= 4)
        {
            var lagrangian = new Lagrangian(_states, iterate, null, _penalties, level, false);
            if (lagrangian.Start() is not { } start)
            {
                break;
            }

            (Evaluation last, _, int steps) =
                Lbfgs.Minimize(lagrangian.Move, start, StepsPerRound, (sample, _) => level - sample.Excess >= needed);
            ComputeContext.Trace($"Settling: {steps} steps take the least eigenvalue from {-violation:G3} to {level - last.Excess:G3}.");
            iterate = iterate with { Change = last.Next.Change };
            if (level - last.Excess >= needed)
            {
                if (_problem.Accept(_problem.WithTargetChanged(_states.Leave(iterate.Change)), _states.Certificate) is { } candidate)
                {
                    return candidate;
                }

                (needed, level) = (4 * level, 8 * level);
            }
        }

        ComputeContext.Trace($"Settling failed.");
        return null;
    }
}
