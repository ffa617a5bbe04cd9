using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats.Rules;

/// <summary>Which outputs and inputs of a stored system become the model's ports.</summary>
internal static class PortChoice
{
    /// <summary>Counted from 0, and equally many.</summary>
    public static (int[] Outputs, int[] Inputs) Of(StoredSystem system, ModelReadOptions options)
    {
        int[] outputs = Pick("output", options.Outputs, system.Outputs), inputs = Pick("input", options.Inputs, system.Inputs);
        string subject = options.Inputs is null && options.Outputs is null ? "The model has" : "The choice leaves";
        return outputs.Length == inputs.Length && inputs.Length > 0 ? (outputs, inputs) : throw ModelChecks.Invalid(
            $"{subject} {inputs.Length} input(s) and {outputs.Length} output(s). Passivity needs equal numbers of inputs and outputs.",
            Remedy.PickPorts);
    }

    /// <summary>Null if none is stated, or if some port joins the input of one stored port to the output of another.</summary>
    public static ValueList<double>? ReferenceImpedance(Scope notes, StoredSystem system, int[] outputs, int[] inputs)
    {
        Variable? stated = notes.Variables.FirstOrDefault(variable => KindKeys.Key(variable.Name) == "REFERENCEIMPEDANCE");
        if (stated?.ReadMatrix().RealIfPossible() is not { Data.IsEmpty: false } list)
        {
            return null;
        }

        double[] ohms = list.Data.ToArray();
        if (list.IsComplex || (ohms.Length != 1 && ohms.Length != system.Inputs) || !Array.TrueForAll(ohms, IsResistance))
        {
            throw ModelChecks.Invalid($"{stated.Name} must be a positive number of ohms, or one for each of the {system.Inputs} port(s).");
        }

        return outputs.SequenceEqual(inputs) ? new(Array.ConvertAll(inputs, port => ohms[ohms.Length == 1 ? 0 : port])) : null;

        static bool IsResistance(double value) => value > 0 && double.IsFinite(value);
    }

    private static int[] Pick(string side, IReadOnlyList<int>? numbers, int count)
    {
        var taken = new HashSet<int>();
        foreach (int number in numbers ?? [])
        {
            if (number < 1 || number > count)
            {
                throw ModelChecks.Invalid($"There is no {side} {number}: the model has {count} {side}(s), counted from 1.");
            }

            if (!taken.Add(number))
            {
                throw ModelChecks.Invalid($"The {side} {number} is picked twice.");
            }
        }

        return numbers is null ? StoredSystem.All(count) : [.. numbers.Select(number => number - 1)];
    }
}
