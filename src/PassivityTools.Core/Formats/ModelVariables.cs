using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats;

/// <summary>Decides which variable of a file plays which part of the model, and builds the model from them.</summary>
internal sealed class ModelVariables
{
    private readonly Dictionary<string, string> _named = new(StringComparer.OrdinalIgnoreCase);
    private readonly ModelReadOptions _options;
    private readonly Scope _file;
    private readonly string _path;

    public ModelVariables(IReadOnlyList<Variable> variables, ModelReadOptions options, string path)
    {
        (_file, _options, _path) = (new Scope(variables), options, path);
        foreach ((string part, string? name) in options.Variables ?? _named)
        {
            string key = part.ToUpperInvariant();
            if (key is not ("A" or "B" or "C" or "D" or "E" or "TS") || (key is "A" or "B" or "C" && string.IsNullOrEmpty(name)))
            {
                throw ModelChecks.Invalid(
                    $"-Variable has {part} = '{name}'. It takes the names of A, B, C, D, E and Ts; the last three may be ''.");
            }

            _named[key] = name ?? "";
        }

        if (options.Collocated && _named.ContainsKey("C"))
        {
            throw ModelChecks.Invalid("-Collocated and -Variable both give a C. Use one of them.");
        }
    }

    public Matrix ReadStateMatrix()
    {
        (Scope scope, Variable? chosen) = _options.StructName is { } name ? _file.Resolve(name)
            : (_file, _file.Variables is [Variable only] ? only : null);
        if (chosen?.Numbers is null || _named.Count > 0)
        {
            (scope, chosen) = (Locate(["A"]), null);
        }

        Matrix a = (chosen ?? Required(scope, "A")).ReadMatrix();
        ModelChecks.RequireSquare(a, "A");
        if (chosen is null && Optional(scope, "E", a.Rows) is { Data.IsEmpty: false } e
            && !(e.Rows == a.Rows && e.Columns == a.Rows && e.PlusIdentity(-1).MaxAbs() == 0))
        {
            throw ModelChecks.Invalid("It has an E, so A alone does not decide stability. Import it as a model.");
        }

        return SampleTime(new ModelKind(scope, _options, _path, isVectorFit: false)) != 0
            ? ModelChecks.Finite(a, "A")
            : throw new PassivityException(
                PassivityError.DiscreteModelRequired,
                "Its A is that of a continuous model, but a discrete one is needed. Use ConvertTo-DiscreteModel on a whole model.");
    }

    public StateSpaceModel ReadModel(string defaultName)
    {
        Scope scope = Locate(_options.Collocated ? ["A", "B"] : ["A", "B", "C"]);
        bool isFit = IsFit(scope);
        (Matrix a, Matrix b, Matrix c, Matrix? d, Matrix? e) = isFit ? VectorFit.Realize(scope) : ReadMatrices(scope);
        var kind = new ModelKind(scope, _options, _path, isFit);
        double? time = SampleTime(kind);

        // A struct made from a MATLAB object has a Name, which is usually empty.
        string? stated = scope.Find("name")?.Text?.Invoke();
        string name = stated is null || (stated == "" && !scope.HasExactly("name")) ? defaultName : stated;
        return new StateSpaceModel(a, b, c, d, e, time ?? 1, kind.IsScattering(), name) { IsDiscreteAssumed = time is null };
    }

    private double? SampleTime(ModelKind kind) =>
        _named.TryGetValue("Ts", out string? name) ? kind.SampleTime(name == "" ? null : Named(name)) : kind.SampleTime();

    private (Matrix A, Matrix B, Matrix C, Matrix? D, Matrix? E) ReadMatrices(Scope scope)
    {
        // A flat list is a column of B or a row of C, unless there is only one state.
        Matrix a = Required(scope, "A").ReadMatrix();
        Matrix b = Required(scope, "B").ReadMatrix(isFlatARow: a.Rows == 1);
        Matrix c = _options.Collocated ? b.Adjoint() : Required(scope, "C").ReadMatrix(isFlatARow: a.Rows != 1);
        if (_options.Collocated && scope.HasExactly(Spelling(scope, "C")))
        {
            ComputeContext.Warn($"'{_path}' has a C of its own, which -Collocated replaces.");
        }

        return (a, b, c, Optional(scope, "D", a.Rows == 0 ? null : b.Columns), Optional(scope, "E", a.Rows));
    }

    private Scope Start => _options.StructName is { } name && _file.Resolve(name) is var (owner, variable) ? owner.Enter(variable) : _file;

    private bool IsFit(Scope scope) => _named.Count == 0 && !scope.Has("A") && VectorFit.IsIn(scope);

    /// <summary>The scope in which the parts that the user did not name are looked up.</summary>
    private Scope Locate(List<string> parts)
    {
        if (_named.TryGetValue("A", out string? name))
        {
            return Start.Resolve(name).Owner;
        }

        parts.RemoveAll(_named.ContainsKey);
        var seen = new List<Scope>();
        return ModelSearch.Find(Start, scope => parts.TrueForAll(scope.Has) || (parts.Count > 1 && IsFit(scope)), seen)
            ?? throw ModelSearch.NotFound(seen, parts, _path);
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
            ComputeContext.Warn(
                $"In '{_path}', {variable} {decision} the model's {part}. Use -Variable to name {part}, or {part}='' for none.");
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
