using PassivityTools.Core.Models;
using static PassivityTools.Tests.Make;

namespace PassivityTools.Tests.Models;

public class DescriptorEliminationTests
{
    [Theory]
    [MemberData(nameof(Seeds), 16, MemberType = typeof(Make))]
    public void APencilOfAnyIndexGivesItsPolynomialAndItsPoles(int seed)
    {
        // T = 2s³ + 3s² + 4s + 5 + 1/(s + 1), cut off at the seed's degree, in mixed equations and states.
        var random = new Random(seed);
        int degree = 1 + (seed % 3);
        var plain = Ratio(degree == 1 ? "4, 9, 6" : degree == 2 ? "3, 7, 9, 6" : "2, 5, 7, 9, 6", "1, 1");
        Matrix Mixing() => AwkwardModels.Skew(random, plain.StateCount, 5, seed % 2 == 1);
        var (left, right) = (Mixing(), Mixing());
        var mixed = plain with { E = left * plain.E * right, A = left * plain.A * right, B = left * plain.B, C = plain.C * right };
        var form = DescriptorElimination.Of(InOtherUnits(mixed, random, 1, 1));
        Assert.Equal(degree, form.Polynomial.Length);
        Assert.All(form.Polynomial, (term, k) => Check.Close((4 - k) * M("1"), term, 1e-11));
        Check.Close(M("-1"), form.Model.A, 1e-11);
        Check.Close(M("1"), form.Model.C * form.Model.B, 1e-11);
        Check.Close(M("5"), form.Model.D, 1e-11);
    }

    [Fact]
    public void ACapacitorAloneHasItsPoleExactlyAtZero() => Assert.All(Enumerable.Range(0, 20), seed =>
        Assert.Equal(0, DescriptorElimination.Of(AsDescriptor(Continuous("0", "1", "1"), new Random(seed))).Model.A.MaxAbs()));

    [Fact]
    public void AFloatingNodeIsAnError() => Check.Fails(
        PassivityError.InvalidModel,
        () => DescriptorElimination.Of(Continuous("[-0.1 0.1; 0.1 -0.1]", "[1; 0]", "[1 0]", "0", "[0.3 -0.3; -0.3 0.3]")),
        "singular for every s");
}
