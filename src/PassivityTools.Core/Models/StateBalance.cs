namespace PassivityTools.Core.Models;

/// <summary>
/// An exact change of states, by powers of two and a permutation, that undoes the units of the states and makes A block triangular.
/// The units of time and of each port do not affect it.
/// </summary>
internal sealed class StateBalance
{
    private readonly int[] _order;
    private readonly double[] _scales;
    private readonly double[] _inverses;

    /// <param name="model">A model without E.</param>
    public StateBalance(StateSpaceModel model)
    {
        Matrix a = model.A.Magnitudes();
        double[] scales = Scales(a, model.B.Magnitudes(), model.C.Magnitudes(), model.IsContinuous);
        _order = StateOrder.BlockTriangular(a);
        _scales = Array.ConvertAll(_order, k => scales[k]);
        _inverses = Inverses(_scales);
        Model = Apply(model);
    }

    /// <summary>The model in the balanced states.</summary>
    public StateSpaceModel Model { get; }

    /// <summary>The same change of states for any model of this order.</summary>
    public StateSpaceModel Apply(StateSpaceModel model) => model with
    {
        A = model.A.Select(_order, _order).Scaled(_inverses, _scales),
        B = model.B.Select(_order, Indices(model.PortCount)).Scaled(_inverses, null),
        C = OnBalancedStates(model.C),
    };

    /// <summary>A matrix that acts on the original states, as one that acts on the balanced states.</summary>
    public Matrix OnBalancedStates(Matrix map) => map.Select(Indices(map.Rows), _order).Scaled(null, _scales);

    /// <summary>A matrix that acts on the balanced states, as one that acts on the original states.</summary>
    public Matrix OnOriginalStates(Matrix map)
    {
        var result = new Matrix(map.Rows, map.Columns, map.IsComplex);
        for (int k = 0; k < _order.Length; k++)
        {
            result.SetBlock(0, _order[k], _inverses[k] * map.Column(k));
        }

        return result;
    }

    /// <summary>
    /// States that drive each other are balanced by A alone: a pull from the ports would tilt a long chain and ruin its poles. The ports
    /// then set the scales of these groups against each other, on which A says little or nothing.
    /// </summary>
    private static double[] Scales(Matrix a, Matrix b, Matrix c, bool isContinuous)
    {
        int n = a.Rows, m = b.Columns;
        (double[] scales, int[] groups, int count) = PairwiseScales(a, b, c);
        Matrix within = a.Scaled(Inverses(scales), scales);
        for (int j = 0; j < n && count > 1; j++)
        {
            Span<double> column = within.ColumnData(j);
            for (int i = 0; i < n; i++)
            {
                column[i] = groups[i] == groups[j] ? column[i] : 0;
            }
        }

        double[] inner = Osborne.Scales(within, new Matrix(n, 0), new Matrix(0, n), isContinuous);
        for (int k = 0; k < n; k++)
        {
            scales[k] *= inner[k];
        }

        int[] ports = Indices(m);
        double[] inverses = Inverses(scales), outer = count <= 1 ? [1] : Osborne.Scales(
            Largest(a.Scaled(inverses, scales), groups, count, groups, count),
            Largest(b.Scaled(inverses, null), groups, count, ports, m),
            Largest(c.Scaled(null, scales), ports, m, groups, count),
            isContinuous);
        for (int k = 0; k < n; k++)
        {
            scales[k] = Math.ScaleB(1, (int)Math.Clamp(Math.Round(Math.Log2(scales[k] * outer[groups[k]])), -400, 400));
        }

        return scales;
    }

    /// <summary>
    /// Makes |a_ij| = |a_ji| along a spanning forest of the strongest two-way couplings, whose trees are the groups, and B as large as C
    /// on each. This balances a long chain at once, which Osborne's iteration would take n² sweeps to do.
    /// </summary>
    private static (double[] Scales, int[] Groups, int Count) PairwiseScales(Matrix a, Matrix b, Matrix c)
    {
        int n = a.Rows, count = 0;
        Matrix mirror = a.Transpose();
        double[] scales = new double[n], strength = new double[n];
        int[] parent = new int[n], groups = new int[n];
        List<int> tree = [];
        for (int step = 0; step < n; step++)
        {
            int next = -1;
            for (int k = 0; k < n; k++)
            {
                next = scales[k] == 0 && (next < 0 || strength[k] > strength[next]) ? k : next;
            }

            Span<double> column = a.ColumnData(next), row = mirror.ColumnData(next);
            if (strength[next] == 0)
            {
                EqualizePorts(tree, scales, b, c);
                tree.Clear();
                count++;
            }

            int from = parent[next];
            scales[next] = tree.Count == 0 ? 1 : Math.Clamp(scales[from] * Math.Sqrt(row[from] / column[from]), 1e-60, 1e60);
            groups[next] = count - 1;
            tree.Add(next);

            // A much weaker pair is likely to hold an entry that is zero but for rounding.
            double least = 1e-13 * Math.Max(column[next] * column[next], strength[next]);
            for (int k = 0; k < n; k++)
            {
                double product = column[k] * row[k];
                (strength[k], parent[k]) = product > strength[k] && product > least ? (product, next) : (strength[k], parent[k]);
            }
        }

        EqualizePorts(tree, scales, b, c);
        return (scales, groups, count);
    }

    private static void EqualizePorts(List<int> tree, double[] scales, Matrix b, Matrix c)
    {
        double input = 0, output = 0;
        foreach (int k in tree)
        {
            for (int port = 0; port < b.Columns; port++)
            {
                (input, output) = (Math.Max(input, b.At(k, port).Real / scales[k]), Math.Max(output, c.At(port, k).Real * scales[k]));
            }
        }

        foreach (int k in tree)
        {
            scales[k] *= input > 0 && output > 0 ? Math.Sqrt(input) / Math.Sqrt(output) : 1;
        }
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
                target[rowGroups[i]] = Math.Max(target[rowGroups[i]], source[i]);
            }
        }

        return result;
    }

    private static double[] Inverses(double[] scales) => Array.ConvertAll(scales, scale => 1 / scale);

    private static int[] Indices(int count) => [.. Enumerable.Range(0, count)];
}
