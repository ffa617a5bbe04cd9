namespace PassivityTools.Core.Formats.Common;

/// <summary>The variables of a file, or the fields of one of its structs.</summary>
internal sealed class Scope(IReadOnlyList<Variable> variables, Scope? parent = null, string name = "")
{
    public IReadOnlyList<Variable> Variables => variables;

    public string Name => name;

    public Scope? Parent => parent;

    /// <summary>The dotted name of the struct; empty for the file itself.</summary>
    public string Path => parent is { Path: { Length: > 0 } outer } ? $"{outer}.{name}" : name;

    /// <summary>A sentence that lists the variables.</summary>
    public string Contents => $"{(parent is null ? "It" : $"The struct {Path}")} holds {FileErrors.List(variables)}.";

    public int Depth => parent is null ? 0 : parent.Depth + 1;

    public bool Has(string wanted) => Matching(wanted, StringComparison.OrdinalIgnoreCase).Count > 0;

    public bool HasExactly(string wanted) => Matching(wanted, StringComparison.Ordinal).Count > 0;

    /// <summary>The variable of this very name, or else the one that differs from it in letter case alone.</summary>
    public Variable? Find(string wanted) =>
        Matching(wanted, HasExactly(wanted) ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase) switch
        {
            [] => null,
            [Variable only] => only,
            var several => throw FileErrors.Unreadable($"It holds more than one {wanted}: {FileErrors.List(several)}. Keep only one."),
        };

    /// <summary>Follows a name that the user gave, with dots for the fields of structs.</summary>
    public (Scope Owner, Variable Variable) Resolve(string path)
    {
        if (Find(path) is { } variable)
        {
            return (this, variable);
        }

        int dot = path.IndexOf('.', StringComparison.Ordinal);
        return dot > 0 && Find(path[..dot]) is { } outer
            ? Enter(outer).Resolve(path[(dot + 1)..])
            : throw FileErrors.Unreadable($"It has no variable '{path}'. {Contents}");
    }

    public Scope Enter(Variable variable)
    {
        if (variable.Fields is null)
        {
            throw variable.ClassName is null
                ? FileErrors.Unreadable($"{variable} is not a single struct.", Remedy.NameVariables)
                : FileErrors.Unreadable($"{variable} is not a single struct. {FileErrors.SavePlainMatrices(variable.Name)}");
        }

        return Depth < FileLimits.MaxDepth ? new Scope(variable.Fields(), this, variable.Name) : throw FileLimits.TooDeep();
    }

    private List<Variable> Matching(string wanted, StringComparison comparison)
    {
        var found = new List<Variable>();
        foreach (Variable variable in variables)
        {
            if (variable.Name.AsSpan().Trim().Equals(wanted, comparison) || wanted.Equals(variable.Alias, comparison))
            {
                found.Add(variable);
            }
        }

        return found;
    }
}
