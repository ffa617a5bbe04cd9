using System.Text.Json;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Text;
using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats.Json;

/// <summary>Version 1 of the JSON format, and what MATLAB's jsonencode, Python's json and ConvertTo-Json make of a model.</summary>
internal static class JsonReader
{
    public static IReadOnlyList<Variable> Read(JsonElement root)
    {
        // ConvertTo-Json may wrap one object in a list.
        root = root.ValueKind == JsonValueKind.Array && root.GetArrayLength() == 1 ? root[0] : root;
        if (root.ValueKind != JsonValueKind.Object)
        {
            throw FileErrors.Unreadable("A JSON model is one object with A, B and C. Keep one model in each file.");
        }

        if (Member(root, "format") is { } format
            && !Unescaped(format.ToString).Equals(JsonWriter.Format, StringComparison.OrdinalIgnoreCase))
        {
            throw FileErrors.Unreadable($"Its format is '{FileErrors.Shorten(format.ToString())}', not '{JsonWriter.Format}'.");
        }

        if (Member(root, "version") is { } version
            && !(NumberText.TryParse(Unescaped(version.ToString), out Complex number) && number == 1))
        {
            throw FileErrors.Unreadable($"It has version {FileErrors.Shorten(version.ToString())} of the format, and this "
                + "PassivityTools reads version 1. Update the module.");
        }

        return Members(root);
    }

    private static List<Variable> Members(JsonElement element)
    {
        var members = new List<Variable>();
        foreach (JsonProperty member in element.EnumerateObject())
        {
            FileLimits.RequireVariables(members.Count + 1);
            members.Add(ToVariable(Unescaped(() => member.Name), member.Value));
        }

        return members;
    }

    private static JsonElement? Member(JsonElement element, string name, string? otherName = null)
    {
        foreach (JsonProperty member in element.EnumerateObject())
        {
            string found = Unescaped(() => member.Name).Trim();
            if (member.Value.ValueKind != JsonValueKind.Null
                && (found.Equals(name, StringComparison.OrdinalIgnoreCase) || found.Equals(otherName, StringComparison.OrdinalIgnoreCase)))
            {
                return member.Value;
            }
        }

        return null;
    }

    private static Variable ToVariable(string name, JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Object when Member(value, "re", "real") is { } real =>
            new(name, "matrix") { Numbers = () => ReadParts(name, value, real), IsFlat = IsFlat(real) },
        JsonValueKind.Object => new(name, "struct") { Fields = () => Members(value) },
        JsonValueKind.String =>
            new(name, "text") { Text = () => Unescaped(value.ToString), Numbers = () => MatrixText.Parse(Unescaped(value.ToString), name) },
        JsonValueKind.Null => Variable.Null(name),
        JsonValueKind.True or JsonValueKind.False => Variable.Boolean(name, value.GetBoolean()),
        JsonValueKind.Number => new(name, "number") { Numbers = () => ReadRows(name, value) },
        _ => new(name, "list") { Numbers = () => ReadRows(name, value), IsFlat = IsFlat(value) },
    };

    private static bool IsFlat(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array && value.GetArrayLength() > 0 && value[0].ValueKind != JsonValueKind.Array;

    private static Matrix ReadParts(string name, JsonElement parts, JsonElement realPart)
    {
        foreach (JsonProperty part in parts.EnumerateObject())
        {
            // A misspelt "im" must not leave a real matrix behind. The last five are what ConvertTo-Json adds.
            string key = Unescaped(() => part.Name).Trim().ToUpperInvariant();
            if (key is not ("RE" or "REAL" or "IM" or "IMAG" or "IMAGINARY" or "ROWS" or "COLUMNS" or "ISCOMPLEX" or "LAYOUT" or "TEXT"))
            {
                throw ModelChecks.Invalid(
                    $"{name} has a member '{FileErrors.Shorten(part.Name)}'. A complex matrix has \"re\" and \"im\".");
            }
        }

        Matrix real = ReadRows(name, realPart);
        if ((Member(parts, "im", "imag") ?? Member(parts, "imaginary")) is not { } imaginaryPart)
        {
            return real;
        }

        Matrix imaginary = ReadRows(name, imaginaryPart);
        return real.Rows == imaginary.Rows && real.Columns == imaginary.Columns && !real.IsComplex && !imaginary.IsComplex
            ? Matrix.BuildComplex(real.Rows, real.Columns, (i, j) => new Complex(real.At(i, j).Real, imaginary.At(i, j).Real))
            : throw ModelChecks.Invalid($"The real and imaginary parts of {name} must be real matrices of the same shape.");
    }

    private static Matrix ReadRows(string name, JsonElement value)
    {
        var builder = new MatrixBuilder(name);
        if (value.ValueKind == JsonValueKind.Array)
        {
            foreach (JsonElement row in value.EnumerateArray())
            {
                AddRow(builder, row);
            }
        }
        else
        {
            AddRow(builder, value);
        }

        return builder.ToMatrix();
    }

    private static void AddRow(MatrixBuilder builder, JsonElement row)
    {
        if (row.ValueKind == JsonValueKind.Array)
        {
            foreach (JsonElement entry in row.EnumerateArray())
            {
                AddEntry(builder, entry);
            }
        }
        else
        {
            AddEntry(builder, row);
        }

        builder.EndRow();
    }

    private static void AddEntry(MatrixBuilder builder, JsonElement entry)
    {
        if (entry.ValueKind == JsonValueKind.Number && entry.TryGetDouble(out double number))
        {
            builder.Add(number);
        }
        else
        {
            builder.Add(entry.ValueKind == JsonValueKind.String ? Unescaped(entry.ToString) : entry.GetRawText());
        }
    }

    private static string Unescaped(Func<string> text)
    {
        try
        {
            return text();
        }
        catch (InvalidOperationException)
        {
            throw FileErrors.Unreadable("It is not valid JSON: a \\u escape names half a character.");
        }
    }
}
