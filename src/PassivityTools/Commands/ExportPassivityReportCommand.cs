using PassivityTools.Binding;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Reports;

namespace PassivityTools.Commands;

[Cmdlet(VerbsData.Export, "PassivityReport", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportPassivityReportCommand : ExportCmdlet
{
    private readonly List<ReportEntry> _entries = [];

    /// <summary>Null when nothing is to be written.</summary>
    private string? _path;

    [Parameter(Mandatory = true, Position = 1, ParameterSetName = ModelFirst)]
    [Alias("LiteralPath")]
    public override string Path { get; set; } = "";

    private protected override bool TakesData => true;

    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        TraceBackend();

        // The analysis can be long, so refuse before it and not after.
        string path = Require(FullPath);
        if (!Force && File.Exists(path))
        {
            Terminate(Unwritable($"'{path}' exists already. Use -Force to replace it."));
        }

        _path = ShouldProcess(path, "Write a passivity report") ? path : null;
    }

    protected override void EndProcessing()
    {
        if (_path is not null)
        {
            Attempt(_path, _path, () => Compute(_path, _entries.Count, () => Write(_path)));
        }
    }

    private protected override void Process(ModelInput input)
    {
        if (_path is not null)
        {
            _entries.Add(Compute(
                input.Model, () => input.Result is FitResult fit ? NetworkEntry.Of(fit) : ModelEntry.Of(input.Model, input.Result)));
        }
    }

    private protected override void Process(NetworkData data)
    {
        if (_path is not null)
        {
            _entries.Add(Compute(data, () => NetworkEntry.Of(data)));
        }
    }

    private protected override void Fail(string? name, ErrorRecord error)
    {
        _entries.Add(ReportEntry.Failed(Paths.DisplayName(name, error), error.Exception.Message));
        base.Fail(name, error);
    }

    private string Write(string path)
    {
        if (_entries.Count == 0)
        {
            throw Unwritable($"There were no models, so '{path}' was not written.");
        }

        AtomicFile.Write(path, Force, stream => HtmlReport.Write(stream, _entries));
        return path;
    }
}
