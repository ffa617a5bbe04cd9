using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Models;

/// <summary>Models of functions of a response, in its own states. Nothing here checks what rounding does to them.</summary>
internal static class ResponseAlgebra
{
    /// <summary>A D that relative changes of this size can make singular is taken to be so.</summary>
    private const double SingularFeedthrough = 1e-14;

    /// <summary>(I − T)(I + T)⁻¹ = 2(I + T)⁻¹ − I; null if I + T has no causal inverse.</summary>
    public static StateSpaceModel? Cayley(StateSpaceModel model)
    {
        Matrix identity = Matrix.Identity(model.PortCount);
        return Inverse(model with { D = Cancellation.Difference(model.D, -identity) }) is { } inverse
            ? inverse with { C = 2 * inverse.C, D = Cancellation.Difference(2 * inverse.D, identity) }
            : null;
    }

    /// <summary>T⁻¹, with a singular E where it is improper; null if T is singular everywhere, or discrete with a singular D.</summary>
    public static StateSpaceModel? Inverse(StateSpaceModel model)
    {
        int n = model.StateCount, m = model.PortCount;
        var solver = new ScaledSolver(model.D);
        if (!solver.IsSingular(SingularFeedthrough))
        {
            // Entries of A that cancel are zero, so that a zero of T at the origin stays there as a pole of T⁻¹.
            Matrix d = solver.Solve(Matrix.Identity(m)), c = solver.Solve(model.C);
            return model with { A = Cancellation.Difference(model.A, model.B * c), B = model.B * d, C = -c, D = d };
        }

        if (!model.IsContinuous)
        {
            return null;
        }

        // The old input joins the states, and the output equation becomes a constraint on them.
        StateSpaceModel inverse = model with
        {
            A = model.Stacked(),
            B = Matrix.Stack(new Matrix(n, m), -Matrix.Identity(m)),
            C = Matrix.Beside(new Matrix(m, n), Matrix.Identity(m)),
            D = new Matrix(m, m),
            E = Matrix.FromBlocks([model.E ?? Matrix.Identity(n), null], [null, new Matrix(m, m)]),
        };
        return Resolvent.Exists(inverse) ? inverse : null;
    }

    /// <summary>[diagonal·I, 2S; 0, diagonal·I], whose Φ has the least eigenvalue 2(diagonal − ‖S‖₂), and the poles of S.</summary>
    public static StateSpaceModel Lifted(StateSpaceModel model, double diagonal = 1)
    {
        int n = model.StateCount, m = model.PortCount;
        Matrix corner = diagonal * Matrix.Identity(m);
        return model with
        {
            B = Matrix.Beside(new Matrix(n, m), model.B),
            C = Matrix.Stack(2 * model.C, new Matrix(m, n)),
            D = Matrix.FromBlocks([corner, 2 * model.D], [null, corner]),
            IsScattering = false,
        };
    }
}
