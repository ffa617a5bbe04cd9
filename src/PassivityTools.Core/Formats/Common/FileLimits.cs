using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats.Common;

/// <summary>What a file may ask for. Readers check these before they allocate.</summary>
internal static class FileLimits
{
    public const int MaxEntries = ModelChecks.MaxStates * ModelChecks.MaxStates;

    /// <summary>Of a text file, and of one compressed variable once unpacked.</summary>
    public const int MaxBytes = 2_000_000_000;

    public const int MaxDepth = 32;

    public const int MaxVariables = 100_000;

    /// <summary>Of a name or a header, in bytes.</summary>
    public const int MaxText = 1 << 20;

    public static PassivityException TooDeep() => TooLarge($"Its variables are nested more than {MaxDepth} deep.");

    /// <param name="longest">The most rows or columns. Only a list of entries may have more than a model's matrices do.</param>
    public static void RequireShape(string name, long rows, long columns, int longest = ModelChecks.MaxStates)
    {
        if (rows < 0 || columns < 0)
        {
            throw FileErrors.Damaged($"{name} has a negative size");
        }

        if (rows > longest || columns > longest || rows * columns > MaxEntries)
        {
            throw MatrixTooLarge($"{name} is {rows} x {columns}");
        }
    }

    public static PassivityException MatrixTooLarge(string fact) => new(
        PassivityError.ModelTooLarge,
        $"{fact}; the limits are {ModelChecks.MaxStates} states and {ModelChecks.MaxPorts} ports. Reduce the model's order first.");

    public static void RequireBytes(string what, long bytes, long limit = MaxBytes)
    {
        if (bytes > limit)
        {
            throw TooLarge($"{what} takes {bytes} bytes; the limit is {limit}.");
        }
    }

    public static void RequireVariables(long count)
    {
        if (count > MaxVariables)
        {
            throw TooLarge($"It has more than {MaxVariables} variables.");
        }
    }

    private static PassivityException TooLarge(string fact) =>
        new(PassivityError.ModelTooLarge, $"{fact} Save the model's matrices alone in a MAT-file.");
}
