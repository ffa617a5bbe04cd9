using System.Collections;
using System.Globalization;
using System.Runtime.InteropServices;
using PassivityTools.Binding;
using PassivityTools.Core.Models;

namespace PassivityTools.Serialization;

/// <summary>Rebuilds the core's values from the property bags that Import-Clixml, jobs and remoting make of them.</summary>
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
            throw new PassivityException(
                PassivityError.InvalidModel, $"The serialized {type.Name} is incomplete or damaged. {exception.Message}", exception);
        }
    }

    /// <summary>A matrix travels as its bytes, which is exact, and far quicker than an XML element for each entry.</summary>
    public static byte[] Pack(Matrix matrix) => MemoryMarshal.AsBytes(matrix.Data).ToArray();

    private static Type? OriginalType(PSObject bag) =>
        bag.TypeNames.FirstOrDefault() is { } name
        && name.StartsWith(Prefix + "PassivityTools.", StringComparison.Ordinal)
        && typeof(Matrix).Assembly.GetType(name[Prefix.Length..]) is { IsPublic: true, IsEnum: false, IsAbstract: false } type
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

        throw new InvalidCastException("Its entries do not match its size.");
    }

    /// <summary>A property that was added after the bag was saved keeps the default that its type gives it.</summary>
    private static object ReviveObject(PSObject bag, Type type)
    {
        var layout = Layout.Of(type);
        var values = new Dictionary<string, object?>(StringComparer.OrdinalIgnoreCase);
        foreach (StoredProperty property in layout.Properties)
        {
            if (bag.Properties[property.Name] is { } saved)
            {
                object? value = Convert(saved.Value, property.Field.FieldType);
                values[property.Name] = value is not null || property.IsNullable ? value : throw Lacks(property);
            }
            else if (property.IsAlwaysSaved)
            {
                throw Lacks(property);
            }
        }

        object revived = layout.Construct(type == typeof(StateSpaceModel) ? WithOnePort(values) : values);
        foreach (StoredProperty property in layout.Properties)
        {
            if (values.TryGetValue(property.Name, out object? value))
            {
                property.Field.SetValue(revived, value);
            }
            else if (!property.IsNullable && property.Field.GetValue(revived) is null)
            {
                throw Lacks(property);
            }
        }

        return revived is NetworkData data && !IsConsistent(data) ? throw new InvalidCastException("Its lists do not match.") : revived;
    }

    private static InvalidCastException Lacks(StoredProperty property) => new($"It has no {property.Name}.");

    /// <summary>The constructor checks a model, and wants a port. The model of a bare matrix A has none, so it borrows one.</summary>
    private static Dictionary<string, object?> WithOnePort(Dictionary<string, object?> values) =>
        (values["A"], values["B"], values["C"], values["D"]) is (Matrix a, Matrix { Columns: 0 }, Matrix { Rows: 0 }, Matrix { Rows: 0 })
            ? new(values, values.Comparer) { ["B"] = new Matrix(a.Rows, 1), ["C"] = new Matrix(1, a.Rows), ["D"] = new Matrix(1, 1) }
            : values;

    private static bool IsConsistent(NetworkData data) =>
        data.S.Count == data.Hertz.Count && data.S.Count > 0
        && (data.Resolution.Count == 0 || data.Resolution.Count == data.S.Count)
        && data.S.All(s => s.Rows == data.PortCount && s.Columns == data.PortCount);

    private static object? Convert(object? value, Type type)
    {
        value = Revive(value);
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (value is null || type.IsInstanceOfType(value))
        {
            return value;
        }

        if (type == typeof(Complex))
        {
            return ToComplex(value);
        }

        return value is IList items && (type.GetElementType() ?? type.GenericTypeArguments.FirstOrDefault()) is { } itemType
            ? ToList(items, itemType, asArray: type.IsArray)
            : LanguagePrimitives.ConvertTo(value, type, CultureInfo.InvariantCulture);
    }

    private static object? ToList(IList items, Type itemType, bool asArray)
    {
        var array = Array.CreateInstance(itemType, items.Count);
        for (int k = 0; k < items.Count; k++)
        {
            array.SetValue(Convert(items[k], itemType) ?? throw new InvalidCastException("One of its lists has a gap."), k);
        }

        return asArray ? array : Activator.CreateInstance(typeof(ValueList<>).MakeGenericType(itemType), array);
    }

    /// <summary>Past its depth the serializer leaves of a complex number only the text "&lt;re; im&gt;", which has every digit.</summary>
    private static Complex ToComplex(object value)
    {
        if (Values.Member(value, "Real") is double real && Values.Member(value, "Imaginary") is double imaginary)
        {
            return new Complex(real, imaginary);
        }

        return $"{value}".Trim('<', '>').Split(';') is [string re, string im]
            && double.TryParse(re, NumberStyles.Float, CultureInfo.InvariantCulture, out real)
            && double.TryParse(im, NumberStyles.Float, CultureInfo.InvariantCulture, out imaginary)
                ? new Complex(real, imaginary)
                : throw new InvalidCastException($"{Values.Describe(value)} is no complex number.");
    }
}
