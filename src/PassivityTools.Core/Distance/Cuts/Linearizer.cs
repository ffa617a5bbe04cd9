using PassivityTools.Core.Numerics;
using PassivityTools.Core.Repair;
using PassivityTools.Core.Response;
using PassivityTools.Core.Status;

namespace PassivityTools.Core.Distance.Cuts;

/// <summary>A change that a search tries, with the cuts of the changed model.</summary>
/// <param name="Excess">How far the outermost pole lies beyond the edge, rounding included. Where it is not negative, only poles are
/// cut.</param>
/// <param name="Passive">The change itself if it meets the cuts; else, if that is enough and allowed, the change with D raised; else
/// null.</param>
/// <param name="Size">The norm of <paramref name="Passive"/>, or infinity.</param>
internal sealed record Trial(Matrix Change, ReducedDynamics Dynamics, CutSet Cuts, double Excess, Matrix? Passive, double Size);

/// <summary>Makes the trials of one search, and learns from each result that the verdict rejects.</summary>
internal sealed class Linearizer(DistanceProblem problem, ModelMatrices vary)
{
    /// <summary>A step leaves each pole this part of its damping, since Φ varies on the scale of the damping.</summary>
    private const double KeptDamping = 0.2;

    /// <summary>
    /// A pole on or beyond the edge is moved inside by this part of the least shift, which is the scale of the damping needed.
    /// </summary>
    private const double FirstDamping = 0.1;

    /// <summary>A pole this ill-conditioned is as good as defective, and its gradient says nothing about a step.</summary>
    private const double MaxPoleCondition = 1e10;

    /// <summary>Of the stable poles, so many nearest the edge are cut. A step that loses another is shortened.</summary>
    private const int MaxPoleCuts = 24;

    private const double ReserveGrowth = 16;
    private const double MaxReserve = 1e14;

    /// <summary>The sign of a cut is in doubt up to this many times its noise. Checking it costs O(n³) in double-double.</summary>
    private const double MaxReserveForSign = 1000;
    private const int MaxOrderForSign = 32;

    private readonly List<double> _hints = [];
    private double _reserve = 1;

    /// <summary>Whether the verdict has rejected so many results that more reserve is of no use.</summary>
    public bool IsDefeated => _reserve > MaxReserve;

    /// <param name="dynamics">The reduced A of the changed model, if it is known.</param>
    /// <param name="share">The part of the norm by which a raised D clears the cuts.</param>
    public Trial At(Matrix change, ReducedDynamics? dynamics, List<Site> kept, double share)
    {
        StateSpaceModel changed = problem.Changed(change), model = problem.AtMargin(changed);
        change = changed.Stacked() - problem.Stacked;
        dynamics ??= new ReducedDynamics(model, new ImmittanceView(model).Popov, splitsUndamped: false);
        CutSet poles = vary.HasFlag(ModelMatrices.A) ? PoleCuts(dynamics.Response, model.PortCount > 0) : CutSet.None(change.Rows);
        double excess = poles.Cuts.Select(cut => cut.Noise - cut.Value).Append(double.NegativeInfinity).Max();
        CutSet cuts = excess < 0 && model.PortCount > 0 ? CutSet.Join(Raised(dynamics.CutsOf(model, vary, kept, _hints)), poles) : poles;
        cuts = cuts.Select([.. Entrywise.Indices(cuts.Count).Where(k => cuts.P.Column(k).IsFinite() && cuts.Q.Column(k).IsFinite())]);
        Matrix? passive = excess < 0 ? Mended(change, cuts, share) : null;
        return new Trial(change, dynamics, cuts, excess, passive, passive is null ? double.PositiveInfinity : problem.Size(passive));
    }

    /// <summary>
    /// The trial's passive model, if the verdict agrees. If not, later trials look where it found fault, and keep more in reserve.
    /// </summary>
    public Candidate? Confirm(Trial trial)
    {
        StateSpaceModel model = problem.Changed(trial.Passive!);
        if (problem.Accept(model) is { } candidate && !LeansOnRounding(trial, model))
        {
            return candidate;
        }

        _hints.AddRange(problem.ViolatingFrequencies(model));
        _reserve *= ReserveGrowth;
        ComputeContext.Trace($"The verdict rejects the model at distance {trial.Size:G9}.");
        return null;
    }

