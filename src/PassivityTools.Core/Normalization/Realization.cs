using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Normalization;

/// <summary>M_T = {TAT⁻¹, TB, CT⁻¹, D}, with the T that leads to it from the model as given.</summary>
internal sealed record Realization(StateSpaceModel Model, Matrix T)
{
    /// <summary>Balanced states, scaled so that B and C are of one size.</summary>
    public static Realization Balanced(StateSpaceModel model)
    {
        var balance = new StateBalance(model);
        StateSpaceModel balanced = balance.Model;
        double ratio = balanced.C.MaxAbs() / balanced.B.MaxAbs();
        double factor = ratio is > 0 and < double.PositiveInfinity ? Math.ScaleB(1, Math.ILogB(ratio) / 2) : 1;
        return new Realization(
            balanced with { B = factor * balanced.B, C = balanced.C / factor },
            factor * balance.OnOriginalStates(Matrix.Identity(model.StateCount)));
    }

    /// <summary>A further change of states.</summary>
    public Realization Then(Matrix t)
    {
        var adjoint = new Lu(t.Adjoint());
        return new Realization(Model with { A = Divided(t * Model.A), B = t * Model.B, C = Divided(Model.C) }, t * T);

        Matrix Divided(Matrix matrix) => adjoint.Solve(matrix.Adjoint()).Adjoint();
    }

    /// <summary>The unitary change after which A = Σ·(a unitary matrix), with Σ diagonal.</summary>
    public Realization Polar() => Then(Svd.Of(Model.A).U.Adjoint());
}
