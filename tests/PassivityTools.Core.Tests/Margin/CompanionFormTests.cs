using PassivityTools.Core.Response;

namespace PassivityTools.Tests.Margin;

/// <summary>Filters S in companion form, as the immittance 1 + S. The expected values are of the stored numbers, in 70 digits.</summary>
public class CompanionFormTests
{
    [Theory]
    [InlineData("five-real-poles", 0.9770525115098515, 1.93666172720e-27)]
    [InlineData("order-16", 2.0875824150776e-5, 2.42980180994e-26)]
    [InlineData("chebyshev-8", 8.310790562591e-5, 7.71397126709e-18)]
    [InlineData("elliptic-10", 5.683998589063e-4, 4.14394987072e-16)]
    public void TheMainJobIsRight(string name, double xi, double radius)
    {
        StateSpaceModel filter = Make.Fault(name), model = filter with { IsScattering = false, D = filter.D.PlusIdentity(1) };
        XiResult margin = PassivityMargin.Find(model);
        Check.Relative(xi, margin.Xi, 1e-10);
        Check.Relative(radius, PassivityRadius.Of(model).Radius, 1e-8);

        NormalizedRealization optimal = Normalization.Normalize(model, known: margin);
        Check.Relative(xi, PassivityRadius.Of(optimal).Radius, 1e-6);
        Complex z = model.IsContinuous ? new Complex(0, margin.Frequency) : Complex.FromPolarCoordinates(1, margin.Frequency);
        Check.Close(StoredResponse.At(model, z), Dense.Response(optimal.Model, z), 1e-8);
    }

    [Fact]
    public void AMultiplierThatSpansManyDecadesDoesNotStopTheRadius()
    {
        var model = Make.Continuous(
            "[-6.6e8 -1.13e17 -3.79e24 -8.83e28 -3.33e32; 1 0 0 0 0; 0 1 0 0 0; 0 0 1 0 0; 0 0 0 1 0]",
            "[1; 0; 0; 0; 0]",
            "[3.06e8 1.17e17 7.48e24 1.79e29 6.91e32]",
            "1");
        Assert.True(SecondOpinion.Of(PassivityRadius.Of(model)).Confirmed);
    }

    [Fact]
    public void TheBracketOfANearlyFiniteResponseHoldsItsXi()
    {
        foreach (var method in Enum.GetValues<XiMethod>())
        {
            XiResult result = PassivityMargin.Find(Make.Fault("nearly-fir"), method);
            Assert.InRange(6.6644439345e-4, result.LowerBound, result.UpperBound);
        }
    }
}
