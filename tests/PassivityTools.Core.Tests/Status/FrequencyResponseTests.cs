namespace PassivityTools.Tests.Status;

public sealed class FrequencyResponseTests
{
    /// <summary>The values are those of the stored matrices, by mpmath in 120 digits.</summary>
    [Theory]
    [InlineData("low-pass-gain-2", 0.01, -0.0814619531272913, -0.147125078357091)]
    [InlineData("low-pass-gain-2", 3, 1.33742113330142e-7, 1.92526264926766e-7)]
    [InlineData("butterworth-6", 0.01, -0.497986012342146, -1.09163601976356)]
    [InlineData("butterworth-6", 3, -1.52647395692667e-19, -4.18259595984031e-22)]
    [InlineData("butterworth-10", 0.01, 0.936958296577514, -0.403129501056909)]
    [InlineData("five-real-poles", 3, 0.998990706185062, -0.00309484034961018)]
    [InlineData("order-16", 3, 9.77549734555118e-19, -3.25395517613229e-17)]
    [InlineData("chebyshev-8", 0.01, -0.314661454211492, -0.596242860615535)]
    [InlineData("elliptic-10", 0.01, 0.697244140100694, -0.188139490666915)]
    public void CompanionFormsAreRightInBothBands(string name, double frequency, double real, double imaginary)
    {
        var expected = new Complex(real, imaginary);
        FrequencyPoint point = FrequencyResponse.Of(Make.Fault(name), [frequency])[0];
        Check.Close(expected * Matrix.Identity(1), point.Response, 1e-10);
        Assert.Equal(1 - expected.Magnitude, point.Margin, 1e-10);
    }

    /// <summary>The pole nearest to instability, from the same source.</summary>
    [Theory]
    [InlineData("low-pass-gain-2", -0.001, 0)]
    [InlineData("butterworth-6", 0.994651617822156, 0.0192176970151565)]
    [InlineData("butterworth-10", 0.964095219293665, 0.150817618353929)]
    [InlineData("five-real-poles", -1000, 0)]
    [InlineData("order-16", -6.25314321760951e-5, 0)]
    [InlineData("chebyshev-8", 0.998802950692303, 0.0311634954093288)]
    [InlineData("elliptic-10", 0.987027164600097, 0.156312551340671)]
    public void CompanionFormsHaveTheirPoles(string name, double real, double imaginary)
    {
        var (expected, poles) = (new Complex(real, imaginary), StateSpacePoles.Of(Make.Fault(name)));
        Assert.Contains(poles, pole => (pole.Pole - expected).Magnitude < 1e-9 * expected.Magnitude);
        Assert.Equal(Make.Fault(name).StateCount, poles.Count(pole => pole.IsStable));
    }

    [Theory]
    [InlineData(5, false, false)]
    [InlineData(5, true, true)]
    [InlineData(40, false, true)]
    [InlineData(40, true, false)]
    public void DescriptorModelsHaveTheResponseAndMarginOfTheDefinition(int states, bool isComplex, bool isScattering)
    {
        var random = new Random(states);
        StateSpaceModel plain = Make.Stable(random, states, 2, isComplex) with { IsScattering = isScattering };
        StateSpaceModel model = Make.AsDescriptor(plain, random);
        IReadOnlyList<FrequencyPoint> points = FrequencyResponse.Of(model);
        Assert.Equal(isComplex, points[0].Frequency < 0);
        Assert.Equal(states, StateSpacePoles.Of(model).Count);
        Assert.All(points.Where((_, k) => k % 20 == 0), point =>
        {
            Check.Close(Dense.ResponseAt(plain, point.Frequency), point.Response, 1e-8);
            Assert.Equal(Dense.Dissipation(plain, point.Frequency), point.Margin, 1e-7);
        });
    }

