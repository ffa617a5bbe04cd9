using PassivityTools.Core.Distance.Bounds;
using PassivityTools.Core.Distance.Certificates;
using PassivityTools.Core.Distance.Stability;
using PassivityTools.Core.Margin;

namespace PassivityTools.Core.Distance;

/// <summary>The outcome of a search, for a model or for a matrix.</summary>
internal sealed record Nearest(StateSpaceModel Model, Matrix? X, double Distance, double LowerBound, bool Converged, int Iterations)
{
    /// <summary>From the Schur method, the factors of the matrix.</summary>
    public (Matrix Q, Matrix T)? Factors { get; init; }
}

/// <summary>Runs the method that was asked for, and reports how it ended.</summary>
internal static class DistanceSearch
{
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

    /// <summary>For a model that has the margin already.</summary>
    public static Nearest Unchanged(StateSpaceModel model, double xi, double margin, Certificate? given)
    {
        StateSpaceModel shifted = Models.Boundary.Of(model).Shift(model, margin);
        Certificate? certificate = given is not null && given.NearlyProves(shifted)
            ? given
            : Certificate.For(shifted, (xi - margin) / Models.Boundary.Of(model).Divisor(margin));
        return new Nearest(model, certificate?.X, 0, 0, true, 0);
    }

    /// <param name="witness">A point beyond the edge at or near which the Φ of M_μ is negative; null if there are no ports.</param>
    public static Nearest Run(DistanceProblem problem, Complex? witness, Certificate? given)
    {
        var incumbent = new Incumbent(problem);
        var bounds = new LowerBounds(problem, witness);
        if (problem.Options.Method == DistanceMethod.Schur)
        {
            return NearestStable.BySchur(problem, bounds);
        }

        if (problem.Options.Method == DistanceMethod.Joint)
        {
            new JointSearch(problem, incumbent, bounds).Run(given);
        }
        else
        {
            new CertificateSearch(problem, incumbent).RunPublished(given, () => bounds.Raise(incumbent, []));
        }

        incumbent.Certify();
        Candidate best = incumbent.Best ?? throw NothingFound(problem);
        bool converged = incumbent.IsOptimal || HasConverged(problem.Budget, incumbent.IsAtRest);
        return new Nearest(best.Model, best.Certificate?.X, best.Distance, incumbent.LowerBound, converged, problem.Budget.Steps);
    }

    /// <summary>Warns if not.</summary>
    public static bool HasConverged(StepBudget budget, bool isAtRest)
    {
        const string Valid = "The result is valid, but a nearer one may exist.";
        if (budget.IsExhausted)
        {
            ComputeContext.Warn($"The limit of {budget.Limit} iterations ended the search. {Valid}", Remedy.RaiseIterations);
        }
        else if (!isAtRest)
        {
            ComputeContext.Warn($"The search stalled while it still promised a gain. {Valid} Better scaled states and ports may help.");
        }

        return isAtRest && !budget.IsExhausted;
    }

    private static PassivityException NothingFound(DistanceProblem problem) => problem switch
    {
        { Budget.IsExhausted: true } => Failure("before the limit of iterations", Remedy.RaiseIterations),
        { Options.Vary: not ModelMatrices.All } => Failure($"by changing {problem.Options.Vary} alone", Remedy.VaryMoreMatrices),
        _ => Failure("that passes the checks: the states are too ill-conditioned", Remedy.None),
    };

    private static PassivityException Failure(string how, Remedy remedy) =>
        new(PassivityError.NotConverged, $"The search found no answer {how}.") { Remedy = remedy };
}
