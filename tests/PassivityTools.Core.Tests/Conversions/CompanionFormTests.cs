using PassivityTools.Core.Response;

namespace PassivityTools.Tests.Conversions;

/// <summary>Filters typed as polynomials. Their responses are compared in 32 digits, and their passivity is decided in integers.</summary>
public class CompanionFormTests
{
    [Theory]
    [InlineData("butterworth-6", false)]
    [InlineData("butterworth-10", false)]
    [InlineData("low-pass-gain-2", false)]
    [InlineData("chebyshev-8", true)]
    [InlineData("elliptic-10", true)]
    [InlineData("five-real-poles", true)]
    [InlineData("order-16", true)]
    public void EachConversionKeepsTheResponseAndTheStatus(string name, bool isPassive)
    {
        using var scope = new ComputeContext { OnWarning = Assert.Fail }.Enter();
        StateSpaceModel model = Make.Fault(name);
        double middle = Math.Pow(Math.Abs(model.A.At(0, model.StateCount - 1).Real), 1.0 / model.StateCount);
        double period = model.IsContinuous ? 0.1 / middle : model.SampleTime;
        StateSpaceModel other = model.IsContinuous ? Discretization.ToDiscrete(model, period) : Discretization.ToContinuous(model);
        StateSpaceModel admittance = Scattering.ToImmittance(model), back = Scattering.ToScattering(admittance);
        for (double angle = 1e-4; angle < 3; angle *= 1.6)
        {
            Complex z = Complex.FromPolarCoordinates(1, angle), s = 2 / period * (z - 1) / (z + 1);
            Complex At(StateSpaceModel given) => StoredResponse.At(given, given.IsContinuous ? s : z).At(0, 0);
            Complex[] responses = [At(other), (1 - At(admittance)) / (1 + At(admittance)), At(back)];
            Assert.All(responses, response => Assert.InRange((response - At(model)).Magnitude, 0, 1e-9));
        }

        Assert.All([other, admittance], result => Assert.Equal(isPassive, IsPassive(result)));
    }

    [Theory]
    [InlineData("low-pass-gain-2", 1e-2)]
    [InlineData("five-real-poles", 1e-7)]
    [InlineData("order-16", 1e-1)]
    public void AHoldKeepsTheGainAtRest(string name, double period)
    {
        StateSpaceModel model = Make.Fault(name), held = Discretization.ToDiscrete(model, period, DiscretizationMethod.ZeroOrderHold);
        Check.Close(StoredResponse.At(model, Complex.Zero), StoredResponse.At(held, Complex.One), 1e-9);
    }

    [Fact]
    public void DampingShowsInTheResult()
    {
        StateSpaceModel[] results = [.. Enumerable.Range(0, 12).Select(seed =>
        {
            var random = new Random(seed);
            StateSpaceModel lossless = Make.PortHamiltonian(random, 4, 1, 0);
            Matrix e = AwkwardModels.Skew(random, 4, 3e4, false);
            return Discretization.ToDiscrete(lossless with { E = e, A = e * lossless.A, B = e * lossless.B }, 0.5);
        })];

        Assert.Contains(results, result => result.Damping > 0);
        Assert.All(results, result => Assert.InRange(result.Damping, 0, 1e-9));
        Assert.Equal(0, Discretization.ToDiscrete(Make.Ratio("1", "1, 1"), 0.5).Damping);
    }

    private static bool IsPassive(StateSpaceModel model) =>
        ExactModel.Of(model) is { IsStable: true } exact && exact.ViolatesBy(0) == false;
}
