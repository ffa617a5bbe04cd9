using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Models;
using static System.FormattableString;

namespace PassivityTools.Core.Formats.Rules;

/// <summary>
/// A model's delays, under MATLAB's names. A discrete delay of k samples becomes k states. A continuous one has no finite realization,
/// and is refused: e^(−sτ) turns the phase without bound, so the model without it says nothing about passivity.
/// </summary>
internal sealed class ModelDelays(Scope scope, double sampleTime)
{
    private const string Input = "InputDelay", Output = "OutputDelay", Path = "IODelay", Internal = "InternalDelay";

    /// <summary>The lengths in samples.</summary>
    public static long[] Samples(string name, IEnumerable<Complex> delays, double sampleTime) => [.. delays.Select(delay =>
        delay == 0 ? 0
        : sampleTime == 0 ? throw ModelChecks.Invalid(
            Invariant($"Its {name} is {delay.Real}. A continuous delay has no state-space model, and cannot be left out. ")
            + "Sample the model or approximate the delay before you save it (c2d or pade in MATLAB).")
        : delay.Imaginary == 0 && delay.Real > 0 && double.IsInteger(delay.Real) ? (long)Math.Min(delay.Real, int.MaxValue)
        : throw ModelChecks.Invalid(Invariant($"Its {name} is {delay.Real}, but a discrete model's delay is a whole number of samples.")))];

    /// <summary>The system of the picked ports, with their delays. Those of the other ports do not matter.</summary>
    public SystemMatrices Absorb(StoredSystem system, int[] outputs, int[] inputs)
    {
        RequireNoInternalDelay();
        return (Find(Input) ?? Find(Output) ?? Find(Path)) is null ? system.Realize(outputs, inputs) : Delayed(system, outputs, inputs);
    }

    /// <summary>Only a model object tells where its internal delays act. The matrices that MATLAB shows have them set to zero.</summary>
    public void RequireNoInternalDelay()
    {
        if (Find(Internal) is not null)
        {
            throw ModelChecks.Invalid($"It has an {Internal}, and its matrices do not say where that acts. Save the model object itself.");
        }
    }

    public void WarnOfUnknownDelays(string source)
    {
        foreach (Variable variable in scope.Variables.Where(variable => Meaning(variable) is null && IsDelayName(variable.Name)))
        {
            if (variable.Fields is not null || variable.Numbers is null || !variable.IsSimple || variable.Text is not null
                || variable.ReadMatrix().MaxAbs() != 0)
            {
                ComputeContext.Warn(
                    $"In '{source}', {variable} may be a delay, but is not understood and has no effect. Name it {Input} or {Output}.");
            }
        }

        static bool IsDelayName(string name) => KindKeys.Key(name) is var key
            && (key.Contains("DELAY", StringComparison.Ordinal) || key.Contains("DEADTIME", StringComparison.Ordinal));
    }

    private static bool IsZero(long[] delays) => Array.TrueForAll(delays, delay => delay == 0);

    private static string? Meaning(Variable variable) => KindKeys.Key(variable.Name).TrimEnd('S') switch
    {
        "INPUTDELAY" => Input,
        "OUTPUTDELAY" => Output,
        "IODELAY" or "IODELAYMATRIX" => Path,
        "INTERNALDELAY" => Internal,
        _ => null,
    };

    private SystemMatrices Delayed(StoredSystem system, int[] outputs, int[] inputs)
    {
        long[] atInputs = Read(Input, 1, system.Inputs, [0], inputs), atOutputs = Read(Output, system.Outputs, 1, outputs, [0]);
        long[][] onPaths = [.. Read(Path, system.Outputs, system.Inputs, outputs, inputs).Chunk(outputs.Length)];

        // What all the paths from an input, or to an output, have in common is a delay of that input or output.
        for (int j = 0; j < inputs.Length; j++)
        {
            long common = onPaths[j].Min();
            (atInputs[j], onPaths[j]) = (atInputs[j] + common, Array.ConvertAll(onPaths[j], delay => delay - common));
        }

        for (int i = 0; i < outputs.Length; i++)
        {
            long common = onPaths.Min(column => column[i]);
            atOutputs[i] += common;
            Array.ForEach(onPaths, column => column[i] -= common);
        }

        // Otherwise each input needs a system of its own.
        SystemMatrices core = Array.TrueForAll(onPaths, IsZero)
            ? system.Realize(outputs, inputs)
            : SystemMatrices.Assemble(outputs.Length, inputs.Length, inputs.Select((input, j) =>
                (system.Realize(outputs, [input]).Then(SystemMatrices.Delay(onPaths[j])), 0, j)));
        core = IsZero(atInputs) ? core : SystemMatrices.Delay(atInputs).Then(core);
        return IsZero(atOutputs) ? core : core.Then(SystemMatrices.Delay(atOutputs));
    }

    /// <summary>Null if there is no such delay, or it is zero. One beside a struct counts, unless another model is there too.</summary>
    private Matrix? Find(string name) => scope.Variables
        .Concat(scope.Parent is { } outer && !outer.HasExactly("A") ? outer.Variables : [])
        .Where(variable => Meaning(variable) == name).Select(variable => ModelChecks.Finite(variable.ReadMatrix(), name))
        .FirstOrDefault(delays => delays.MaxAbs() != 0);

    /// <summary>The picked entries, column by column. One number stands for all, and a list may be a row or a column.</summary>
    private long[] Read(string name, int rows, int columns, int[] pickedRows, int[] pickedColumns)
    {
        Matrix delays = Find(name) ?? new Matrix(1, 1);
        delays = Math.Min(rows, columns) == 1 && delays.Rows == columns && delays.Columns == rows ? delays.Transpose() : delays;
        bool isOne = delays is { Rows: 1, Columns: 1 };
        return isOne || (delays.Rows == rows && delays.Columns == columns)
            ? Samples(name, pickedColumns.SelectMany(j => pickedRows.Select(i => isOne ? delays.At(0, 0) : delays.At(i, j))), sampleTime)
            : throw ModelChecks.Invalid($"{name} is {delays.Rows} x {delays.Columns}, but it must be one number or {rows} x {columns}.");
    }
}
