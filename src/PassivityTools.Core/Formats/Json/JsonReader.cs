using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Text;
using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats.Json;

/// <summary>Version 1 of the JSON format, and what MATLAB's jsonencode, Python's json and ConvertTo-Json make of a model.</summary>
internal static class JsonReader
{
    public static JsonDocument Parse(ReadOnlyMemory<byte> text)
    {
        // Nesting is limited where it is followed; this larger bound only keeps the parser's work linear.
        const int MaxDepth = 8 * FileLimits.MaxDepth;
        var options = new JsonDocumentOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = MaxDepth,
        };
        text = Utf8.IsValid(text.Span) ? text : Encoding.Convert(Encoding.Latin1, Encoding.UTF8, text.ToArray());
        try
        {
            return JsonDocument.Parse(QuoteNonFinite(text), options);
        }
        catch (JsonException error)
        {
            throw error.Message.Contains($"depth of {MaxDepth}", StringComparison.Ordinal)
                ? FileLimits.TooDeep()
                : FileErrors.Unreadable(
                    $"It is truncated or not valid JSON, at line {error.LineNumber + 1}: {error.Message.Split(" LineNumber:")[0]}");
        }
    }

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
        JsonValueKind.Null => new(name, "null") { Numbers = () => Matrix.Empty },
        JsonValueKind.True or JsonValueKind.False =>
            new(name, "Boolean") { Numbers = () => new Matrix(1, 1, false, [value.GetBoolean() ? 1 : 0]) },
        JsonValueKind.Number => new(name, "number") { Numbers = () => ReadRows(name, value) },
        _ => new(name, "list") { Numbers = () => ReadRows(name, value), IsFlat = IsFlat(value) },
    };

    private static bool IsFlat(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array && value.GetArrayLength() > 0 && value[0].ValueKind != JsonValueKind.Array;

    private static Matrix ReadParts(string name, JsonElement parts, JsonElement realPart)
    {
        foreach (JsonProperty part in parts.EnumerateObject())
        {
            // A misspelt "im" must not leave a real matrix behind. The last three are what ConvertTo-Json adds.
            string key = Unescaped(() => part.Name).Trim().ToUpperInvariant();
            if (key is not ("RE" or "REAL" or "IM" or "IMAG" or "IMAGINARY" or "ROWS" or "COLUMNS" or "ISCOMPLEX"))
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

    /// <summary>Python writes bare NaN and Infinity, which JSON forbids. In quotes they reach the check that names the matrix.</summary>
    private static ReadOnlyMemory<byte> QuoteNonFinite(ReadOnlyMemory<byte> json)
    {
        ReadOnlySpan<byte> text = json.Span;
        if (text.IndexOf("NaN"u8) < 0 && text.IndexOf("Inf"u8) < 0)
        {
            return json;
        }

        FileLimits.RequireBytes("Its text", text.Length, FileLimits.MaxBytes / 2);
        using var quoted = new MemoryStream();
        bool isInString = false;
        for (int k = 0, length; k < text.Length; k += length)
        {
            int sign = text[k] == '-' ? 1 : 0;
            ReadOnlySpan<byte> rest = isInString ? [] : text[(k + sign)..];
            int word = rest.StartsWith("Infinity"u8) ? 8 : rest.StartsWith("NaN"u8) || rest.StartsWith("Inf"u8) ? 3 : 0;
            length = word > 0 ? sign + word : text[k] == '\\' && k + 1 < text.Length ? 2 : 1;
            isInString ^= text[k] == '"';
            ReadOnlySpan<byte> quote = word > 0 ? "\""u8 : [];
            quoted.Write(quote);
            quoted.Write(text.Slice(k, length));
            quoted.Write(quote);
        }

        return quoted.ToArray();
    }
}
