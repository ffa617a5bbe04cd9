namespace PassivityTools.Core.Models;

/// <summary>A term of a model's response, as a model without E, and where it lies in the whole.</summary>
/// <param name="Model">The term. It keeps the name and the kind of the whole.</param>
/// <param name="StateMap">Its states are StateMap·x. Adding Δ·StateMap to the whole's C adds Δ to this term's C alone.</param>
/// <param name="InputMap">
/// Adding InputMap·Δ to the whole's B adds Δ to this term's B, and nothing else. Where the whole has no E, StateMap·InputMap = I.
/// </param>
internal sealed record ModalPart(StateSpaceModel Model, Matrix StateMap, Matrix InputMap)
{
    /// <summary>A model without E as its own only term.</summary>
    public static ModalPart Whole(StateSpaceModel model) =>
        new(model, Matrix.Identity(model.StateCount), Matrix.Identity(model.StateCount));

    /// <summary>This term of a term, placed in the whole of that.</summary>
    public ModalPart Within(ModalPart outer) => new(Model, StateMap * outer.StateMap, outer.InputMap * InputMap);
}
