using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PassivityTools.Binding;
using PassivityTools.Core.Models;

namespace PassivityTools.Serialization;

/// <summary>Rebuilds matrices, models and results from the property bags that Import-Clixml, jobs and remoting make of them.</summary>
internal static class Reviver
{
    private const string Prefix = "Deserialized.";

    /// <summary>The original of a deserialized object of ours. Anything else is only unwrapped.</summary>
    public static object? Revive(object? value)
    {
        value = Values.Unwrap(value);
        if (value is not PSObject bag || OriginalType(bag) is not { } type)
        {
            return value;
        }

        try
        {
            return type == typeof(Matrix) ? ReviveMatrix(bag) : ReviveObject(bag, type);
        }
        catch (InvalidCastException exception)
        {
            throw new PassivityException(PassivityError.InvalidModel, $"The serialized {type.Name} is incomplete or damaged.", exception);
        }
    }

    /// <summary>A matrix travels as its bytes, which is exact, and far quicker than an XML element for each entry.</summary>
    public static byte[] Pack(Matrix matrix) => MemoryMarshal.AsBytes(matrix.Data).ToArray();

    private static Type? OriginalType(PSObject bag) =>
        bag.TypeNames.FirstOrDefault() is { } name
        && name.StartsWith(Prefix + "PassivityTools.", StringComparison.Ordinal)
        && typeof(Matrix).Assembly.GetType(name[Prefix.Length..]) is { IsPublic: true, IsClass: true, IsAbstract: false } type
            ? type
            : null;

    private static Matrix ReviveMatrix(PSObject bag)
    {
        if (Values.Member(bag, "Rows") is int rows and >= 0
            && Values.Member(bag, "Columns") is int columns and >= 0
            && Values.Member(bag, "IsComplex") is bool isComplex
            && Values.Member(bag, "PackedEntries") is byte[] bytes
            && bytes.Length == (double)rows * columns * (isComplex ? 2 : 1) * sizeof(double))
        {
            return new Matrix(rows, columns, isComplex, MemoryMarshal.Cast<byte, double>(bytes).ToArray());
        }

        throw new InvalidCastException();
    }

    /// <summary>Fills the automatic properties. The others are computed from them.</summary>
    private static object ReviveObject(PSObject bag, Type type)
    {
        const BindingFlags Instance = BindingFlags.Instance | BindingFlags.NonPublic;
        object revived = RuntimeHelpers.GetUninitializedObject(type);
        foreach (PropertyInfo property in type.GetProperties())
        {
            if (property.DeclaringType!.GetField($"<{property.Name}>k__BackingField", Instance) is { } field)
            {
                // A property that an earlier release did not have keeps its default.
                if (bag.Properties[property.Name] is { } stored)
                {
                    field.SetValue(revived, Convert(stored.Value, field.FieldType));
                }
            }
        }

        if (revived is StateSpaceModel { A: not null, B: not null, C: not null, D.Rows: > 0 } model)
        {
            ModelChecks.Conform(model.A, model.B, model.C, model.D, model.E);
        }

        return revived;
    }

    private static object? Convert(object? value, Type type)
    {
        value = Revive(value);
        if (value is null || type.IsInstanceOfType(value))
        {
            return value;
        }

        if (value is IList items && type.GenericTypeArguments is [Type itemType])
        {
            var array = Array.CreateInstance(itemType, items.Count);
            for (int k = 0; k < items.Count; k++)
            {
                array.SetValue(Convert(items[k], itemType), k);
            }

            return Activator.CreateInstance(typeof(ValueList<>).MakeGenericType(itemType), array);
        }

        return LanguagePrimitives.ConvertTo(value, type, CultureInfo.InvariantCulture);
    }
}
