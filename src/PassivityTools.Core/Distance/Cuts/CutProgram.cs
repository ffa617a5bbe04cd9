using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Distance.Cuts;

/// <summary>A solution of the linearized problem.</summary>
/// <param name="Change">It clears the cuts by a slack, so that the iterates become passive before they converge.</param>
/// <param name="Estimate">The least norm with no slack: what the round promises.</param>
/// <param name="Bound">The dual value, less rounding. Where the cuts are exact it is a proven lower bound.</param>
/// <param name="Kept">The sites of the cuts that are active, or lately were.</param>
internal sealed record CutStep(Matrix Change, double Estimate, double Bound, List<Site> Kept);

/// <summary>
/// Minimizes ‖Δ‖² + τ‖Δ − anchor‖²_F under the linearized cuts, where the weight τ acts as a trust region. The spectral norm takes
/// a few such problems in a row, with a <see cref="SpectralWeight"/> that is carried on from round to round.
/// </summary>
internal sealed class CutProgram
{
    /// <summary>A reweighting costs an eigendecomposition of W, so a large W gets few in a round.</summary>
    private const int SmallWeight = 24;

    /// <summary>An idle cut is kept for a round or two, since it often returns, unless there are this many cuts.</summary>
    private const int ManyCuts = 150;

    /// <summary>The spectral norm leaves most directions free, so it always needs this much of a trust region.</summary>
    private const double SpectralTau = 0.03;

    private readonly DistanceProblem _problem;
    private readonly ChangePattern _pattern;
    private readonly bool _isAdjoint;
    private readonly bool _isComplex;
    private readonly bool _isConvex;
    private readonly Matrix _entrySizes;
    private readonly SpectralWeight? _weight;

    public CutProgram(DistanceProblem problem, ModelMatrices vary, DistanceNorm norm)
    {
        (int n, int m) = (problem.Given.StateCount, problem.Given.PortCount);
        (_problem, _pattern, _isComplex) = (problem, ChangePattern.Of(vary, n, m), problem.Given.IsComplex);
        _isConvex = ConvexSearch.IsConvex(vary, n);

        // W goes on the shorter side.
        _isAdjoint = _pattern.Rows.Length > _pattern.Columns.Length;
        _pattern = ChangePattern.Of(vary, n, m, _isAdjoint);
        _entrySizes = _pattern.Crop(Oriented(problem.Stacked)).Magnitudes();
        _weight = norm == DistanceNorm.Spectral && _pattern.Rows.Length > 1 ? new SpectralWeight(_pattern.Rows.Length) : null;
    }

    /// <summary>Null if the cuts contradict each other.</summary>
    /// <param name="share">Given the estimate, the part of it that the slack may cost.</param>
    public CutStep? Solve(Trial trial, Matrix anchor, double tau, Func<double, double> share)
    {
        CutSet cuts = (_isAdjoint ? trial.Cuts.Adjoint() : trial.Cuts).Within(_pattern.Rows, _pattern.Columns);
        Matrix whole = Oriented(trial.Change), change = _pattern.Crop(whole) / _problem.Stretch;
        tau += _weight is null ? 0 : SpectralTau;
        anchor = _pattern.Crop(Oriented(anchor)) / _problem.Stretch;
        double[] rounding = Entrywise.ColumnDots(cuts.P.Magnitudes(), (_entrySizes + change.Magnitudes()) * cuts.Q.Magnitudes());
        double[] reserves =
            [.. cuts.Cuts.Zip(rounding, (cut, terms) => cut.IsEquality ? 0 : 2 * (cut.Noise + (Precision.Epsilon * terms)))];
        for (int first = _pattern.Rows.Length <= SmallWeight ? 13 : 2, left = first; ; left--)
        {
            Matrix? metric = _weight is null ? null : _weight.W.PlusIdentity(tau) / (1 + tau);
            var projection = new CutProjection(cuts, _pattern, metric, _isComplex);
            if (cuts.Cuts.Where((cut, k) => projection.Lengths[k] == 0 && !cut.Holds).Any())
            {
                return null;
            }

            Matrix centre = Centre(anchor, metric, tau);
            double[] needs = [.. cuts.Cuts.Zip(cuts.Slopes(change - centre), (cut, slope) => cut.Level - cut.Value + slope)];
            double[] bounds = Plus(needs, 1, reserves);

            // A passive set with no interior has no room for a reserve.
            if ((projection.Project(bounds) ?? projection.Project(bounds = needs)) is not { } step)
            {
                return null;
            }

            Matrix next = centre + step;
            double estimate = WeightedNorm(next), part = share(_problem.Stretch * estimate);
            if (_weight is null || left == 0 || next.SpectralNorm() <= (1 + part) * estimate)
            {
                double[] multipliers = projection.Multipliers;
                (double bound, double dual) = _isConvex ? DualValues(cuts, change, multipliers, projection.Lengths, reserves) : (0, 0);
                next = WithSlack(projection, bounds, centre, part * estimate) ?? next;
                return new CutStep(
                    Oriented(_pattern.Embed(_problem.Stretch * next, whole)),
                    _problem.Stretch * (_isConvex && _weight is not null ? dual : estimate),
                    _problem.Stretch * bound,
                    Kept(cuts, Plus(multipliers, 1, projection.Multipliers)));
            }

            _weight.Update(next, tau, extrapolates: _isConvex && left % 3 == 2 && left != first);
        }
    }

