namespace PassivityTools.Core.Models;

/// <summary>A term of a model's response, as a model without E, and where it lies in the whole.</summary>
/// <param name="Model">The term. It keeps the name and the kind of the whole.</param>
/// <param name="StateMap">Its states are StateMap·x. Adding Δ·StateMap to the whole's C adds Δ to this term's C alone.</param>
/// <param name="InputMap">
/// Adding InputMap·Δ to the whole's B adds Δ to this term's B, and nothing else. Where the whole has no E, StateMap·InputMap = I.
/// </param>
internal sealed record ModalPart(StateSpaceModel Model, Matrix StateMap, Matrix InputMap)
{
    /// <summary>The balance also isolates poles, which is worth a digit.</summary>
    private const double TolerableGrowth = 10;

    /// <summary>A model without E as its own only term.</summary>
    public static ModalPart Whole(StateSpaceModel model) =>
        new(model, Matrix.Identity(model.StateCount), Matrix.Identity(model.StateCount));

    /// <summary>
    /// The same term in balanced states, unless those are worse. In a computed A, entries that are zero but for rounding can lead the
    /// balance to tilt B against C by many decades.
    /// </summary>
    public ModalPart Balanced()
    {
        var balance = new StateBalance(Model);
        static double Size(StateSpaceModel model) => model.A.MaxAbs() * model.B.MaxAbs() * model.C.MaxAbs();
        return Size(balance.Model) > TolerableGrowth * Size(Model) ? this : new ModalPart(
            balance.Model, balance.OnOriginalStates(Matrix.Identity(Model.StateCount)) * StateMap, balance.OnBalancedStates(InputMap));
    }

    /// <summary>This term of a term, placed in the whole of that.</summary>
    public ModalPart Within(ModalPart outer) => new(Model, StateMap * outer.StateMap, outer.InputMap * InputMap);
}
