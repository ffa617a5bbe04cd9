using PassivityTools.Core.Status;

namespace PassivityTools.Core.Fitting;

/// <summary>
/// Submits a fit to the verdict. A peak that the fit's own search has missed is brought down, and the verdict asked again.
/// </summary>
internal static class Certification
{
    /// <summary>How often the coefficients are fitted anew with the missed peaks watched. After that the model is only scaled.</summary>
    private const int MaxRefits = 3;

    /// <summary>The fit as it was certified, and its realization.</summary>
    public static (Candidate Fit, StateSpaceModel Model) Certify(Candidate fit, Samples samples, NetworkData data)
    {
        List<double> suspects = [];
        for (int round = 0; ; round++)
        {
            ComputeContext.Progress("Certifying the model");
            StateSpaceModel model = fit.Model.Realize(data, samples.RadPerSecond);
            if (Verdict.Of(model).Status != PassivityStatus.NotPassive)
            {
                return (fit, model);
            }

            // The extra margin grows tenfold in each round, and ends the loop: S = 0 is passive.
            double margin = GainLimit.LeastMargin * Math.Pow(10, round);
            Verdict verdict = Verdict.Complete(model);
            ComputeContext.Trace($"The verdict objects. {verdict.Reason}");
            if (margin > 1)
            {
                throw new PassivityException(PassivityError.NotConverged, $"No fit could be certified. {verdict.Reason}");
            }

            suspects.AddRange(verdict.Violations.Select(violation => violation.WorstFrequency / samples.RadPerSecond));
            double highest = suspects.Select(fit.Model.Gain).Append(1).Max();
            Candidate scaled = Candidate.Of(fit.Model.Times((1 - margin) * GainLimit.SafeGain(fit.Error) / highest), samples);
            fit = round < MaxRefits && scaled.Error > (PassiveSearch.AsGood * fit.Error) + (2 * margin)
                ? GainLimit.Impose(new(samples, fit.Model.Poles, fit.Model.Layout, fit.Error + margin), scaled.Error, suspects) ?? scaled
                : scaled;
        }
    }
}
