using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Status;
using static PassivityTools.Tests.Make;

namespace PassivityTools.Tests.Models;

public class ModalSplitTests
{
    private static readonly Complex Point = new(0.3, 0.8);

    [Theory]
    [MemberData(nameof(Seeds), 24, MemberType = typeof(Make))]
    public void TheUndampedPartTheSlopeAndTheRestAreFoundAgain(int seed)
    {
        var random = new Random(seed);
        int m = 1 + (seed % 3);
        bool isComplex = seed % 5 == 0;
        StateSpaceModel rest = Stable(random, 2 + (seed % 7), m, isComplex);
        StateSpaceModel undamped = PortHamiltonian(random, 1 + (seed % 6), m, 0, isComplex) with { D = new Matrix(m, m) };
        Matrix factor = RandomModels.Gaussian(random, m, seed % 2, isComplex);
        StateSpaceModel model = Mixed(ModalSplit.WithSlope(ModalSplit.Sum(rest, undamped), factor), random);
        model = seed % 4 == 2 ? AsDescriptor(model, random) : model;

        ModalSplit split = UndampedSplit.Of(model);
        Check.Close(Dense.Response(undamped, Point), Dense.Response(split.Chosen.Model, Point), 1e-10);
        Check.Close(Dense.Response(rest, Point), Dense.Response(split.Rest.Model, Point), 1e-10);
        Assert.Equal(seed % 2, split.Polynomial.Count);
        Assert.All(split.Polynomial, slope => Check.Close(factor.TimesAdjoint(factor), slope, 1e-10));
        Assert.Equal(isComplex, split.Rest.Model.IsComplex);

        foreach (ModalPart part in new[] { split.Chosen, split.Rest })
        {
            Matrix b = RandomModels.Gaussian(random, part.Model.StateCount, m, isComplex), c = b.Adjoint();
            StateSpaceModel whole = model with { B = model.B + (part.InputMap * b), C = model.C + (c * part.StateMap) };
            StateSpaceModel term = part.Model with { B = part.Model.B + b, C = part.Model.C + c };
            Check.Close(
                Dense.Response(term, Point) - Dense.Response(part.Model, Point),
                Dense.Response(whole, Point) - Dense.Response(model, Point),
                1e-9);
        }
    }

    [Theory]
    [MemberData(nameof(Families.Members), 25, MemberType = typeof(Families))]
    public void ThePartsOfAPhysicalModelAddUpAndItsRestIsDamped(Family family, int seed)
    {
        StateSpaceModel model = Families.Draw(family, seed);
        ModalSplit split = UndampedSplit.Of(model);
        Complex[] poles = Eigenvalues.Of(split.Rest.Model.A);
        Assert.All(poles, pole => Assert.True(pole.Real < -1e-12 * pole.Magnitude));
        Assert.InRange(split.Polynomial.Count, 0, 1);
        foreach (Complex s in poles.Select(pole => pole.Magnitude * Point))
        {
            Matrix sum = Dense.Response(split.Chosen.Model, s) + Dense.Response(split.Rest.Model, s);
            Check.Close(Dense.Response(model, s), split.Polynomial.Aggregate(sum, (proper, slope) => proper + (s * slope)), 1e-8);
        }
    }

    [Fact]
    public void AnIndexOfThreeGivesASquare()
    {
        // T = 1/(s + 1) − (3 + 2s + s²).
        StateSpaceModel model = Continuous(
            "[-1 0 0 0; 0 1 0 0; 0 0 1 0; 0 0 0 1]", "[1; 0; 0; 1]", "[1 1 2 3]", "0", "[1 0 0 0; 0 0 1 0; 0 0 0 1; 0 0 0 0]");
        ProperPart proper = ProperPart.Of(Mixed(model, new Random(1)));
        Check.Close(M("[-3 -2 -1]"), Matrix.Beside([proper.Part.Model.D, .. proper.Polynomial]), 1e-11);
        Check.Close(M("-1"), proper.Part.Model.A, 1e-11);
    }

    [Theory]
    [InlineData("[1 1e-12 0]", 1)]
    [InlineData("[1 0 0]", 0)]
    public void ATinySlopeIsKeptAndAHiddenOneIsNot(string c, int count)
    {
        StateSpaceModel model = Continuous("[-1 0 0; 0 1 0; 0 0 1]", "[1; 0; 1]", c, "1", "[1 0 0; 0 0 1; 0 0 0]");
        Assert.Equal(count, ProperPart.Of(model).Polynomial.Count);
        Assert.All(ProperPart.Of(model).Polynomial, slope => Check.Close(M("-1e-12"), slope, 1e-12));
        Assert.Empty(ProperPart.Of(Mixed(model with { C = M("[1 0 0]") }, new Random(count))).Polynomial);
    }

    [Fact]
    public void TheDriftOfAFreeStructureIsUndamped()
    {
        StateSpaceModel model =
            Continuous("[0 0 1 0; 0 0 0 1; -1000 1000 -0.1 0.1; 500 -500 0.05 -0.05]", "[0; 0; 1; 0]", "[0 0 1 0]");
        StateSpaceModel drift = UndampedSplit.Of(model).Chosen.Model;
        Assert.Equal(2, drift.StateCount);
        Check.Close(1 / (3 * Point) * M("1"), Dense.Response(drift, Point), 1e-10);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ReorderingKeepsTheSchurForm(bool isComplex)
    {
        Matrix a = RandomModels.Gaussian(new Random(3), 30, 30, isComplex);
        (Matrix t, Matrix z, Complex[] values) = Schur.Of(a);
        (t, z, int count) = SchurOrder.ChosenFirst(t, z, Array.ConvertAll(values, value => value.Real > 0)).Value;
        Check.Close(a, z * t.TimesAdjoint(z), 1e-13);
        Assert.Equal(values.Count(value => value.Real > 0), count);
        Assert.All(Enumerable.Range(0, 30), k => Assert.Equal(k < count, t.At(k, k).Real > 0));
    }

    private static StateSpaceModel Mixed(StateSpaceModel model, Random random)
    {
        Matrix q = Qr.Of(RandomModels.Gaussian(random, model.StateCount, model.StateCount, false)).Q;
        return model with
        {
            A = q.AdjointTimes(model.A * q),
            B = q.AdjointTimes(model.B),
            C = model.C * q,
            E = model.E is null ? null : q.AdjointTimes(model.E * q),
        };
    }
}
