using PassivityTools.Core.Status;

namespace PassivityTools.Tests.Fitting;

/// <summary>What every fit promises, checked from the matrices of its model and with none of the fit's code.</summary>
internal static class FitCheck
{
    public static (FitResult Fit, List<string> Warnings) Run(NetworkData data, FitOptions options = null)
    {
        List<string> warnings = [];
        using IDisposable scope = new ComputeContext { OnWarning = warnings.Add }.Enter();
        FitResult fit = PassiveFit.Fit(data, options);
        StateSpaceModel model = fit.Model;
        Assert.True(model is { IsContinuous: true, IsScattering: true, IsComplex: false, E: null });
        Assert.Equal(fit.PoleCount * data.PortCount, model.StateCount);
        Assert.NotEqual(PassivityStatus.NotPassive, Verdict.Of(model).Status);
        Assert.All(Enumerable.Range(0, model.StateCount), k => Assert.True(model.A.At(k, k).Real < 0));
        Assert.InRange(PeakGain(model), 0, 1);

        (double rms, double largest) = Errors(model, data);
        Assert.Equal(rms, fit.RmsError, (1e-4 * rms) + 1e-11);
        Assert.Equal(largest, fit.MaxError, (1e-4 * largest) + 1e-10);
        Assert.Equal(Errors(fit.UnconstrainedModel, data).Rms, fit.UnconstrainedRmsError, (1e-4 * rms) + 1e-9);
        Assert.InRange(fit.RmsError, Math.Max(fit.ErrorFloor, fit.UnconstrainedRmsError), double.MaxValue);
        return (fit, warnings);
    }

    /// <summary>S at a frequency, by inverting each 1 × 1 or 2 × 2 block of A. It is wrong unless A is block diagonal.</summary>
    public static Matrix Response(StateSpaceModel model, double radPerSecond)
    {
        var states = new Matrix(model.StateCount, model.PortCount, isComplex: true);
        for (int k = 0, n = model.StateCount; k < n; k++)
        {
            int partner = k + 1 < n && model.A.At(k, k + 1) != 0 ? k + 1 : k > 0 && model.A.At(k, k - 1) != 0 ? k - 1 : k;
            Complex s = new(0, radPerSecond), own = s - model.A.At(k, k), other = s - model.A.At(partner, partner);
            Complex coupling = partner == k ? 0 : model.A.At(k, partner), determinant = (own * other) - (coupling * model.A.At(partner, k));
            for (int j = 0; j < model.PortCount; j++)
            {
                states.Set(k, j, ((other * model.B.At(k, j)) + (coupling * model.B.At(partner, j))) / determinant);
            }
        }

        return (model.C * states) + model.D;
    }

    /// <summary>The largest gain at 0, at infinity, and on a sweep around each pole.</summary>
    public static double PeakGain(StateSpaceModel model)
    {
        IEnumerable<double> Around(int k) => Networks.Linear(-1.55, 1.55, 15).Select(angle =>
            (k + 1 < model.StateCount ? model.A.At(k, k + 1).Real : 0) + (model.A.At(k, k).Real * Math.Tan(angle)));
        IEnumerable<double> frequencies = Enumerable.Range(0, model.StateCount / model.PortCount).SelectMany(Around).Append(0);
        return frequencies.Select(frequency => Response(model, frequency)).Append(model.D).Max(Dense.Gain);
    }

    public static (double Rms, double Largest) Errors(StateSpaceModel model, NetworkData data)
    {
        double[] errors =
        [
            .. data.Hertz.Zip(data.S, (hertz, s) => Response(model, Math.Tau * hertz) - s).SelectMany(error => error.Magnitudes().Storage),
        ];
        return (Math.Sqrt(errors.Average(error => error * error)), errors.Max());
    }

    public static double Asymmetry(StateSpaceModel model, double hertz)
    {
        Matrix s = Response(model, Math.Tau * hertz);
        return (s - s.Transpose()).FrobeniusNorm();
    }
}
