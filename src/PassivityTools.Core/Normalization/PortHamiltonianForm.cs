using PassivityTools.Core;
using static System.FormattableString;

namespace PassivityTools;

/// <summary>
/// The port-Hamiltonian form x' = (J − R)x + (G − P)u, y = (G + P)ᴴx + (S + N)u, whose stored energy is half the squared norm of x.
/// <para>Method: the optimal normalized realization, split into its skew and Hermitian parts. Its cost is that of normalization.</para>
/// <para>Accuracy: J and N are skew and R and S Hermitian exactly, and [R P; Pᴴ S] ≥ 0 is checked to 1e-12 of the model's norm.</para>
/// <para>Fails as normalization does, and for a discrete model or an improper one.</para>
/// </summary>
public sealed class PortHamiltonianForm : ModelResult
{
    /// <summary>How far below zero the dissipation may reach, relative to the norm of [A B; C D].</summary>
    private const double Rounding = 1e-12;

    private PortHamiltonianForm(StateSpaceModel model)
        : base(model)
    {
    }

    /// <summary>The model as given.</summary>
    public StateSpaceModel? Original { get; private init; }

    /// <summary>The exchange of energy between the states: skew.</summary>
    public Matrix J { get; private init; } = Matrix.Empty;

    /// <summary>The dissipation in the states: Hermitian.</summary>
    public Matrix R { get; private init; } = Matrix.Empty;

    /// <summary>The exchange of energy between the ports and the states.</summary>
    public Matrix G { get; private init; } = Matrix.Empty;

    /// <summary>The dissipation that couples the ports and the states.</summary>
    public Matrix P { get; private init; } = Matrix.Empty;

    /// <summary>The dissipation at the ports: Hermitian.</summary>
    public Matrix S { get; private init; } = Matrix.Empty;

    /// <summary>The exchange of energy between the ports: skew.</summary>
    public Matrix N { get; private init; } = Matrix.Empty;

    /// <summary>The least eigenvalue of [R P; Pᴴ S], which is the passivity radius of this form; 0 on the boundary.</summary>
    public double Xi { get; private init; }

    /// <summary>How many states fewer the model has, as in <see cref="NormalizedRealization.RemovedStates"/>.</summary>
    public int RemovedStates { get; private init; }

    /// <summary>The most robust port-Hamiltonian form of a model.</summary>
    /// <param name="model">A passive, continuous immittance model with a proper response.</param>
    /// <param name="known">A result for this model, whose Ξ is not computed again if its bracket is narrow enough.</param>
    public static PortHamiltonianForm Of(StateSpaceModel model, XiResult? known = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (!model.IsContinuous)
        {
            throw new PassivityException(
                PassivityError.ContinuousModelRequired,
                $"The model is {(model.IsDiscreteAssumed ? "assumed " : "")}discrete, and a port-Hamiltonian form needs continuous time. "
                + (model.IsDiscreteAssumed ? ComputeContext.WithAdvice("", Remedy.StateContinuous).Trim() : ""))
            {
                Remedy = Remedy.ConvertToContinuous,
            };
        }

        NormalizedRealization normalized = Normalization.Normalize(model, StorageChoice.Optimal, false, known, isStructural: true);
        StateSpaceModel found = normalized.Model;
        if (found.E is not null)
        {
            throw new PassivityException(
                PassivityError.InvalidModel,
                "The response grows with frequency, like that of an inductor, so the model has no port-Hamiltonian form without an E. "
                + "Its normalized realization is that form with one.")
            {
                Remedy = Remedy.Normalize,
            };
        }

        if (normalized.Xi < -Rounding * found.Stacked().MaxAbs())
        {
            throw new PassivityException(
                PassivityError.NotConverged,
                Invariant($"The dissipation of the best form that was found has the eigenvalue {normalized.Xi:G3}."))
            {
                Remedy = Remedy.Reduce,
            };
        }

        return new PortHamiltonianForm(found)
        {
            Original = model,
            J = (found.A - found.A.Adjoint()) / 2,
            R = -found.A.HermitianPart(),
            G = (found.C.Adjoint() + found.B) / 2,
            P = (found.C.Adjoint() - found.B) / 2,
            S = found.D.HermitianPart(),
            N = (found.D - found.D.Adjoint()) / 2,
            Xi = Math.Max(normalized.Xi, 0),
            RemovedStates = normalized.RemovedStates,
        };
    }
}
