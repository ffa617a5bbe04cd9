using PassivityTools.Core.Distance.Cuts;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Distance.Bounds;

/// <summary>
/// A lower bound from many frequencies at once. A passive S + Δ has Σ λₖfₖ ≥ 0 for any weights λ ≥ 0 on cuts of S. Each fₖ is its
/// linearization plus pᴴ[Δ_A; Δ_C]·K·[Δ_A Δ_B]q, where K is the changed resolvent. While Δ_A is too small to bring a pole to the site,
/// that remainder is at most a quadratic form in the norms of the four blocks of Δ, so the sum cannot reach 0 below some ‖Δ‖.
/// </summary>
internal sealed class CutBound
{
    /// <summary>A site counts while the trial radius is below this part of 1/‖K‖, the least change that puts a pole there.</summary>
    private const double MaxReach = 0.95;

    private const int MaxRadii = 8;

    /// <summary>The bisection of the radius ends at this ratio, and each step goes down by at most the root of the next.</summary>
    private const double Resolution = 1.02;
    private const double MaxStride = 1e4;

    /// <summary>A resolvent norm costs O(n³) outside modal states. This bounds their number times n³.</summary>
    private const double MaxDenseWork = 2e7;

    /// <summary>The weights are chosen as if these parts of each cut's worst remainder came true.</summary>
    private static readonly double[] Cautions = [0.003, 0.03, 0.3];

    private static readonly ModelMatrices[] Blocks = [ModelMatrices.A, ModelMatrices.B, ModelMatrices.C, ModelMatrices.D];

    private readonly DistanceProblem _problem;
    private readonly CutSet _cuts;
    private readonly ChangePattern _pattern;
    private readonly double[] _resolvents;
    private readonly double[] _sizes;
    private readonly int _n;
    private readonly int _m;

    private CutBound(DistanceProblem problem, ResponseGradient response, CutSet cuts)
    {
        (_problem, _cuts, _n, _m) = (problem, cuts, problem.Given.StateCount, problem.Given.PortCount);
        var norms = cuts.Cuts.Select(cut => cut.Site!.Point).Distinct().ToDictionary(z => z, response.ResolventNorm);
        _resolvents = Array.ConvertAll(cuts.Cuts, cut => norms[cut.Site!.Point]);
        (_pattern, _sizes) = (ChangePattern.Of(problem.Options.Vary, _n, _m), Sizes(cuts));
    }

    /// <summary>The bound on the change of M_μ. It is positive if any site is violated beyond rounding.</summary>
    /// <param name="response">That of the whole M_μ.</param>
    /// <param name="attained">A distance of M_μ that is attained.</param>
    public static double Of(DistanceProblem problem, ResponseGradient response, List<Site> sites, double attained)
    {
        CutSet all = response.CutsAt(sites);
        double[] depths = [.. all.Cuts.Zip(Sizes(all), (cut, size) => Violation(cut) / size)];
        int count = response.IsModal ? all.Count : 2 + (int)(MaxDenseWork / Math.Pow(1.0 + response.Poles.Length, 3));
        int[] chosen = [.. Entrywise.Indices(all.Count).Where(k => double.IsFinite(depths[k])).OrderBy(k => -depths[k]).Take(count)];
        if (chosen.Length == 0 || !(depths[chosen[0]] > 0))
        {
            return 0;
        }

        // While 2‖Δ‖‖K‖ ≤ 1, the remainder of one cut is at most its linear term.
        var bound = new CutBound(problem, response, all.Select(chosen));
        double single = chosen.Select((k, at) => Math.Min(depths[k], 1 / bound._resolvents[at]) / 2).Append(0).Max();
        return bound.Combined(attained, single);
    }

    private static double Violation(Cut cut) => -cut.Value - cut.Noise;

    private static double[] Sizes(CutSet cuts) => [.. cuts.P.ColumnNorms().Zip(cuts.Q.ColumnNorms(), (p, q) => p * q)];

    /// <summary>Σ wₖ‖Xᴴpₖ‖‖Yqₖ‖ ≤ ‖X‖‖Y‖ times this. In the Frobenius norm, the Cauchy–Schwarz inequality sets modes apart.</summary>
    private static double Coupling(double[] weights, Matrix p, Matrix q, DistanceNorm norm)
    {
        (double[] ofP, double[] ofQ) = (p.ColumnNorms(), q.ColumnNorms());
        double[] terms = [.. weights.Select((weight, k) => weight * ofP[k] * ofQ[k])];
        return norm == DistanceNorm.Spectral || !double.IsFinite(terms.Sum()) ? terms.Sum() : Spread(p, ofP) * Spread(q, ofQ);

        double Spread(Matrix vectors, double[] lengths)
        {
            Matrix x = vectors.Scaled(null, [.. terms.Zip(lengths, (term, length) => term > 0 ? Math.Sqrt(term) / length : 0)]);
            return Math.Sqrt(HermitianEigen.Values(x.Rows < x.Columns ? x.TimesAdjoint(x) : x.AdjointTimes(x)).Append(0).Max());
        }
    }

