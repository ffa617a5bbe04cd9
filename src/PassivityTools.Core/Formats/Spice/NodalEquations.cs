namespace PassivityTools.Core.Formats.Spice;

/// <summary>A coefficient times the voltage of a node, or times its rate of change.</summary>
internal readonly record struct Term(string Node, double Coefficient, bool IsRate = false);

/// <summary>
/// A sparse linear system with one equation for each node: the sum of its terms is 0. The nodes u1, u2, … are the inputs and have no
/// equation here, and y1, y2, … are the outputs.
/// </summary>
internal sealed class NodalEquations
{
    private readonly Dictionary<string, List<Term>> _byNode = [];
    private readonly List<(string Node, List<Term> Terms)> _equations = [];

    public NodalEquations(Matrix feedthrough)
    {
        (Inputs, Outputs) = (Names("u", feedthrough.Rows), Names("y", feedthrough.Rows));
        Define(Outputs, feedthrough, Inputs);
    }

    public string[] Inputs { get; }

    public string[] Outputs { get; }

    public IReadOnlyList<(string Node, List<Term> Terms)> Equations => _equations;

    /// <summary>Names for nodes that are yet to get their equations.</summary>
    public string[] NewNodes(int count) => Names("x", count, _equations.Count - Outputs.Length);

    /// <summary>Adds matrix·columns to the equations of the rows.</summary>
    public void Add(string[] rows, Matrix matrix, string[] columns, bool isRate = false)
    {
        for (int i = 0; i < rows.Length; i++)
        {
            ComputeContext.ThrowIfCancelled();
            List<Term> terms = TermsOf(rows[i]);
            for (int j = 0; j < columns.Length; j++)
            {
                if (matrix.At(i, j).Real is not 0 and var coefficient)
                {
                    terms.Add(new Term(columns[j], coefficient, isRate));
                }
            }
        }
    }

    /// <summary>nodes = matrix·columns, plus whatever is added later.</summary>
    public void Define(string[] nodes, Matrix matrix, string[] columns, bool isRate = false)
    {
        Array.ForEach(nodes, node => TermsOf(node).Add(new Term(node, -1)));
        Add(nodes, matrix, columns, isRate);
    }

    /// <summary>New nodes x with E·x' = A·x + B·inputs, which add C·x to the outputs.</summary>
    public string[] AddStates(Matrix? e, Matrix a, Matrix b, Matrix c, string[] inputs)
    {
        string[] states = NewNodes(a.Rows);
        Add(states, -(e ?? Matrix.Identity(a.Rows)), states, isRate: true);
        Add(states, a, states);
        Add(states, b, inputs);
        Add(Outputs, c, states);
        return states;
    }

    private static string[] Names(string prefix, int count, int before = 0) =>
        [.. Enumerable.Range(before + 1, count).Select(number => $"{prefix}{number}")];

    private List<Term> TermsOf(string node)
    {
        if (!_byNode.TryGetValue(node, out List<Term>? terms))
        {
            _equations.Add((node, _byNode[node] = terms = []));
        }

        return terms;
    }
}
