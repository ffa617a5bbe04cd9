using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Text;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Formats.Matlab;

/// <summary>One value in Octave's text format: "# key: value" lines, then numbers or text, up to the next "# name:".</summary>
internal sealed class OctaveValue(string name)
{
    private readonly Dictionary<string, string> _keys = [];
    private long[]? _dimensions;
    private Lines _data = new(default);
    private ReadOnlyMemory<byte> _text;

    public string Name => name;

    public string Type { get; private set; } = "";

    public bool IsSingleStruct => Type == "scalar struct" || (Type == "struct" && Entries == 1);

    /// <summary>How many of the values that follow are nested in this one.</summary>
    public long Children => Type switch
    {
        "cell" => Entries,
        "lazy_index" => 1,
        "scalar struct" or "struct" or "class" or "list" => Size("length"),
        "function handle" when _keys.ContainsKey("length") => Size("length"),
        _ => 0,
    };

    private bool IsText => Type is "string" or "sq_string" or "null_string" or "null_sq_string";

    private long[] Shape => _dimensions ?? (_keys.ContainsKey("rows") || Type.EndsWith("matrix", StringComparison.Ordinal)
        ? Type == "permutation matrix" ? [Size("size"), Size("size")] : [Size("rows"), Size("columns")]
        : [1, 1]);

    private long Entries => (long)Shape.Aggregate(1.0, (product, size) => Math.Min(product * size, 1e18));

    public static (string Key, string Value)? Keyword(ReadOnlySpan<byte> line) =>
        line.TrimStart(" \t"u8) is [(byte)'#' or (byte)'%', .. var comment] && comment.IndexOf((byte)':') is > 0 and < 16 and var colon
            ? (Lines.Decode(comment[..colon]).Trim(), Lines.Decode(comment[(colon + 1)..]).Trim())
            : null;

    /// <summary>Notes the keys and where the data start, and passes over the data.</summary>
    public static (OctaveValue Value, string? NextName) Read(Lines lines, string name)
    {
        var value = new OctaveValue(name);
        (ReadOnlyMemory<byte> start, int linesBefore) = (lines.Rest, lines.Number);
        for (int unread = start.Length; ; unread = lines.Rest.Length)
        {
            bool isEnd = !lines.TryNext(out ReadOnlySpan<byte> line);
            (string Key, string Value)? keyword = Keyword(line);
            if (isEnd || keyword?.Key == "name")
            {
                value._data = new Lines(start[..^unread], linesBefore);
                return name.Length > 0 && value.Type.Length == 0 ? throw FileErrors.Truncated() : (value, keyword?.Value);
            }

            if (keyword
                is ("type" or "rows" or "columns" or "ndims" or "nnz" or "length" or "elements" or "size" or "orient" or "classname", _))
            {
                value.Note(keyword.Value.Key, keyword.Value.Value, lines);
                (start, linesBefore) = (lines.Rest, lines.Number);
            }
        }
    }

    /// <summary>A struct, object or cell array, with the list that receives the values nested in it.</summary>
    public Variable ToContainer(List<Variable> children) => Type switch
    {
        "class" => Variable.Object(name, _keys.GetValueOrDefault("classname", "class"), () => children),
        "cell" => Variable.Cells(name, Shape, () => children),
        _ => new Variable(name, "struct") { Fields = () => children },
    };

    public Variable ToVariable() => Type switch
    {
        _ when IsText && _keys.GetValueOrDefault("elements") is "0" or "1" =>
            new Variable(name, "text") { Text = () => Lines.Decode(_text.Span) },
        "range" or "double_range" => new Variable(name, "range") { Numbers = ReadRange },
        "bool" => Variable.Array(name, Shape, ReadMatrix) with { IsBoolean = true },
        _ when Type.Split(' ')[^1] is "scalar" or "matrix" or "null_matrix" => Variable.Array(name, Shape, ReadMatrix),
        _ => new Variable(name, Type == "struct" ? "struct array" : Type),
    };

    private void Note(string key, string value, Lines lines)
    {
        _keys[key] = value;
        if (key == "type")
        {
            Type = value.Replace("global ", "", StringComparison.Ordinal);
        }
        else if (key == "ndims")
        {
            _dimensions = lines.NextSizes();
        }

        // Text may hold anything, also lines that look like keys, so it is passed over by its length.
        if (IsText && key is "length" or "ndims")
        {
            ReadOnlyMemory<byte> rest = lines.Rest;
            long length = key == "length" ? Size(key) : Entries;
            _text = length <= rest.Length ? rest[..(int)length] : throw FileErrors.Truncated();
            while (rest.Length - lines.Rest.Length < length)
            {
                lines.TryNext(out _);
            }
        }
    }

    private long Size(string key) => Lines.ToSize(_keys.GetValueOrDefault(key) ?? throw FileErrors.Damaged($"{name} has no '{key}' line"));

    private Matrix ReadMatrix(int rows, int columns)
    {
        Lines lines = _data.Fork();
        var matrix = new Matrix(rows, columns, Type.Contains("complex", StringComparison.Ordinal));
        bool isSparse = Type.StartsWith("sparse", StringComparison.Ordinal), isPermutation = Type == "permutation matrix";
        bool isDiagonal = Type.EndsWith("diagonal matrix", StringComparison.Ordinal), isByColumns = _dimensions is not null;
        long count = isSparse ? Size("nnz")
            : isDiagonal || isPermutation ? Math.Min(rows, columns)
            : isByColumns || columns == 0 ? rows * columns
            : rows;
        for (int k = 0; k < count; k++)
        {
            Complex[] numbers = lines.NextNumbers(name, isSparse ? 3 : isDiagonal || isPermutation || isByColumns ? 1 : columns);
            for (int j = 0; j < (isSparse ? 1 : numbers.Length); j++)
            {
                (double row, double column, Complex entry) = isSparse ? (numbers[0].Real - 1, numbers[1].Real - 1, numbers[2])
                    : isPermutation && _keys.GetValueOrDefault("orient") == "c" ? (numbers[0].Real - 1, k, 1)
                    : isPermutation ? (k, numbers[0].Real - 1, 1)
                    : isDiagonal ? (k, k, numbers[0])
                    : isByColumns ? (k % rows, k / rows, numbers[0])
                    : (k, j, numbers[j]);
                SparseEntries.Add(matrix, name, row, column, entry);
            }
        }

        lines.RequireEnd(name);
        return matrix;
    }

    private Matrix ReadRange()
    {
        Complex[] numbers = _data.Fork().NextNumbers(name, 3);
        (double first, double limit, double step) = (numbers[0].Real, numbers[1].Real, numbers[2].Real);

        // With no step, the limit is the count. Otherwise a last entry that passes the limit by rounding is the limit.
        const double Rounding = 4 * Precision.Epsilon;
        double count = step == 0 ? limit : Math.Floor(((limit - first) / step * (1 + Rounding)) + 1);
        long columns = count > 0 ? (long)Math.Min(count, 1e18) : 0;
        FileLimits.RequireShape(name, 1, columns);
        return Matrix.Build(1, (int)columns, (_, k) => Math.Clamp(first + (k * step), Math.Min(first, limit), Math.Max(first, limit)));
    }
}
