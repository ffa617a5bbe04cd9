using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats.Common;

/// <summary>
/// A named item of a file, whatever its format. Its content is read only on demand, so an item that is no part of the model
/// costs little and cannot fail the import.
/// </summary>
/// <param name="Name">As the file spells it.</param>
/// <param name="Description">Such as "3 x 4" or "cell array".</param>
internal sealed record Variable(string Name, string Description)
{
    public Func<Matrix>? Numbers { get; init; }

    /// <summary>The same numbers, allowed more rows than a matrix of a model, in the formats that can tell.</summary>
    public Func<Matrix>? LongList { get; private init; }

    public Func<string>? Text { get; init; }

    public Func<IReadOnlyList<Variable>>? Fields { get; init; }

    /// <summary>The elements of a cell array, column by column.</summary>
    public Func<IReadOnlyList<Variable>>? Items { get; init; }

    /// <summary>The class of an object of MATLAB or Octave.</summary>
    public string? ClassName { get; private init; }

    /// <summary>What such an object stores. It is never searched as a struct is: only a known class gives it a meaning.</summary>
    public Func<IReadOnlyList<Variable>>? Properties { get; init; }

    /// <summary>The sizes of an array or a cell array, in the formats that state them.</summary>
    public long[] Shape { get; init; } = [];

    /// <summary>A second name, by which the user can tell two variables of one name apart.</summary>
    public string? Alias { get; init; }

    /// <summary>True for a list of numbers that is neither row nor column.</summary>
    public bool IsFlat { get; init; }

    /// <summary>True in a MAT-file, which has no flat lists: SciPy saves one as a row or a column, whatever it means.</summary>
    public bool MayBeFlat { get; init; }

    public bool IsBoolean { get; init; }

    /// <summary>True for null and Python's None, as opposed to an empty matrix.</summary>
    public bool IsNull { get; private init; }

    /// <summary>True for one number, truth value, text or null.</summary>
    public bool IsSimple => Description is "1 x 1" or "1" or "number" or "Boolean" or "null" || Text is not null;

    /// <summary>Gives what a deferred variable stands for.</summary>
    public Func<Variable>? Open { get; private init; }

    /// <summary>An array whose shape is known beforehand. <paramref name="read"/> is called only for a matrix within the limits.</summary>
    public static Variable Array(string name, long[] shape, Func<int, int, Matrix> read)
    {
        string description = shape.Length == 0 ? "1 x 1" : string.Join(" x ", shape);
        (long rows, long columns) = (shape.Length > 0 ? shape[0] : 1, shape.Length > 1 ? shape[1] : 1);
        return shape.Skip(2).Any(size => size != 1) ? new Variable(name, description + " array") : new Variable(name, description)
        {
            Shape = shape,
            IsFlat = shape.Length == 1,
            Numbers = () => Read(ModelChecks.MaxStates),
            LongList = () => Read(FileLimits.MaxEntries),
        };

        Matrix Read(int longest)
        {
            FileLimits.RequireShape(name, rows, columns, longest);
            return read((int)rows, (int)columns);
        }
    }

    public static Variable Null(string name) => new(name, "null") { IsNull = true, Numbers = () => Matrix.Empty };

    public static Variable Boolean(string name, bool value) =>
        new(name, "Boolean") { IsBoolean = true, Numbers = () => new Matrix(1, 1, false, [value ? 1 : 0]) };

    public static Variable Cells(string name, long[] shape, Func<IReadOnlyList<Variable>> items) =>
        new(name, $"{string.Join(" x ", shape)} cell array") { Shape = shape, Items = Once(items) };

    public static Variable Object(string name, string className, Func<IReadOnlyList<Variable>>? properties = null) =>
        new(name, $"{className} object") { ClassName = className, Properties = properties is null ? null : Once(properties) };

    /// <summary>A struct past a limit, which fails only if someone looks inside.</summary>
    public static Variable Refused(string name, PassivityException reason) => new(name, "struct") { Fields = () => throw reason };

    /// <summary>A variable that is not even looked at until it is read.</summary>
    public static Variable Deferred(string name, string description, Func<Variable> open)
    {
        open = Once(open);
        return new(name, description) { Open = open, Numbers = () => open().ReadMatrix() };
    }

    /// <summary>A function that does its work when first called, and then repeats the answer.</summary>
    public static Func<T> Once<T>(Func<T> read)
        where T : class
    {
        T? answer = null;
        return () => answer ??= read();
    }

    /// <summary>Of the variables that share a name the last one counts, as when Octave loads a file that was saved with -append.</summary>
    public static IReadOnlyList<Variable> Latest(IEnumerable<Variable> variables) =>
        [.. variables.GroupBy(variable => variable.Name, StringComparer.Ordinal).Select(namesakes => namesakes.Last())];

    /// <summary>What a deferred variable stands for, and any other itself.</summary>
    public Variable Opened() => Open?.Invoke().Opened() ?? this;

    public Matrix ReadMatrix(bool isFlatARow = false)
    {
        if (Open is not null)
        {
            return Open().ReadMatrix(isFlatARow);
        }

        Matrix matrix = Numbers?.Invoke() ?? throw (ClassName is not null
            ? FileErrors.Unreadable($"{this} is not a matrix of numbers. {FileErrors.SavePlainMatrices(Name)}")
            : ModelChecks.Invalid($"{this} is not a matrix of numbers."));
        return IsFlat && isFlatARow ? matrix.Transpose() : matrix;
    }

    /// <summary>The entries, column by column, of an array that may be longer than a side of a model's matrices.</summary>
    public Matrix ReadList() => Opened().LongList?.Invoke() ?? ReadMatrix();

    public override string ToString() => $"{FileErrors.Shorten(Name)} ({FileErrors.Shorten(Description)})";
}
