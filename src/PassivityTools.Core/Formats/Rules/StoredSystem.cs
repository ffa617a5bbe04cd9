using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats.Rules;

/// <summary>A system as its source has it, before the ports are picked. Only the picked ones of a transfer matrix need states.</summary>
/// <param name="Outputs">How many it has.</param>
/// <param name="Inputs">How many it has.</param>
/// <param name="Realize">Gives the system of some outputs and some inputs, counted from 0.</param>
internal sealed record StoredSystem(int Outputs, int Inputs, Func<int[], int[], SystemMatrices> Realize)
{
    /// <summary>{A, B, C, D, E}, plus s·slope if there is such a term.</summary>
    public static StoredSystem Of(SystemMatrices system, Matrix? slope = null) => new(system.Outputs, system.Inputs, (outputs, inputs) =>
        slope is null ? system.Select(outputs, inputs) : system.Select(outputs, inputs).PlusDerivative(slope.Select(outputs, inputs)));

    /// <summary>A transfer matrix. Entries of one column that have the same A and B, as a common denominator gives, share states.</summary>
    public static StoredSystem OfEntries(int outputCount, int inputCount, Func<int, int, SystemMatrices> entry) =>
        new(outputCount, inputCount, (outputs, inputs) => SystemMatrices.Assemble(
            outputs.Length, inputs.Length, inputs.SelectMany((input, j) => Column(outputs, input, entry).Select(part => (part, 0, j)))));

    public static int[] All(int count) => [.. Enumerable.Range(0, count)];

    private static List<SystemMatrices> Column(int[] outputs, int input, Func<int, int, SystemMatrices> entry)
    {
        var parts = new List<SystemMatrices>();
        for (int i = 0; i < outputs.Length; i++)
        {
            ComputeContext.ThrowIfCancelled();
            SystemMatrices own = entry(outputs[i], input);
            Matrix toOutput = Matrix.Build(outputs.Length, 1, (row, _) => row == i ? 1 : 0);
            (Matrix c, Matrix d) = (toOutput * own.C, toOutput * own.D);
            if (parts.FindIndex(part => Same(part.A, own.A) && Same(part.B, own.B) && Same(part.E, own.E)) is >= 0 and int twin)
            {
                parts[twin] = parts[twin] with { C = parts[twin].C + c, D = parts[twin].D + d };
            }
            else
            {
                parts.Add(own with { C = c, D = d });
                ModelChecks.RequireSize(parts.Sum(part => part.States), outputs.Length);
            }
        }

        return parts;
    }

    private static bool Same(Matrix? x, Matrix? y) =>
        x is null || y is null ? x == y : x.IsComplex == y.IsComplex && x.Data.SequenceEqual(y.Data);
}
