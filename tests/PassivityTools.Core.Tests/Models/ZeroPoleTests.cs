using PassivityTools.Core.Formats.Text;

namespace PassivityTools.Tests.Models;

public sealed class ZeroPoleTests
{
    [Fact]
    public void TheResponseIsTheProductOfItsFactors()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 300; trial++)
        {
            bool isReal = trial % 5 > 0;
            Complex[] zeros = Roots(), poles = Roots();
            StateSpaceModel model = TransferFunction.FromZerosAndPoles(zeros, poles, -1.5, sampleTime: 0);
            Complex s = new(0.2, 3 * random.NextDouble());
            Complex expected = poles.Aggregate(zeros.Aggregate((Complex)(-1.5), (t, zero) => t * (s - zero)), (t, pole) => t / (s - pole));
            Check.Close(Matrix.FromArray(new[,] { { expected } }), Dense.Response(model, s), 1e-11);
            Assert.True(!isReal || !model.IsComplex);
            Assert.True(zeros.Length > poles.Length ? model.E is not null : model.E is null && model.StateCount == poles.Length);

            Complex[] Roots()
            {
                Complex[] upper =
                    [.. Enumerable.Range(0, random.Next(4)).Select(_ => new Complex(-random.NextDouble(), 3 * random.NextDouble()))];
                Complex[] roots =
                [
                    .. upper, .. upper.Where(_ => isReal).Select(Complex.Conjugate),
                    .. Enumerable.Range(0, random.Next(5)).Select(_ => new Complex(-random.Next(4), 0)),
                ];
                random.Shuffle(roots);
                return roots;
            }
        }
    }

    [Theory]
    [InlineData(30, 1e9, 0.999, PassivityStatus.StrictlyPassive)]
    [InlineData(30, 1e9, 1.001, PassivityStatus.NotPassive)]
    [InlineData(21, 1e-4, 0.999, PassivityStatus.StrictlyPassive)]
    [InlineData(21, 1e-4, 1.001, PassivityStatus.NotPassive)]
    public void AButterworthFilterOfHighOrderKeepsItsGain(int order, double corner, double peak, PassivityStatus status)
    {
        Complex[] poles = [.. Enumerable.Range(0, order)
            .Select(k => Complex.FromPolarCoordinates(corner, Math.PI * ((2 * k) + order + 1) / (2 * order)))];
        StateSpaceModel model = TransferFunction.FromZerosAndPoles([], poles, peak * Math.Pow(corner, order), 0, isScattering: true);
        Assert.False(model.IsComplex);
        Check.Relative(peak / Math.Sqrt(2), Dense.ResponseAt(model, corner).At(0, 0).Magnitude, 1e-12);
        Assert.Equal(status, PassivityTest.Run(model).Status);
    }

    /// <summary>Foster's theorem: a reactance is passive exactly if its zeros and poles alternate.</summary>
    [Theory]
    [InlineData("[0 2i -2i]", "[1i -1i 3i -3i]", true)]
    [InlineData("[0 2i -2i]", "[1i -1i]", true)]
    [InlineData("[1i -1i 3i -3i]", "[0 2i -2i]", true)]
    [InlineData("[1e6i -1e6i 3e9i -3e9i]", "[0 2e7i -2e7i]", true)]
    [InlineData("[0]", "[]", true)]
    [InlineData("[-1 -3]", "[-2]", true)]
    [InlineData("[0 1i -1i]", "[2i -2i]", false)]
    [InlineData("[0 4i -4i]", "[1i -1i 3i -3i]", false)]
    [InlineData("[-1 -1]", "[]", false)]
    public void CircuitsOnTheBoundaryKeepTheirVerdict(string zeros, string poles, bool isPassive)
    {
        StateSpaceModel model = TransferFunction.FromZerosAndPoles(List(zeros), List(poles), 0.7, sampleTime: 0);
        Assert.Equal(isPassive, PassivityTest.Run(model).Status != PassivityStatus.NotPassive);
    }

    [Fact]
    public void WhatIsNoModelIsRefused()
    {
        Check.Fails(PassivityError.InvalidModel, () => TransferFunction.FromZerosAndPoles([1, 2], [0.5], 1), "not causal");
        Check.Fails(PassivityError.InvalidModel, () => TransferFunction.FromZerosAndPoles([], [double.NaN], 1), "poles", "NaN");
    }

    private static Complex[] List(string text) => MatrixText.Parse(text, "roots").AsComplex().ComplexData.ToArray();
}
