namespace PassivityTools;

/// <summary>What every analysis returns: an immutable answer, and the model that the next step should work on.</summary>
public abstract class ModelResult
{
    private protected ModelResult(StateSpaceModel model) => Model = model;

    /// <summary>The model's name.</summary>
    public string Name => Model.Name;

    /// <summary>The file that the model came from, or null.</summary>
    public string? Source => Model.Source;

    /// <summary>The model that was analysed, or the one that was made from it.</summary>
    public StateSpaceModel Model { get; }
}
