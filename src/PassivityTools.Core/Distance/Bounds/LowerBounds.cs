using PassivityTools.Core.Distance.Cuts;

namespace PassivityTools.Core.Distance.Bounds;

/// <summary>The best of the three proven bounds: from many cuts, from Γ at one point, and from the unstable poles.</summary>
/// <param name="witness">A point beyond the edge at or near which the Φ of M_μ is negative; null if there are no ports.</param>
internal sealed class LowerBounds(DistanceProblem problem, Complex? witness)
{
    /// <param name="active">The sites of the cuts that held the best model, if any are known.</param>
    public void Raise(Incumbent incumbent, List<Site> active)
    {
        ComputeContext.Progress("Finding a lower bound");
        incumbent.Raise(OfPoles());
        if (witness is not { } point || incumbent.Best is null)
        {
            return;
        }

        ResponseGradient response = problem.Dynamics(ModelMatrices.A).Response;
        Complex[] witnesses = [point, .. Status.Verdict.Of(problem.Shifted).Witness is { } probe ? [probe.Point] : (Complex[])[]];
        List<Site> dips = DipSearch.Find(response, DipSearch.Grid(response.Poles, problem.Boundary), []);
        List<Site> sites = [.. witnesses.SelectMany(z => DipSearch.SitesAt(response, z)), .. dips];
        sites.AddRange(active.Where(site => !site.IsResidue));
        sites.RemoveAll(site => IsWithinSplitPole(site.Point));
        incumbent.Raise(problem.Stretch * CutBound.Of(problem, response, sites, incumbent.Distance / problem.Stretch));
        ComputeContext.Trace($"Lower bound {incumbent.LowerBound:G9}, from {sites.Count} cuts.");
        if (!incumbent.IsOptimal)
        {
            var bound = new GammaBound(problem.Shifted, response);
            incumbent.Raise(problem.Stretch * bound.From(sites, incumbent.LowerBound / problem.Stretch));
        }
    }

    /// <summary>A pole that only rounding has put outside need not come in, so it bounds nothing.</summary>
    public double OfPoles() => problem.Popov.Classification.Unstable is not null
        ? problem.Stretch * StabilityBound.Of(problem.Shifted, problem.Dynamics(ModelMatrices.A).Response, problem.Options.Norm)
        : 0;

    /// <summary>There the response follows the rounding that has split a multiple undamped pole, which the verdict forgives.</summary>
    private bool IsWithinSplitPole(Complex z) => problem.Popov.Undamped.Accepted
        .Exists(pole => pole.Multiplicity > 1 && (pole.Pole - z).Magnitude <= pole.Tolerance);
}
