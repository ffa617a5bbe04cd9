namespace PassivityTools.Binding;

/// <summary>Lets a parameter take an object, such as a row of Import-Csv, for the path in its Path property.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class PathPropertyAttribute : ArgumentTransformationAttribute
{
    /// <summary>An object with one of these names a file exactly, and binds by that name.</summary>
    private static readonly string[] LiteralNames = ["LiteralPath", "PSPath", "FullName"];

    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData) => Values.Unwrap(inputData) switch
    {
        object?[] items => Array.ConvertAll(items, PathOf),
        _ => PathOf(inputData)!,
    };

    private static object? PathOf(object? item) =>
        Values.Unwrap(item) is { } owner and not string && Array.TrueForAll(LiteralNames, name => Values.Member(owner, name) is null)
            ? Values.Member(owner, "Path") ?? item
            : item;
}
