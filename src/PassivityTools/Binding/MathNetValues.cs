using PassivityTools.Core.Formats.Common;

namespace PassivityTools.Binding;

/// <summary>
/// MathNet's matrices and numbers, told by the names of their types. The caller's copy of that library is never the one that the core
/// has loaded, and may be of any version. Its vectors need nothing here, since they are lists.
/// </summary>
internal static class MathNetValues
{
    public static bool IsMatrix(object value)
    {
        Type? type = value.GetType();
        while (type is not (null or { Namespace: "MathNet.Numerics.LinearAlgebra", Name: "Matrix`1" }))
        {
            type = type.BaseType;
        }

        return type is not null;
    }

    /// <summary>The entries as a rectangular array. A sparse matrix may be far too large for that.</summary>
    public static Array ToArray(object matrix, string name)
    {
        FileLimits.RequireShape(name, Property<int>(matrix, "RowCount"), Property<int>(matrix, "ColumnCount"));
        return (Array)matrix.GetType().GetMethod("ToArray", Type.EmptyTypes)!.Invoke(matrix, null)!;
    }

    /// <summary>The value of a complex number in single precision; null for anything else.</summary>
    public static Complex? AsComplex(object value) => value.GetType() is { Name: "Complex32", Namespace: "MathNet.Numerics" }
        ? new Complex(Property<float>(value, "Real"), Property<float>(value, "Imaginary"))
        : null;

    private static T Property<T>(object owner, string name) => (T)owner.GetType().GetProperty(name)!.GetValue(owner)!;
}
