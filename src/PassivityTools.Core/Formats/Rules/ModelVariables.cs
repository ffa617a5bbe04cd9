using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats.Rules;

/// <summary>Decides which variable of a file plays which part of the model.</summary>
internal sealed class ModelVariables
{
    private readonly Dictionary<string, string> _named = new(StringComparer.OrdinalIgnoreCase);
    private readonly ModelReadOptions _options;
    private readonly Scope _file;
    private readonly string _path;

    public ModelVariables(Scope file, ModelReadOptions options, string path)
    {
        (_file, _options, _path) = (file, options, path);
        foreach ((string part, string? name) in options.Variables ?? _named)
        {
            string key = part.ToUpperInvariant();
            if (key is not ("A" or "B" or "C" or "D" or "E" or "TS") || (key is "A" or "B" or "C" && string.IsNullOrEmpty(name)))
            {
                throw ModelChecks.Invalid(
                    $"The table of names has {part} = '{name}'. It takes those of A, B, C, D, E and Ts; the last three may be ''.");
            }

            _named[key] = name ?? "";
        }

        if (options.Collocated && _named.ContainsKey("C"))
        {
            throw ModelChecks.Invalid("The model is said to be collocated, and a C is named too. Give one of the two.");
        }
    }

    /// <summary>A named E is a descriptor matrix, wherever it is.</summary>
    public bool NamesE => _named.ContainsKey("E");

    private Scope Start => _options.StructName is { } name && _file.Resolve(name) is var (owner, variable) ? owner.Enter(variable) : _file;

    /// <summary>Whether the user has said where the sample time is; the variable is null for nowhere.</summary>
    public bool NamesSampleTime(out Variable? variable)
    {
        variable = _named.TryGetValue("Ts", out string? name) && name != "" ? Named(name) : null;
        return name is not null;
    }

    public bool IsScikitRfFit(Scope scope) => _named.Count == 0 && !scope.Has("A") && ScikitRfFit.IsIn(scope);

    /// <summary>The scope in which the parts that the user did not name are looked up, or a model object and its notes.</summary>
    /// <param name="parts">The matrices that are needed.</param>
    /// <param name="seen">Receives every scope that was searched.</param>
    public (Scope Scope, ModelObject? Object) Locate(List<string> parts, List<Scope> seen)
    {
        bool mayBeObject = _named.Count == 0 && !_options.Collocated;
        if (mayBeObject && _options.StructName is { } chosen && _file.Resolve(chosen).Variable is var variable && ModelObject.Is(variable))
        {
            return Opened(variable);
        }

        if (_named.TryGetValue("A", out string? name))
        {
            return (Start.Resolve(name).Owner, null);
        }

        parts.RemoveAll(_named.ContainsKey);
        return ModelSearch.Find(Start, scope => parts.TrueForAll(scope.Has) || (parts.Count > 1 && IsScikitRfFit(scope)), seen) is { } found
            ? (found, null)
            : Opened((mayBeObject ? ModelSearch.FindObject(seen) : null) ?? throw ModelSearch.NotFound(seen, parts, _path));

        static (Scope, ModelObject) Opened(Variable variable)
        {
            var modelObject = new ModelObject(variable);
            return (modelObject.Notes, modelObject);
        }
    }

    /// <summary>The file's only variable, or the one that the user named, if that is a matrix.</summary>
    public (Scope Owner, Matrix? Matrix) LoneMatrix()
    {
        (Scope owner, Variable? chosen) = _options.StructName is { } name ? _file.Resolve(name)
            : (_file, _file.Variables is [Variable only] ? only : null);
        return (owner, chosen?.Numbers is null || _named.Count > 0 ? null : chosen.ReadMatrix());
    }

    public (Matrix A, Matrix? E) ReadPencil(Scope scope)
    {
        Matrix a = Required(scope, "A").ReadMatrix();
        return (a, Optional(scope, "E", a.Rows));
    }

