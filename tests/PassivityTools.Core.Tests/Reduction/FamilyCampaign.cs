using PassivityTools.Core.Models;
using PassivityTools.Core.Reduction;
using PassivityTools.Core.Status;
using PassivityTools.Tests.Normalizing;

namespace PassivityTools.Tests.Reduction;

/// <summary>Physical models go through the main job and reduction with no refusal, and keep their response.</summary>
public class FamilyCampaign
{
    [Theory]
    [MemberData(nameof(Families.Members), 4, MemberType = typeof(Families))]
    public void TheMainJobKeepsTheResponse(Family family, int seed)
    {
        StateSpaceModel model = Families.Draw(family, seed);
        XiResult margin = PassivityMargin.Find(model);
        StateSpaceModel normalized = Normalization.Normalize(model, known: margin).Model;
        double size = normalized.Stacked().MaxAbs();
        Responses.Agree(model, normalized, 1e-8);
        Assert.Equal(margin.Xi, Math.Min(Dense.Least(Responses.Structure(normalized)) / 2, margin.Xi), 1e-8 * size);
        Assert.Equal(margin.Xi, PassivityRadius.Of(normalized).Radius, 1e-8 * size);
        if (normalized.E is null)
        {
            PortHamiltonianTests.AssertForm(model, PortHamiltonianForm.Of(model, margin));
        }
    }

    [Theory]
    [MemberData(nameof(Families.Members), 4, MemberType = typeof(Families))]
    public void ReductionKeepsPassivityWithinItsError(Family family, int seed)
    {
        StateSpaceModel model = Families.Draw(family, seed);
        StateSpaceModel minimal = ModelReduction.RemoveHiddenStates(model).Model;
        Responses.Agree(model, minimal, 1e-7);
        Assert.True(family != Family.FreeChain || minimal.StateCount < model.StateCount);

        ReducedModel result = ModelReduction.ToTolerance(model, 1e-2);
        Complex[] points = [.. Responses.Points(model, 60)];
        double gain = UndampedSplit.Of(model).Rest.Model is var damped && damped.StateCount > 0
            ? new ErrorProfile(damped, Boundary.Of(damped).TimeScale(damped)).Gain
            : 0;
        Assert.InRange(result.RelativeError, 0, 1e-2);
        Assert.All(points, z =>
        {
            Matrix before = Dense.Response(model, z), after = Dense.Response(result.Model, z);
            Assert.InRange(Dense.Gain(after - before), 0, (1.001 * result.RelativeError * gain) + (1e-7 * Dense.Gain(before)));
            Assert.True(Dense.Least(after) >= -1e-9 * Dense.Gain(after));
        });
    }
}