    /// <summary>The least ‖s‖ with gᵀs + sᵀHs ≥ need. For any ν above H, the left side is at most ν‖s‖² + gᵀ(νI − H)⁻¹g/4.</summary>
    private static double LeastRadius(double need, Matrix g, Matrix h)
    {
        (double[] values, Matrix vectors) = HermitianEigen.Of(h);
        double[] parts = vectors.AdjointTimes(g / Math.Sqrt(need)).Data.ToArray();
        double unit = Spans.Dot(parts, parts) / 2;
        double NegatedSquare(double logGap)
        {
            double gap = unit * Math.Exp(logGap), taken = parts.Select((part, k) => part * part / (values[^1] - values[k] + gap)).Sum() / 4;
            return (taken - 1) * need / (values[^1] + gap);
        }

        return Math.Sqrt(Math.Max(0, -ScalarSearch.Descend(NegatedSquare, (0, NegatedSquare(0)), 0.5, 1e-5).F));
    }

    private bool Varies(int block) => _problem.Options.Vary.HasFlag(Blocks[block]);

    /// <summary>A trial radius proves a bound up to itself. A smaller one admits more sites, so the best is where the two meet.</summary>
    private double Combined(double radius, double proven)
    {
        var projection = new CutProjection(_cuts.Within(_pattern.Rows, _pattern.Columns), _pattern, null, _problem.Given.IsComplex);
        double tooLarge = radius;
        for (int trial = 0; trial < MaxRadii && tooLarge > (trial == 0 ? 1 : Resolution) * proven; trial++)
        {
            double move = Varies(0) ? radius : 0;
            double[] gains = Array.ConvertAll(_resolvents, norm => move * norm < MaxReach ? norm / (1 - (move * norm)) : double.NaN);
            double Need(int k, double caution) => double.IsFinite(gains[k])
                ? Violation(_cuts.Cuts[k]) - (caution * radius * radius * gains[k] * _sizes[k])
                : double.NegativeInfinity;
            double reached = (from caution in Cautions
                              where projection.Project([.. Entrywise.Indices(_cuts.Count).Select(k => Need(k, caution))]) is not null
                              select Prove(projection.Multipliers, gains)).Where(double.IsFinite).Append(0).Max();
            (proven, tooLarge) = (Math.Max(proven, Math.Min(reached, radius)), reached < radius ? radius : tooLarge);
            radius = Math.Sqrt(tooLarge) * Math.Sqrt(Math.Max(proven, tooLarge / MaxStride));
        }

        return proven;
    }

    /// <summary>The norm of Δ below which the weighted sum of the cuts stays negative.</summary>
    /// <param name="gains">Bounds on the norms of the changed resolvents.</param>
    private double Prove(double[] weights, double[] gains)
    {
        int[] used = [.. Entrywise.Indices(_cuts.Count).Where(k => weights[k] > 0)];
        double need = used.Sum(k => weights[k] * Violation(_cuts.Cuts[k]));
        CutSet active = _cuts.Select(used);
        Matrix directions = active.P.RowRange(_n, _m);
        Matrix[] lefts = [active.P.RowRange(0, _n), directions], rights = [active.Q.RowRange(0, _n), directions];
        double[] factors = Array.ConvertAll(used, k => weights[k] * gains[k]);

        // The remainder pairs Δ_A or Δ_C with Δ_A or Δ_B.
        var form = Matrix.Build(4, 4, (i, j) =>
            i is 0 or 2 && j is 0 or 1 && Varies(i) && Varies(j) ? Coupling(factors, lefts[i / 2], rights[j], _problem.Options.Norm) : 0);
        Matrix gradient = _cuts.Combination(weights, _problem.Given.IsComplex);
        if (!(need > 0 && form.IsFinite() && gradient.IsFinite()))
        {
            return 0;
        }

        double rounding = 8 * Precision.Epsilon * used.Sum(k => weights[k] * _sizes[k]);
        if (_problem.Options.Norm == DistanceNorm.Spectral)
        {
            double linear = Svd.Values(_pattern.Crop(gradient)).Sum() + rounding;
            return 2 * need / (linear + Math.Sqrt((linear * linear) + (4 * need * form.Data.ToArray().Sum())));
        }

        Matrix Block(int k) => gradient.Block(k < 2 ? 0 : _n, k < 2 ? _n : _m, k % 2 == 0 ? 0 : _n, k % 2 == 0 ? _n : _m);
        return LeastRadius(need, Matrix.Build(4, 1, (k, _) => Varies(k) ? Block(k).FrobeniusNorm() + rounding : 0), form.HermitianPart());
    }
}
