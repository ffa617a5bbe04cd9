namespace PassivityTools.Core.Models;

/// <summary>The kind of model for which Ξ, the radii and the distances are defined.</summary>
internal static class DiscreteImmittance
{
    /// <summary>The model, with any E folded into A and B.</summary>
    public static StateSpaceModel Require(StateSpaceModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (model.IsContinuous)
        {
            throw new PassivityException(
                PassivityError.DiscreteModelRequired,
                "The model is continuous, and margins, radii and distances depend on a sample time. Pipe it through ConvertTo-DiscreteModel"
                + (model.IsScattering ? " and ConvertTo-ImmittanceModel first." : " first."));
        }

        return model.IsScattering
            ? throw new PassivityException(
                PassivityError.ImmittanceModelRequired,
                "The model is a scattering model, and margins, radii and distances need an immittance. "
                + "Pipe it through ConvertTo-ImmittanceModel first.")
            : Descriptor.Folded(model)!;
    }
}
