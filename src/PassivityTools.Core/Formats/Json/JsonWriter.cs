using System.Globalization;
using System.Text;
using System.Text.Json;
using PassivityTools.Core.Formats.Common;

namespace PassivityTools.Core.Formats.Json;

/// <summary>Version 1 of the JSON format, with a row of a matrix on each line so that files compare well.</summary>
internal static class JsonWriter
{
    public const string Format = "passivitytools-model";

    public static void Write(Stream stream, StateSpaceModel model)
    {
        using var writer = new StreamWriter(stream, leaveOpen: true);
        writer.Write($"{{\n  \"format\": \"{Format}\",\n  \"version\": 1,\n");
        writer.Write($"  \"name\": \"{JsonEncodedText.Encode(Encoding.UTF8.GetBytes(model.Name))}\",\n");
        if (!model.IsDiscreteAssumed)
        {
            writer.Write($"  \"sampleTime\": {Spell(model.SampleTime)},\n");
        }

        writer.Write($"  \"scattering\": {(model.IsScattering ? "true" : "false")}");
        if (model.ReferenceImpedance is { } ohms)
        {
            writer.Write($",\n  \"{StoredModel.ReferenceImpedance}\": [{string.Join(", ", ohms.Select(Spell))}]");
        }

        foreach ((string name, Matrix matrix) in StoredModel.Matrices(model))
        {
            writer.Write($",\n  \"{name}\": ");
            if (matrix.IsComplex)
            {
                writer.Write("{\n    \"re\": ");
                WriteRows(writer, matrix.RealPart(), "    ");
                writer.Write(",\n    \"im\": ");
                WriteRows(writer, matrix.ImaginaryPart(), "    ");
                writer.Write("\n  }");
            }
            else
            {
                WriteRows(writer, matrix, "  ");
            }
        }

        writer.Write("\n}\n");
    }

    private static void WriteRows(StreamWriter writer, Matrix matrix, string indent)
    {
        writer.Write('[');
        for (int i = 0; i < matrix.Rows; i++)
        {
            ComputeContext.ThrowIfCancelled();
            writer.Write($"{(i > 0 ? "," : "")}\n{indent}  [");
            for (int j = 0; j < matrix.Columns; j++)
            {
                writer.Write(j > 0 ? ", " : "");
                writer.Write(Spell(matrix.At(i, j).Real));
            }

            writer.Write(']');
        }

        writer.Write(matrix.Rows > 0 ? $"\n{indent}]" : "]");
    }

    // Other readers take "-0" for the integer 0, and a long run of digits for an integer that is not quite this double.
    private static string Spell(double number)
    {
        string text = number.ToString("R", CultureInfo.InvariantCulture);
        return text == "-0" || (text.Length > 15 && text.AsSpan().IndexOfAny('.', 'E') < 0) ? text + ".0" : text;
    }
}
