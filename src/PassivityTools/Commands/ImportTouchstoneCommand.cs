namespace PassivityTools.Commands;

[Cmdlet(VerbsData.Import, "Touchstone", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(NetworkData))]
public sealed class ImportTouchstoneCommand : NetworkDataCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true,
        ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP", "FullName")]
    public string[] LiteralPath { get; set; } = [];

    protected override void ProcessRecord()
    {
        bool isLiteral = ParameterSetName == nameof(LiteralPath);
        foreach (string path in isLiteral ? LiteralPath : Path)
        {
            ProcessFiles(path, isLiteral);
        }
    }

    private protected override void Process(NetworkData data) => WriteObject(data);
}
