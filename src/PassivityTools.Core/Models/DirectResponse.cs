using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Models;

internal static class DirectResponse
{
    /// <summary>T(z) from one factorization, for a model that is evaluated at a point or two.</summary>
    public static Matrix ResponseAt(this StateSpaceModel model, Complex z) => Complex.IsFinite(z)
        ? model.D + (model.C * new ScaledSolver(model.E is { } e ? (z * e) - model.A : (-model.A).PlusIdentity(z)).Solve(model.B))
        : model.D;
}
