namespace PassivityTools.Core.Models;

/// <summary>The kind of model for which Ξ, the radii and the distances are defined, in either time domain.</summary>
internal static class Immittance
{
    /// <summary>The model itself, unless it is a scattering model.</summary>
    public static StateSpaceModel Require(StateSpaceModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        return !model.IsScattering ? model : throw new PassivityException(
            PassivityError.ImmittanceModelRequired, "The model is a scattering model, and margins, radii and distances need an immittance.")
        {
            Remedy = Remedy.ConvertToImmittance,
        };
    }
}
