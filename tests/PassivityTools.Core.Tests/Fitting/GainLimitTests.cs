using PassivityTools.Core.Fitting;
using static PassivityTools.Tests.Fitting.Networks;

namespace PassivityTools.Tests.Fitting;

public class GainLimitTests
{
    [Fact]
    public void TheDerivativeOfTheExcessMatchesADifferenceQuotient()
    {
        var random = new Random(5);
        Matrix Draw() => Matrix.BuildComplex(4, 4, (_, _) => new Complex(random.NextDouble() - 0.5, random.NextDouble() - 0.5));
        (Matrix at, Matrix change) = (Draw(), Draw());
        foreach (double limit in new[] { 0.01, 0.4, 0.8 })
        {
            Matrix Excess(double step) => GainExcess.Of(at.Plus(step, change), limit).Value;
            Matrix quotient = (Excess(1e-6) - Excess(-1e-6)) / 2e-6;
            Assert.InRange((GainExcess.Of(at, limit).Derivative(change) - quotient).FrobeniusNorm(), 0, 1e-7);
        }
    }

    /// <summary>
    /// d + c/(1 + s) runs on a circle from d + c to d, so it is passive when both are within ±1. For 1.2/(1 + s) the optimum has
    /// d + c = 1, which leaves least squares in d alone.
    /// </summary>
    [Fact]
    public void TheErrorIsThatOfTheExactOptimum()
    {
        double[] sweep = Linear(0.01, 1, 100);
        Complex[] lowPass = [.. sweep.Select(f => 1 / new Complex(1, f))];
        double d = lowPass.Sum(h => (Complex.Conjugate(1 - h) * 0.2 * h).Real) / lowPass.Sum(h => Math.Pow((1 - h).Magnitude, 2));
        double optimum = Math.Sqrt(lowPass.Average(h => Math.Pow(((d * (1 - h)) - (0.2 * h)).Magnitude, 2)));
        var samples = new Samples(Sample(s => 1.2 / (1 + s) * Matrix.Identity(1), sweep));
        var problem = new ResidueProblem(samples, new PoleSet([-1]), EntryLayout.General(1), optimum);
        Assert.InRange(GainLimit.Impose(problem, double.PositiveInfinity, []).Error, optimum, 1.03 * optimum);
    }

    [Theory]
    [InlineData(1 + 1e-6)]
    [InlineData(1.5)]
    public void AFitThatTheVerdictRejectsIsMended(double gain)
    {
        NetworkData data = Sample(s => gain * 0.1 * s / ((s * s) + (0.1 * s) + 1) * Matrix.Identity(1), Linear(0.01, 1, 100));
        var samples = new Samples(data);
        var problem = new ResidueProblem(samples, new PoleSet([new Complex(-0.05, Math.Sqrt(0.9975))]), EntryLayout.General(1), 1e-9);
        Candidate active = Candidate.Of(problem.Model(problem.Optimum), samples);
        (Candidate fit, StateSpaceModel model) = Certification.Certify(active, samples, data);
        Assert.InRange(Dense.Gain(Dense.ResponseAt(model, Math.Tau * Gigahertz)), 0.9, 1);
        Assert.InRange(fit.Error, 0, 1.05 * (1 - (1 / gain)) * samples.RmsValue);
    }
}
