using PassivityTools.Core.Models;

namespace PassivityTools.Core.Fitting;

/// <summary>
/// Chooses the poles and their number. It adds poles where the residual is, relocates all, and repeats; then it takes the best order
/// met and removes the poles that do not pay. Fits are ranked by Schwarz's criterion, by which fitting noise does not pay.
/// </summary>
internal sealed class OrderSearch
{
    /// <summary>
    /// With no tolerance, no poles are added for an RMS error below this: −120 dB, beyond any measurement or field solver.
    /// </summary>
    public const double DefaultTarget = 1e-6;

    /// <summary>A fit is fair if its error is below this share of the data's RMS value, and poor otherwise.</summary>
    public const double FairFit = 0.1;

    /// <summary>With no tolerance, 1% more poles must lower the error by this many percent, beyond what they would gain on noise.</summary>
    private const double Parsimony = 0.15;

    /// <summary>
    /// The same for going on with the search when the residual is not causal, with no tolerance and with one. Poles lower such a residual
    /// slowly, and by a gain outside the band of which a passive model can have only a part.
    /// </summary>
    private const double NonCausalParsimony = 1, NonCausalParsimonyForTolerance = 0.25;

    /// <summary>The size from which the verdict takes seconds, and a simulator slows down too.</summary>
    private const double LargeModelStates = 1000;

    /// <summary>The samples times the squared order from which a search takes as long as the verdict on such a model.</summary>
    private const double LargeRelocation = 3e8;

    /// <summary>The most poles that are chosen unasked. A step of the search costs their cube.</summary>
    private const int MaxPoles = 1000;

    /// <summary>The most states that are chosen unasked. It leaves room for the spare poles, and the verdict costs their cube.</summary>
    private const int MaxStates = ModelChecks.MaxStates * 3 / 5;

    /// <summary>The share by which the order grows in a step.</summary>
    private const double Growth = 0.2;

    /// <summary>The search ends when it has gone this factor, and <see cref="LookAheadPoles"/> more, past the best order.</summary>
    private const double LookAhead = 1.4;

    private const int LookAheadPoles = 8;

    /// <summary>A residual is no noise if it correlates this well from each sample to the next.</summary>
    private const double LeastCoherence = 0.5;

    private const int FinalPolishTrials = 20;

    private readonly Samples _samples;
    private readonly List<(PoleSet Poles, double Error)> _path = [];
    private PoleFit _last;

    public OrderSearch(Samples samples)
    {
        _samples = samples;
        _last = new PoleFit(samples, new PoleSet([]));
        _path.Add((_last.Poles, _last.Error));
    }

    /// <summary>With as many poles as samples, half of the equations are left to check the fit.</summary>
    private int MaxOrder => Math.Min(_samples.Count, Math.Min(MaxPoles, MaxStates / _samples.PortCount));

    /// <summary>The fit that ranks best, when no error below the target counts.</summary>
    /// <param name="tolerance">The target. With none, accuracy is also weighed against the size of the model.</param>
    public PoleFit Choose(double? tolerance)
    {
        (double target, double parsimony, double nonCausalParsimony) = tolerance is { } given
            ? (given, 0, NonCausalParsimonyForTolerance)
            : (DefaultTarget, Parsimony, NonCausalParsimony);
        PoleSet Best(double exponent) => _path.MinBy(fit => Score(fit.Poles.Count, Math.Max(fit.Error, target), exponent)).Poles;
        bool HasStalled()
        {
            // The error of a long line hardly falls until the order that its delay calls for is near.
            (double halfTurns, double coherence) = _last.ResidualLag();
            int order = _last.Poles.Count, best = Best(halfTurns > 0 ? 0 : nonCausalParsimony).Count;
            bool isOnPlateau = coherence > LeastCoherence && order < LookAhead * halfTurns;
            return order >= (LookAhead * best) + LookAheadPoles && !isOnPlateau;
        }

        while (_last.Error > target && _last.Poles.Count < MaxOrder && !HasStalled() && !(tolerance is null && IsTooDearToGrow()))
        {
            Grow(MaxOrder);
        }

        PoleFit fit = Relocation.Polish(new PoleFit(_samples, Best(parsimony)), FinalPolishTrials);
        return Pruning.Prune(fit, candidate => Score(candidate.Poles.Count, Math.Max(candidate.Error, target), parsimony));
    }

    /// <summary>A fit with exactly this many poles.</summary>
    public PoleFit OfOrder(int order)
    {
        while (_last.Poles.Count < order)
        {
            Grow(order);
        }

        var fit = new PoleFit(_samples, _path.Last(fit => fit.Poles.Count <= order).Poles);
        return Relocation.Polish(fit.Poles.Count < order ? Extended(fit, order - fit.Poles.Count) : fit, FinalPolishTrials);
    }

    private static PoleFit Extended(PoleFit fit, int count)
    {
        PoleFit spread = new(fit.Samples, fit.Poles.With(NewPoles.AlongResidual(fit, count)));
        PoleFit sharp = new(fit.Samples, fit.Poles.With(NewPoles.AtPeaks(fit, count / 2)));
        return Relocation.Refine(sharp.Poles.Count == spread.Poles.Count && sharp.Error < spread.Error ? sharp : spread);
    }

    /// <summary>The logarithm of Akaike's final prediction error, which matters on few samples, plus the prices of the poles.</summary>
    private double Score(int order, double error, double parsimony)
    {
        // A pole adds one unknown of its own and one for each response, against two equations for each sample and response.
        double equations = 2 * _samples.Count, unknowns = order * (1 + (1.0 / _samples.Responses.Columns));
        double predicted = error * Math.Sqrt((equations + unknowns + 1) / Math.Max(equations - unknowns - 1, 1));
        return Math.Log(predicted) + (unknowns * Math.Log(equations) / (2 * equations)) + (parsimony * Math.Log(order + LookAheadPoles));
    }

    /// <summary>Whether the fit is fair, and the last step gained less in the logarithm of the error than it added to the cost.</summary>
    private bool IsTooDearToGrow()
    {
        double Cost(PoleSet poles) => Math.Pow(poles.Count * _samples.PortCount / LargeModelStates, 3)
            + (_samples.Count * Math.Pow(poles.Count, 2) / LargeRelocation);
        return _path is [.., var before, var last] && Cost(last.Poles) > 1 && last.Error < FairFit * _samples.RmsValue
            && Math.Log(before.Error / last.Error) < Cost(last.Poles) - Cost(before.Poles);
    }

    private void Grow(int limit)
    {
        int order = _last.Poles.Count, count = order == 0 ? 1 : 2 * (int)Math.Ceiling(Growth * order / 2);
        ComputeContext.Progress(FormattableString.Invariant($"Placing poles: {order} give an RMS error of {_last.Error:G2}"));
        _last = Extended(_last, Math.Min(count, limit - order));
        _path.Add((_last.Poles, _last.Error));
        ComputeContext.Trace($"{_last.Poles.Count} poles: RMS error {_last.Error:G4}.");
    }
}
