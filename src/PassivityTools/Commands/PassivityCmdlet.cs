using PassivityTools.Binding;
using PassivityTools.Core.Numerics;
using PassivityTools.Hosting;

namespace PassivityTools.Commands;

/// <summary>The base of every cmdlet: it owns cancellation, the streams and the rule that a bad item fails only itself.</summary>
public abstract class PassivityCmdlet : PSCmdlet, IDisposable
{
    private readonly CancellationTokenSource _stopping = new();

    private bool? _isVerbose;

    private protected PassivityCmdlet()
    {
    }

    private protected bool IsVerbose => _isVerbose ??= IsBound("Verbose")
        ? LanguagePrimitives.IsTrue(MyInvocation.BoundParameters["Verbose"])
        : GetVariableValue("VerbosePreference")?.ToString() is not (null or "SilentlyContinue" or "Ignore");

    /// <summary>PowerShell calls this however the pipeline ends. The token source stays alive, since a stop can still arrive.</summary>
    public void Dispose()
    {
        Finish();
        GC.SuppressFinalize(this);
    }

    protected override void StopProcessing() => _stopping.Cancel();

    private protected virtual void Finish()
    {
    }

    private protected bool IsBound(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    /// <summary>Does the action, and reports its failure as a non-terminating error that bears the name.</summary>
    private protected void Attempt(string? name, object? target, Action action)
    {
        try
        {
            action();
        }
        catch (PassivityException exception)
        {
            Fail(name, Errors.ToRecord(exception, name, target));
        }
    }

    /// <summary>If errors stop, writing one throws. The script then handles the failure or ends, and nothing is dropped.</summary>
    private protected virtual void Fail(string? name, ErrorRecord error)
    {
        UpstreamErrors.Raising(error);
        WriteError(error);
        object? action = IsBound("ErrorAction") ? MyInvocation.BoundParameters["ErrorAction"] : null;
        UpstreamErrors.Dropped(new Drop(name, error, IsSilenced: action is ActionPreference.SilentlyContinue or ActionPreference.Ignore));
    }

    private protected virtual void Terminate(PassivityException exception) => ThrowTerminatingError(Errors.ToRecord(exception, null, null));

    /// <summary>Evaluates a parameter that applies to every item, so that a bad value ends the command at once.</summary>
    private protected T Require<T>(Func<T> value)
    {
        try
        {
            return value();
        }
        catch (PassivityException exception)
        {
            Terminate(exception);
            throw;
        }
    }

    private protected T Compute<T>(string name, int order, Func<T> work) =>
        new Computation(this, name, IsVerbose, _stopping.Token).Run(order, work);

    private protected T Compute<T>(StateSpaceModel model, Func<T> work) => Compute(model.Name, model.StateCount + model.PortCount, work);

    private protected T Compute<T>(NetworkData data, Func<T> work) =>
        Compute(data.Name, (int)Math.Min((long)data.S.Count * data.PortCount, int.MaxValue), work);

    /// <summary>Reads each file or folder that the path names, and hands it on.</summary>
    private protected void ReadEach<T>(string path, bool isLiteral, Func<string, T> read, Action<T, string> use)
        where T : class
    {
        IEnumerable<string> files = [];
        Attempt(path, path, () => files = Paths.Resolve(this, path, isLiteral));
        foreach (string file in files)
        {
            T? content = null;
            Attempt(file, file, () => content = Compute(file, Paths.LikelyOrder(file), () => read(file)));
            if (content is not null)
            {
                Attempt(ModelBinder.NameOf(content), file, () => use(content, file));
            }
        }
    }

    private protected void TraceBackend()
    {
        if (IsVerbose)
        {
            WriteVerbose($"Back end: {Backend.Description}");
        }
    }
}
