using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Models;

/// <summary>
/// An exact change of states, by <see cref="StateScales"/> and a permutation, that undoes the units of the states and makes A block
/// triangular. The units of time and of each port do not affect it.
/// </summary>
internal sealed record StateBalance
{
    /// <summary>Scales within this ratio gain nothing. Made equal, they leave the Schur form unitary in the given states.</summary>
    private const double NegligibleSpread = 2;

    private readonly int[] _order;
    private readonly double[] _scales;
    private readonly double[] _inverses;

    /// <param name="model">A model without E.</param>
    public StateBalance(StateSpaceModel model)
    {
        double[] scales = StateScales.Of(model);
        if (scales.Length > 0 && scales.Max() <= NegligibleSpread * scales.Min())
        {
            Array.Fill(scales, scales.Max());
        }

        _order = StateOrder.BlockTriangular(model.A.Magnitudes()).Order;
        _scales = Array.ConvertAll(_order, k => scales[k]);
        _inverses = Array.ConvertAll(_scales, scale => 1 / scale);
        Model = Apply(model);
    }

    /// <summary>The model in the balanced states.</summary>
    public StateSpaceModel Model { get; }

    /// <summary>
    /// A dense change that came first: the original states are Back times those that were balanced, and Forth is its inverse.
    /// </summary>
    public (Matrix Forth, Matrix Back)? Earlier { get; init; }

    /// <summary>The same scaling and permutation for any model of this order.</summary>
    public StateSpaceModel Apply(StateSpaceModel model) => model with
    {
        A = model.A.Select(_order, _order).Scaled(_inverses, _scales),
        B = model.B.Select(_order, Indices(model.B.Columns)).Scaled(_inverses, null),
        C = model.C.Select(Indices(model.C.Rows), _order).Scaled(null, _scales),
    };

    /// <summary>The same for [A B; C D] in extended precision.</summary>
    public ExtendedMatrix Apply(ExtendedMatrix s)
    {
        int n = _order.Length;
        return new ExtendedMatrix(s.Rows, s.Columns, (i, j) =>
            (i < n ? _inverses[i] : 1) * (j < n ? _scales[j] : 1) * s[i < n ? _order[i] : i][j < n ? _order[j] : j]);
    }

    /// <summary>A matrix that acts on the original states, as one that acts on the balanced states.</summary>
    public Matrix OnBalancedStates(Matrix map) =>
        (Earlier is var (_, back) ? map * back : map).Select(Indices(map.Rows), _order).Scaled(null, _scales);

    /// <summary>A matrix that acts on the balanced states, as one that acts on the original states.</summary>
    public Matrix OnOriginalStates(Matrix map)
    {
        var result = new Matrix(map.Rows, map.Columns, map.IsComplex);
        for (int k = 0; k < _order.Length; k++)
        {
            result.SetBlock(0, _order[k], _inverses[k] * map.Column(k));
        }

        return Earlier is var (forth, _) ? result * forth : result;
    }

    private static int[] Indices(int count) => [.. Enumerable.Range(0, count)];
}
