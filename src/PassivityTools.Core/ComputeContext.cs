using PassivityTools.Core;
using PassivityTools.Core.Formats.Common;

namespace PassivityTools;

/// <summary>
/// Cancellation and reporting for the computations of one thread. It is ambient, so that matrix operators can heed it:
/// <c>using (new ComputeContext { Cancellation = token }.Enter()) { ... }</c>.
/// </summary>
public sealed class ComputeContext
{
    private static readonly ComputeContext Silent = new();

    [ThreadStatic]
    private static ComputeContext? _current;

    /// <summary>Ends a computation with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Receives a description of the current step, and the fraction done (negative when unknown).</summary>
    public Action<string, double>? OnProgress { get; init; }

    /// <summary>Receives a line for each iteration or decision.</summary>
    public Action<string>? OnTrace { get; init; }

    /// <summary>Receives what a caller should know of a result that is returned all the same.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>The host's words for a remedy, which follow the cause in a warning.</summary>
    internal Func<Remedy, string>? Advice { get; init; }

    internal static ComputeContext Current => _current ?? Silent;

    /// <summary>Applies this context to the calling thread until the returned scope is disposed.</summary>
    public IDisposable Enter()
    {
        var scope = new Scope(_current);
        _current = this;
        return scope;
    }

    internal static void ThrowIfCancelled() => _current?.Cancellation.ThrowIfCancellationRequested();

    internal static void Progress(string step, double fraction = -1)
    {
        ThrowIfCancelled();
        _current?.OnProgress?.Invoke(step, fraction);
    }

    internal static void Trace(FormattableString line) => _current?.OnTrace?.Invoke(FormattableString.Invariant(line));

    internal static void Warn(FormattableString cause, Remedy remedy = Remedy.None) =>
        _current?.OnWarning?.Invoke(WithAdvice(FormattableString.Invariant(cause), remedy));

    /// <summary>The cause, followed by the host's words for the remedy if it has any.</summary>
    internal static string WithAdvice(string cause, Remedy remedy) => $"{cause} {_current?.Advice?.Invoke(remedy)}".TrimEnd();

    private sealed class Scope(ComputeContext? outer) : IDisposable
    {
        public void Dispose() => _current = outer;
    }
}
