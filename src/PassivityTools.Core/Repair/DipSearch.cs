using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Repair;

/// <summary>Finds where the eigenvalues of Φ are least after one change, at O(nm²) a frequency, with no large eigenvalue solve.</summary>
/// <param name="ports">The combinations of ports on which Φ is taken.</param>
internal sealed class DipSearch(DampedPart part, Change change, Matrix ports)
{
    /// <summary>The bottom of a dip is placed to this share of the grid's step, and so its depth to the square of that.</summary>
    private const double Placement = 1e-4;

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

        return [.. minima.OrderBy(dip => dip.Depth).Take(most).Select(dip => Bottom(grid, depths, dip.Point, dip.Index))];
    }

    private (Matrix Direction, Matrix States) Bottom(List<double> grid, List<double[]> depths, int k, int index)
    {
        (double, double) Point(int at) => (grid[at], depths[at][index]);
        (int before, int after) = (Math.Max(k - 1, 0), Math.Min(k + 1, grid.Count - 1));
        double frequency = ScalarSearch.Minimum(
            at => Depths(at)[index], Point(before), Point(k), Point(after), Placement * (grid[after] - grid[before])).X;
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
