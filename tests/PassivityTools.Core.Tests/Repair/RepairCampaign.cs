using PassivityTools.Core.Models;

namespace PassivityTools.Tests.Repair;

/// <summary>
/// Physical models that were made slightly active. The passive model from which each came bounds the repair: the nearest point of a
/// convex set is no farther from that model than the active one is.
/// </summary>
public class RepairCampaign
{
    private const double Slight = 1e-3;

    [Theory]
    [MemberData(nameof(Families.Members), 4, MemberType = typeof(Families))]
    public void ANegativeResistorIsTakenOutAgain(Family family, int seed)
    {
        StateSpaceModel passive = Families.Draw(family, seed);
        (double rate, double gain) = Scales(passive);
        RepairResult result = Repaired(passive with { D = (-Slight * gain) * Matrix.Identity(passive.PortCount) }, rate);
        Assert.Equal(0, result.ResidueChange);
        AssertNear(passive with { D = 0 * passive.D }, result.Model);

        // Only a singular E can hide a resistance beside D, so that the response is still passive at infinity and C must change.
        Assert.True(passive.E is not null || result.Error <= 1e-9 * gain * Math.Sqrt(rate));
    }

    [Theory]
    [MemberData(nameof(Families.Members), 4, MemberType = typeof(Families))]
    public void ANegativeLagCostsNoMoreThanRemovingIt(Family family, int seed)
    {
        StateSpaceModel passive = Families.Draw(family, seed);
        (double rate, double gain) = Scales(passive);
        double size = (Slight * gain) + (1.1 * passive.D.MaxAbs());
        Matrix port = Matrix.Identity(passive.PortCount).Column(0);
        StateSpaceModel lag = new(Matrix.Diagonal([-rate]), rate * port.Adjoint(), -size * port, sampleTime: 0);
        StateSpaceModel active = ModalSplit.Sum(passive, lag);
        RepairResult result = Repaired(active, rate);
        Assert.Equal(0, result.ResidueChange);
        Assert.InRange(result.Error, 0, (1 + 1e-3) * size * Math.Sqrt(rate / 2));

        // A function of H2 norm h is at most h/√(2·Re s) at s.
        Assert.All(Points(rate), s => Assert.InRange(
            (Dense.Response(result.Model, s) - Dense.Response(active, s)).FrobeniusNorm(),
            0,
            (1.001 * result.Error / Math.Sqrt(2 * s.Real)) + (1e-9 * Dense.Response(active, s).FrobeniusNorm())));
    }

    [Theory]
    [MemberData(nameof(Families.Members), 4, MemberType = typeof(Families))]
    public void NoiseInTheOutputsIsMendedWithASlightChange(Family family, int seed)
    {
        StateSpaceModel passive = Families.Draw(family, seed);
        Matrix noise = RandomModels.Gaussian(new Random(seed), passive.PortCount, passive.PortCount);
        RepairResult result = Repaired(passive with { C = (Slight * noise).PlusIdentity(1) * passive.C }, Scales(passive).Rate);
        AssertNear(passive, result.Model);
    }

    private static RepairResult Repaired(StateSpaceModel model, double rate)
    {
        RepairResult result = PassivityRepair.Repair(model);
        Assert.Equal((true, false), (result.Model.IsContinuous, result.Model.IsComplex));
        Assert.InRange(result.Error, 0, (1.01 * result.LowerBound) + (result.RelativeError < 1e-9 ? result.Error : 0));

        // A passive response has a positive Hermitian part in the whole right half-plane, so also just off the undamped poles.
        for (double frequency = 1e-3 * rate; frequency < 1e3 * rate; frequency *= 1.07)
        {
            Matrix t = Dense.Response(result.Model, frequency * new Complex(1e-6, 1));
            Assert.True(Dense.Least(t) >= -1e-9 * t.FrobeniusNorm(), $"It is active at {frequency} rad/s.");
        }

        return result;
    }

    private static void AssertNear(StateSpaceModel passive, StateSpaceModel repaired) => Assert.All(
        Points(Scales(passive).Rate), s => Check.Close(Dense.Response(passive, s), Dense.Response(repaired, s), 100 * Slight));

    private static Complex[] Points(double rate) => [rate * new Complex(0.1, 0.2), rate * new Complex(0.3, 1), rate * new Complex(2, 5)];

    /// <summary>A frequency amid the model's own, and its gain there.</summary>
    private static (double Rate, double Gain) Scales(StateSpaceModel model)
    {
        double rate = model.E is null ? Math.Pow((model.A * model.A).MaxAbs(), 0.5) / 3 : model.E.MaxAbs() is > 0 and < 1e-6 ? 1e10 : 1;
        return (rate, Dense.Response(model, rate).MaxAbs());
    }
}
