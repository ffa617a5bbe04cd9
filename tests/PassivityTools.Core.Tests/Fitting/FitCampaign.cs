using static PassivityTools.Tests.Fitting.Networks;

namespace PassivityTools.Tests.Fitting;

/// <summary>Random passive networks, sampled and spoilt at random. The network itself is a passive fit whose error is the noise.</summary>
public class FitCampaign
{
    public static TheoryData<int> Seeds() =>
        [.. Enumerable.Range(1, Campaign.Count(4))];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void TheFitIsPassiveAndNearTheNoise(int seed)
    {
        var random = new Random(seed);
        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
        (double loss, double noise, double delay) = (Pick(0, 1e-4, 0.02), Pick(0, 1e-6, 1e-4, 1e-2), Pick(0, 0, 3, 25));
        (int count, int order) = (Pick(60, 200, 500), random.Next(1, 9));
        double[] sweep = Pick(Linear(0, 1.2, count), Linear(0.01, 1, count), Linear(0.5, 0.6, count), Logarithmic(1e-5, 1.2, 2 * count));
        Func<Complex, Matrix> network = Pick(
            Resonators(order, random.Next(1, 5), loss, isReciprocal: true, seed),
            Resonators(order, random.Next(2, 5), loss, isReciprocal: false, seed),
            s => Ladder((2 * s) + loss, order),
            s => Cascade(Shunt(0.3 * s), Line((order * s) + (10 * loss * Complex.Sqrt(s)), 1.3), Series(0.2 * s)));
        FitResult fit = FitCheck.Run(Sample(s => Complex.Exp(-delay * s) * network(s), sweep, noise, seed)).Fit;
        Assert.InRange(fit.RmsError, 0, (1.5 * noise) + 3e-6);
    }
}
