using static PassivityTools.Tests.Distance.DistanceChecks;

namespace PassivityTools.Tests.Distance;

public class DistanceCampaign
{
    public static TheoryData<Form, int> Changes()
    {
        int count = Campaign.Count(6);
        TheoryData<Form, int> changes = [];
        for (int k = 0; k < 4 * count; k++)
        {
            changes.Add((Form)(k % 4), k / 4);
        }

        return changes;
    }

    /// <summary>The passive model that was changed bounds the distance from above, also among changes of those matrices alone.</summary>
    [Theory, MemberData(nameof(Changes))]
    public void AnActiveModelIsNoFurtherThanTheChangeThatMadeIt(Form form, int seed)
    {
        var known = KnownChange.Draw(form, seed);
        var options = new DistanceOptions { Norm = seed % 3 == 2 ? DistanceNorm.Spectral : DistanceNorm.Frobenius, Tolerance = 1e-4 };
        double change = Size(known.Change, options.Norm);
        Assert.InRange(MeasuredWithoutX(known.Active, options, form == Form.Marginal).Distance, 0, 1.01 * change);
        if (!known.Changed.HasFlag(ModelMatrices.A))
        {
            var convex = MeasuredWithoutX(known.Active, options with { Vary = known.Changed }, form == Form.Marginal);
            Assert.InRange(convex.LowerBound, convex.Distance / 1.001, (1 + 1e-6) * change);
        }
    }
}
