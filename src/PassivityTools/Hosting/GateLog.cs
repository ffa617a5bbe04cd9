using System.Diagnostics;
using PassivityTools.Binding;
using PassivityTools.Core;
using PassivityTools.Core.Reports;

namespace PassivityTools.Hosting;

/// <summary>How each input fared at a gate, and the text that tells a person so.</summary>
/// <param name="folder">Paths are given relative to this, so that a report reads the same on every machine.</param>
internal sealed class GateLog(string folder)
{
    /// <summary>The report has them all.</summary>
    private const int MaxListed = 20;

    private readonly List<GateOutcome> _outcomes = [];

    private readonly Stopwatch _clock = new();

    /// <summary>The silenced errors of earlier cmdlets since the last input, with what each failed on.</summary>
    private readonly List<(object? Target, GateOutcome Outcome)> _recentDrops = [];

    public IReadOnlyList<GateOutcome> Outcomes => _outcomes;

    public bool HasFailures => _outcomes.Exists(outcome => !outcome.Passed);

    public void StartClock() => _clock.Restart();

    public void AddVerdict(string name, string? source, bool passed, string reason, Remedy remedy, bool isDiscreteAssumed = false) =>
        _outcomes.Add(Outcome(name, source, passed, isError: false, reason) with
        {
            Advice = Remedies.Words(remedy),
            IsDiscreteAssumed = isDiscreteAssumed,
        });

    public void AddError(string name, string message) => _outcomes.Add(Outcome(name, null, passed: false, isError: true, message));

    public void AddError(string? name, ErrorRecord error)
    {
        string? source = Values.Unwrap(error.TargetObject) switch
        {
            string path => Path.IsPathFullyQualified(path) ? path : null,
            null => null,
            var item => Values.Member(item, "Source") as string,
        };
        _outcomes.Add(Outcome(Paths.DisplayName(name, error), source, passed: false, isError: true, error.Exception.Message));
    }

    /// <summary>Takes the errors that earlier cmdlets had since the last input.</summary>
    public void AddDrops(IEnumerable<Drop> drops)
    {
        _recentDrops.Clear();
        foreach (Drop drop in drops)
        {
            AddError(drop.Name, drop.Error);
            if (drop.IsSilenced)
            {
                _recentDrops.Add((Values.Unwrap(drop.Error.TargetObject), _outcomes[^1]));
            }
        }
    }

    /// <summary>A silenced error on this very object or file was side work, and lost nothing.</summary>
    public void Received(object? item)
    {
        foreach ((_, GateOutcome drop) in _recentDrops.Where(drop => item is not null && item.Equals(drop.Target)))
        {
            _outcomes.RemoveAll(outcome => ReferenceEquals(outcome, drop));
        }
    }

    /// <summary>A count, and then a block for each failure.</summary>
    public string DescribeFailures()
    {
        GateOutcome[] failures = [.. _outcomes.Where(outcome => !outcome.Passed)];
        string[] rest = failures.Length > MaxListed ? [$"And {failures.Length - MaxListed} more."] : [];
        return string.Join(
            Environment.NewLine + Environment.NewLine,
            [$"{failures.Length} of {_outcomes.Count} passivity checks failed.", .. failures.Take(MaxListed).Select(Block), .. rest]);
    }

    /// <summary>The models that passed on a guess at their time domain; null if there are none.</summary>
    public string? DescribeAssumptions()
    {
        string[] names = [.. _outcomes.Where(each => each.Passed && each.IsDiscreteAssumed).Select(each => each.Source ?? each.Name)];
        string rest = names.Length > MaxListed ? $" and {names.Length - MaxListed} more" : "";
        return names.Length == 0
            ? null
            : $"Discrete time was assumed for {string.Join(", ", names.Take(MaxListed))}{rest}. -RequireTimeDomain fails such models.";
    }

    private static string Block(GateOutcome failure)
    {
        string heading = failure.Source is null ? failure.Name
            : Path.GetFileName(failure.Source).StartsWith(failure.Name, StringComparison.Ordinal) ? failure.Source
            : $"{failure.Source} ({failure.Name})";
        string lead = $"{failure.Name}: ";
        string reason = failure.Message.StartsWith(lead, StringComparison.Ordinal) ? failure.Message[lead.Length..] : failure.Message;
        return string.Join(Environment.NewLine + "    ", heading, reason, failure.Advice).TrimEnd();
    }

    private GateOutcome Outcome(string name, string? source, bool passed, bool isError, string message)
    {
        double seconds = _clock.Elapsed.TotalSeconds;
        _clock.Restart();
        if (string.IsNullOrEmpty(source))
        {
            return new GateOutcome(name, null, passed, isError, message, seconds);
        }

        string relative = Path.GetRelativePath(folder, source).Replace(Path.DirectorySeparatorChar, '/');
        return new GateOutcome(name, relative, passed, isError, message.Replace(source, relative, StringComparison.Ordinal), seconds);
    }
}
