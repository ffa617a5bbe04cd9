using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Distance.Cuts;

/// <summary>
/// The least Y of a pattern with Re pₖᴴYqₖ ≥ bₖ, in the norm √tr(YᴴMY). A small problem has its gradients written out. A large one takes
/// as normals the Cholesky factor of their Gram matrix, which their rank of one makes cheap: O(k²n) for k cuts.
/// </summary>
internal sealed class CutProjection
{
    /// <summary>Written-out gradients resolve far smaller angles. This many entries cover the orders that companion forms reach.</summary>
    private const int MaxWrittenEntries = 700;

    /// <summary>Equalities must hold to rounding, which is worth more work.</summary>
    private const int MaxWrittenEntriesWithEqualities = 5000;

    /// <summary>Added to the unit diagonal of the Gram matrix, since neighbouring cuts are nearly parallel.</summary>
    private const double Ridge = 1e-14;

    /// <summary>
    /// An equality whose gradient has a real part this small holds for every real model, as at a real pole with one port.
    /// </summary>
    private const double Vacuous = 1e-7;

    /// <summary>Equalities come in redundant sets, whose unit normals carry errors of this size from the eigenvectors.</summary>
    private const double Redundant = 1e-9;

    private readonly ChangePattern _pattern;
    private readonly bool _isComplex;
    private readonly Matrix?[] _factors;
    private readonly CutSet[] _whitened;
    private readonly bool _isWritten;
    private readonly double[] _scales;
    private readonly LeastDistance _program;
    private readonly LinearConstraint[] _constraints;
    private readonly LinearConstraint[] _inequalities;

    /// <param name="cuts">On the pattern's rectangle.</param>
    /// <param name="metric">M, positive definite; null for I.</param>
    public CutProjection(CutSet cuts, ChangePattern pattern, Matrix? metric, bool isComplex)
    {
        (_pattern, _isComplex) = (pattern, isComplex);
        _factors = [.. pattern.Blocks.Select(block => metric is null ? null : Cholesky.Factor(metric.Select(block.Rows, block.Rows)))];
        _whitened = [.. pattern.Blocks.Select(block => cuts.Within(block.Rows, block.Columns))
            .Zip(_factors, (block, factor) => factor is null ? block : block with { P = Solve(factor, block.P) })];
        bool[] isEquality = Array.ConvertAll(cuts.Cuts, cut => cut.IsEquality);
        _isWritten = pattern.Size <= (isEquality.Contains(true) ? MaxWrittenEntriesWithEqualities : MaxWrittenEntries);
        Matrix source = _isWritten ? Gradients(cuts.Count) : _whitened.Select(Gram).Aggregate((sum, term) => sum + term);
        double Diagonal(int k) => Math.Sqrt(Math.Max(source.At(k, k).Real, 0));
        Lengths = _isWritten ? source.ColumnNorms() : Array.ConvertAll(Entrywise.Indices(cuts.Count), Diagonal);
        double[] floors = [.. Entrywise.Indices(cuts.Count).Select(k => isEquality[k] ? Vacuous * ComplexLength(k) : 0)];
        Lengths = [.. Lengths.Zip(floors, (length, floor) => length > floor && double.IsFinite(1 / length) ? length : 0)];
        _scales = Array.ConvertAll(Lengths, length => length > 0 ? 1 / length : 0);

        Matrix normals = _isWritten ? source.Scaled(null, _scales) : Root(source.Scaled(_scales, _scales));
        _program = new LeastDistance(normals.Rows);
        _constraints = [.. Entrywise.Indices(cuts.Count).Select(k => new LinearConstraint(normals.ColumnData(k).ToArray()))];
        foreach (LinearConstraint equality in _constraints.Where((_, k) => isEquality[k]))
        {
            _program.AddEquality(equality, Redundant);
        }

        FreeLengths = [.. _constraints.Select(_program.FreeLength).Zip(Lengths, (free, length) => free > Redundant ? free * length : 0)];
        _inequalities = [.. _constraints.Where((_, k) => FreeLengths[k] > 0)];
    }

