using PassivityTools.Core;

namespace PassivityTools.Tests.Formats;

/// <summary>The many ways to state a model's kind and its ports, and the files that were once misread.</summary>
public sealed class KindTests : FileTest
{
    private const string Abc = "'A':1,'B':2,'C':3";

    [Theory]
    [InlineData("'dt':null", 0)]
    [InlineData("'dt':'None'", 0)]
    [InlineData("'dt':false", 0)]
    [InlineData("'dt':true", 1)]
    [InlineData("'dt':'True'", 1)]
    [InlineData("'dt':true,'Ts':0.5", 0.5)]
    [InlineData("'dt':null,'Ts':0.5", 0.5)]
    [InlineData("'Ts':null,'continuous':true", 0)]
    [InlineData("'sample_time':0.5", 0.5)]
    [InlineData("'Sampling Period':'0.5'", 0.5)]
    [InlineData("'T_s':0.5", 0.5)]
    [InlineData("'Ts':'continuous'", 0)]
    [InlineData("'Ts':0,'ts':4", 0)]
    [InlineData("'Ts':0,'fs':100", 0)]
    [InlineData("'is_continuous':true", 0)]
    [InlineData("'continuous-time':'yes'", 0)]
    [InlineData("'is_discrete':false", 0)]
    [InlineData("'discrete':1", 1)]
    [InlineData("'domain':'continuous'", 0)]
    [InlineData("'domain':'s'", 0)]
    [InlineData("'domain':'z'", 1)]
    [InlineData("'time_domain':'Discrete-time','dt':0.5", 0.5)]
    [InlineData("'type':'continuous'", 0)]
    public void EverySpellingOfTheTimeDomainIsHonoured(string members, double expected)
    {
        StateSpaceModel model = ReadJson($"{Abc},{members}", new() { DefaultTimeDomain = expected == 0 ? TimeDomain.Discrete : null });
        Assert.Equal((expected, false), (model.SampleTime, model.IsDiscreteAssumed));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("'is_scattering':true", true)]
    [InlineData("'is_immittance':false", true)]
    [InlineData("'s_parameters':true", true)]
    [InlineData("'parameter':'S'", true)]
    [InlineData("'kind':'S-parameters'", true)]
    [InlineData("'domain':'scattering'", true)]
    [InlineData("'parameter_type':'z'", false)]
    [InlineData("'type':'admittance'", false)]
    [InlineData("'impedance':50,'type':'low-pass'", false)]
    public void EverySpellingOfScatteringIsHonoured(string members, bool expected)
    {
        Assert.Equal(expected, ReadJson($"{Abc},{members}").IsScattering);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("continous", "true")]
    [InlineData("is_descrete", "false")]
    [InlineData("sample_time_ms", "5")]
    [InlineData("sample_time", "null")]
    [InlineData("domain", "'frequency'")]
    [InlineData("fs", "48000")]
    [InlineData("scatering", "true")]
    [InlineData("type", "'S'")]
    public void AKeyThatIsNotUnderstoodIsNamedUnlessTheUserHasSpoken(string key, string value)
    {
        ReadJson($"{Abc},'{key}':{value}", new() { Continuous = true, Scattering = true });
        Assert.Empty(Warnings);
        Assert.True(ReadJson($"{Abc},'{key}':{value}") is { IsDiscreteAssumed: true, IsScattering: false });
        Assert.Contains(key, Assert.Single(Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void ADefaultYieldsToTheFileAndIsNoAssumption()
    {
        var options = new ModelReadOptions { DefaultTimeDomain = TimeDomain.Continuous };
        Assert.True(ReadJson(Abc, options).IsContinuous);
        Assert.Equal(0.5, ReadJson($"{Abc},'Ts':0.5", options).SampleTime);
        Assert.True(ReadJson(Abc, new() { DefaultTimeDomain = TimeDomain.Discrete }) is { SampleTime: 1, IsDiscreteAssumed: false });
        Assert.Empty(Warnings);
    }

    [Fact]
    public void ImmittanceOverrulesTheFileAndContradictionsAreErrors()
    {
        Assert.False(ReadJson($"{Abc},'scattering':true", new() { Immittance = true }).IsScattering);
        Assert.Single(Warnings);
        Invalid(() => ReadJson(Abc, new() { Immittance = true, Scattering = true }), "not both");
        Invalid(() => ReadJson($"{Abc},'scattering':true,'parameter':'Y'"), "both");
        Invalid(() => ReadJson($"{Abc},'SampleTime':'0,5'"), "decimal point");
        Invalid(() => ReadJson($"{Abc},'domain':'continuous','sample_time':0.1"), "both", "sample_time");
    }

    [Fact]
    public void PortsArePickedInTheirOrder()
    {
        const string Wide = "'A':0.5,'B':[[1,2,3]],'C':[[4],[5]],'D':[[6,7,8],[9,10,11]]";
        Assert.Equal(Remedy.PickPorts, Invalid(() => ReadJson(Wide), "3 input(s) and 2 output(s)").Remedy);
        SameMatrices(new(Rows([0.5]), Rows([3, 1]), Rows([4], [5]), Rows([8, 6], [11, 9])), ReadJson(Wide, new() { Inputs = [3, 1] }));
        SameMatrices(new(Rows([0.5]), Rows([2]), Rows([5]), Rows([10])), ReadJson(Wide, new() { Inputs = [2], Outputs = [2] }));
        Invalid(() => ReadJson(Wide, new() { Inputs = [4, 1] }), "no input 4");
        Invalid(() => ReadJson(Wide, new() { Inputs = [1, 1] }), "twice");
        Invalid(() => ReadJson(Wide, new() { Inputs = [1] }), "1 input(s) and 2 output(s)");
    }

    [Theory]
    [InlineData("m.json")]
    [InlineData("m.mat")]
    [InlineData("m.npz")]
    public void ReferenceImpedancesSurviveAndFollowTheirPorts(string name)
    {
        ModelFile.Write(Samples.Model with { ReferenceImpedance = [50, 100.0 / 3] }, PathOf(name));
        Assert.Equal([50, 100.0 / 3], Read(name).ReferenceImpedance);
        Assert.Equal([100.0 / 3], Read(name, new() { Inputs = [2], Outputs = [2] }).ReferenceImpedance);
        Assert.Null(Read(name, new() { Inputs = [1], Outputs = [2] }).ReferenceImpedance);
        Assert.Equal(PathOf(name), Read(name).Source);
        Invalid(() => ReadJson($"{Abc},'referenceImpedance':[50,50]"), "one for each");
        Invalid(() => ReadJson($"{Abc},'reference_impedance':-50"), "positive");
    }

    [Theory]
    [InlineData("scipy-continuous.json", 0, false, PassivityStatus.NotPassive)]
    [InlineData("snake-case.json", 0, true, PassivityStatus.NotPassive)]
    [InlineData("flat-b.mat", 1, false, PassivityStatus.StrictlyPassive)]
    [InlineData("sparse", 1, false, PassivityStatus.StrictlyPassive)]
    public void FilesThatWereMisreadHaveTheirRightAnswers(string name, double sampleTime, bool isScattering, PassivityStatus status)
    {
        StateSpaceModel model = Read(Fault(name));
        Assert.Equal((sampleTime, isScattering, name == "sparse"), (model.SampleTime, model.IsScattering, model.IsDiscreteAssumed));
        Assert.Equal(status, PassivityTest.Run(model).Status);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void ATouchstoneFileAsksForAFit() =>
        Assert.Equal(Remedy.FitModel, Refused(PassivityError.UnreadableModelFile, Save("a.s1p", "1 0 0")).Remedy);

    [Fact]
    public void ADisplaySavedAsAFileKeepsItsCommonFactor() =>
        Same(Rows([1500]), ModelFile.ReadStateMatrix(PathOf(Save("A.txt", "A =\n\n   1.0e+03 *\n\n    1.5000\n"))));
}
