using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Repair;

/// <summary>
/// The least change in a space, by Kelley's method: cut at every dip of Φ, find the shortest change that meets the cuts, and repeat.
/// The dips are sought on a grid, so the result still needs a verdict.
/// </summary>
internal sealed class CuttingPlanes
{
    /// <summary>The most by which the error is ever allowed to exceed the least, as a share of it.</summary>
    public const double MaxExcess = 0.1;

    private const int MaxRounds = 250;

    private const int MaxNewCuts = 300;

    /// <summary>The share by which the error may exceed the least. The first is for few unknowns.</summary>
    private const double FineExcess = 1e-8, CoarseExcess = 2e-4;

    /// <summary>
    /// After so many rounds, nearness to the optimum is traded for an end: fast up to <see cref="CoarseExcess"/>, and slowly from there.
    /// </summary>
    private const int PatientRounds = 40;

    private const double FastGrowth = 1.5, SlowGrowth = 1.04;

    /// <summary>The error of a cut, over the norm of the response.</summary>
    private const double CutRounding = 8 * Precision.Epsilon;

    private readonly LosslessPorts _ports;
    private readonly CutProblem _problem;
    private List<double> _grid;
    private double _excess;
    private double _rounding;

    public CuttingPlanes(RepairSpace space)
    {
        (Space, _ports, _grid) = (space, new LosslessPorts(space), space.Part.Grid);
        _problem = new CutProblem(space.Dimension, _ports.Equations);
        _excess = space.Dimension <= RepairSpace.FewUnknowns ? FineExcess : CoarseExcess;
        _rounding = CutRounding * space.Part.Norm;
    }

    public RepairSpace Space { get; }

    public Change Change => Space.ChangeOf(_problem.Solution);

    /// <summary>No change in the space that meets the goal is smaller.</summary>
    public double LowerBound => _problem.LowerBound;

    public int Rounds { get; private set; }

    /// <summary>Goes on until the grid shows no dip. False if the rounds run out, or no change below the ceiling exists.</summary>
    public bool Converge(double ceiling)
    {
        while (OfferCuts())
        {
            if (Rounds == MaxRounds || !_problem.Solve() || LowerBound > ceiling)
            {
                return false;
            }

            Rounds++;
            double error = _problem.Solution.FrobeniusNorm();
            ComputeContext.Trace($"Repair round {Rounds}: {_problem.ActiveCount} cuts hold, error {error:G10}, bound {LowerBound:G10}.");
            ComputeContext.Progress($"Repairing: round {Rounds}", (double)Rounds / MaxRounds);
            _excess = Math.Min(MaxExcess, _excess * (Rounds < PatientRounds ? 1 : _excess < CoarseExcess ? FastGrowth : SlowGrowth));
        }

        return true;
    }

    /// <summary>Adds frequencies to the grid, and says whether it then shows a dip.</summary>
    public bool FindsDipAt(IEnumerable<double> frequencies)
    {
        _grid = [.. _grid.Union(frequencies.Where(double.IsFinite)).Order()];
        return OfferCuts();
    }

    /// <summary>Aims this many times deeper inside the passive set.</summary>
    public void Widen(double factor) => (_excess, _rounding) = (Math.Min(MaxExcess, factor * _excess), factor * _rounding);

    /// <summary>Gives up the last digits of a small problem for more room. False if that is done, or cannot help.</summary>
    public bool TryCoarsen()
    {
        bool helps = _excess < CoarseExcess && !_ports.Exist;
        _excess = helps ? CoarseExcess : _excess;
        return helps;
    }

    private bool OfferCuts()
    {
        _problem.AllowExcess(_excess, _rounding);
        if (Space.Dimension == 0 || _ports.Judged.Columns == 0)
        {
            return false;
        }

        var search = new DipsAfterChange(Space.Part, Change, _ports.Judged);
        return _problem.Offer(Space.CutsAt(search.Below(_problem.Push / 2, _grid, MaxNewCuts)));
    }
}
