using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace PassivityTools.Serialization;

/// <summary>An automatic property. The other properties of a type are computed from these.</summary>
internal sealed record StoredProperty(string Name, FieldInfo Field, bool IsNullable, bool IsAlwaysSaved);

/// <summary>What a type stores, and how to make an instance of it that has the type's own defaults.</summary>
internal sealed class Layout
{
    private const BindingFlags Instance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly ConcurrentDictionary<Type, Layout> Known = new();

    private readonly Type _type;

    /// <summary>The shortest constructor that takes nothing but stored properties.</summary>
    private readonly ConstructorInfo? _constructor;

    private Layout(Type type)
    {
        var nullability = new NullabilityInfoContext();
        _type = type;
        Properties = [..
            from property in type.GetProperties()
            let field = property.DeclaringType!.GetField($"<{property.Name}>k__BackingField", Instance)
            where field is not null
            let isNullable = nullability.Create(property).ReadState == NullabilityState.Nullable
            select new StoredProperty(property.Name, field, isNullable, FirstRelease.Saved(property))];
        var names = Properties.Select(property => property.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        _constructor = type.GetConstructors(Instance)
            .Where(constructor => constructor.GetParameters().All(parameter => Takes(parameter, names)))
            .MinBy(constructor => constructor.GetParameters().Length);
    }

    public IReadOnlyList<StoredProperty> Properties { get; }

    public static Layout Of(Type type) => Known.GetOrAdd(type, key => new Layout(key));

    /// <summary>Runs the constructor, and with it the initializers, on those of the values that it takes.</summary>
    /// <param name="values">By name, in any letter case.</param>
    public object Construct(IReadOnlyDictionary<string, object?> values)
    {
        if (_constructor is null)
        {
            return RuntimeHelpers.GetUninitializedObject(_type);
        }

        object?[] arguments = [.. _constructor.GetParameters().Select(parameter =>
            values.TryGetValue(parameter.Name!, out object? value) ? value
            : parameter.HasDefaultValue ? parameter.DefaultValue
            : throw new InvalidCastException($"It has no {parameter.Name}."))];
        return _constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, arguments, null);
    }

    /// <summary>A record's copy constructor calls its parameter "original", which is also the name of a property.</summary>
    private bool Takes(ParameterInfo parameter, HashSet<string> names) =>
        parameter.ParameterType != _type && names.Contains(parameter.Name!);
}
