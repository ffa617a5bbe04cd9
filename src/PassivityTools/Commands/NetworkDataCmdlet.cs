using System.Collections;
using PassivityTools.Binding;
using PassivityTools.Serialization;

namespace PassivityTools.Commands;

/// <summary>The base of the cmdlets that take network data and no models. A subclass declares the parameter that it arrives in.</summary>
public abstract class NetworkDataCmdlet : PassivityCmdlet
{
    private protected NetworkDataCmdlet()
    {
    }

    private protected abstract void Process(NetworkData data);

    /// <summary>Processes network data, a fit, a deserialized copy of either, a path or a file, or a list of any of these.</summary>
    private protected void ProcessInput(object? input)
    {
        IEnumerable items = Values.Unwrap(input) is ICollection list and not IDictionary ? list : new[] { input };
        foreach (object? item in items)
        {
            switch (Values.Unwrap(item))
            {
                case string path:
                    ProcessFiles(path, isLiteral: false);
                    break;
                case FileSystemInfo file:
                    ProcessFiles(file.FullName, isLiteral: true);
                    break;
                case PSObject copy when Values.DeserializedFilePath(copy) is { } path:
                    ProcessFiles(path, isLiteral: true);
                    break;
                case var other:
                    Attempt(ModelBinder.NameOf(other), item, () => Process(Bind(other)));
                    break;
            }
        }
    }

    private protected void ProcessFiles(string path, bool isLiteral) =>
        ReadEach(path, isLiteral, TouchstoneFile.Read, (data, _) => Process(data));

    private static NetworkData Bind(object? item) => Reviver.Revive(item) switch
    {
        NetworkData data => data,
        FitResult fit => fit.Data,
        { } owner when Reviver.Revive(Values.Member(owner, "Data")) is NetworkData data => data,
        _ => throw new PassivityException(
            PassivityError.InvalidModel,
            $"The input is {Values.Describe(item)}. Give network data from Import-Touchstone, a fit, or the path of a Touchstone file."),
    };
}
