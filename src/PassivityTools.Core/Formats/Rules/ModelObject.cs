using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats.Rules;

/// <summary>MATLAB's ss, dss, tf, zpk and idss, and Octave's ss and tf, from the properties that they store.</summary>
internal sealed class ModelObject
{
    /// <summary>Octave's sample time for a constant gain, which belongs to either time domain.</summary>
    private const double StaticGain = -2;

    private readonly Variable _object;
    private readonly Scope _outer, _data;
    private readonly Variable? _internalDelay;

    public ModelObject(Variable variable)
    {
        _object = variable;
        _outer = _data = Inside(variable);
        if (_outer.Has("lti"))
        {
            Scope lti = Inside(Part(_outer, "lti"));
            Variable time = Part(lti, "tsam");
            Notes = new Scope([
                .. time.ReadMatrix().Data is [StaticGain] ? [] : new[] { time },
                .. Renamed(lti, ("name", "Name")),
                .. lti.Variables.Where(property => property.Name.Contains("delay", StringComparison.OrdinalIgnoreCase))]);
            return;
        }

        Variable data = Part(_outer, "Data_");
        _data = data.Description.EndsWith("array of objects", StringComparison.Ordinal)
            ? throw FileErrors.Unreadable($"{variable} is an array of models. Save each by itself, as {variable.Name}(:, :, 1).")
            : Inside(data);
        Scope delays = Inside(Part(_data, "Delay"));
        _internalDelay = delays.Find("Internal");
        Notes = new Scope([
            Part(_data, "Ts"),
            .. Renamed(_outer, ("Name_", "Name"), ("TimeUnit_", "TimeUnit")),
            .. Renamed(delays, ("Input", "InputDelay"), ("Output", "OutputDelay"), ("IO", "IODelay"))]);
    }

    /// <summary>The sample time, name, unit of time and delays, under the names that a plain struct would give them.</summary>
    public Scope Notes { get; }

    public static bool Is(Variable variable) => variable.ClassName is "ss" or "tf" or "zpk" or "idss";

    public StoredSystem Read(double sampleTime) => _object.ClassName switch
    {
        "ss" => WithInternalDelays(StateSpace(name => Part(_data, name), _data.Find("e")), sampleTime),

        // The noise model, K, is no part of the response.
        "idss" => StoredSystem.Of(StateSpace(name => Part(Inside(Part(Inside(Part(_data, "Structure")), name)), "Value_"), null)),
        "tf" => TransferMatrix("num", "den", sampleTime, (numerator, denominator, _, _) =>
            Array.TrueForAll(numerator, coefficient => coefficient == 0) ? null : TransferFunction.Companion(numerator, denominator)),
        _ => ZerosAndPoles(sampleTime),
    };

    private static IEnumerable<Variable> Renamed(Scope scope, params (string Stored, string Usual)[] names) =>
        names.Where(name => scope.Has(name.Stored)).Select(name => scope.Find(name.Stored)!.Opened() with { Name = name.Usual });

    private static SystemMatrices StateSpace(Func<string, Variable> part, Variable? e) => SystemMatrices.Checked(
        part("a").ReadMatrix(), part("b").ReadMatrix(), part("c").ReadMatrix(), part("d").ReadMatrix(), e?.ReadMatrix());

    /// <summary>Each internal delay leads from an extra output back to an extra input. The stored B, C and D include those.</summary>
    private StoredSystem WithInternalDelays(SystemMatrices system, double sampleTime)
    {
        long[] delays = ModelDelays.Samples("InternalDelay", _internalDelay is null ? [] : List(_internalDelay), sampleTime);
        (int outputs, int inputs) = (system.Outputs - delays.Length, system.Inputs - delays.Length);
        if (_outer.Find("IOSize_")?.ReadMatrix().Data.ToArray() is [var p, var m] ? (p, m) != (outputs, inputs) : delays.Length > 0)
        {
            throw UnknownLayout();
        }

        return StoredSystem.Of(delays.Length == 0
            ? system
            : system.Then(SystemMatrices.Delay([.. new long[outputs], .. delays])).WithLoopClosed(delays.Length));
    }

    private StoredSystem ZerosAndPoles(double sampleTime)
    {
        Matrix gains = Part(_data, "k").ReadMatrix();
        return Part(_data, "z").Shape.SequenceEqual([gains.Rows, gains.Columns])
            ? TransferMatrix("z", "p", sampleTime, (zeros, poles, i, j) =>
                gains.At(i, j) == 0 ? null : ZeroPoleSections.Realize(zeros, poles, gains.At(i, j)))
            : throw UnknownLayout();
    }

    /// <summary>Two cell arrays with a list for each entry. An entry that is zero has no realization, whatever its poles.</summary>
    private StoredSystem TransferMatrix(
        string above, string below, double sampleTime, Func<Complex[], Complex[], int, int, SystemMatrices?> realize)
    {
        Variable top = Part(_data, above), bottom = Part(_data, below);
        if (top.Shape is not [> 0 and <= ModelChecks.MaxPorts and var rows, > 0 and <= ModelChecks.MaxPorts and var columns]
            || top.Items?.Invoke() is not { } tops || bottom.Items?.Invoke() is not { } bottoms
            || tops.Count != rows * columns || bottoms.Count != tops.Count)
        {
            throw UnknownLayout();
        }

        return StoredSystem.OfEntries((int)rows, (int)columns, (i, j) => TransferFunction.RequireCausal(
            realize(List(tops[i + (j * (int)rows)]), List(bottoms[i + (j * (int)rows)]), i, j) ?? SystemMatrices.Static(new Matrix(1, 1)),
            sampleTime));
    }

    /// <summary>Octave wraps a polynomial in an object of its own.</summary>
    private Complex[] List(Variable list) => (list.Opened() is { ClassName: "tfpoly" } wrapper ? Part(Inside(wrapper), "poly") : list)
        .ReadMatrix().AsComplex().ComplexData.ToArray();

    private Scope Inside(Variable variable) => new((variable.Properties ?? variable.Fields)?.Invoke() ?? throw UnknownLayout());

    private Variable Part(Scope scope, string name) => scope.Find(name)?.Opened() ?? throw UnknownLayout();

    private PassivityException UnknownLayout() =>
        FileErrors.Unreadable($"{_object} is stored in a way that is not known. {FileErrors.SavePlainMatrices(_object.Name)}");
}
