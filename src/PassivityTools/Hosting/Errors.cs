namespace PassivityTools.Hosting;

/// <summary>Turns the core's failures into PowerShell's error records.</summary>
internal static class Errors
{
    /// <summary>The message, led by the name of the model or file unless it quotes that already.</summary>
    public static string Naming(string? name, string message) =>
        string.IsNullOrEmpty(name) || message.Contains($"'{name}'", StringComparison.Ordinal) ? message : $"{name}: {message}";

    public static ErrorRecord ToRecord(PassivityException exception, string? name, object? target, string idSuffix = "") =>
        new(
            new PassivityException(exception.Error, Naming(name, Remedies.Explain(exception)), exception.InnerException),
            exception.Error + idSuffix,
            CategoryOf(exception.Error),
            target);

    /// <summary>A failure that the core did not foresee is a bug. It must fail only its own item, and never let a gate pass.</summary>
    public static PassivityException Unexpected(Exception exception) => exception is OutOfMemoryException
        ? new(PassivityError.ModelTooLarge, "There is not enough memory for this model. Reduce its order first.", exception)
        : new(
            PassivityError.InternalError,
            $"This is a bug in PassivityTools, not a fault of the input. {exception.GetType().Name}: {exception.Message} "
            + "Please report it, with the input and the output of Get-Error.",
            exception);

    private static ErrorCategory CategoryOf(PassivityError error) => error switch
    {
        PassivityError.InvalidModel or PassivityError.NotPassive or PassivityError.ActiveDevice => ErrorCategory.InvalidData,
        PassivityError.UnreadableModelFile => ErrorCategory.ReadError,
        PassivityError.UnwritableFile => ErrorCategory.WriteError,
        PassivityError.ModelTooLarge => ErrorCategory.LimitsExceeded,
        PassivityError.NotConverged or PassivityError.PassivityAssertionFailed => ErrorCategory.InvalidResult,
        PassivityError.InternalError => ErrorCategory.NotSpecified,
        _ => ErrorCategory.InvalidArgument,
    };
}
