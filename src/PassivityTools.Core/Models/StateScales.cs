using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Models;

/// <summary>
/// The powers of two that undo the units of a model's states. States that drive each other, directly or round a loop, are balanced by A
/// alone: a pull from the ports would tilt a long chain, or flatten the grading of a companion matrix, and the Schur form would then
/// lose the small poles. The ports only set the scales of these groups against each other, on which A says little or nothing.
/// </summary>
internal static class StateScales
{
    /// <summary>
    /// A two-way coupling a_ij·a_ji this far below the strongest of either state holds an entry that is zero but for rounding.
    /// </summary>
    private const double WeakCoupling = 1e-13;

    /// <summary>One step along a chain changes the scale by no more than this, so that the scales stay finite.</summary>
    private const double MaxScale = 1e100;

    /// <param name="model">A model without E.</param>
    public static double[] Of(StateSpaceModel model)
    {
        // On the unit circle, zI − A is of size 1 however small A is.
        Matrix a = model.A.Magnitudes().PlusIdentity(model.IsContinuous ? 0 : 1), b = model.B.Magnitudes(), c = model.C.Magnitudes();
        Matrix loops = WithoutWeakCouplings(a);
        (_, int[] groups) = StateOrder.BlockTriangular(loops);
        int n = a.Rows, count = n == 0 ? 0 : groups.Max() + 1;
        double[] scales = AlongStrongestCouplings(loops);
        Matrix scaled = loops.Scaled(Inverses(scales), scales);
        double[] inner =
            Balancing.Scales(count <= 1 ? scaled : Matrix.Build(n, n, (i, j) => groups[i] == groups[j] ? scaled.Data[(j * n) + i] : 0));
        for (int k = 0; k < n; k++)
        {
            scales[k] *= inner[k];
        }

        int[] ports = [.. Enumerable.Range(0, b.Columns)];
        double[] inverses = Inverses(scales), outer = BetweenGroups(
            Largest(loops.Scaled(inverses, scales), groups, count, groups, count),
            Largest(b.Scaled(inverses, null), groups, count, ports, ports.Length),
            Largest(c.Scaled(null, scales), ports, ports.Length, groups, count).Transpose());
        for (int k = 0; k < n; k++)
        {
            scales[k] = Balancing.NearestPowerOfTwo(scales[k] * outer[groups[k]]);
        }

        return scales;
    }

    private static Matrix WithoutWeakCouplings(Matrix a)
    {
        int n = a.Rows;
        Matrix mirror = a.Transpose(), result = a.Copy();
        double[] strongest = new double[n];
        for (int j = 0; j < n; j++)
        {
            Span<double> column = a.ColumnData(j), row = mirror.ColumnData(j);
            for (int i = 0; i < n; i++)
            {
                strongest[j] = column[i] * row[i] > strongest[j] ? column[i] * row[i] : strongest[j];
            }
        }

        for (int j = 0; j < n; j++)
        {
            Span<double> column = result.ColumnData(j), row = mirror.ColumnData(j);
            for (int i = 0; i < n; i++)
            {
                double product = column[i] * row[i] / WeakCoupling;
                column[i] = column[i] < row[i] && (product < strongest[i] || product < strongest[j]) ? 0 : column[i];
            }
        }

        return result;
    }

    /// <summary>
    /// Makes |a_ij| = |a_ji| along a spanning forest of the strongest two-way couplings. This balances a long chain at once, which
    /// Osborne's iteration would take n² sweeps to do.
    /// </summary>
    public static double[] AlongStrongestCouplings(Matrix a)
    {
        int n = a.Rows;
        Matrix mirror = a.Transpose();
        double[] scales = new double[n], strength = new double[n];
        int[] parent = new int[n];
        for (int step = 0; step < n; step++)
        {
            int next = -1;
            for (int k = 0; k < n; k++)
            {
                next = scales[k] == 0 && (next < 0 || strength[k] > strength[next]) ? k : next;
            }

            Span<double> column = a.ColumnData(next), row = mirror.ColumnData(next);
            int from = parent[next];
            scales[next] = strength[next] == 0 ? 1 : Math.Clamp(scales[from] * Math.Sqrt(row[from] / column[from]), 1 / MaxScale, MaxScale);
            for (int k = 0; k < n; k++)
            {
                (strength[k], parent[k]) = column[k] * row[k] > strength[k] ? (column[k] * row[k], next) : (strength[k], parent[k]);
            }
        }

        return scales;
    }

    /// <summary>Starts with B as large as C on each group, and then balances with each port's vector at the size of the dynamics.</summary>
    private static double[] BetweenGroups(Matrix a, Matrix inputs, Matrix outputs)
    {
        int count = a.Rows;
        double[] start = new double[count];
        double size = 0;
        for (int k = 0; k < count; k++)
        {
            (double input, double output) = (inputs.RowRange(k, 1).MaxAbs(), outputs.RowRange(k, 1).MaxAbs());
            start[k] = input > 0 && output > 0 ? Math.Sqrt(input) / Math.Sqrt(output) : 1;
            size = Math.Max(size, a.At(k, k).Real);
            a.Set(k, k, 0);
        }

        if (count <= 1)
        {
            return start;
        }

        (a, inputs, outputs) = (a.Scaled(Inverses(start), start), inputs.Scaled(Inverses(start), null), outputs.Scaled(start, null));
        size = size > 0 ? size : a.MaxAbs() > 0 ? a.MaxAbs() : 1;
        double[] scales = Balancing.Scales(a, d => (PortWeights(inputs, Inverses(d), size), PortWeights(outputs, d, size), size));
        return [.. start.Zip(scales, (first, second) => first * second)];
    }

    private static double[] PortWeights(Matrix vectors, double[] scales, double size)
    {
        double[] weights = new double[scales.Length];
        for (int port = 0; port < vectors.Columns; port++)
        {
            Span<double> column = vectors.ColumnData(port);
            double total = Spans.Dot(column, scales);
            for (int k = 0; k < weights.Length && total > 0; k++)
            {
                weights[k] += size * (column[k] * scales[k] / total);
            }
        }

        return weights;
    }

    /// <summary>The largest entry in each block of the given rows and columns.</summary>
    private static Matrix Largest(Matrix sizes, int[] rowGroups, int rows, int[] columnGroups, int columns)
    {
        var result = new Matrix(rows, columns);
        for (int j = 0; j < sizes.Columns; j++)
        {
            Span<double> source = sizes.ColumnData(j), target = result.ColumnData(columnGroups[j]);
            for (int i = 0; i < source.Length; i++)
            {
                target[rowGroups[i]] = source[i] > target[rowGroups[i]] ? source[i] : target[rowGroups[i]];
            }
        }

        return result;
    }

    private static double[] Inverses(double[] scales) => Array.ConvertAll(scales, scale => 1 / scale);
}