    /// <summary>The length of each gradient, in the norm dual to that of Y.</summary>
    public double[] Lengths { get; }

    /// <summary>The same, outside the span of the equalities. It is 0 for a cut that Y cannot move, which is ignored.</summary>
    public double[] FreeLengths { get; }

    /// <summary>The λ of the last projection, with MY = Σ λₖpₖqₖᴴ on the pattern.</summary>
    public double[] Multipliers => [.. _constraints.Zip(_scales, (constraint, scale) => constraint.Multiplier * scale)];

    /// <summary>Y, on the pattern's rectangle; null if the cuts contradict each other.</summary>
    public Matrix? Project(double[] bounds)
    {
        for (int k = 0; k < bounds.Length; k++)
        {
            _constraints[k].Bound = bounds[k] * _scales[k];
        }

        if (!_program.Solve(_inequalities))
        {
            return null;
        }

        var parts = new Matrix[_whitened.Length];
        for (int k = 0, first = 0; k < parts.Length; first += parts[k++].Data.Length)
        {
            (int rows, int columns) = (_whitened[k].P.Rows, _whitened[k].Q.Rows);
            Matrix part = _isWritten
                ? new Matrix(rows, columns, _isComplex, _program.Solution[first..(first + (rows * columns * (_isComplex ? 2 : 1)))])
                : _whitened[k].Combination(Multipliers, _isComplex);
            parts[k] = _factors[k] is { } factor ? Triangular.SolveLower(factor, part, adjoint: true) : part;
        }

        return _pattern.Assemble(parts, _isComplex) is var result && result.IsFinite() ? result : null;
    }

    private static Matrix Solve(Matrix factor, Matrix p) =>
        factor.IsComplex ? Triangular.SolveLower(factor, p) : Triangular.SolveLower(factor, p.SplitParts()).JoinParts();

    private double ComplexLength(int k) => _whitened.Sum(block => block.P.Column(k).FrobeniusNorm() * block.Q.Column(k).FrobeniusNorm());

    /// <summary>R with RᵀR = the Gram matrix, plus the least ridge that rounding allows. A zero gradient keeps a zero column.</summary>
    private Matrix Root(Matrix gram)
    {
        for (double ridge = Ridge; ridge < 1; ridge *= 30)
        {
            if (Cholesky.Factor(gram.PlusIdentity(ridge)) is { } factor)
            {
                return factor.Transpose().Scaled(null, Array.ConvertAll(_scales, scale => (double)Math.Sign(scale)));
            }
        }

        throw new PassivityException(PassivityError.NotConverged, "The gradient of the response overflows. Rescale the model.");
    }

    /// <summary>Each gradient as one real column.</summary>
    private Matrix Gradients(int count)
    {
        var gradients = new Matrix(_pattern.Size * (_isComplex ? 2 : 1), count);
        for (int k = 0; k < count; k++)
        {
            Span<double> target = gradients.ColumnData(k);
            foreach (CutSet block in _whitened)
            {
                Matrix outer = block.P.Column(k).TimesAdjoint(block.Q.Column(k));
                Span<double> entries = (_isComplex ? outer : outer.RealPart()).Data;
                entries.CopyTo(target);
                target = target[entries.Length..];
            }
        }

        return gradients;
    }

    /// <summary>⟨pqᴴ, p′q′ᴴ⟩ = Re (pᴴp′)·conj(qᴴq′). For a real model a gradient is the sum of two real terms of that form.</summary>
    private Matrix Gram(CutSet block)
    {
        (Matrix p, Matrix q) = _isComplex ? (block.P, block.Q) : (block.P.SplitParts(), block.Q.SplitParts());
        Matrix terms = p.AdjointTimes(p).EntrywiseTimes(q.AdjointTimes(q).Transpose()).RealPart();
        int k = block.Count;
        return _isComplex ? terms : terms.Block(0, k, 0, k) + terms.Block(0, k, k, k) + terms.Block(k, k, 0, k) + terms.Block(k, k, k, k);
    }
}
