namespace PassivityTools.Core.Reports;

/// <summary>The notes of one entry, as they are gathered.</summary>
internal sealed class ReportNotes : List<string>
{
    /// <summary>Computes a part of the entry, whose warnings become notes. Null, with a note and a warning, if it fails.</summary>
    public T? Attempt<T>(string what, Func<T> compute)
        where T : class
    {
        try
        {
            ComputeContext outer = ComputeContext.Current;
            using IDisposable scope = new ComputeContext
            {
                Cancellation = outer.Cancellation,
                OnProgress = outer.OnProgress,
                OnTrace = outer.OnTrace,
                Advice = outer.Advice,
                OnWarning = Add,
            }.Enter();
            return compute();
        }
        catch (PassivityException error)
        {
            Add(ComputeContext.WithAdvice($"{what} could not be computed. {error.Message}", error.Remedy));
            ComputeContext.Warn($"{this[^1]}");
            return null;
        }
    }
}
