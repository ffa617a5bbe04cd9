using System.Collections;
using PassivityTools.Binding;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Reports;
using PassivityTools.Hosting;

namespace PassivityTools.Commands;

[Cmdlet(VerbsLifecycle.Assert, "Passivity", SupportsShouldProcess = true)]
[OutputType(typeof(StateSpaceModel), typeof(ModelResult), typeof(NetworkData))]
public sealed class AssertPassivityCommand : VerdictCmdlet
{
    private GateLog _log = null!;

    private UpstreamErrors? _upstream;

    /// <summary>Null when there is no report left to write.</summary>
    private string? _reportPath;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? ReportPath { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    [Parameter]
    public SwitchParameter SecondOpinion { get; set; }

    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        _log = new GateLog(SessionState.Path.CurrentFileSystemLocation.ProviderPath);
        _upstream = new UpstreamErrors(GetVariableValue("global:Error") as IList ?? Array.Empty<object>());
        string? path = ReportPath is null ? null : Require(() => Paths.Literal(this, ReportPath, PassivityError.UnwritableFile));
        _reportPath = path is not null && ShouldProcess(path, "Write a JUnit report") ? path : null;
    }

    protected override void ProcessRecord()
    {
        _log.AddDrops(_upstream!.TakeNew());
        _log.StartClock();
        base.ProcessRecord();

        // With -PassThru the rest of the pipeline has just run. Its errors are no concern of the gate.
        _upstream.TakeNew();
    }

    protected override void EndProcessing()
    {
        _log.AddDrops(_upstream!.TakeNew());
        if (_log.Outcomes.Count == 0)
        {
            _log.AddError("input", "No model reached the gate. Check the path and the filters before it.");
        }

        string? reportFailure = WriteReport();
        if (_log.DescribeAssumptions() is { } assumptions)
        {
            WriteInformation(new HostInformationMessage { Message = assumptions }, ["PSHOST"]);
        }

        if (_log.HasFailures)
        {
            string message = $"{_log.DescribeFailures()}{Environment.NewLine}{Environment.NewLine}{reportFailure}".TrimEnd();
            Terminate(new PassivityException(PassivityError.PassivityAssertionFailed, message));
        }
        else if (reportFailure is not null)
        {
            Terminate(new PassivityException(PassivityError.UnwritableFile, reportFailure));
        }
    }

    private protected override void Process(ModelInput input)
    {
        StateSpaceModel model = input.Model;
        object item = input.Result ?? (object)model;
        PassivityTestResult result = Judge(input, detailed: true);
        (bool passed, string reason) = Confirm(
            result.Passed, result.Reason, () => Compute(model, () => PassivityTools.SecondOpinion.OfPass(result, Requirements)));
        _log.Received(input.Source ?? item);
        _log.AddVerdict(model.Name, input.Source ?? model.Source, passed, reason, result.Remedy, model.IsDiscreteAssumed);
        HandOn(item, passed);
    }

    private protected override void Process(NetworkData data)
    {
        NetworkTestResult result = Judge(data);
        (bool passed, string reason) = Confirm(
            result.Passed, result.Reason, () => Compute(data, () => PassivityTools.SecondOpinion.Of(result)));
        _log.Received(data);
        _log.Received(data.Source);
        _log.AddVerdict(data.Name, data.Source, passed, reason, result.Remedy);
        HandOn(data, passed);
    }

    /// <summary>Writes no error, since $ErrorActionPreference = 'Stop' would then leave the remaining inputs unchecked.</summary>
    private protected override void Fail(string? name, ErrorRecord error) => _log.AddError(name, error);

    /// <summary>If the pipeline broke off before its end, the report says so, lest an old or partial one look like a pass.</summary>
    private protected override void Finish()
    {
        if (_reportPath is not null)
        {
            _log.AddDrops(_upstream!.TakeNew());
            _log.AddError("pipeline", "The pipeline stopped before the gate had seen all its input.");
            WriteReport();
        }

        _upstream?.Dispose();
    }

    /// <summary>
    /// After an ordinary terminating error a script goes on, and exits with 0. A throw statement ends it. This one stands in no file,
    /// because PowerShell joins the lines of an error that comes from a script file.
    /// </summary>
    private protected override void Terminate(PassivityException exception)
    {
        ErrorRecord error = Errors.ToRecord(exception, null, null, idSuffix: $",{GetType().FullName}");
        error.CategoryInfo.Activity = MyInvocation.MyCommand.Name;
        UpstreamErrors.Raising(error);
        InvokeCommand.InvokeScript("$ErrorActionPreference = 'Stop'; throw $args[0]", error);
    }

    /// <summary>With -SecondOpinion a pass stands only if it is confirmed. A failure needs no confirming.</summary>
    private (bool Passed, string Reason) Confirm(bool passed, string reason, Func<PassivityConfirmation> confirm) =>
        !passed || !SecondOpinion ? (passed, reason)
        : confirm() is { Confirmed: false } doubt ? (false, $"{reason} But a second opinion does not confirm that. {doubt.Reason}")
        : (true, $"{reason} A second opinion confirms that.");

    private void HandOn(object item, bool passed)
    {
        if (passed && PassThru)
        {
            WriteObject(item);
        }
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
                AtomicFile.Write(path, overwrite: true, stream => JUnitReport.Write(stream, _log.Outcomes));
            }

            return null;
        }
        catch (Exception exception) when (exception is PassivityException or IOException or UnauthorizedAccessException)
        {
            return $"The report was not written. {exception.Message}";
        }
    }
}