    public (Matrix A, Matrix B, Matrix C, Matrix? D, Matrix? E) ReadMatrices(Scope scope)
    {
        // A flat list is a column of B or a row of C, unless there is only one state.
        Matrix a = Required(scope, "A").ReadMatrix();
        Matrix b = ReadVector(Required(scope, "B"), isFlatARow: a.Rows == 1);
        Matrix c = _options.Collocated ? b.Adjoint() : ReadVector(Required(scope, "C"), isFlatARow: a.Rows != 1);
        if (_options.Collocated && scope.HasExactly(Spelling(scope, "C")))
        {
            ComputeContext.Warn($"'{_path}' has a C of its own. The transpose of B replaces it, as asked.");
        }

        return (a, b, c, Optional(scope, "D", a.Rows == 0 ? null : b.Columns), Optional(scope, "E", a.Rows));

        Matrix ReadVector(Variable variable, bool isFlatARow)
        {
            Matrix matrix = variable.ReadMatrix(isFlatARow);
            (int across, int along) = isFlatARow ? (matrix.Columns, matrix.Rows) : (matrix.Rows, matrix.Columns);
            return variable.Opened().MayBeFlat && across == 1 && (a.Rows == 1 || along == a.Rows) ? matrix.Transpose() : matrix;
        }
    }

    private Variable Named(string name) => Start.Resolve(name).Variable;

    private Variable Required(Scope scope, string part) =>
        _named.TryGetValue(part, out string? name)
            ? Named(name)
            : scope.Find(Spelling(scope, part)) ?? throw ModelSearch.NotFound([scope], [part], _path);

    /// <summary>D or E. One whose name leaves doubt that it belongs to this model is used if its size fits, and never in silence.</summary>
    private Matrix? Optional(Scope scope, string part, int? order)
    {
        if (_named.TryGetValue(part, out string? name))
        {
            return name == "" ? null : Named(name).ReadMatrix();
        }

        // Beside Ar, look for Er before E. A loose E with no A of its own may belong to the struct beside it.
        string usual = Spelling(scope, part), a = _named.TryGetValue("A", out name) ? Named(name).Name : Spelling(scope, "A");
        string sibling = a is ['A' or 'a', _, ..] ? part + a[1..] : a is [_, .., 'A'] ? a[..^1] + part : usual;
        Variable? own = scope.Find(sibling) ?? scope.Find(usual);
        Variable? loose = scope.Parent is { } outer && outer.HasExactly(part) && !outer.HasExactly("A") ? outer.Find(part) : null;
        if ((own ?? loose) is not { } variable)
        {
            return null;
        }

        if (own?.Name.Trim() == usual && a.Equals("A", StringComparison.OrdinalIgnoreCase))
        {
            return variable.ReadMatrix();
        }

        Matrix? matrix = ReadIfMatrix(variable);
        bool fits = matrix is not null && matrix.Rows == matrix.Columns && matrix.Rows == (order ?? matrix.Rows);
        if (matrix is not { Data.IsEmpty: true })
        {
            string decision = fits ? "is taken as" : "does not fit, and is not taken as";
            ComputeContext.Warn($"In '{_path}', {variable} {decision} the model's {part}.", Remedy.NameOptionalMatrix);
        }

        return fits ? matrix : null;
    }

    /// <summary>Upper case, unless the file spells its matrices in lower case.</summary>
    private static string Spelling(Scope scope, string part) =>
        scope.HasExactly("a") && (!scope.HasExactly("A") || (scope.HasExactly("b") && !scope.HasExactly("B")))
            ? part.ToLowerInvariant()
            : part;

    private static Matrix? ReadIfMatrix(Variable variable)
    {
        try
        {
            return variable.Numbers is null ? null : variable.ReadMatrix();
        }
        catch (PassivityException error) when (error.Error == PassivityError.ModelTooLarge || variable.Text is not null)
        {
            return null;
        }
    }
}
