using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;
using PassivityTools.Binding;

namespace PassivityTools.Commands;

/// <summary>
/// The base of the cmdlets that take a model and then one mandatory argument, so that both <c>Export $m x.json</c> and
/// <c>$m | Export x.json</c> work. A subclass declares that argument at position 1, in the parameter set <see cref="ModelFirst"/>.
/// </summary>
/// <remarks>
/// PowerShell gives the first unnamed argument to -Model even when models are piped. In that case alone, a dynamic parameter in a set
/// of its own receives the pipeline, and the value that -Model caught moves on to position 1.
/// </remarks>
public abstract class ModelAndArgumentCmdlet : ModelCmdlet, IDynamicParameters
{
    private protected const string ModelFirst = nameof(ModelFirst);

    private RuntimeDefinedParameter? _pipedModel;

    /// <summary>An argument that is computed anew for each piped item.</summary>
    private ScriptBlock? _delayedArgument;

    private protected ModelAndArgumentCmdlet()
    {
    }

    private PropertyInfo Argument =>
        GetType().GetProperties().First(property => property.GetCustomAttribute<ParameterAttribute>(inherit: false)?.Position == 1);

    public object? GetDynamicParameters()
    {
        if (!MyInvocation.ExpectingInput || !IsBound(nameof(Model)) || IsBound(Argument.Name))
        {
            return null;
        }

        var piped = new ParameterAttribute { ValueFromPipeline = true, ParameterSetName = "ModelPiped", DontShow = true };
        _pipedModel = new RuntimeDefinedParameter("PipedModel", typeof(object), [piped]);
        return new RuntimeDefinedParameterDictionary { [_pipedModel.Name] = _pipedModel };
    }

    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        if (_pipedModel is null)
        {
            return;
        }

        bool mayVary = Argument.GetCustomAttribute<ParameterAttribute>(inherit: false)!.ValueFromPipelineByPropertyName;
        _delayedArgument = mayVary ? Values.Unwrap(Model) as ScriptBlock : null;
        if (_delayedArgument is null)
        {
            SetArgument(Model);
        }
    }

    protected override void ProcessRecord()
    {
        if (_pipedModel is not null)
        {
            Model = _pipedModel.Value;
        }

        if (_delayedArgument?.InvokeWithContext(null, [new PSVariable("_", Model)], Model) is { } output)
        {
            SetArgument(output is [var only] ? only : output);
        }

        base.ProcessRecord();
    }

    /// <summary>Does what PowerShell's binder would have done with the value.</summary>
    private void SetArgument(object? value)
    {
        PropertyInfo argument = Argument;
        try
        {
            value = argument.GetCustomAttributes<ArgumentTransformationAttribute>()
                .Aggregate(value, (current, transformation) => transformation.Transform(null, current));
        }
        catch (ArgumentTransformationMetadataException error)
        {
            Refuse(error.Message);
        }

        if (Values.Unwrap(value) is not (IConvertible or FileSystemInfo or PathInfo))
        {
            Refuse($"It is {Values.Describe(value)}.");
        }

        argument.SetValue(this, LanguagePrimitives.ConvertTo(value, argument.PropertyType, CultureInfo.InvariantCulture));
    }

    [DoesNotReturn]
    private void Refuse(string cause)
    {
        var error = new ParameterBindingException($"The models come from the pipeline, so the argument is -{Argument.Name}. {cause}");
        ThrowTerminatingError(new ErrorRecord(error, "ParameterArgumentTransformationError", ErrorCategory.InvalidArgument, null));
        throw error;
    }
}
