using PassivityTools.Core;
using PassivityTools.Core.Conversions;
using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using static System.FormattableString;

namespace PassivityTools;

/// <summary>
/// Converts between scattering and immittance models by the Cayley transform (I − T)(I + T)⁻¹, which is its own inverse and keeps
/// passivity. Each result is checked as those of <see cref="Discretization"/> are.
/// </summary>
public static class Scattering
{
    /// <summary>The admittance, in units of the ports' reference admittance. It keeps the model's reference impedances.</summary>
    /// <param name="model">A scattering model.</param>
    /// <exception cref="PassivityException">InvalidModel for an immittance, or for a port that is a short circuit.</exception>
    public static StateSpaceModel ToImmittance(StateSpaceModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        return model.IsScattering
            ? Cayley(model, 1, "I + D is singular, so the model has no admittance: a port is a short circuit.")
            : throw ModelChecks.Invalid("The model is an immittance model already.", Remedy.StateScattering);
    }

    /// <summary>The inverse of <see cref="ToImmittance"/>.</summary>
    /// <param name="model">An admittance, in units of the ports' reference admittance.</param>
    /// <exception cref="PassivityException">ImmittanceModelRequired for a scattering model; InvalidModel if there is no S.</exception>
    public static StateSpaceModel ToScattering(StateSpaceModel model) => ToScattering(model, null, isImpedance: false);

    /// <summary>The S-parameters of an admittance or impedance, for the given references.</summary>
    /// <param name="model">In siemens or ohms; or, if it states references of its own, in units of those.</param>
    /// <param name="referenceImpedance">In ohms: one for all ports, or one for each. Null takes the model's units as they are.</param>
    /// <param name="isImpedance">Whether the model is an impedance.</param>
    /// <exception cref="PassivityException">ImmittanceModelRequired for a scattering model; InvalidModel if there is no S.</exception>
    public static StateSpaceModel ToScattering(StateSpaceModel model, IReadOnlyList<double>? referenceImpedance, bool isImpedance)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (model.IsScattering)
        {
            throw new PassivityException(PassivityError.ImmittanceModelRequired, "The model is a scattering model already.");
        }

        return Cayley(
            referenceImpedance is null ? model : InUnitsOf(model, referenceImpedance, isImpedance),
            isImpedance ? -1 : 1,
            "I + D is singular, so the model has no S-parameters: a port cancels its reference.");
    }

    private static StateSpaceModel InUnitsOf(StateSpaceModel model, IReadOnlyList<double> given, bool isImpedance)
    {
        int m = model.PortCount;
        if ((given.Count != 1 && given.Count != m) || !given.All(ohms => ohms > 0 && double.IsFinite(ohms)))
        {
            throw ModelChecks.Invalid(
                Invariant($"The reference impedance must be positive and finite: one value, or one for each of the {m} port(s)."));
        }

        double[] references = [.. Enumerable.Range(0, m).Select(port => given[port % given.Count])];
        double Scale(double ohms, int port) => Math.Pow(ohms / (model.ReferenceImpedance?[port] ?? 1), isImpedance ? -0.5 : 0.5);
        return model.WithPortsScaled([.. references.Select(Scale)]) with { ReferenceImpedance = new ValueList<double>(references) };
    }

    private static StateSpaceModel Cayley(StateSpaceModel model, double sign, string whyNone)
    {
        // Two transforms in a row would halve the states, so the way to S doubles them.
        double scale = model.IsScattering ? 1 : 2;
        StateSpaceModel Formula(StateSpaceModel given) => ResponseAlgebra.Cayley(given) is { } result
            ? result with { B = scale * result.B, C = sign / scale * result.C, D = sign * result.D, IsScattering = !model.IsScattering }
            : throw ModelChecks.Invalid(whyNone, Remedy.TestAsItIs);
        Matrix Exact(Matrix t) => sign * new Lu(t.PlusIdentity(1)).Solve((-t).PlusIdentity(1));
        return new Conversion(Formula, view => z => Exact(view.Response.At(z))).Apply(model);
    }
}
