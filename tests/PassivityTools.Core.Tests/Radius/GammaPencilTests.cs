using PassivityTools.Core.Radius;

namespace PassivityTools.Tests.Radius;

public class GammaPencilTests
{
    [Theory]
    [InlineData(0, false, 0)]
    [InlineData(4, true, 0)]
    [InlineData(4, false, 1.5)]
    [InlineData(30, false, 0)]
    [InlineData(30, true, 0)]
    [InlineData(30, false, 1.5)]
    [InlineData(30, true, 50)]
    public void MuIsTheMiddleEigenvalueOfEitherSign(int states, bool isComplex, double deficit)
    {
        StateSpaceModel model = RandomModels.Passive(states, 3, 7, isComplex);
        AssertAgrees(model with { D = model.D.PlusIdentity(-deficit) });
    }

    [Fact]
    public void MultipleNegativeEigenvaluesCountInFull()
    {
        StateSpaceModel one = RandomModels.Passive(12, 2, 3);
        one = one with { D = one.D.PlusIdentity(-20) };
        AssertAgrees(new StateSpaceModel(Twice(one.A), Twice(one.B), Twice(one.C), Twice(one.D)));

        static Matrix Twice(Matrix block) => Matrix.FromBlocks([block, null], [null, block]);
    }

    [Fact]
    public void ADenseClusterIsResolved()
    {
        // The singular values of a long delay line crowd at their lower end, where an iteration stalls.
        var delays = Matrix.Build(150, 150, (i, j) => i == j + 1 ? 0.5 : 0);
        var model = new StateSpaceModel(delays, new Matrix(150, 1), new Matrix(1, 150), Matrix.Identity(1));
        Check.Relative(DenseRadius.Mu(model, 1, 1), new GammaPencil(model).At(1).Mu(1), 1e-12);
    }

    private static void AssertAgrees(StateSpaceModel model)
    {
        var pencil = new GammaPencil(model);
        foreach ((Complex z, double gamma) in new (Complex, double)[] { (-1, 1), (new(0.6, 0.8), 0.3), (new(1.5, -2), 4) })
        {
            Check.Relative(DenseRadius.Mu(model, z, gamma), pencil.At(z).Mu(gamma), 1e-10);
            Check.Relative(DenseRadius.Mu(model, z, gamma), pencil.Directly(z).Mu(gamma), 1e-10);
        }
    }
}
