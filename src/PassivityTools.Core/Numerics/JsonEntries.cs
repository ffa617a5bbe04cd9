using Newtonsoft.Json;

namespace PassivityTools.Core.Numerics;

/// <summary>
/// Carries a matrix's entries past the depth limit of PowerShell's ConvertTo-Json, which cuts off every list below its second level
/// but hands a Uri to Newtonsoft.Json at any level. The converter writes Real and Imaginary, which the matrix hides from it.
/// </summary>
[JsonConverter(typeof(Converter))]
internal sealed class JsonEntries(Matrix matrix) : Uri("rows", UriKind.Relative)
{
    private readonly Matrix _matrix = matrix;

    private sealed class Converter : JsonConverter<JsonEntries>
    {
        public override bool CanRead => false;

        public override void WriteJson(JsonWriter writer, JsonEntries? value, JsonSerializer serializer)
        {
            writer.WriteValue(value!.OriginalString);

            // A value that is written by itself has no object to add the entries to.
            if (writer.WriteState == WriteState.Object)
            {
                writer.WritePropertyName(nameof(Matrix.Real));
                serializer.Serialize(writer, value._matrix.Real);
                writer.WritePropertyName(nameof(Matrix.Imaginary));
                serializer.Serialize(writer, value._matrix.Imaginary);
            }
        }

        public override JsonEntries ReadJson(
            JsonReader reader, Type objectType, JsonEntries? existingValue, bool hasExistingValue, JsonSerializer serializer) =>
            throw new NotSupportedException();
    }
}
