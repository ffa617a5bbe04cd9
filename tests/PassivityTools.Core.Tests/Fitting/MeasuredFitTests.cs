namespace PassivityTools.Tests.Fitting;

/// <summary>Other people's measurements and simulations. The benchmarks fit the larger files too.</summary>
public class MeasuredFitTests
{
    [ExternalDataTheory]
    [InlineData("ring slot.s2p", 2e-6, 0)]
    [InlineData("Agilent_E5071B.s4p", 1.6e-3, 0)]
    [InlineData("LFCN-2352+_Plus25degC.s2p", 2.4e-2, 1)]
    [InlineData("se_2xthru.s2p", 7e-5, 0)]
    [InlineData("GRM32_DC0V_25degC_series.s2p", 3e-5, 0)]
    [InlineData("sample_inductor.s2p", 6.5e-5, 0)]
    public void APassivePartIsFittedToItsTarget(string file, double target, int warningCount)
    {
        NetworkData data = Read(file);
        (FitResult fit, List<string> warnings) = FitCheck.Run(data);
        Assert.InRange(fit.RmsError, 0, target);
        Assert.Equal(warningCount, warnings.Count);
        Assert.InRange(FitCheck.Asymmetry(fit.Model, data.Hertz[10]), 0, 1e-10);
    }

    /// <summary>The poles that fit this line's flaws change with the least change of the data, and the error must not.</summary>
    [ExternalDataTheory]
    [InlineData(2)]
    [InlineData(7)]
    public void TheThruLineMeetsItsTargetOnOtherPolesToo(int dropped)
    {
        NetworkData data = Read("se_2xthru.s2p");
        data = data with { Hertz = [.. data.Hertz.SkipLast(dropped)], S = [.. data.S.SkipLast(dropped)] };
        Assert.InRange(FitCheck.Run(data).Fit.RmsError, 0, 7e-5);
    }

    /// <summary>Six poles fit the ring slot well. Left to themselves, more give a gain far above 1 outside the band.</summary>
    [ExternalDataTheory]
    [InlineData(7)]
    [InlineData(8)]
    [InlineData(12)]
    public void AFixedOrderMakesRoomForSparePoles(int count) =>
        Assert.InRange(FitCheck.Run(Read("ring slot.s2p"), new() { PoleCount = count }).Fit.RmsError, 0, 2e-6);

    [ExternalDataFact]
    public void TheTransistorIsAnActiveDevice()
    {
        NetworkData data = Read("BFU520_05V0_010mA_NF_SP.s2p");
        Assert.Contains("15.56671", Assert.Throws<PassivityException>(() => PassiveFit.Fit(data)).Message);
        Assert.InRange(FitCheck.Run(data, new() { AllowActive = true }).Fit.UnconstrainedRmsError, 0, 5e-3);
    }

    private static NetworkData Read(string file) =>
        TouchstoneFile.Read(Path.Combine(Environment.GetEnvironmentVariable("PASSIVITYTOOLS_TEST_DATA"), "touchstone", "fit", file));
}
