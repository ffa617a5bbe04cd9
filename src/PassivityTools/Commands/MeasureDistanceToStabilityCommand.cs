using System.Collections;
using PassivityTools.Binding;
using PassivityTools.Core.Models;
using PassivityTools.Serialization;

namespace PassivityTools.Commands;

/// <summary>A bare matrix, from -A, the pipeline or a file that holds no more, goes on as a model with no ports.</summary>
[Cmdlet(VerbsDiagnostic.Measure, "DistanceToStability", DefaultParameterSetName = nameof(Model))]
[OutputType(typeof(StabilityDistanceResult))]
public sealed class MeasureDistanceToStabilityCommand : DistanceCmdlet
{
    private static readonly string[] ModelMembers = ["Model", "B", "E", "SampleTime", "Ts", "dt", "Continuous", "IsContinuous"];
    private static readonly string[] PortMembers = ["Model", "B", "C", "D", "E"];

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Model))]
    [AllowNull]
    public override object? Model { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(A))]
    public object? A { get; set; }

    /// <summary>For a bare matrix. A model states its own time domain.</summary>
    [Parameter]
    public SwitchParameter Continuous { get; set; }

    protected override void ProcessRecord()
    {
        if (ParameterSetName == nameof(A))
        {
            Attempt(null, A, () => Process(Bare(A)));
        }
        else
        {
            base.ProcessRecord();
        }
    }

    private protected override void Process(ModelInput input) =>
        WriteResult(input, () => StabilityDistance.Measure(InTimeDomain(input.Model), Options));

    private protected override ModelInput Bind(object? item) => Reviver.Revive(item) switch
    {
        Matrix or IList or string => Bare(item),
        { } other when MathNetValues.IsMatrix(other) => Bare(other),
        { } owner when HasOnlyA(owner) => Bare(Values.Member(owner, "A"), ModelBinder.NameOf(owner)),
        { } owner when HasNoPorts(owner) => WithTimeDomain(owner),
        _ => ModelBinder.Bind(item),
    };

    private protected override bool IsPath(string text) => text is not ['[', .., ']'];

    private protected override StateSpaceModel Read(string path)
    {
        try
        {
            return base.Read(path);
        }
        catch (PassivityException exception) when (exception.Error != PassivityError.ModelTooLarge)
        {
            (Matrix a, double? sampleTime) = ModelFile.ReadDynamics(path);
            StateSpaceModel bare = Bare(a, Path.GetFileNameWithoutExtension(Path.TrimEndingDirectorySeparator(path))).Model;
            return bare with { SampleTime = sampleTime ?? bare.SampleTime, Source = path };
        }
    }

    /// <summary>An E or a time domain must not be ignored, so an object that has one binds as a whole model.</summary>
    private static bool HasOnlyA(object owner) =>
        Values.Member(owner, "A") is not null && ModelMembers.All(name => Values.Member(owner, name) is null);

    private static bool HasNoPorts(object owner) =>
        Values.Member(owner, "A") is not null && PortMembers.All(name => Values.Member(owner, name) is null);

    /// <summary>A stand-in port lets the members be read by the rules for any model.</summary>
    private static ModelInput WithTimeDomain(object owner)
    {
        Matrix a = MatrixBinder.Bind(Values.Member(owner, "A"), "A");
        var members = new Hashtable { ["B"] = new Matrix(a.Rows, 1), ["C"] = new Matrix(1, a.Rows) };
        foreach (var member in Values.Members(owner))
        {
            members[member.Name] = member.Value;
        }

        StateSpaceModel model = ModelBinder.Bind(members).Model;
        return new ModelInput(model with { B = new Matrix(a.Rows, 0), C = new Matrix(0, a.Rows), D = Matrix.Empty });
    }

    /// <summary>-Continuous replaces a guess, but never what a model states.</summary>
    private StateSpaceModel InTimeDomain(StateSpaceModel model) => !Continuous || model.IsContinuous ? model
        : model.IsDiscreteAssumed ? model with { SampleTime = 0, IsDiscreteAssumed = false }
        : throw ModelChecks.Invalid("-Continuous was given, but the model states that it is discrete. Leave it out, or use -A.");

    private ModelInput Bare(object? a, string? name = null)
    {
        StateSpaceModel portless = StabilityDistance.Portless(MatrixBinder.Bind(a, "A"));
        return new ModelInput(portless with { Name = name ?? portless.Name, SampleTime = Continuous ? 0 : 1 });
    }
}
