namespace PassivityTools.Core.Reports;

/// <summary>The notes of one entry, as they are gathered.</summary>
internal sealed class ReportNotes : List<string>
{
    /// <summary>Null, with a note and a warning, for a part of the entry that cannot be computed.</summary>
    public T? Attempt<T>(string what, Func<T> compute)
        where T : class
    {
        try
        {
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
