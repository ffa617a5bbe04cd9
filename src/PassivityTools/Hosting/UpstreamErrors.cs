using System.Collections;
using System.Management.Automation.Runspaces;
using System.Runtime.CompilerServices;
using PassivityTools.Binding;

namespace PassivityTools.Hosting;

/// <summary>An item that a cmdlet went on without.</summary>
/// <param name="Name">What to call the item.</param>
/// <param name="Error">The cause.</param>
/// <param name="IsSilenced">Whether the script asked that cmdlet not to show its errors.</param>
internal sealed record Drop(string? Name, ErrorRecord Error, bool IsSilenced = false);

/// <summary>
/// Collects the items that this module's cmdlets drop while they feed a gate, which never receives them and must not pass without them.
/// </summary>
/// <remarks>
/// A cmdlet in the gate's runspace reports a drop here itself, whatever its error action, and reports none for an error that it threw.
/// $Error supplies only what no cmdlet can report: errors that come from jobs and other threads, and those in a command's arguments.
/// </remarks>
internal sealed class UpstreamErrors : IDisposable
{
    private static readonly ConditionalWeakTable<Runspace, List<UpstreamErrors>> Open = [];

    private readonly List<UpstreamErrors> _peers = Open.GetOrCreateValue(Runspace.DefaultRunspace);

    private readonly IList _errors;

    /// <summary>The failures that were raised in this runspace, whose entries in $Error therefore say nothing new.</summary>
    private readonly HashSet<Exception> _raised = [];

    private readonly List<Drop> _dropped = [];

    /// <summary>$Error has its newest entry first.</summary>
    private object? _newestSeen;

    public UpstreamErrors(IList errors)
    {
        (_errors, _newestSeen) = (errors, errors.Count > 0 ? errors[0] : null);
        lock (_peers)
        {
            _peers.Add(this);
        }
    }

    /// <summary>Called before a cmdlet writes or throws an error.</summary>
    public static void Raising(ErrorRecord error) => ForEachGate(gate => gate._raised.Add(error.Exception));

    /// <summary>Called when a cmdlet goes on without an item.</summary>
    public static void Dropped(Drop drop) => ForEachGate(gate => gate._dropped.Add(drop));

    /// <summary>The drops since the last call.</summary>
    public Drop[] TakeNew()
    {
        object[] added = [.. _errors.Cast<object>().TakeWhile(error => !ReferenceEquals(error, _newestSeen))];
        _newestSeen = added.FirstOrDefault() ?? _newestSeen;
        var unreported = Enumerable.Reverse(added)
            .Select(error => error as ErrorRecord ?? (error as IContainsErrorRecord)?.ErrorRecord)
            .OfType<ErrorRecord>()
            .Where(error => IsOurs(error) && !_raised.Contains(error.Exception))
            .Select(error => new Drop(error.TargetObject as string ?? ModelBinder.NameOf(Values.Unwrap(error.TargetObject)), error));
        Drop[] drops = [.. _dropped, .. unreported];
        _dropped.Clear();
        return drops;
    }

    public void Dispose()
    {
        lock (_peers)
        {
            _peers.Remove(this);
        }
    }

    private static void ForEachGate(Action<UpstreamErrors> action)
    {
        if (Runspace.DefaultRunspace is { } runspace && Open.TryGetValue(runspace, out List<UpstreamErrors>? gates))
        {
            lock (gates)
            {
                gates.ForEach(action);
            }
        }
    }

    /// <summary>The id ends in the cmdlet's class, also after the error has come through a job.</summary>
    private static bool IsOurs(ErrorRecord error) =>
        error.FullyQualifiedErrorId?.Contains(",PassivityTools.Commands.", StringComparison.Ordinal) == true;
}
