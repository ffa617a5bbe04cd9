namespace PassivityTools.Core.Distance;

/// <summary>Counts the steps of a search against its limit, holds the tolerance of the current stage, and reports progress.</summary>
internal sealed class Effort(DistanceOptions options, int order)
{
    private const double Fine = 1e-7;
    private const int MaxOrderToRepeat = 60;

    /// <summary>With no tolerance given, a stage aims at a fine one for this many steps, and then accepts its coarse one.</summary>
    private readonly int _patience = Math.Clamp(60000 / Math.Max(order, 1), 200, 3000);

    private (string Name, int Start, double Coarse) _stage = ("", 0, Fine);

    public int Steps { get; private set; }

    public int Limit => options.MaxIterations > 0 ? options.MaxIterations : 30 * _patience;

    /// <summary>Whether the limit ended a run.</summary>
    public bool IsExhausted { get; private set; }

    public double FineTolerance => options.Tolerance > 0 ? options.Tolerance : Fine;

    public double Tolerance => options.Tolerance > 0 || Steps - _stage.Start < _patience ? FineTolerance : _stage.Coarse;

    /// <summary>Whether the model is small enough, and the limit far enough, to repeat a stage.</summary>
    public bool CanRepeat => order <= MaxOrderToRepeat && Steps < Limit / 2;

    public void Begin(string name, double coarse) => _stage = (name, Steps, coarse);

    /// <summary>How many of the steps may be taken, if a part of the limit is to be left over.</summary>
    public int Allow(int steps, double leftOver)
    {
        int left = (int)((1 - leftOver) * Limit) - Steps;
        IsExhausted |= left <= 0;
        return Math.Min(steps, left);
    }

    public void Count(int steps, double estimate)
    {
        Steps += steps;
        ComputeContext.Progress(FormattableString.Invariant($"{_stage.Name}: distance about {estimate:G6} after {Steps} steps"));
    }
}
