using System.Collections.ObjectModel;

namespace PassivityTools.Core.Models;

/// <summary>A read-only list whose text is that of its items, so that it fits in a cell of a table.</summary>
internal sealed class ValueList<T>(IList<T> items) : ReadOnlyCollection<T>(items)
{
    public override string ToString() => string.Join("; ", this);
}
