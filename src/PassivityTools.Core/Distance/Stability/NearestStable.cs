using PassivityTools.Core.Distance.Bounds;
using PassivityTools.Core.Distance.Certificates;
using PassivityTools.Core.Distance.Cuts;

namespace PassivityTools.Core.Distance.Stability;

/// <summary>The Schur method's answer, and the way from it to a matrix whose stability a certificate proves.</summary>
internal static class NearestStable
{
    /// <summary>Joint pays for the Schur method's full descent, and for a certificate, only where those promise this gain.</summary>
    private const double WorthwhileGain = 1e-3;

    /// <summary>The poles are pulled in by a part of the distance between these two, found by bisection of its logarithm.</summary>
    private const double MinPull = 1e-7;
    private const double MaxPull = 4;
    private const int Bisections = 8;

    /// <summary>With a worse X, the reserve for rounding costs more than the smaller pull gains.</summary>
    private const double MaxCondition = 1e12;

    public static Nearest BySchur(DistanceProblem problem, LowerBounds bounds)
    {
        var descent = new SchurDescent(problem.Shifted.A, problem.Boundary, problem.Budget);
        Candidate? near = new LocalSearch(problem, ModelMatrices.A, DistanceNorm.Frobenius, mayYield: true)
            .Run(0 * problem.Stacked, problem.Dynamics(ModelMatrices.A), double.PositiveInfinity, []).Best;
        (Matrix q, Matrix t) = descent.Standardized(descent.Minimize(near?.Model.A, _ => true));
        t = problem.Boundary.Shift(problem.Given with { A = t }, -problem.Options.Margin / problem.Stretch).A;
        Matrix a = (q * t).TimesAdjoint(q);
        ComputeContext.Warn(
            $"The Schur method's result lies on the very edge of stability: T is stable, but A, its rounded Q*T*Q^H, may test unstable.");
        bool converged = DistanceSearch.HasConverged(problem.Budget, isAtRest: true);
        double distance = problem.Size(a - problem.Stacked);
        return new Nearest(problem.Given with { A = a }, null, distance, bounds.OfPoles(), converged, problem.Budget.Steps)
        {
            Factors = (q, t),
        };
    }

    /// <summary>Starts from the Schur method, which leaves the saddles that cuts and the descent in X stop at.</summary>
    public static void Improve(DistanceProblem problem, Incumbent incumbent)
    {
        var descent = new SchurDescent(problem.Target.A, problem.Boundary, problem.Budget);
        double known = incumbent.Best is { } best ? problem.ChangeOfTarget(best).FrobeniusNorm() : double.PositiveInfinity;
        bool IsPromising(double distance) => distance < (1 - WorthwhileGain) * known;
        StableForm form = descent.Minimize(incumbent.Best?.Model.A, IsPromising);
        if (IsPromising(descent.DistanceOf(form)) && PulledIn(problem, form, descent.DistanceOf(form)) is { } start)
        {
            incumbent.Offer(start, "Schur vectors");
            new CertificateSearch(problem, incumbent).From(start);
        }
    }

    /// <summary>A defective pole needs room: the least shift at which the Schur method's matrix has a certificate.</summary>
    private static Candidate? PulledIn(DistanceProblem problem, StableForm form, double distance)
    {
        StateSpaceModel edge = problem.Target with { A = (form.Q * form.T).TimesAdjoint(form.Q) };
        (double low, double high, Candidate? best) = (MinPull * distance, MaxPull * distance, null);
        for (int step = 0; step < Bisections; step++)
        {
            double pull = Math.Sqrt(low * high);
            StateSpaceModel inside = problem.Boundary.Shift(edge, -pull);
            Certificate? certificate = Certificate.Quick(inside, pull / problem.Boundary.Divisor(-pull));
            Candidate? found = certificate is { Condition: <= MaxCondition }
                ? problem.Accept(problem.WithTargetChanged(inside.A - problem.Target.A), certificate)
                : null;
            ComputeContext.Trace($"Pulled in by {pull:G3}: distance {found?.Distance ?? double.PositiveInfinity:G9}.");
            (low, high) = found is null ? (pull, high) : (low, pull);
            best = found?.Distance < (best?.Distance ?? double.PositiveInfinity) ? found : best;
        }

        return best;
    }
}
