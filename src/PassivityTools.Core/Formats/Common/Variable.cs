using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats.Common;

/// <summary>
/// A named item of a file, whatever its format. Its content is read only on demand, so an item that is no part of the model
/// costs little and cannot fail the import.
/// </summary>
internal sealed class Variable(string name, string description)
{
    public string Name { get; } = name;

    /// <summary>Such as "3 x 4" or "cell array".</summary>
    public string Description { get; } = description;

    public Func<Matrix>? Numbers { get; init; }

    /// <summary>The same numbers, allowed more rows than a matrix of a model, in the formats that can tell.</summary>
    public Func<Matrix>? LongList { get; private init; }

    public Func<string>? Text { get; init; }

    public Func<IReadOnlyList<Variable>>? Fields { get; init; }

    /// <summary>A second name, by which the user can tell two variables of one name apart.</summary>
    public string? Alias { get; init; }

    /// <summary>True for a list of numbers that is neither row nor column.</summary>
    public bool IsFlat { get; init; }

    /// <summary>True for an object of MATLAB or Octave, whose content only those programs can read.</summary>
    public bool IsObject { get; private init; }

    /// <summary>Gives what a deferred variable stands for.</summary>
    public Func<Variable>? Open { get; private init; }

    /// <summary>An array whose shape is known beforehand. <paramref name="read"/> is called only for a matrix within the limits.</summary>
    public static Variable Array(string name, long[] shape, Func<int, int, Matrix> read)
    {
        string description = shape.Length == 0 ? "1 x 1" : string.Join(" x ", shape);
        (long rows, long columns) = (shape.Length > 0 ? shape[0] : 1, shape.Length > 1 ? shape[1] : 1);
        for (int k = 2; k < shape.Length; k++)
        {
            if (shape[k] != 1)
            {
                return new Variable(name, description + " array");
            }
        }

        return new Variable(name, description)
        {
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

    public static Variable Object(string name, string className) => new(name, $"{className} object") { IsObject = true };

    /// <summary>A struct past a limit, which fails only if someone looks inside.</summary>
    public static Variable Refused(string name, PassivityException reason) => new(name, "struct") { Fields = () => throw reason };

    /// <summary>A variable that is not even looked at until it is read.</summary>
    public static Variable Deferred(string name, string fileName, Func<Variable> open) =>
        new(name, fileName) { Alias = fileName, Open = open, Numbers = () => open().ReadMatrix() };

    public Matrix ReadMatrix(bool isFlatARow = false)
    {
        if (Open is not null)
        {
            return Open().ReadMatrix(isFlatARow);
        }

        Matrix matrix = Numbers?.Invoke() ?? throw (IsObject
            ? FileErrors.Unreadable($"{this} cannot be read. {FileErrors.SavePlainMatrices(Name)}")
            : ModelChecks.Invalid($"{this} is not a matrix of numbers."));
        return IsFlat && isFlatARow ? matrix.Transpose() : matrix;
    }

    public override string ToString() => $"{FileErrors.Shorten(Name)} ({FileErrors.Shorten(Description)})";
}
