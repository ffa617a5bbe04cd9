using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Normalization;

/// <summary>{VAV⁻¹, VB, CV⁻¹, D}, with the V, here called T, that leads to it from the model as given.</summary>
internal sealed record Realization(StateSpaceModel Model, Matrix T)
{
    /// <summary>A frequency amid the poles of a continuous model; 1 for a discrete one.</summary>
    public double TimeScale { get; init; } = 1;

    public Boundary Boundary => Boundary.Of(Model);

    /// <summary>Balanced states, scaled so that B and C are of one size.</summary>
    public static Realization Balanced(StateSpaceModel model)
    {
        var balance = new StateBalance(model);
        return Of(balance.Model, balance.OnOriginalStates(Matrix.Identity(model.StateCount)), Boundary.Of(model).TimeScale(balance.Model));
    }

    /// <summary>These states, scaled so that B and C are of one size.</summary>
    public static Realization Of(StateSpaceModel model, Matrix t, double timeScale)
    {
        double ratio = model.C.MaxAbs() / model.B.MaxAbs();
        double factor = ratio is > 0 and < double.PositiveInfinity ? Math.ScaleB(1, Math.ILogB(ratio) / 2) : 1;
        return new Realization(model with { B = factor * model.B, C = model.C / factor }, factor * t) { TimeScale = timeScale };
    }

    /// <summary>The size of each port's response about the time scale.</summary>
    public double[] PortGains() => Boundary.PortGains(Model, TimeScale);

    /// <summary>The discrete model with the same certificates.</summary>
    public StateSpaceModel OnCircle() => Boundary.ToCircle(Model, TimeScale);

    /// <summary>A further change of states.</summary>
    public Realization Then(Matrix t)
    {
        var adjoint = new Lu(t.Adjoint());
        return this with { Model = Model with { A = Divided(t * Model.A), B = t * Model.B, C = Divided(Model.C) }, T = t * T };

        Matrix Divided(Matrix matrix) => adjoint.Solve(matrix.Adjoint()).Adjoint();
    }

    /// <summary>The sum of the two responses, with this one's states first.</summary>
    public Realization Plus(Realization other) => this with { Model = ModalSplit.Sum(Model, other.Model), T = Matrix.Stack(T, other.T) };

    /// <summary>The unitary change after which A = Σ·(a unitary matrix), with Σ diagonal.</summary>
    public Realization Polar() => Then(Svd.Of(Model.A).U.Adjoint());
}
