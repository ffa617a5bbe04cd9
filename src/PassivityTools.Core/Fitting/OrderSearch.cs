using PassivityTools.Core.Models;

namespace PassivityTools.Core.Fitting;

/// <summary>
/// Chooses the poles and their number. It adds poles where the residual is, relocates all, and repeats; then it takes the best order
/// met and removes the poles that do not pay. Fits are ranked by Schwarz's criterion, by which a pole that fits only noise never pays.
/// </summary>
internal sealed class OrderSearch
{
    /// <summary>
    /// With no tolerance, no poles are added for an RMS error below this: −120 dB, beyond any measurement or field solver.
    /// </summary>
    public const double DefaultTarget = 1e-6;

    /// <summary>A fit is fair if its error is below this share of the data's RMS value, and poor otherwise.</summary>
    public const double FairFit = 0.1;

    /// <summary>
    /// With no tolerance, the search goes on while 1% more poles lower the error by this many percent, beyond what noise would give.
    /// A slower fall is that of fitting the data's flaws, which takes a gain outside the band that a passive model cannot have.
    /// </summary>
    private const double ParsimonyOfSearch = 0.5;

    /// <summary>The same for the choice among the fits that were met.</summary>
    private const double ParsimonyOfChoice = 0.15;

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

    private const int StepPolishTrials = 2, FinalPolishTrials = 20;

    private readonly Samples _samples;
    private readonly double _pricePerPole;
    private readonly List<(PoleSet Poles, double Error)> _path = [];
    private PoleFit _last;

    public OrderSearch(Samples samples)
    {
        // A pole adds one unknown of its own and one for each response, against two equations for each sample and response.
        _samples = samples;
        _pricePerPole = (1 + (1.0 / samples.Responses.Columns)) * Math.Log(2 * samples.Count) / (4 * samples.Count);
        _last = new PoleFit(samples, new PoleSet([]));
        _path.Add((_last.Poles, _last.Error));
    }

    /// <summary>With as many poles as samples, half of the equations are left to check the fit.</summary>
    private int MaxOrder => Math.Min(_samples.Count, Math.Min(MaxPoles, MaxStates / _samples.PortCount));

    /// <summary>The fit that ranks best, when no error below the target counts.</summary>
    /// <param name="tolerance">The target. With none, accuracy is also weighed against the size of the model.</param>
    public PoleFit Choose(double? tolerance)
    {
        double target = tolerance ?? DefaultTarget;
        double Score(int order, double error, double parsimony) => Math.Log(Math.Max(error, target)) + (_pricePerPole * order)
            + (tolerance is null ? parsimony * Math.Log(order + LookAheadPoles) : 0);
        PoleSet Best(double parsimony) => _path.MinBy(fit => Score(fit.Poles.Count, fit.Error, parsimony)).Poles;

        while (_last.Error > target && _last.Poles.Count < MaxOrder)
        {
            int best = Best(ParsimonyOfSearch).Count, order = _last.Poles.Count;
            bool hasStalled = order >= (LookAhead * best) + LookAheadPoles && order >= LookAhead * OrderOfDelay(_last);
            if (hasStalled || (tolerance is null && IsTooDearToGrow()))
            {
                break;
            }

            Grow(MaxOrder);
        }

        PoleFit fit = Relocation.Polish(new PoleFit(_samples, Best(ParsimonyOfChoice)), FinalPolishTrials);
        return Prune(fit, candidate => Score(candidate.Poles.Count, candidate.Error, ParsimonyOfChoice));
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

    private static PoleFit Refined(Samples samples, PoleSet poles) =>
        Relocation.Polish(Relocation.VectorFit(new PoleFit(samples, poles)), StepPolishTrials);

    private static PoleFit Extended(PoleFit fit, int count) => Refined(fit.Samples, fit.Poles.With(NewPoles.AtResidual(fit, count)));

    /// <summary>
    /// The order that the delay in the residual calls for, one pole for each half turn of its phase; 0 if the residual is noise.
    /// The error of a long line hardly falls until that order is near, and this carries the search across the plateau.
    /// </summary>
    private static double OrderOfDelay(PoleFit fit)
    {
        var residual = new Matrix(fit.Samples.Count, fit.Residual.Columns, isComplex: true, fit.Residual.Storage);
        Matrix earlier = residual.RowRange(0, residual.Rows - 1), later = residual.RowRange(1, residual.Rows - 1);
        var lag = new Complex(Matrix.Dot(later, earlier), Matrix.Dot(Complex.ImaginaryOne * later, earlier));
        return lag.Magnitude > LeastCoherence * Matrix.Dot(residual, residual) ? residual.Rows * lag.Phase / Math.PI : 0;
    }

    /// <summary>Removes the least useful poles in batches, which halve after a failure. The smallest gets a second try.</summary>
    private static PoleFit Prune(PoleFit fit, Func<PoleFit, double> score)
    {
        int batch = 1 + (fit.Poles.Upper.Length / 16), leastBatch = Math.Max(batch / 3, 1), skipped = 0;
        while (skipped < Math.Min(2, fit.Poles.Upper.Length))
        {
            ComputeContext.Progress(FormattableString.Invariant($"Removing needless poles: {fit.Poles.Count} are left"));
            Complex[] poles = fit.LeastUsefulFirst();
            PoleFit smaller = Refined(fit.Samples, new PoleSet(poles.Take(skipped).Concat(poles.Skip(skipped + batch))));
            if (score(smaller) < score(fit))
            {
                (fit, skipped) = (smaller, 0);
                ComputeContext.Trace($"Pruned to {fit.Poles.Count} poles: RMS error {fit.Error:G4}.");
            }
            else
            {
                (batch, skipped) = batch / 2 >= leastBatch ? (batch / 2, 0) : (batch, skipped + 1);
            }
        }

        return fit;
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
