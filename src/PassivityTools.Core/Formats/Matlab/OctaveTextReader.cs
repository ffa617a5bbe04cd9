using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Text;

namespace PassivityTools.Core.Formats.Matlab;

/// <summary>Octave's text format, which its save command writes by default: a tree of variables, listed parent first.</summary>
internal static class OctaveTextReader
{
    /// <summary>Looks for a name with a type after it, among the comments that open the file.</summary>
    public static bool Recognizes(ReadOnlyMemory<byte> text)
    {
        var lines = new Lines(text);
        bool isAfterName = false;
        while (lines.TryNext(out ReadOnlySpan<byte> line) && line.TrimStart(" \t"u8) is [] or [(byte)'#' or (byte)'%', ..])
        {
            string? key = OctaveValue.Keyword(line)?.Key;
            if (isAfterName && key == "type")
            {
                return true;
            }

            isAfterName = key == "name" || (isAfterName && key is null);
        }

        return false;
    }

    public static IReadOnlyList<Variable> Read(ReadOnlyMemory<byte> text)
    {
        var file = new Parent([], long.MaxValue);
        var parents = new Stack<Parent>([file]);
        var lines = new Lines(text);
        int count = 0;
        for (string? name = OctaveValue.Read(lines, "").NextName; name is not null;)
        {
            Parent parent = parents.Peek();
            (OctaveValue value, name) = OctaveValue.Read(lines, parent.ChildName ?? name);
            Parent children = Adopt(parent, value);
            FileLimits.RequireVariables(count += parent.Variables is null ? 0 : 1);
            if (--parent.Missing == 0)
            {
                parents.Pop();
            }

            if (children.Missing > 0)
            {
                parents.Push(children);
            }
        }

        if (parents.Count > 1)
        {
            throw FileErrors.Truncated();
        }

        if (text.Span.TrimEnd(" \t"u8) is not [.., (byte)'\n' or (byte)'\r'])
        {
            ComputeContext.Warn($"The Octave file does not end with a line break, so its last number may have been cut short.");
        }

        return Variable.Latest(file.Variables!);
    }

    /// <summary>Enters a value in its parent, and returns the parent of the values that are nested in it.</summary>
    private static Parent Adopt(Parent parent, OctaveValue value)
    {
        if (parent.WrapsFieldsInCells)
        {
            return new Parent(value.Children == 1 ? parent.Variables : null, value.Children)
            {
                ChildName = value.Name,
                IsInObject = parent.IsInObject,
            };
        }

        bool isObject = value.Type == "class", isOfUse = value.IsSingleStruct || isObject || (value.Type == "cell" && parent.IsInObject);
        List<Variable>? children = isOfUse && parent.Variables is not null ? [] : null;
        parent.Variables?.Add(children is null ? value.ToVariable() : value.ToContainer(children));
        return new Parent(children, value.Children)
        {
            WrapsFieldsInCells = isObject || value.Type == "struct",
            IsInObject = isObject || parent.IsInObject,
        };
    }

    /// <summary>Its variables are null where the children are of no use, as in a cell array that is no part of an object.</summary>
    private sealed class Parent(List<Variable>? variables, long children)
    {
        public List<Variable>? Variables => variables;

        public long Missing { get; set; } = children;

        public bool WrapsFieldsInCells { get; init; }

        public bool IsInObject { get; init; }

        public string? ChildName { get; init; }
    }
}
