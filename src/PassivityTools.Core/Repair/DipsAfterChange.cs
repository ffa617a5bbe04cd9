using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Repair;

/// <summary>Finds where the eigenvalues of Φ are least after one change, at O(nm²) a frequency, with no large eigenvalue solve.</summary>
/// <param name="ports">The combinations of ports on which Φ is taken.</param>
internal sealed class DipsAfterChange(DampedPart part, Change change, Matrix ports)
{
    /// <summary>A dip is placed to a share of the grid's step between these. Its depth is then right to the square of that share.</summary>
    private const double FinestPlacement = 1e-8, CoarsestPlacement = 1e-2;

    /// <summary>The error of a dip's depth may be this share of the level, or of the depth itself.</summary>
    private const double DepthError = 0.01;

    private readonly Matrix _output = part.Form.Output + change.Output;

    /// <summary>
    /// The local minima that may lie below the level, the deepest first: for each an eigenvector v of Φ, and the states that v drives.
    /// </summary>
    public List<(Matrix Direction, Matrix States)> Below(double level, List<double> grid, int most)
    {
        List<double[]> depths = grid.ConvertAll(Depths);
        List<(double Depth, int Point, int Index)> minima = [];
        for (int k = 0; k < grid.Count; k++)
        {
            for (int index = 0; index < ports.Columns; index++)
            {
                double depth = depths[k][index], before = depths[Math.Max(k - 1, 0)][index];
                double after = depths[Math.Min(k + 1, grid.Count - 1)][index];

                // Between the points, a dip is taken to fall by at most half of what it rises beside them.
                bool mayBeBelow = depth - ((Math.Max(before, after) - depth) / 2) < level;
                if (mayBeBelow && (k == 0 || depth < before) && depth <= after)
                {
                    minima.Add((depth, k, index));
                }
            }
        }

        return [.. minima.OrderBy(dip => dip.Depth).Take(most).Select(dip => Bottom(grid, depths, dip.Point, dip.Index, level))];
    }

    private (Matrix Direction, Matrix States) Bottom(List<double> grid, List<double[]> depths, int k, int index, double level)
    {
        (double X, double F) Point(int at) => (grid[at], depths[at][index]);
        (int before, int after) = (Math.Max(k - 1, 0), Math.Min(k + 1, grid.Count - 1));
        double rise = Math.Max(Point(before).F, Point(after).F) - Point(k).F, allowed = DepthError * Math.Max(level, -Point(k).F);
        double placement = allowed < rise ? Math.Clamp(Math.Sqrt(allowed / rise), FinestPlacement, CoarsestPlacement) : CoarsestPlacement;
        double frequency = ScalarSearch.Minimum(
            at => Depths(at)[index], Point(before), Point(k), Point(after), placement * (grid[after] - grid[before])).X;
        Matrix states = part.States(frequency), direction = ports * HermitianEigen.Of(Popov(states)).Vectors.Column(index);
        return (direction, states * part.Goal.Sides(direction).Input);
    }

    /// <summary>Each eigenvalue of Φ over the most that a change of unit norm can move it, which shows dips where Φ fades.</summary>
    private double[] Depths(double frequency)
    {
        ComputeContext.ThrowIfCancelled();
        Matrix states = part.States(frequency);
        double reach = 2 * Math.Pow(ports.MaxAbs(), 2) * double.Hypot(states.FrobeniusNorm(), part.Model.IsContinuous ? 0 : 1);
        return Array.ConvertAll(HermitianEigen.Values(Popov(states)), value => value / reach);
    }

    private Matrix Popov(Matrix states)
    {
        Matrix t = part.Goal.Lifted(change.D + (_output * states));
        return ports.AdjointTimes((t + t.Adjoint()) * ports);
    }
}
