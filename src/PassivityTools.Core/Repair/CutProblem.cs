using PassivityTools.Core.Numerics;
using PassivityTools.Core.Radius;

namespace PassivityTools.Core.Repair;

/// <summary>The constraint Normal·y ≥ Offset, or = Offset, on a real column y.</summary>
internal sealed record Cut(Matrix Normal, double Offset);

/// <summary>
/// The shortest y that meets some equations and a growing set of cuts. Each cut is pushed in by <see cref="Push"/>, so that finitely
/// many of them give a point inside the true feasible set. The multipliers, applied to the cuts as given, bound the optimum from below.
/// </summary>
internal sealed class CutProblem
{
    /// <summary>A cut that has been slack this many times is dropped.</summary>
    private const int MaxIdleSolves = 3;

    private readonly Matrix _equations;
    private readonly Matrix _origin;
    private List<(Cut Cut, double Multiplier, int Idle)> _cuts = [];

    public CutProblem(int dimension, List<Cut> equations)
    {
        equations = equations.Where(cut => cut.Normal.MaxAbs() > 0).Select(Normalized).ToList();
        (Matrix u, double[] values, Matrix v) = Svd.Of(Normals(dimension, equations));
        double[] inverses = [.. values.Where(value => value > 1e-12).Select(value => 1 / value)];
        _equations = u.ColumnRange(0, inverses.Length);
        Matrix offsets = Matrix.Build(equations.Count, 1, (k, _) => equations[k].Offset);
        Solution = _origin = _equations * v.ColumnRange(0, inverses.Length).AdjointTimes(offsets).Scaled(inverses, null);
        LowerBound = _origin.FrobeniusNorm();
    }

    public Matrix Solution { get; private set; }

    public double LowerBound { get; private set; }

    /// <summary>The distance by which the cuts are pushed in.</summary>
    public double Push { get; private set; }

    public int Count => _cuts.Count;

    /// <summary>Keeps the cut if the solution is outside it, or less than half the push inside.</summary>
    public bool Offer(Cut cut)
    {
        Matrix normal = Projected(Projected(cut.Normal));
        if (!(normal.FrobeniusNorm() > 1e-11 * cut.Normal.FrobeniusNorm()))
        {
            return false;
        }

        cut = Normalized(new Cut(normal, cut.Offset - Matrix.Dot(cut.Normal, _origin)));
        bool isNeeded = Matrix.Dot(cut.Normal, Solution) < cut.Offset + (Push / 2);
        if (isNeeded)
        {
            _cuts.Add((cut, 0, 0));
        }

        return isNeeded;
    }

    /// <summary>Sets the push so that it lengthens the solution by about this fraction.</summary>
    public void AllowExcess(double fraction)
    {
        double total = _cuts.Sum(entry => entry.Multiplier), length = Solution.FrobeniusNorm();
        Push = fraction * length * Math.Min(1, total > 0 ? length / total : 1);
    }

    public void Solve()
    {
        Matrix normals = Normals(_origin.Rows, _cuts.ConvertAll(entry => entry.Cut));
        double[] offsets = [.. _cuts.Select(entry => entry.Cut.Offset + Push)], start = [.. _cuts.Select(entry => entry.Multiplier)];
        double[] multipliers = NonNegativeProgram.Solve(normals.AdjointTimes(normals), offsets, start, Push / 8);
        Matrix step = normals * new Matrix(multipliers.Length, 1, false, multipliers);
        Solution = _origin + step;

        // Any y within the cuts has (Nλ)·y ≥ λ·b.
        double reach = _cuts.Select((entry, k) => multipliers[k] * entry.Cut.Offset).Sum();
        LowerBound = reach > 0 ? Math.Max(LowerBound, double.Hypot(_origin.FrobeniusNorm(), reach / step.FrobeniusNorm())) : LowerBound;
        _cuts = [.. _cuts.Select((entry, k) => (entry.Cut, multipliers[k], multipliers[k] > 0 ? 0 : entry.Idle + 1))];
        _cuts.RemoveAll(entry => entry.Idle >= MaxIdleSolves);
    }

    private static Cut Normalized(Cut cut) => new(cut.Normal / cut.Normal.FrobeniusNorm(), cut.Offset / cut.Normal.FrobeniusNorm());

    private static Matrix Normals(int dimension, List<Cut> cuts) =>
        Matrix.Beside([new Matrix(dimension, 0), .. cuts.Select(cut => cut.Normal)]);

    private Matrix Projected(Matrix normal) => _equations.Columns == 0 ? normal : normal - (_equations * _equations.AdjointTimes(normal));
}
