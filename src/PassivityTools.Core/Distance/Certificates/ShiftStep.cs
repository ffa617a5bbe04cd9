using PassivityTools.Core.Margin;
using PassivityTools.Core.Normalization;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Distance.Certificates;

/// <summary>The first step of Mehrmann and Van Dooren: the least shift M_ξ that is passive, and a certificate of it.</summary>
internal static class ShiftStep
{
    private const int MaxTrials = 40;

    /// <summary>How far below Ξ the certificate is sought. At Ξ itself there is no room to compute one.</summary>
    private const double Slack = 1e-9;

    /// <summary>The part of the shift that the slack may add before a tighter certificate is tried.</summary>
    private const double Accuracy = 1e-7;

    /// <summary>The same for the first certificate, which leaves a descent more room.</summary>
    private const double FirstAccuracy = 1e-5;

    /// <summary>The least shift that the checks accept, with no certificate.</summary>
    public static Candidate? Plain(DistanceProblem problem) => Enumerable.Range(0, MaxTrials)
        .Select(trial => problem.Limit - (Math.Pow(4, trial) * Math.Max(Slack * problem.LeastShift, Precision.Epsilon * problem.GainScale)))
        .Select(xi => problem.Accept(problem.WithTargetShifted(xi))).FirstOrDefault(candidate => candidate is not null);

    /// <summary>
    /// The shift whose X the next step keeps, and a way to the least one, which is up to 0.001% less and costs as much again.
    /// </summary>
    /// <returns>Nulls if no shift has a certificate in double precision.</returns>
    public static (Candidate? Start, Func<Candidate?> Least) Run(DistanceProblem problem)
    {
        double limit = problem.Limit, leastSlack = Slack * problem.GainScale;
        double slack = Math.Clamp(-FirstAccuracy * limit, leastSlack, Slack * Math.Max(1, -limit));
        (Candidate? best, double reached) = (null, double.NegativeInfinity);
        Realization start = Realization.Balanced(problem.Target), latest = start;

        // Close to Ξ the certificate can be too ill-conditioned to prove much. Then one further off gives a smaller shift.
        for (double wider = slack; wider < 10 * (1 - limit) && limit - (2 * wider) > reached; wider *= 4)
        {
            Try(start, wider);
        }

        ComputeContext.Trace($"Shift: {reached:G10} is certified, where the limit is {limit:G10}.");
        return (best, Least);

        Candidate? Least()
        {
            if (Math.Max(-Accuracy * limit, leastSlack) is var tight && tight < slack / 2 && reached > limit - (2 * slack))
            {
                Try(latest, tight);
            }

            return best;
        }

        void Try(Realization from, double room)
        {
            ComputeContext.Progress("Finding the least shift");
            latest = RobustRealization.Find(from, limit, room);
            if (Certificate.OfStates(latest.T) is { } certificate && For(problem, certificate, reached) is { } found)
            {
                (best, reached) = found;
            }
        }
    }

    /// <summary>The least shift that this certificate proves, if it is above the given one.</summary>
    public static (Candidate Candidate, double Xi)? For(
        DistanceProblem problem, Certificate certificate, double above = double.NegativeInfinity)
    {
        Matrix normalized = certificate.Normalize(problem.Target.Stacked());
        double xi = Math.Min(0, Lmi.XiOfIdentity(problem.Target.WithStacked(normalized)));
        double reserve = certificate.Rounding(Matrix.Identity(normalized.Rows)) * Math.Max(problem.GainScale, -xi);
        for (int trial = 0; trial < MaxTrials && xi - reserve > above; trial++, reserve *= 4)
        {
            ComputeContext.ThrowIfCancelled();
            if (problem.Accept(problem.WithTargetShifted(xi - reserve), certificate) is { } candidate)
            {
                return (candidate, xi - reserve);
            }
        }

        return null;
    }
}
