using PassivityTools.Core;
using PassivityTools.Core.Fitting;
using static System.FormattableString;

namespace PassivityTools;

/// <summary>Fits a passive model to sampled scattering parameters.</summary>
/// <remarks>
/// <para>Method: vector fitting finds poles that all entries share, and their number. Spare poles outside the band let the gain turn back
/// there. With the poles fixed, the least error on the data with ‖S‖₂ ≤ 1 everywhere is a convex problem.
/// The verdict certifies the model.</para>
/// <para>Accuracy: the poles are a local optimum. The gain stays 1e-9 below 1, so lossless data is fitted no closer than that.</para>
/// <para>Cost: O(Kn²m²) for each move of n poles on K frequencies and m ports, and O(n³m³) for the verdict.</para>
/// <para>Failures: an active device is refused. Flawed data, a missed tolerance and a poor fit are warned of.</para>
/// </remarks>
public static class PassiveFit
{
    /// <summary>The shares of a tolerance that the unconstrained fit aims at in turn, until the passive one meets it.</summary>
    private static readonly double[] ToleranceShares = [0.95, 0.5, 0.1, 0.01];

    /// <summary>A real, stable scattering model of the data, certified passive from 0 Hz to infinity.</summary>
    /// <exception cref="PassivityException">
    /// ActiveDevice, if the data is far from passive and the options do not allow that. InvalidModel or ModelTooLarge, if the data cannot
    /// determine so many poles or a model cannot hold them.
    /// </exception>
    public static FitResult Fit(NetworkData data, FitOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(data);
        options ??= new FitOptions();
        options.Check(data);
        var gain = new DataGain(data);
        gain.Review(options.AllowActive);

        var samples = new Samples(data);
        var search = new PassiveSearch(data, samples, gain.ErrorFloor, options.Tolerance);
        Candidate best = Search(samples, search, options, gain.ErrorFloor);
        (Candidate fit, StateSpaceModel model) = Certification.Certify(best, samples, data);
        Candidate unconstrained = search.Unconstrained(fit);
        Matrix residual = fit.Model.Residual(samples);
        var result = new FitResult(model, unconstrained.Model.Realize(data, samples.RadPerSecond), data)
        {
            PoleCount = fit.Model.Poles.Count,
            RmsError = fit.Error,
            MaxError = new Matrix(samples.Count, residual.Columns, isComplex: true, residual.Storage).Magnitudes().MaxAbs(),
            UnconstrainedRmsError = unconstrained.Error,
            ErrorFloor = gain.ErrorFloor,
        };
        WarnOfShortfall(result, options.Tolerance, samples.RmsValue);
        return result;
    }

    private static Candidate Search(Samples samples, PassiveSearch search, FitOptions options, double errorFloor)
    {
        if (options.PoleCount is { } count)
        {
            return search.OfOrder(new OrderSearch(samples), count);
        }

        Candidate? aimed = options.Tolerance is { } tolerance && tolerance >= errorFloor ? AimAt(tolerance, samples, search) : null;
        if (aimed?.Error <= options.Tolerance)
        {
            return aimed!;
        }

        // Poles chosen for an error that passivity does not allow can do worse than the usual ones.
        Candidate usual = search.WithSparesAdded(new OrderSearch(samples).Choose(null));
        return aimed?.Error < usual.Error ? aimed : usual;
    }

    private static Candidate AimAt(double tolerance, Samples samples, PassiveSearch search)
    {
        var orders = new OrderSearch(samples);
        Candidate? best = null;
        foreach (double target in ToleranceShares.Select(share => share * Math.Max(tolerance, GainLimit.LeastMargin)))
        {
            PoleFit poles = orders.Choose(target);
            Candidate fit = search.WithSparesAdded(poles);
            bool hasStalled = PassiveSearch.AsGood * fit.Error > best?.Error;
            best = best is null || fit.Error < best.Error ? fit : best;
            if (best.Error <= tolerance || poles.Error > target || hasStalled)
            {
                break;
            }
        }

        return best!;
    }

    private static void WarnOfShortfall(FitResult fit, double? tolerance, double dataRms)
    {
        string reached = Invariant($"RMS error is {fit.RmsError:G3} with {fit.PoleCount} poles");
        if (fit.RmsError > tolerance)
        {
            string cause = fit.ErrorFloor > tolerance ? Invariant($"The data's own gain allows no less than {fit.ErrorFloor:G3}.")
                : fit.UnconstrainedRmsError > tolerance ? Invariant($"Even with no limit on the gain it is {fit.UnconstrainedRmsError:G3}.")
                : Invariant($"Passivity is the cause: with no limit on the gain it is {fit.UnconstrainedRmsError:G3}.");
            ComputeContext.Warn($"The tolerance of {tolerance:G3} was not met. This is the best passive fit found: its {reached}. {cause}");
        }
        else if (tolerance is null && fit.RmsError > (OrderSearch.FairFit * dataRms) + (2 * fit.ErrorFloor) + OrderSearch.DefaultTarget)
        {
            const string Causes = "Either the poles are too few, or the data is noisy, not causal, or sampled too coarsely for its delay.";
            ComputeContext.Warn($"The fit is poor: its {reached}, and the data's RMS value is {dataRms:G3}. {Causes}");
        }
    }
}
