using PassivityTools.Core;

namespace PassivityTools;

/// <summary>Why an operation failed. The names are the error ids of the cmdlets.</summary>
public enum PassivityError
{
    InvalidModel,
    UnreadableModelFile,
    ModelTooLarge,
    DiscreteModelRequired,
    ImmittanceModelRequired,
    NotPassive,
    InvalidStorageMatrix,
    NotConverged,
    PassivityAssertionFailed,
    UnwritableFile,
    ContinuousModelRequired,
    ScatteringModelRequired,
    ActiveDevice,
    InternalError,
}

/// <summary>An expected failure. Its message names the cause.</summary>
public sealed class PassivityException(PassivityError error, string message, Exception? innerException = null)
    : Exception(message, innerException)
{
    public PassivityError Error { get; } = error;

    internal Remedy Remedy { get; init; }
}
