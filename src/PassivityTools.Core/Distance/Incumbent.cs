namespace PassivityTools.Core.Distance;

/// <summary>The nearest model so far, the bound beneath it, and whether the search that last worked on it came to rest.</summary>
internal sealed class Incumbent(DistanceProblem problem)
{
    /// <summary>A certificate is always worth this part of the distance.</summary>
    private const double Negligible = 7e-7;

    /// <summary>It is worth this part if the result stays the nearest of all that were found, and none is proven optimal.</summary>
    private const double MaxPriceOfX = 1e-4;

    private double _runnerUp = double.PositiveInfinity;
    private Candidate? _certified;

    public Candidate? Best { get; private set; }

    public double Distance => Best?.Distance ?? double.PositiveInfinity;

    public double LowerBound { get; private set; }

    /// <summary>Whether the search that found the best model, or went on from it, promised no more gain.</summary>
    public bool IsAtRest { get; set; }

    public bool IsOptimal => IsWithin(problem.Budget.FineTolerance);

    public bool IsWithin(double gap) => Distance <= (1 + gap) * LowerBound;

    public void Raise(double bound) => LowerBound = bound > LowerBound ? bound : LowerBound;

    /// <summary>Whether the candidate is the new best.</summary>
    /// <param name="source">For the trace.</param>
    public bool Offer(Candidate? candidate, string source, bool isAtRest = true)
    {
        ComputeContext.Trace($"{source}: {candidate?.Distance ?? double.PositiveInfinity:G9}, against {Distance:G9} so far.");
        bool isBetter = candidate?.Distance < Distance;
        _runnerUp = isBetter ? Distance : _runnerUp;
        _certified = candidate?.Certificate is not null && !(_certified?.Distance <= candidate.Distance) ? candidate : _certified;
        (Best, IsAtRest) = isBetter ? (candidate, isAtRest) : (Best, IsAtRest);
        return isBetter;
    }

    /// <summary>Seeks a certificate of the best model if it has none, and failing that of one a trace further inside.</summary>
    public void Certify()
    {
        if (Best is not { Certificate: null } best)
        {
            return;
        }

        StateSpaceModel model = problem.AtMargin(best.Model);
        double xi = Math.Max(0, PassivityMargin.Find(model).Xi);
        Best = xi > 0 && Certificate.Quick(model, xi) is { } found
            ? best with { Certificate = found }
            : FurtherInside(best) ?? best with { Certificate = Certificate.For(model, xi) };
    }

    /// <summary>An optimum often has a pole on the very edge, and so no definite certificate. A faint shift gives it one.</summary>
    private Candidate? FurtherInside(Candidate best)
    {
        double worth = Math.Clamp(IsOptimal ? 0 : _runnerUp, (1 + Negligible) * best.Distance, (1 + MaxPriceOfX) * best.Distance);
        double slope = problem.Boundary.IsAxis ? 0 : best.Model.Stacked().FrobeniusNorm();
        slope += Math.Sqrt(problem.Stacked.Rows);
        for (double price = Negligible / 10; problem.Options.Vary == ModelMatrices.All && price < 2 * MaxPriceOfX; price *= 8)
        {
            double shift = price * best.Distance / slope;
            StateSpaceModel inside = problem.Boundary.Shift(best.Model, -shift);
            double distance = problem.Size(inside.Stacked() - problem.Stacked);
            if (distance > worth || distance >= _certified?.Distance)
            {
                break;
            }

            if (Certificate.Quick(problem.AtMargin(inside), shift) is { } found && problem.Accept(inside, found) is { } candidate)
            {
                return candidate;
            }
        }

        return _certified?.Distance <= worth ? _certified : null;
    }
}
