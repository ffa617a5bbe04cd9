namespace PassivityTools.Core.Models;

/// <summary>T(s) = Part(s) + Σ Polynomial[k]·s^(k+1), where the part has no E and all the finite poles.</summary>
/// <param name="Part">The proper part, with its place in the whole.</param>
/// <param name="Polynomial">The coefficients of s, s², … up to the last that is not zero. An entry within rounding of zero is zero.</param>
internal sealed record ProperPart(ModalPart Part, IReadOnlyList<Matrix> Polynomial)
{
    /// <summary>An invertible E is folded in, which keeps the states. A singular one, of any index, is eliminated.</summary>
    public static ProperPart Of(StateSpaceModel model)
    {
        if (Descriptor.Folded(model) is { } folded)
        {
            ModalPart whole = ModalPart.Whole(folded);
            return new ProperPart(whole with { InputMap = model.E ?? whole.InputMap }, []);
        }

        ExplicitForm form = DescriptorElimination.Of(model);
        (Matrix left, Matrix right) = DescriptorElimination.Projectors(model);
        return new ProperPart(new ModalPart(form.Model, left * model.E!, model.E! * right), form.Polynomial);
    }
}
