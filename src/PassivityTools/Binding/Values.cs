using System.Collections;
using System.Globalization;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Text;

namespace PassivityTools.Binding;

/// <summary>Reads PowerShell's values without its conversions, which take the text "0,5" for 5 and $null for 0.</summary>
internal static class Values
{
    /// <summary>The .NET object inside a PSObject; a custom or deserialized object stays as it is.</summary>
    public static object? Unwrap(object? value) => value is PSObject { BaseObject: not PSCustomObject and var inner } ? inner : value;

    /// <summary>A key of a hashtable or a property of an object, in any letter case; null if there is none.</summary>
    public static object? Member(object owner, string name)
    {
        if (owner is not IDictionary table)
        {
            return Unwrap(PSObject.AsPSObject(owner).Properties[name]?.Value);
        }

        object? key = table.Keys.Cast<object>().FirstOrDefault(key => name.Equals(key.ToString(), StringComparison.Ordinal))
            ?? table.Keys.Cast<object>().FirstOrDefault(key => name.Equals(key.ToString(), StringComparison.OrdinalIgnoreCase));
        return key is null ? null : Unwrap(table[key]);
    }

    /// <summary>The keys of a hashtable or the properties of an object, with their values.</summary>
    public static IEnumerable<(string Name, object? Value)> Members(object owner) => owner is IDictionary table
        ? table.Keys.Cast<object>().Select(key => ($"{key}", Unwrap(table[key])))
        : PSObject.AsPSObject(owner).Properties.Where(property => property.IsGettable).Select(property => (property.Name, Get(property)));

    public static bool TryNumber(object? value, out Complex number)
    {
        switch (Unwrap(value))
        {
            case string text:
                number = default;
                return !text.Contains(',', StringComparison.Ordinal) && NumberText.TryParse(text, out number);
            case Complex complex:
                number = complex;
                return true;
            case { } single when MathNetValues.AsComplex(single) is { } complex:
                number = complex;
                return true;
            case System.Numerics.BigInteger whole:
                number = (double)whole;
                return true;
            case IConvertible real when real is not Enum && real.GetTypeCode() is >= TypeCode.SByte and <= TypeCode.Decimal:
                number = real.ToDouble(CultureInfo.InvariantCulture);
                return true;
            default:
                number = default;
                return false;
        }
    }

    /// <summary>Whether a list is a matrix or a vector, as opposed to a list of models or paths.</summary>
    public static bool IsNumeric(IEnumerable list)
    {
        object? first = First(list) is IList row ? First(row) : First(list);
        return first is not string && TryNumber(first, out _);

        static object? First(IEnumerable items) => Unwrap(items.Cast<object?>().FirstOrDefault());
    }

    /// <summary>The path of a file object that came through a job or a remote session.</summary>
    public static string? DeserializedFilePath(PSObject copy) =>
        copy.TypeNames.Contains("Deserialized.System.IO.FileSystemInfo") ? Member(copy, "FullName") as string : null;

    /// <summary>A value as an error message shows it.</summary>
    public static string Describe(object? value) => Unwrap(value) switch
    {
        null => "$null",
        string text when text.Contains(',', StringComparison.Ordinal) => $"'{FileErrors.Shorten(text)}' (write a decimal point, no comma)",
        string text => $"'{FileErrors.Shorten(text)}'",
        PSObject custom => $"an object with {FileErrors.Shorten(string.Join(", ", custom.Properties.Select(property => property.Name)))}",
        IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
        IList => "a list",
        IDictionary table => $"a hashtable with {FileErrors.Shorten(string.Join(", ", table.Keys.Cast<object>()))}",
        var other => $"a {other.GetType().Name}",
    };

    /// <summary>A property whose getter fails has no value, as in a script.</summary>
    private static object? Get(PSPropertyInfo property)
    {
        try
        {
            return Unwrap(property.Value);
        }
        catch (GetValueException)
        {
            return null;
        }
    }
}
