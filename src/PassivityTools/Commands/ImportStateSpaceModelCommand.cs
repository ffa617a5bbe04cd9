using System.Collections;
using PassivityTools.Binding;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Models;

namespace PassivityTools.Commands;

[Cmdlet(VerbsData.Import, "StateSpaceModel", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(StateSpaceModel))]
public sealed class ImportStateSpaceModelCommand : PassivityCmdlet
{
    private ModelReadOptions? _options;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    [PathProperty]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP", "FullName")]
    public string[] LiteralPath { get; set; } = [];

    [Parameter]
    [Number(AtLeast = 0)]
    public double? SampleTime { get; set; }

    [Parameter]
    public SwitchParameter Continuous { get; set; }

    [Parameter]
    public TimeDomain? DefaultTimeDomain { get; set; }

    [Parameter]
    public SwitchParameter Scattering { get; set; }

    [Parameter]
    public SwitchParameter Immittance { get; set; }

    [Parameter]
    [Number(AtLeast = 1, Whole = true, Each = true)]
    public int[]? Inputs { get; set; }

    [Parameter]
    [Number(AtLeast = 1, Whole = true, Each = true)]
    public int[]? Outputs { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Variable { get; set; }

    [Parameter]
    public SwitchParameter Collocated { get; set; }

    protected override void BeginProcessing() => _options = Require(ReadOptions);

    protected override void ProcessRecord()
    {
        bool isLiteral = ParameterSetName == nameof(LiteralPath);
        foreach (string path in isLiteral ? LiteralPath : Path)
        {
            ReadEach(path, isLiteral, file => ModelFile.Read(file, _options), (model, _) => WriteObject(model));
        }
    }

    private ModelReadOptions ReadOptions()
    {
        var options = new ModelReadOptions
        {
            SampleTime = SampleTime,
            Continuous = Continuous,
            DefaultTimeDomain = DefaultTimeDomain,
            Scattering = Scattering,
            Immittance = Immittance || (IsBound(nameof(Scattering)) && !Scattering),
            Inputs = Inputs,
            Outputs = Outputs,
            Collocated = Collocated,
        };
        return Values.Unwrap(Variable) switch
        {
            null => options,
            string name => options with { StructName = name },
            IDictionary map => options with { Variables = map.Keys.Cast<object>().ToDictionary(key => $"{key}", key => $"{map[key]}") },
            var other => throw ModelChecks.Invalid(
                $"-Variable is {Values.Describe(other)}. Give a struct's name, or a table such as @{{ A = 'Ar'; B = 'Br'; C = 'Cr' }}."),
        };
    }
}
