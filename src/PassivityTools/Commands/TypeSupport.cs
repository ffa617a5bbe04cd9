using PassivityTools.Serialization;
using PassivityTools.Views;

namespace PassivityTools.Commands;

/// <summary>What the module's type and format data call. It is public only because PowerShell requires that.</summary>
public sealed class TypeSupport : PSTypeConverter
{
    public static byte[] PackEntries(PSObject matrix) => Reviver.Pack((Matrix)matrix.BaseObject);

    public static string GetName(PSObject result) => ((ModelResult)result.BaseObject).Name;

    /// <summary>The views read this as a property, since constrained language mode lets them call no method of ours.</summary>
    public static string GetGrid(PSObject matrix) => MatrixGrid.Format((Matrix)matrix.BaseObject);

    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) => true;

    /// <summary>A failed cast makes the deserializer keep the property bag, so that the cmdlet that gets it can report the cause.</summary>
    public override object? ConvertFrom(PSObject sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase)
    {
        try
        {
            return Reviver.Revive(sourceValue);
        }
        catch (PassivityException exception)
        {
            throw new InvalidCastException(exception.Message, exception);
        }
    }

    public override bool CanConvertFrom(object sourceValue, Type destinationType) => false;

    public override object ConvertFrom(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public override object ConvertTo(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();
}
