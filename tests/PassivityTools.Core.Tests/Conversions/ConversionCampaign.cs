using PassivityTools.Core.Numerics;

namespace PassivityTools.Tests.Conversions;

public class ConversionCampaign
{
    /// <summary>Rounding leaves the first passive. The second needs damping, which takes five verdicts.</summary>
    public static TheoryData<double> SampleTimes => Campaign.Count(1) == 1 ? [1e-10] : [1e-10, 1e-11];

    [ExternalDataTheory]
    [MemberData(nameof(SampleTimes))]
    public void TustinKeepsAPublishedCircuitOnTheBoundary(double sampleTime)
    {
        XiResult margin = PassivityMargin.Find(Discretization.ToDiscrete(Make.Published("MNA_1.mat"), sampleTime));
        Assert.Equal((PassivityStatus.Passive, 0), (margin.Status, margin.Xi));
    }

    [Theory]
    [MemberData(nameof(Families.Members), 5, MemberType = typeof(Families))]
    public void APhysicalModelKeepsItsResponseAndItsPassivityThereAndBack(Family family, int seed)
    {
        using var scope = new ComputeContext { OnWarning = Assert.Fail }.Enter();
        StateSpaceModel model = Families.Draw(family, seed);
        double rate = model.E is null ? Eigenvalues.Of(model.A).Max(pole => pole.Magnitude) : model.E.MaxAbs() is > 0 and < 1e-6 ? 1e10 : 1;
        StateSpaceModel discrete = Discretization.ToDiscrete(model, 1 / rate), continuous = Discretization.ToContinuous(discrete);
        StateSpaceModel scattering = Scattering.ToScattering(model), immittance = Scattering.ToImmittance(scattering);
        Assert.All([discrete, continuous, scattering, immittance], result => Assert.True(PassivityTest.Run(result).Passed));

        Complex s = rate * new Complex(0.2, 0.5);
        Matrix t = Dense.Response(model, s);
        Check.Close(t, Dense.Response(discrete, ((2 * rate) + s) / ((2 * rate) - s)), 1e-10 + (100 * discrete.Damping));
        Check.Close(t, Dense.Response(continuous, s), 1e-10 + (100 * continuous.Damping));
        Check.Close((-t).PlusIdentity(1), Dense.Response(scattering, s) * t.PlusIdentity(1), 1e-10 + (100 * scattering.Damping));
        Check.Close(t.PlusIdentity(1), Dense.Response(immittance, s).PlusIdentity(1), 1e-10 + (100 * t.MaxAbs() * immittance.Damping));
    }
}