    private static double[] Plus(double[] first, double factor, double[] second) => [.. first.Zip(second, (x, y) => x + (factor * y))];

    private static List<Site> Kept(CutSet cuts, double[] multipliers) =>
    [
        .. from k in Entrywise.Indices(cuts.Count)
           let site = cuts.Cuts[k].Site
           where site is not null && (multipliers[k] > 0 || site.IdleRounds < (cuts.Count < ManyCuts ? 2 : 0))
           select site with { IdleRounds = multipliers[k] > 0 ? 0 : site.IdleRounds + 1 },
    ];

    private Matrix Oriented(Matrix whole) => _isAdjoint ? whole.Adjoint() : whole;

    private double Norm(Matrix change) => _weight is null ? change.FrobeniusNorm() : change.SpectralNorm();

    private double WeightedNorm(Matrix change) =>
        _weight is null ? change.FrobeniusNorm() : Math.Sqrt(Matrix.Dot(change, _weight.W * change));

    /// <summary>The minimum with no cuts: τ(W + τI)⁻¹·anchor on each block.</summary>
    private Matrix Centre(Matrix anchor, Matrix? metric, double tau) => tau / (1 + tau) * (metric is null
        ? anchor
        : _pattern.Assemble(
            [.. from block in _pattern.Blocks
                select new Lu(metric.Select(block.Rows, block.Rows)).Solve(anchor.Select(block.Rows, block.Columns))],
            _isComplex));

    /// <summary>
    /// The solution that clears every cut by one distance, the largest that costs about the allowance. Null if none does.
    /// </summary>
    private Matrix? WithSlack(CutProjection projection, double[] bounds, Matrix centre, double allowance)
    {
        double[] lengths = projection.FreeLengths, multipliers = projection.Multipliers;
        double price = Spans.Dot(multipliers, lengths), size = Math.Sqrt(Math.Abs(Spans.Dot(multipliers, bounds)));
        double clearance = allowance * (price > size ? size / price : 1), before = Norm(centre + projection.Project(bounds)!);
        for (int attempt = 0; attempt < 6; attempt++)
        {
            Matrix? next = projection.Project(Plus(bounds, clearance, lengths)) is { } step ? centre + step : null;
            double cost = next is null ? double.PositiveInfinity : Norm(next) - before;
            if (cost <= 1.5 * allowance)
            {
                return next;
            }

            clearance *= Math.Max(allowance / cost / 2, 1e-3);
        }

        return null;
    }

    /// <summary>Any Δ that meets the cuts has ⟨G, Δ⟩ ≥ b for their weighted sum, and so ‖Δ‖ ≥ b/‖G‖ in the dual norm.</summary>
    /// <returns>That bound less rounding, and the same for the levels and reserves that the search aims at.</returns>
    private (double Proven, double Aimed) DualValues(CutSet cuts, Matrix change, double[] multipliers, double[] lengths, double[] reserves)
    {
        double[] slopes = cuts.Slopes(change), sizes = Array.ConvertAll(multipliers, Math.Abs);
        double need = cuts.Cuts.Select((cut, k) => (multipliers[k] * (slopes[k] - cut.Value)) - (sizes[k] * cut.Noise)).Sum();
        Matrix gradient = _pattern.Masked(cuts.Combination(multipliers, _isComplex));
        double norm = _weight is null ? gradient.FrobeniusNorm() : Svd.Values(gradient).Sum();
        double aimed = cuts.Cuts.Select((cut, k) => multipliers[k] * (slopes[k] - cut.Value + cut.Level + reserves[k])).Sum();
        return (need > 0 ? need / (norm + (8 * Precision.Epsilon * Spans.Dot(sizes, lengths))) : 0, aimed > 0 ? aimed / norm : 0);
    }
}