    /// <summary>2ζs/(s² + 2ζs + 1) has a gain of 1 at its peak, and of 1/√2 at ζ to either side.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(0.25)]
    public void TheGridResolvesASharpResonance(double sampleTime)
    {
        StateSpaceModel model = Make.Ratio("2e-7 0", "1 2e-7 1");
        model = sampleTime == 0 ? model : Discretization.ToDiscrete(model, sampleTime);
        IReadOnlyList<FrequencyPoint> points = FrequencyResponse.Of(model);
        Assert.Equal(1, points.Max(point => point.Gain), 1e-6);
        Assert.Equal(2, points.Count(point => Math.Abs(point.Gain - Math.Sqrt(0.5)) < 1e-3));
        Assert.Equal(points.Select(point => point.Frequency).Distinct().Order(), points.Select(point => point.Frequency));
        Assert.InRange(points[^1].Frequency, 12, sampleTime == 0 ? 200 : Math.PI / sampleTime);
    }

    [Fact]
    public void APoleIsNaNWhenAskedForAndIsLeftOutOfTheGrid()
    {
        StateSpaceModel lossless = Make.Ratio("2 0 4", "1 0 4 0");
        Assert.All(FrequencyResponse.Of(lossless, [0, 2]), point => Assert.Equal([double.NaN, double.NaN], [point.Margin, point.Real]));
        Assert.All(FrequencyResponse.Of(lossless), point => Assert.Equal(0, point.Margin, 1e-9));
    }

    [Fact]
    public void InfinityGivesDUnlessTheModelIsImproper()
    {
        Assert.Equal(3, FrequencyResponse.Of(Make.Ratio("3 1", "1 1"), [double.PositiveInfinity])[0].Real);
        IReadOnlyList<FrequencyPoint> coil = FrequencyResponse.Of(Make.Ratio("2 5", "1"), [1e9, double.PositiveInfinity]);
        Assert.Equal([5, 2e9, double.NaN], [coil[0].Real, coil[0].Imaginary, coil[1].Real]);
    }

    [Fact]
    public void PolesHaveTheirFrequencyDampingAndStability()
    {
        // s(s − 1)(s² + 4)(s² + 6s + 25)
        Assert.Equal(
            [(0, 0, false, true), (1, -1, false, false), (2, 0, false, true), (2, 0, false, true),
                (5, 0.6, true, false), (5, 0.6, true, false)],
            Rounded(Make.Ratio("1", "1 5 23 -5 76 -100 0")));
        Assert.Equal(
            [(0, 0, false, true), (Math.Round(2 * Math.Log(2), 9), 1, true, false), (double.PositiveInfinity, 1, true, false)],
            Rounded(Make.Ratio("1", "1 -1.5 0.5 0", 0.5)));
        Assert.Equal(2, StateSpacePoles.Of(Make.Fault("two-free-masses")).Count(pole => pole is { Frequency: 0, IsUndamped: true }));

        static IEnumerable<(double, double, bool, bool)> Rounded(StateSpaceModel model) => StateSpacePoles.Of(model)
            .Select(pole => (Math.Round(pole.Frequency, 9), Math.Round(pole.Damping, 9), pole.IsStable, pole.IsUndamped));
    }

    [Fact]
    public void OnlyAScatteringModelBecomesNetworkData()
    {
        StateSpaceModel model = Make.Ratio("1", "1 1") with { IsScattering = true, ReferenceImpedance = [75] };
        NetworkData data = FrequencyResponse.Sample(model, [1 / Math.Tau, 0, 0]);
        Assert.Equal([0, 1 / Math.Tau], data.Hertz);
        Assert.Equal([75], data.ReferenceImpedance);
        Check.Close(Make.M("0.5-0.5i"), data.S[1], 1e-15);
        Check.Fails(PassivityError.InvalidModel, () => FrequencyResponse.Sample(model, [1, -1]), "not negative");
        Check.Fails(PassivityError.InvalidModel, () => FrequencyResponse.Sample(model with { A = Make.M("0") }, [0]), "pole at 0 Hz");
        Check.Fails(PassivityError.ScatteringModelRequired, () => FrequencyResponse.Sample(model with { IsScattering = false }));
    }
}
