using System.Collections;
using PassivityTools.Binding;
using PassivityTools.Core;
using PassivityTools.Core.Models;
using PassivityTools.Serialization;

namespace PassivityTools.Commands;

/// <summary>The base of the cmdlets that take models: it turns whatever arrives in -Model into one model after another.</summary>
public abstract class ModelCmdlet : PassivityCmdlet
{
    /// <summary>A list can hold itself.</summary>
    private const int DeepestList = 4;

    private protected ModelCmdlet()
    {
    }

    /// <summary>Null is let in so that it fails like any other item that is no model, where a gate can count it.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public virtual object? Model { get; set; }

    /// <summary>Whether Touchstone files are read, for a cmdlet that overrides <see cref="Process(NetworkData)"/>.</summary>
    private protected virtual bool TakesData => false;

    protected override void BeginProcessing() => TraceBackend();

    protected override void ProcessRecord() => ProcessItem(Model, 0);

    private protected abstract void Process(ModelInput input);

    private protected virtual void Process(NetworkData data) =>
        throw ModelChecks.Invalid("This is sampled data, not a model.", Remedy.FitModel);

    private protected virtual StateSpaceModel Read(string path) => ModelFile.Read(path);

    private protected virtual ModelInput Bind(object? item)
    {
        ModelInput input = ModelBinder.Bind(item);
        return input.Model.PortCount > 0 ? input : throw ModelChecks.Invalid("This is a bare matrix A. A model needs B and C too.");
    }

    /// <summary>Computes one result for the input and writes it.</summary>
    private protected void WriteResult(ModelInput input, Func<object> work) => WriteObject(Compute(input.Model, work));

    private protected virtual bool IsPath(string text) => true;

    private void ProcessItem(object? item, int depth)
    {
        switch (Values.Unwrap(item))
        {
            case string path when IsPath(path):
                ReadEach(path, isLiteral: false, ReadFile, ProcessFile);
                break;
            case FileSystemInfo file:
                ReadEach(file.FullName, isLiteral: true, ReadFile, ProcessFile);
                break;
            case PathInfo location:
                ReadEach(location.Path, isLiteral: true, ReadFile, ProcessFile);
                break;
            case PSObject copy when Values.DeserializedFilePath(copy) is { } path:
                ReadEach(path, isLiteral: true, ReadFile, ProcessFile);
                break;
            case ICollection items and not IDictionary when depth < DeepestList && !Values.IsNumeric(items):
                foreach (object? each in items)
                {
                    ProcessItem(each, depth + 1);
                }

                break;
            case var other:
                Attempt(ModelBinder.NameOf(other), item, () => ProcessObject(other));
                break;
        }
    }

    private void ProcessObject(object? item)
    {
        item = Reviver.Revive(item);
        if ((item as NetworkData ?? (item as NetworkTestResult)?.Data) is { } data)
        {
            Process(data);
        }
        else
        {
            Process(Compute(ModelBinder.NameOf(item) ?? "", order: 0, () => Bind(item)));
        }
    }

    private object ReadFile(string path) => TakesData && TouchstoneFile.Recognizes(path) ? TouchstoneFile.Read(path) : Read(path);

    private void ProcessFile(object content, string path)
    {
        if (content is NetworkData data)
        {
            Process(data);
        }
        else
        {
            Process(new ModelInput((StateSpaceModel)content, Source: path));
        }
    }
}
