using PassivityTools.Core.Formats.Common;

namespace PassivityTools.Core.Formats.Touchstone;

internal static class TouchstoneErrors
{
    public static PassivityException AtLine(int line, FormattableString cause) =>
        FileErrors.Unreadable($"Line {line}: {FormattableString.Invariant(cause)}.");
}
