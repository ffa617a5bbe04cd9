using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools;

public static class Scattering
{
    /// <summary>The Cayley transform (I − S)(I + S)⁻¹: the admittance in units of the ports' reference admittance.</summary>
    public static StateSpaceModel ToImmittance(StateSpaceModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (!model.IsScattering)
        {
            throw ModelChecks.Invalid(
                "The model is an immittance model already. If it holds S-parameters, import or create it with -Scattering.");
        }

        StateSpaceModel admittance = Cayley(model) ?? throw ModelChecks.Invalid(
            "I + D is singular, so the model has no admittance: a port is a short circuit. "
            + "Test-Passivity takes the scattering model as it is.");
        return admittance with { IsScattering = false };
    }

    /// <summary>(I − T)(I + T)⁻¹ = 2(I + T)⁻¹ − I; null if I + T has no causal inverse.</summary>
    internal static StateSpaceModel? Cayley(StateSpaceModel model) => Inverse(model with { D = model.D.PlusIdentity(1) }) is { } inverse
        ? inverse with { C = 2 * inverse.C, D = (2 * inverse.D).PlusIdentity(-1) }
        : null;

    /// <summary>T⁻¹, with a singular E where it is improper; null if T is singular everywhere, or discrete with a singular D.</summary>
    internal static StateSpaceModel? Inverse(StateSpaceModel model)
    {
        int n = model.StateCount, m = model.PortCount;
        var solver = new ScaledSolver(model.D);
        if (!solver.IsSingular(1e-14))
        {
            Matrix d = solver.Solve(Matrix.Identity(m)), c = solver.Solve(model.C);
            return model with { A = Difference(model.A, model.B * c), B = model.B * d, C = -c, D = d };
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

    /// <summary>Entries that cancel to rounding are zero, so that a zero of T at the origin stays there as a pole of T⁻¹.</summary>
    private static Matrix Difference(Matrix left, Matrix right) => Matrix.BuildComplex(left.Rows, left.Columns, (i, j) =>
        left.At(i, j) - right.At(i, j) is var entry && entry.Magnitude > 2e-15 * left.At(i, j).Magnitude ? entry : 0).RealIfPossible();

    /// <summary>[diagonal·I, 2S; 0, diagonal·I], whose Φ has the least eigenvalue 2(diagonal − ‖S‖₂), and the poles of S.</summary>
    internal static StateSpaceModel Lifted(StateSpaceModel model, double diagonal = 1)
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
