using static PassivityTools.ImmittanceKind;

namespace PassivityTools.Tests.Formats.Spice;

public sealed class SpiceCampaign : SpiceTest
{
    public static TheoryData<Family, int> Members => Families.Members(3);

    [NgspiceTheory]
    [MemberData(nameof(Members))]
    public void PhysicalModelsMatch(Family family, int seed)
    {
        // Half of the networks are in picofarads and nanohenries.
        StateSpaceModel model = Families.Draw(family, seed);
        double unit = model.E?.MaxAbs() < 1e-5 ? 1e10 : 1;
        Matches(model, seed % 2 == 0 ? Impedance : Admittance, 0.11 * unit, 1e3 * unit);
    }
}