    /// <summary>
    /// The verdict forgives a trace below zero. Where the cuts found room above it, a little more reserve avoids even that, so the sign at
    /// their sites is taken from the stored matrices in double-double.
    /// </summary>
    private bool LeansOnRounding(Trial trial, StateSpaceModel model)
    {
        if (_reserve > MaxReserveForSign || model.StateCount > MaxOrderForSign || trial.Dynamics.Response.Poles.Length < model.StateCount)
        {
            return false;
        }

        double raise = (trial.Passive! - trial.Change).MaxAbs();
        Extended Exactly(Complex z) => model.IsContinuous ? z : ((Extended)z).Sign();
        return trial.Cuts.Cuts.Where(cut => cut.FollowsD && (cut.Value + raise) / cut.Noise is > 1 and < MaxReserveForSign)
            .Select(cut => cut.Site!).Where(site => Complex.IsFinite(site.Point))
            .Any(site => Matrix.Dot(site.Direction, StoredResponse.At(model, Exactly(site.Point), site.Direction).AsComplex()) < 0);
    }

    private CutSet PoleCuts(ResponseGradient response, bool hasPorts)
    {
        int[] outermost = [.. Entrywise.Indices(response.Poles.Length)
            .Where(k => !response.Boundary.IsSymmetric || response.Poles[k].Imaginary >= 0)
            .OrderByDescending(k => response.Boundary.Excess(response.Poles[k]))];
        CutSet cuts = Raised(response.CutsOnPoles([.. outermost.Where((k, rank) =>
            response.Boundary.Excess(response.Poles[k]) >= -4 * Precision.Epsilon * response.Norm
            || (rank < MaxPoleCuts && response.Conditions[k] < MaxPoleCondition))]));
        double Damping(Cut cut) => !hasPorts ? 0 : cut.Value > cut.Noise ? KeptDamping * cut.Value : FirstDamping * problem.LeastShift;
        return cuts with { Cuts = Array.ConvertAll(cuts.Cuts, cut => cut with { Level = Math.Max(cut.Level, Damping(cut)) }) };
    }

    /// <summary>Raises the levels by what the overshoot of a margin takes from each value, and by the reserve after a rejection.</summary>
    private CutSet Raised(CutSet cuts)
    {
        int n = problem.Given.StateCount;
        double Slope(int k) => 1 + cuts.P.Block(0, n, k, 1).AdjointTimes(cuts.Q.Block(0, n, k, 1)).At(0, 0).Magnitude;
        double Level(Cut cut, int k) =>
            ((_reserve - 1) * cut.Noise) + (problem.Overshoot > 0 ? _reserve * problem.Overshoot * Slope(k) : 0);
        return cuts with { Cuts = [.. cuts.Cuts.Select((cut, k) => cut.IsEquality ? cut : cut with { Level = Level(cut, k) })] };
    }

    private Matrix? Mended(Matrix change, CutSet cuts, double share)
    {
        bool IsMendable(Cut cut) => cut.FollowsD && vary.HasFlag(ModelMatrices.D);
        if (!Array.TrueForAll(cuts.Cuts, cut => cut.Holds || IsMendable(cut)))
        {
            return null;
        }

        (int n, int m) = (problem.Given.StateCount, problem.Given.PortCount);
        double deficit = cuts.Cuts.Where(IsMendable).Select(cut => cut.Level + cut.Noise - cut.Value).Append(double.NegativeInfinity).Max();
        double raise = Math.Max(0, (problem.Stretch * deficit) + (share * Math.Max(change.MaxAbs(), deficit) / Math.Max(m, 1)));
        return change + Matrix.Build(n + m, n + m, (i, j) => i == j && i >= n ? raise : 0);
    }
}
