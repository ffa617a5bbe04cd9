using System.Collections;
using System.Diagnostics;
using PassivityTools.Binding;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Reports;
using PassivityTools.Hosting;

namespace PassivityTools.Commands;

[Cmdlet(VerbsLifecycle.Assert, "Passivity")]
[OutputType(typeof(StateSpaceModel), typeof(ModelResult))]
public sealed class AssertPassivityCommand : VerdictCmdlet
{
    private const int MaxFailuresListed = 20;

    private readonly List<GateOutcome> _outcomes = [];

    private readonly Stopwatch _clock = new();

    private UpstreamErrors? _upstream;

    /// <summary>Null when there is no report left to write.</summary>
    private string? _reportPath;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? ReportPath { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        _upstream = new UpstreamErrors(GetVariableValue("global:Error") as IList ?? Array.Empty<object>());
        _reportPath = ReportPath is null ? null : Require(() => Paths.Literal(this, ReportPath, PassivityError.UnwritableFile));
    }

    protected override void ProcessRecord()
    {
        RecordUpstreamErrors();
        _clock.Restart();
        base.ProcessRecord();

        // With -PassThru the rest of the pipeline has just run. Its errors are no concern of the gate.
        _upstream!.TakeNew();
    }

    protected override void EndProcessing()
    {
        RecordUpstreamErrors();
        if (_outcomes.Count == 0)
        {
            RecordError("input", "No model reached the gate. Check the path and the filters before it.");
        }

        string? reportFailure = WriteReport();
        GateOutcome[] failures = [.. _outcomes.Where(outcome => !outcome.Passed)];
        if (failures.Length > 0)
        {
            Terminate(new PassivityException(PassivityError.PassivityAssertionFailed, $"{Summarize(failures)} {reportFailure}".TrimEnd()));
        }
        else if (reportFailure is not null)
        {
            Terminate(new PassivityException(PassivityError.UnwritableFile, reportFailure));
        }
    }

    private protected override void Process(ModelInput input)
    {
        PassivityTestResult result = Judge(input, detailed: true);
        Record(input.Model.Name, input.Source, result.Passed, isError: false, result.Reason);
        if (result.Passed && PassThru)
        {
            WriteObject(input.Result ?? (object)input.Model);
        }
    }

    /// <summary>Writes no error, since $ErrorActionPreference = 'Stop' would then leave the remaining inputs unchecked.</summary>
    private protected override void Fail(string? name, ErrorRecord error) =>
        Record(Paths.DisplayName(name, error), error.TargetObject as string, passed: false, isError: true, error.Exception.Message);

    /// <summary>If the pipeline broke off before its end, the report says so, lest an old or partial one look like a pass.</summary>
    private protected override void Finish()
    {
        if (_reportPath is not null)
        {
            RecordUpstreamErrors();
            RecordError("pipeline", "The pipeline stopped before the gate had seen all its input.");
            WriteReport();
        }
    }

    /// <summary>After an ordinary terminating error a script goes on, and exits with 0. This ends it, as a throw statement does.</summary>
    private protected override void Terminate(PassivityException exception)
    {
        ErrorRecord error = Errors.ToRecord(exception, null, null, idSuffix: $",{GetType().FullName}");
        error.CategoryInfo.Activity = MyInvocation.MyCommand.Name;
        throw new RuntimeException(exception.Message, error.Exception, error) { WasThrownFromThrowStatement = true };
    }

    private void RecordUpstreamErrors()
    {
        foreach (ErrorRecord error in _upstream!.TakeNew())
        {
            Fail(error.TargetObject as string ?? ModelBinder.NameOf(Values.Unwrap(error.TargetObject)), error);
        }
    }

    private void RecordError(string name, string message) => Record(name, null, passed: false, isError: true, message);

    private void Record(string name, string? source, bool passed, bool isError, string message)
    {
        _outcomes.Add(new GateOutcome(name, source, passed, isError, message, _clock.Elapsed.TotalSeconds));
        _clock.Restart();
    }

    private string Summarize(GateOutcome[] failures)
    {
        IEnumerable<string> lines = failures.Take(MaxFailuresListed)
            .Select(failure => failure.IsError ? failure.Message : Errors.Naming(failure.Name, failure.Message));
        string rest = failures.Length > MaxFailuresListed ? $"{Environment.NewLine}And {failures.Length - MaxFailuresListed} more." : "";
        return string.Join(Environment.NewLine, [$"{failures.Length} of {_outcomes.Count} passivity checks failed.", .. lines]) + rest;
    }

    /// <summary>Writes the report, once, and returns why that failed if it did.</summary>
    private string? WriteReport()
    {
        (string? path, _reportPath) = (_reportPath, null);
        try
        {
            if (path is not null)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(path) ?? path);
                AtomicFile.Write(path, overwrite: true, stream => JUnitReport.Write(stream, _outcomes));
            }

            return null;
        }
        catch (Exception exception) when (exception is PassivityException or IOException or UnauthorizedAccessException)
        {
            return $"The report was not written. {exception.Message}";
        }
    }
}
