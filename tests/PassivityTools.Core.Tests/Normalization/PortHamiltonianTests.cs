using PassivityTools.Core;
using static PassivityTools.Tests.Make;

namespace PassivityTools.Tests.Normalizing;

public class PortHamiltonianTests
{
    [Theory]
    [MemberData(nameof(Seeds), 16, MemberType = typeof(Make))]
    public void TheFormHasItsStructureAndTheMarginOfTheModel(int seed)
    {
        var random = new Random(seed);
        var model = PortHamiltonian(random, 2 + (seed % 7), 1 + (seed % 2), seed % 3 == 1 ? 0 : 0.1, seed % 5 == 4);
        model = AwkwardModels.Transformed(
            model with { D = model.D.PlusIdentity(seed % 4 < 2 ? 1 : 0) }, AwkwardModels.Skew(random, model.StateCount, 10, false));
        model = InOtherUnits(model, random, seed < 8 ? 1 : 1e-6, seed % 2 == 0 ? 1 : 1e9);
        var form = PortHamiltonianForm.Of(model);
        AssertForm(model, form);
        Check.Relative(PassivityMargin.Find(model).Xi, form.Xi, 1e-6);
        Assert.Equal((model.IsComplex, 0), (form.Model.IsComplex, form.RemovedStates));
    }

    [Fact]
    public void ADampedOscillatorGetsItsPhysicalEnergy()
    {
        // With mass 2, spring 8 and damper 0.6, the only certificate is twice the energy, diag(8, 2).
        var model = Continuous("[0 1; -4 -0.3]", "[0; 0.5]", "[0 1]");
        Check.Close(M("[8 0; 0 2]"), Normalization.Normalize(model).X, 1e-14);
        var form = PortHamiltonianForm.Of(model);
        Check.Close(M("[0 0; 0 0.3]"), form.R, 1e-14);
        Assert.Equal((0, 0), (form.P.MaxAbs(), form.S.MaxAbs()));
    }

    [Fact]
    public void ADiscreteOrImproperModelIsToldWhatToDo()
    {
        var discrete = Check.Fails(PassivityError.ContinuousModelRequired, () => PortHamiltonianForm.Of(Cases.Load("real")));
        var improper = Check.Fails(PassivityError.InvalidModel, () => PortHamiltonianForm.Of(Ratio("1, 2, 2", "1, 1")));
        Assert.Equal((Remedy.ConvertToContinuous, Remedy.Normalize), (discrete.Remedy, improper.Remedy));
    }

    internal static void AssertForm(StateSpaceModel model, PortHamiltonianForm form)
    {
        Matrix[] zeros = [form.J + form.J.Adjoint(), form.N + form.N.Adjoint(), form.R - form.R.Adjoint(), form.S - form.S.Adjoint()];
        Assert.All(zeros, zero => Assert.Equal(0, zero.MaxAbs()));
        var built = new StateSpaceModel(form.J - form.R, form.G - form.P, (form.G + form.P).Adjoint(), form.S + form.N, null, 0);
        double least = Dense.Least(Matrix.FromBlocks([form.R, form.P], [form.P.Adjoint(), form.S])) / 2;
        Assert.Equal(form.Xi, least, 1e-12 * built.Stacked().MaxAbs());
        Check.Close(form.Model.Stacked(), built.Stacked(), 1e-15);
        Responses.Agree(model, built, 1e-8);
    }
}
