using PassivityTools.Core.Models;

namespace PassivityTools;

/// <summary>A model with fewer states, of the same kind as the original, and passive if that is.</summary>
public sealed class ReducedModel : ModelResult
{
    internal ReducedModel(StateSpaceModel model, StateSpaceModel original)
        : base(model) => Original = original;

    /// <summary>The model as given.</summary>
    public StateSpaceModel Original { get; }

    /// <summary>The peak of the error over the peak gain, at all frequencies. Undamped poles, which are kept, count in neither.</summary>
    public double RelativeError { get; internal init; }

    /// <summary>Where the error has that peak, in rad/s.</summary>
    public double Frequency { get; internal init; }

    /// <summary>The same in hertz.</summary>
    public double Hertz => Frequency / (2 * Math.PI);

    /// <summary>
    /// The positive-real characteristic values of the original, or the bounded-real ones of a scattering model, in descending order. They
    /// lie between 0 for a hidden state and 1 for one without loss. A model that is not passive has none.
    /// </summary>
    public IReadOnlyList<double> CharacteristicValues { get; internal init; } = new ValueList<double>([]);
}
