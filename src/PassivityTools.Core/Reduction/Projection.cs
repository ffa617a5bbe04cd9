namespace PassivityTools.Core.Reduction;

internal static class Projection
{
    /// <summary>{UᴴAU, UᴴB, CU, D} for orthonormal columns U. In normalized states it is passive again, in either time domain.</summary>
    public static StateSpaceModel Projected(this StateSpaceModel model, Matrix basis) =>
        model with { A = basis.AdjointTimes(model.A * basis), B = basis.AdjointTimes(model.B), C = model.C * basis };

    /// <summary>The projection onto the first states.</summary>
    public static StateSpaceModel Truncated(this StateSpaceModel model, int order) =>
        model with { A = model.A.Block(0, order, 0, order), B = model.B.RowRange(0, order), C = model.C.ColumnRange(0, order) };
}
