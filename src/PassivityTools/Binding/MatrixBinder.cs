using System.Collections;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Text;
using PassivityTools.Core.Models;
using PassivityTools.Serialization;

namespace PassivityTools.Binding;

/// <summary>Makes a Matrix of nested arrays, a rectangular array, a MathNet matrix, a number, text, or a matrix read from JSON.</summary>
internal static class MatrixBinder
{
    /// <summary>A flat list gives one row.</summary>
    public static Matrix Bind(object? value, string name)
    {
        value = Reviver.Revive(value);
        return value switch
        {
            Matrix matrix => matrix,
            _ when AsText(value) is { } text => MatrixText.Parse(text, name),
            double[,] grid => Matrix.FromArray(grid),
            Array { Rank: 2 } grid => Build(
                grid.GetLength(0), grid.GetLength(1), (i, j) => grid.GetValue(grid.GetLowerBound(0) + i, grid.GetLowerBound(1) + j), name),
            IList list => FromList(list, name),
            _ when Values.TryNumber(value, out _) => Build(1, 1, (_, _) => value, name),
            not null when MathNetValues.IsMatrix(value) => Bind(MathNetValues.ToArray(value, name), name),
            not null when (Values.Member(value, "Real") ?? Values.Member(value, "re")) is IList real =>
                FromParts(real, Values.Member(value, "Imaginary") ?? Values.Member(value, "im"), name),
            _ => throw NoMatrix(value, name),
        };
    }

    public static PassivityException NoMatrix(object? value, string name) => ModelChecks.Invalid(
        $"{name} is {(value is null ? "missing" : Values.Describe(value))}. Give a number, arrays, or text such as '[1 2; 3 4]'.");

    /// <summary>PowerShell flattens a list of one row, and NumPy prints a vector as one, so either can mean a row or a column.</summary>
    public static Matrix BindVector(object? value, string name, bool flatIsColumn)
    {
        Matrix matrix = Bind(value, name);
        return flatIsColumn && matrix.Rows == 1 && MayBeFlat(Values.Unwrap(value)) ? matrix.Transpose() : matrix;
    }

    /// <summary>A row or a column of numbers. Null is none.</summary>
    public static Complex[] BindList(object? value, string name)
    {
        Matrix vector = value is null ? Matrix.Empty : Bind(value, name);
        return Math.Min(vector.Rows, vector.Columns) <= 1
            ? vector.AsComplex().ComplexData.ToArray()
            : throw ModelChecks.Invalid($"{name} is {vector.Rows} x {vector.Columns}, but it must be a list of numbers.");
    }

    /// <summary>A member of a hashtable or an object, as the rules for files take it.</summary>
    public static Variable ToVariable(string name, object? value) => value switch
    {
        null => Variable.Null(name),
        bool or SwitchParameter when name.Length > 1 => Variable.Boolean(name, LanguagePrimitives.IsTrue(value)),
        _ => new Variable(name, value is string or Enum ? "text" : Values.TryNumber(value, out _) ? "number" : Values.Describe(value))
        {
            Text = value is string or Enum ? () => $"{value}" : null,
            Numbers = () => Bind(value, name),
            MayBeFlat = MayBeFlat(value),
        },
    };

    /// <summary>The -X parameter; null if it was not given.</summary>
    public static Matrix? BindStorage(object? value)
    {
        try
        {
            return value is null ? null : Bind(value, "X");
        }
        catch (PassivityException exception)
        {
            throw new PassivityException(PassivityError.InvalidStorageMatrix, exception.Message);
        }
    }

    /// <summary>Text, or the lines of a text as Get-Clipboard and Get-Content give them; null for anything else.</summary>
    private static string? AsText(object? value)
    {
        if (value is not IList list || list.Cast<object?>().Any(item => Values.Unwrap(item) is not string))
        {
            return value as string;
        }

        string[] lines = [.. list.Cast<object>().Select(line => $"{line}")];
        return Array.Exists(lines, line => !Values.TryNumber(line, out _) && (line.Length == 0 || line.AsSpan().ContainsAny(" \t[")))
            ? string.Join('\n', lines)
            : null;
    }

    private static bool MayBeFlat(object? value) =>
        AsText(value) is { } text ? text.AsSpan().Count('[') < 2 : value is IList list and not Array { Rank: 2 } && IsFlat(list);

    private static bool IsFlat(IList list) => !list.Cast<object?>().Any(item => Values.Unwrap(item) is IList);

    private static Matrix FromList(IList list, string name)
    {
        if (list is Array { Rank: > 2 })
        {
            throw ModelChecks.Invalid($"{name} has more than two dimensions.");
        }

        IList[] rows = IsFlat(list) ? [list] : [.. list.Cast<object?>().Select(row => Values.Unwrap(row) as IList ?? new[] { row })];
        int ragged = Array.FindIndex(rows, row => row.Count != rows[0].Count);
        return ragged < 0
            ? Build(list.Count == 0 ? 0 : rows.Length, rows[0].Count, (i, j) => rows[i][j], name)
            : throw ModelChecks.Invalid(
                $"{name} is ragged: row 1 has {rows[0].Count} entries and row {ragged + 1} has {rows[ragged].Count}.");
    }

    private static Matrix FromParts(IList real, object? imaginary, string name)
    {
        Matrix re = Bind(real, name);
        if (imaginary is null)
        {
            return re;
        }

        Matrix im = Bind(imaginary as IList ?? new[] { imaginary }, name);
        return (re.Rows, re.Columns) == (im.Rows, im.Columns) && !re.IsComplex && !im.IsComplex
            ? Matrix.BuildComplex(re.Rows, re.Columns, (i, j) => new Complex(re.At(i, j).Real, im.At(i, j).Real)).RealIfPossible()
            : throw ModelChecks.Invalid($"The real and imaginary parts of {name} differ in shape, or are not real.");
    }

    private static Matrix Build(int rows, int columns, Func<int, int, object?> entry, string name) =>
        Matrix.BuildComplex(rows, columns, (i, j) => Values.TryNumber(entry(i, j), out Complex number)
            ? number
            : throw ModelChecks.Invalid($"{name} needs a number in row {i + 1}, column {j + 1}, but has {Values.Describe(entry(i, j))}."))
        .RealIfPossible();
}
