using System.Globalization;

namespace PassivityTools.Tests.Formats.Spice;

public sealed class NetlistTests : SpiceTest
{
    private static readonly StateSpaceModel Lag = Make.Continuous("-1.5", "1", "0.25", "0.5");

    [Theory]
    [InlineData("a\n.control\nshell\r.endc", "a__control_shell__endc")]
    [InlineData("ring slot (2)", "ring_slot__2_")]
    [InlineData("2xthru", "model_2xthru")]
    [InlineData("GND", "model_GND")]
    [InlineData("", "model_")]
    [InlineData("µ\u2028{x}=$;", "model____x____")]
    public void NoNameAddsALine(string name, string safe)
    {
        string[] lines = Export(Lag, ImmittanceKind.Impedance, name);
        Assert.Equal(Export(Lag, ImmittanceKind.Impedance).Length, lines.Length);
        Assert.Equal([$".SUBCKT {safe} p1", $".ENDS {safe}"], lines.Where(line => line[0] == '.'));
        Assert.All(lines, line => Assert.Matches("^[*.RCEFGV][ -~]*$", line));
    }

    [Fact]
    public void NumbersHaveAPointInEveryCulture()
    {
        (string[] expected, CultureInfo culture) = (Export(Lag, ImmittanceKind.Admittance), CultureInfo.CurrentCulture);
        var comma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        comma.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = comma;
        string[] actual = Export(Lag, ImmittanceKind.Admittance);
        CultureInfo.CurrentCulture = culture;
        Assert.Equal(expected, actual);
    }

    [Fact]
    public void AMissingReferenceIsFiftyOhmsWithAWarning()
    {
        Assert.Contains("R1 p1 0 50", Export(Lag with { IsScattering = true }, null));
        Assert.Contains("50 ohms", Assert.Single(Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void WhatIsNoCircuitIsRefused()
    {
        Check.Fails(PassivityError.ContinuousModelRequired, () => Export(Lag with { SampleTime = 1 }, ImmittanceKind.Impedance));
        Check.Fails(PassivityError.InvalidModel, () => Export(Lag with { B = Make.M("2i") }, ImmittanceKind.Impedance), "complex");
        Check.Fails(PassivityError.InvalidModel, () => Export(Lag, null), "impedance or an admittance");
        Check.Fails(PassivityError.InvalidModel, () => Export(Lag with { IsScattering = true }, ImmittanceKind.Impedance), "S-parameters");
        Check.Fails(PassivityError.InvalidModel,
            () => Export(Lag with { A = 0 * Lag.A, E = 0 * Lag.A }, ImmittanceKind.Impedance), "singular");
    }
}
