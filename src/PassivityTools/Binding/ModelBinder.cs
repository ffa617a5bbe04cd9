using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Rules;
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

    /// <summary>The members are read by the rules for a file's variables.</summary>
    private static StateSpaceModel FromMembers(object owner)
    {
        if (Array.Find(["B", "C"], name => Values.Member(owner, name) is null or "") is { } missing)
        {
            throw MatrixBinder.NoMatrix(null, missing);
        }

        string name = NameOf(owner) ?? "model";
        Variable[] members = [.. Values.Members(owner).Where(member => member.Value is not "" && !IsName(member.Name, "Name"))
            .Select(member => ToVariable(member.Name, member.Value))];
        return WithHistory(new ModelReader(members, new ModelReadOptions(), name).ReadModel(name), owner);

        // PowerShell ignores letter case, so an e beside an A is surely the model's, unless a table has both an e and an E.
        Variable ToVariable(string key, object? value) => MatrixBinder.ToVariable(
            key.Length == 1 && Equals(value, Values.Member(owner, key.ToUpperInvariant())) ? key.ToUpperInvariant() : key, value);
    }

    /// <summary>A copy of a model, as from JSON, keeps these. In a user's own table the same keys may mean something else.</summary>
    private static StateSpaceModel WithHistory(StateSpaceModel model, object owner) =>
        Values.Member(owner, nameof(model.IsDiscreteAssumed)) is null ? model : model with
        {
            Source = Values.Member(owner, nameof(model.Source)) as string,
            Damping = Values.TryNumber(Values.Member(owner, nameof(model.Damping)), out Complex damping) ? damping.Real : 0,
        };

    private static bool IsName(string key, string name) => key.Equals(name, StringComparison.OrdinalIgnoreCase);
}
