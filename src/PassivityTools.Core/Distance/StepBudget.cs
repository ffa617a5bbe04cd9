namespace PassivityTools.Core.Distance;

/// <summary>Counts the steps of a search against its limit, holds the tolerances of its stages, and reports progress.</summary>
internal sealed class StepBudget(DistanceOptions options, int order)
{
    /// <summary>With no tolerance given, a stage aims at this relative gain while it is quick, and then accepts a coarse one.</summary>
    private const double Fine = 1e-7;

    /// <summary>Well within the 0.1% that a convex problem promises.</summary>
    private const double CoarseForCuts = 1e-4;

    /// <summary>After so many rounds of cuts, five times that will do.</summary>
    private const int SlowRounds = 100;

    /// <summary>The steps of a descent for which it aims at the fine tolerance.</summary>
    private readonly int _patience = Math.Clamp(60000 / Math.Max(order, 1), 200, 3000);

    private (string Name, int Start, double Coarse) _stage = ("", 0, Fine);

    public int Steps { get; private set; }

    public int Limit => options.MaxIterations > 0 ? options.MaxIterations : 30 * _patience;

    /// <summary>Of one local search.</summary>
    public int MaxRoundsOfCuts => Math.Max(options.MaxIterations, Math.Clamp(20000 / Math.Max(order, 1), 60, 300));

    /// <summary>Whether the limit ended a run.</summary>
    public bool IsExhausted { get; private set; }

    public double FineTolerance => options.Tolerance > 0 ? options.Tolerance : Fine;

    /// <summary>That of the current descent.</summary>
    public double Tolerance => options.Tolerance > 0 || Steps - _stage.Start < _patience ? FineTolerance : _stage.Coarse;

    /// <summary>
    /// The part of an estimate that the slack of cuts may cost: a little of the promised gain, and in the end half the tolerance.
    /// </summary>
    public static double Share(double attained, double estimate, double tolerance) =>
        Math.Max(tolerance / 2, Math.Min(0.15 * ((attained / estimate) - 1), 0.01));

    /// <summary>That of a search by cuts after so many rounds.</summary>
    public double ToleranceOfCuts(int rounds) =>
        options.Tolerance > 0 || rounds < Math.Clamp(2000 / Math.Max(order, 1), 8, 60) ? FineTolerance
        : rounds < SlowRounds ? CoarseForCuts
        : 5 * CoarseForCuts;

    /// <summary>Counts a round of cuts. False if the limit allows none.</summary>
    public bool TakeRound(string name, double distance)
    {
        Begin(name, CoarseForCuts);
        Count(Allow(1, leftOver: 0), distance);
        return !IsExhausted;
    }

    /// <param name="isPatient">False accepts the coarse tolerance from the first step on.</param>
    public void Begin(string name, double coarse, bool isPatient = true) => _stage = (name, isPatient ? Steps : -_patience, coarse);

    /// <summary>Divides the coarse tolerance of the current stage.</summary>
    public void Tighten(double factor) => _stage.Coarse /= factor;

    /// <summary>How many of the steps may be taken, if a part of the limit is to be left over.</summary>
    public int Allow(int steps, double leftOver)
    {
        int left = (int)((1 - leftOver) * Limit) - Steps;
        IsExhausted |= left <= 0;
        return Math.Clamp(left, 0, steps);
    }

    public void Count(int steps, double estimate)
    {
        Steps += steps;
        ComputeContext.Progress(FormattableString.Invariant($"{_stage.Name}: distance about {estimate:G6} after {Steps} steps"));
    }
}
