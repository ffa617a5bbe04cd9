using PassivityTools.Core;

namespace PassivityTools;

/// <summary>Why an operation failed. The names are the error ids of the cmdlets.</summary>
public enum PassivityError
{
    /// <summary>The matrices or an argument break a rule.</summary>
    InvalidModel,

    /// <summary>A file is missing, damaged, or holds no model.</summary>
    UnreadableModelFile,

    /// <summary>A limit on size was exceeded.</summary>
    ModelTooLarge,

    /// <summary>The operation has no meaning for a continuous model.</summary>
    DiscreteModelRequired,

    /// <summary>The operation has no meaning for a scattering model.</summary>
    ImmittanceModelRequired,

    /// <summary>The operation needs a passive model.</summary>
    NotPassive,

    /// <summary>X is no certificate.</summary>
    InvalidStorageMatrix,

    /// <summary>No answer could be computed. This is never a verdict.</summary>
    NotConverged,

    /// <summary>Some input failed the gate.</summary>
    PassivityAssertionFailed,

    /// <summary>A file could not be written.</summary>
    UnwritableFile,

    /// <summary>The operation has no meaning for a discrete model.</summary>
    ContinuousModelRequired,

    /// <summary>The operation has no meaning for an immittance model.</summary>
    ScatteringModelRequired,

    /// <summary>The data is too far from passive to be that of a passive part.</summary>
    ActiveDevice,

    /// <summary>A fault in this library, and not in the input.</summary>
    InternalError,
}

/// <summary>An expected failure. Its message names the cause.</summary>
public sealed class PassivityException(PassivityError error, string message, Exception? innerException = null)
    : Exception(message, innerException)
{
    /// <summary>The kind of failure.</summary>
    public PassivityError Error { get; } = error;

    internal Remedy Remedy { get; init; }
}
