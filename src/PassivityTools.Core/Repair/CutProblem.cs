using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Repair;

/// <summary>The constraint Normal·y ≥ Offset, or = Offset, on a real column y.</summary>
internal sealed record Cut(Matrix Normal, double Offset);

/// <summary>
/// The shortest y that meets some equations and a growing set of cuts. Each cut is pushed in by <see cref="Push"/>, so that finitely
/// many of them give a point inside the true feasible set. The multipliers, applied to the cuts as given, bound the optimum from below.
/// </summary>
internal sealed class CutProblem
{
    /// <summary>A unit normal this near the span of the equations says nothing that they do not, but for rounding.</summary>
    private const double Implied = 1e-11;

    /// <summary>The newest slack cuts are remembered, this many for each active one.</summary>
    private const int SlackPerActive = 2;

    private readonly Matrix _equations;
    private readonly Matrix _origin;
    private readonly LeastDistance _program;
    private readonly List<PushedCut> _offered = [];
    private List<PushedCut> _cuts = [];

    public CutProblem(int dimension, List<Cut> equations)
    {
        equations = [.. equations.Where(cut => cut.Normal.MaxAbs() > 0).Select(Normalized)];
        (Matrix u, double[] values, Matrix v) = Svd.Of(Matrix.Beside([new Matrix(dimension, 0), .. equations.Select(cut => cut.Normal)]));
        double[] inverses = [.. values.Where(value => value > Implied).Select(value => 1 / value)];
        Matrix offsets = Matrix.Build(equations.Count, 1, (k, _) => equations[k].Offset);
        (_equations, _program) = (u.ColumnRange(0, inverses.Length), new LeastDistance(dimension));
        Solution = _origin = _equations * v.ColumnRange(0, inverses.Length).AdjointTimes(offsets).Scaled(inverses, null);
        LowerBound = _origin.FrobeniusNorm();
    }

    public Matrix Solution { get; private set; }

    public double LowerBound { get; private set; }

    /// <summary>The distance by which the cuts are pushed in.</summary>
    public double Push { get; private set; }

    public int ActiveCount => _program.Active.Count;

    /// <summary>Keeps each cut that the solution is outside, or less than half the push inside, and says whether there was one.</summary>
    public bool Offer(IEnumerable<Cut> cuts)
    {
        int before = _offered.Count;
        _offered.AddRange(
            from cut in cuts
            let normal = Projected(Projected(cut.Normal))
            where normal.FrobeniusNorm() > Implied * cut.Normal.FrobeniusNorm()
            let unit = Normalized(new Cut(normal, cut.Offset - Matrix.Dot(cut.Normal, _origin)))
            where Matrix.Dot(unit.Normal, Solution) < unit.Offset + (Push / 2)
            select new PushedCut(unit));
        return _offered.Count > before;
    }

    /// <summary>Sets the push so that it lengthens the solution by about this fraction, but not below the rounding of the cuts.</summary>
    public void AllowExcess(double fraction, double rounding)
    {
        double rate = _program.Active.Sum(cut => cut.Multiplier), length = Solution.FrobeniusNorm();
        Push = Math.Max(rounding, fraction * length * Math.Min(1, rate > 0 ? length / rate : 1));
    }

    /// <summary>False if no y meets the cuts.</summary>
    public bool Solve()
    {
        IEnumerable<PushedCut> slack = _cuts.Where(cut => !cut.IsActive).TakeLast(SlackPerActive * ActiveCount);
        _cuts = [.. slack, .. _offered, .. _cuts.Where(cut => cut.IsActive)];
        _cuts.ForEach(cut => cut.Bound = cut.Offset + Push);
        bool isFeasible = _program.Solve(_cuts, Push / 8);
        _offered.Clear();
        Solution = _origin + new Matrix(_origin.Rows, 1, false, _program.Solution);
        LowerBound = isFeasible ? Math.Max(LowerBound, double.Hypot(_origin.FrobeniusNorm(), DualBound())) : LowerBound;
        return isFeasible && Solution.IsFinite();
    }

    private static Cut Normalized(Cut cut) => new(cut.Normal / cut.Normal.FrobeniusNorm(), cut.Offset / cut.Normal.FrobeniusNorm());

    private Matrix Projected(Matrix normal) => _equations.Columns == 0 ? normal : normal - (_equations * _equations.AdjointTimes(normal));

    /// <summary>No y that meets the cuts without the push is shorter: each has y·Nλ ≥ λ·Offsets.</summary>
    private double DualBound()
    {
        double reach = 0;
        double[] combination = new double[_origin.Rows];
        foreach (PushedCut cut in _cuts.Where(cut => cut.IsActive))
        {
            reach += cut.Multiplier * cut.Offset;
            Spans.AddMultiple(cut.Multiplier, cut.Normal, combination);
        }

        return reach > 0 ? reach / Math.Sqrt(Spans.Dot(combination, combination)) : 0;
    }

    private sealed class PushedCut(Cut unit) : LinearConstraint(unit.Normal.Storage)
    {
        public double Offset { get; } = unit.Offset;
    }
}
