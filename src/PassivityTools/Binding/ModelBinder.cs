using PassivityTools.Core.Models;
using PassivityTools.Serialization;

namespace PassivityTools.Binding;

/// <summary>Finds the model in an object: a model, a result, a deserialized copy of either, or anything with A, B, C and D.</summary>
internal static class ModelBinder
{
    public static ModelInput Bind(object? item, bool isInner = false) => Reviver.Revive(item) switch
    {
        StateSpaceModel model => new ModelInput(model),
        ModelResult result => new ModelInput(result.Model, result),
        { } owner when !isInner && Values.Member(owner, "Model") is { } inner and not string => Bind(inner, isInner: true),
        { } owner when Values.Member(owner, "A") is not null => new ModelInput(FromMembers(owner)),
        _ => throw ModelChecks.Invalid(
            $"The input is {Values.Describe(item)}. Give a model, a result that has a Model, a path, or a hashtable with A, B, C and D."),
    };

    /// <summary>The name to put in an error about the item.</summary>
    public static string? NameOf(object? item) => item switch
    {
        null => null,
        StateSpaceModel model => model.Name,
        ModelResult result => result.Name,
        _ => Values.Member(item, "Name")?.ToString(),
    };

    public static StateSpaceModel FromMatrices(
        object? a, object? b, object? c, object? d, object? e, double sampleTime, bool isScattering, string name)
    {
        Matrix state = MatrixBinder.Bind(a, "A");
        return new StateSpaceModel(
            state,
            MatrixBinder.BindVector(b, "B", flatIsColumn: state.Rows != 1),
            MatrixBinder.BindVector(c, "C", flatIsColumn: state.Rows == 1),
            d is null ? null : MatrixBinder.Bind(d, "D"),
            e is null ? null : MatrixBinder.Bind(e, "E"),
            sampleTime,
            isScattering,
            name);
    }

    /// <summary>As in a file, a sample time of 0 is continuous, -1 is discrete, and none is discrete by assumption.</summary>
    private static StateSpaceModel FromMembers(object owner)
    {
        object? stated = Member("SampleTime", "Ts", "dt");
        bool isContinuous = Flag("IsContinuous", "Continuous");
        double sampleTime = stated is null ? (isContinuous ? 0 : 1)
            : Values.TryNumber(stated, out Complex time) && time.Imaginary == 0 ? time.Real
            : throw ModelChecks.Invalid($"The sample time is {Values.Describe(stated)}. It must be a number.");
        if (isContinuous && sampleTime != 0)
        {
            throw ModelChecks.Invalid("The model is marked continuous and also has a sample time. Leave one of the two out.");
        }

        StateSpaceModel model = FromMatrices(
            Member("A"), Member("B"), Member("C"), Member("D"), Member("E"),
            sampleTime == -1 ? 1 : sampleTime, Flag("IsScattering", "Scattering"), NameOf(owner) ?? "model");
        return model with { IsDiscreteAssumed = (stated is null && !isContinuous) || Flag("IsDiscreteAssumed") };

        object? Member(params string[] names) =>
            names.Select(name => Values.Member(owner, name)).FirstOrDefault(value => value is not (null or ""));

        bool Flag(params string[] names) => Member(names) switch
        {
            null => false,
            bool flag => flag,
            SwitchParameter flag => flag,
            string text when bool.TryParse(text, out bool flag) => flag,
            var other => throw ModelChecks.Invalid($"{names[^1]} is {Values.Describe(other)}. It must be $true or $false."),
        };
    }
}
