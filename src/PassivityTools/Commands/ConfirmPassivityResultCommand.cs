using System.Collections;
using PassivityTools.Binding;
using PassivityTools.Core.Models;
using PassivityTools.Serialization;

namespace PassivityTools.Commands;

[Cmdlet(VerbsLifecycle.Confirm, "PassivityResult")]
[OutputType(typeof(PassivityConfirmation))]
public sealed class ConfirmPassivityResultCommand : PassivityCmdlet
{
    /// <summary>Null is let in so that it fails like any other item that is no result.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("InputObject")]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public object? Result { get; set; }

    protected override void ProcessRecord()
    {
        foreach (object? item in Values.Unwrap(Result) as IList ?? new[] { Result })
        {
            Attempt(ModelBinder.NameOf(Values.Unwrap(item)), item, () => WriteObject(Confirm(Reviver.Revive(item))));
        }
    }

    private PassivityConfirmation Confirm(object? item) => item switch
    {
        ModelResult result => Compute(result.Model, () => SecondOpinion.Of(result)),
        NetworkTestResult result => Compute(result.Data, () => SecondOpinion.Of(result)),
        StateSpaceModel or NetworkData or string or FileSystemInfo => throw ModelChecks.Invalid(
            "This is a model, data or a path, which makes no claim. Pipe it through Test-Passivity -Detailed or another analysis first, "
            + "or read a saved result with Import-Clixml."),
        bool => throw ModelChecks.Invalid("A Boolean carries no model to check. Use Test-Passivity -Detailed, which gives the result."),
        _ => throw ModelChecks.Invalid(
            $"The input is {Values.Describe(item)}, and no result. A result survives Export-Clixml, but not Select-Object, JSON or CSV."),
    };
}
