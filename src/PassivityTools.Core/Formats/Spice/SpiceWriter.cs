using System.Globalization;
using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats.Spice;

/// <summary>
/// Writes a real continuous model as one .SUBCKT, with a node for each port against node 0. Each equation of the
/// <see cref="SparseRealization"/> is the current law of a node, in the linear elements R, C, E, F, G and V that every SPICE has.
/// </summary>
internal sealed class SpiceWriter
{
    private const int LongestName = 64, PortsOnALine = 12;

    private readonly TextWriter _text;

    /// <summary>The capacitor by which the rate of change of a node is measured, where another node's equation needs it.</summary>
    private readonly Dictionary<string, double> _rateCapacitors = [];

    private int _count;

    private SpiceWriter(TextWriter text) => _text = text;

    /// <param name="kind">Needed for an immittance model, and null for a scattering model.</param>
    /// <exception cref="PassivityException">ContinuousModelRequired or InvalidModel, before anything is written.</exception>
    public static void Write(Stream stream, StateSpaceModel model, ImmittanceKind? kind)
    {
        Check(model, kind);
        NodalEquations equations = SparseRealization.Of(model);
        using var text = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
        new SpiceWriter(text).WriteSubcircuit(model, kind, equations);
    }

    /// <summary>ASCII letters, digits and underscores, from a letter on. Simulators take "gnd" for node 0 wherever it stands.</summary>
    public static string SafeName(string name)
    {
        string safe = string.Concat(name.Take(LongestName).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'));
        bool isUsable = safe.Length > 0 && char.IsAsciiLetter(safe[0]) && !safe.Equals("gnd", StringComparison.OrdinalIgnoreCase);
        return isUsable ? safe : $"model_{safe}";
    }

    private static void Check(StateSpaceModel model, ImmittanceKind? kind)
    {
        if (!model.IsContinuous)
        {
            throw new PassivityException(
                PassivityError.ContinuousModelRequired,
                $"A circuit runs in continuous time, and the model is {(model.IsDiscreteAssumed ? "taken as " : "")}discrete.")
            {
                Remedy = model.IsDiscreteAssumed ? Remedy.StateContinuous : Remedy.ConvertToContinuous,
            };
        }

        if (model.IsComplex)
        {
            throw ModelChecks.Invalid("A circuit has real elements, and the model has complex entries.");
        }

        if (model.IsScattering != (kind is null))
        {
            throw model.IsScattering
                ? ModelChecks.Invalid("The model holds S-parameters, so it is neither an impedance nor an admittance.")
                : ModelChecks.Invalid(
                    "The model may be an impedance or an admittance, and the two are different circuits.", Remedy.StateImmittanceKind);
        }

        if (model.E is not null && !Resolvent.Exists(model))
        {
            throw ModelChecks.Invalid("sE - A is singular for every s, so the model has no response that a circuit could have.");
        }
    }

    private void WriteSubcircuit(StateSpaceModel model, ImmittanceKind? kind, NodalEquations equations)
    {
        string name = SafeName(model.Name);
        string[] ports = [.. Enumerable.Range(1, model.PortCount).Select(port => $"p{port}")];
        _text.WriteLine($"* {name}: {kind?.ToString() ?? "Scattering"} model, {model.StateCount} states. Written by PassivityTools.");
        _text.WriteLine("* Each port p is against node 0. The nodes u, x and y hold the model's inputs, states and outputs.");
        _text.WriteLine($".SUBCKT {name} {string.Join("\n+ ", ports.Chunk(PortsOnALine).Select(chunk => string.Join(' ', chunk)))}");
        IReadOnlyList<double>? references = model.IsScattering ? NetworkData.ReferencesOf(model) : null;
        for (int k = 0; k < ports.Length; k++)
        {
            WritePort(ports[k], equations.Inputs[k], equations.Outputs[k], kind, references?[k] ?? 0);
        }

        foreach ((string node, List<Term> terms) in equations.Equations)
        {
            WriteNode(node, terms);
        }

        _text.WriteLine($".ENDS {name}");
    }

    private void WritePort(string port, string input, string output, ImmittanceKind? kind, double ohms)
    {
        _text.WriteLine(FormattableString.Invariant($"* Port {port}{(kind is null ? FormattableString.Invariant($", {ohms} ohms") : "")}"));
        switch (kind)
        {
            case ImmittanceKind.Impedance:
                // The ammeter is on the grounded side. On the other, it leads ngspice to pivots that lose digits along a sweep.
                Element('E', $"{port} {port}_i {output} 0", 1);
                _text.WriteLine($"V{port} {port}_i 0 0");
                Element('F', $"0 {input} V{port}", 1);
                Element('R', $"{input} 0", 1);
                break;
            case ImmittanceKind.Admittance:
                Element('G', $"{port} 0 {output} 0", 1);
                WriteNode(input, [new(input, -1), new(port, 1)]);
                break;
            default:
                // With the power waves a and b, V = √R(a + b), and I = V/R − 2b/√R.
                Element('R', $"{port} 0", ohms);
                Element('G', $"0 {port} {output} 0", 2 / Math.Sqrt(ohms));
                WriteNode(input, [new(input, -1), new(port, 1 / Math.Sqrt(ohms)), new(output, -1)]);
                break;
        }
    }

    /// <summary>Each term is a current into the node. The equation is scaled, exactly, to conductances of about 1 S at most.</summary>
    private void WriteNode(string node, List<Term> terms)
    {
        ComputeContext.ThrowIfCancelled();
        double Own(bool isRate) => terms.Where(term => term.Node == node && term.IsRate == isRate).Sum(term => term.Coefficient);
        double Largest(IEnumerable<Term> some) => some.Select(term => Math.Abs(term.Coefficient)).Append(0).Max();
        bool isState = node[0] == 'x';
        double size = isState ? Largest(terms.Where(term => !term.IsRate)) : 1;
        double scale = (Own(isRate: true) > 0 ? -1 : 1) / StateLevels.PowerOfTwo(size), conductance = -scale * Own(isRate: false);

        // Simulators want a resistor from each node to ground. Where the equation has none, a source takes its current away again.
        double resistor = double.IsNormal(conductance) ? Math.Abs(conductance) : 1;
        Element('R', $"{node} 0", 1 / resistor);
        Element('G', $"0 {node} {node} 0", resistor - conductance);
        Element('C', $"{node} 0", -scale * Own(isRate: true));
        foreach (Term term in terms.Where(term => term.Node != node))
        {
            double gain = scale * term.Coefficient;
            if (term.IsRate)
            {
                Element('F', $"0 {node} V{term.Node}", gain / RateCapacitor(term.Node, Math.Abs(gain)));
            }
            else
            {
                Element('G', $"0 {node} {term.Node} 0", gain);
            }
        }
    }

    /// <summary>A copy of the node's voltage drives this capacitor, whose current flows in the source V{node}.</summary>
    private double RateCapacitor(string node, double size)
    {
        if (!_rateCapacitors.TryGetValue(node, out double farads))
        {
            _rateCapacitors[node] = farads = StateLevels.PowerOfTwo(size);
            Element('E', $"{node}_e 0 {node} 0", 1);
            Element('C', $"{node}_e {node}_c", farads);
            _text.WriteLine($"V{node} {node}_c 0 0");
        }

        return farads;
    }

    /// <summary>An element whose value is 0 is left out.</summary>
    private void Element(char type, string connections, double value)
    {
        if (!double.IsFinite(value))
        {
            throw ModelChecks.Invalid("The model's entries span more than a circuit's values can. Express it in other units.");
        }

        if (value != 0)
        {
            _text.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{type}{++_count} {connections} {value:R}"));
        }
    }
}
