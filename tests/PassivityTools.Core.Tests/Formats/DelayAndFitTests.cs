using PassivityTools.Core;

namespace PassivityTools.Tests.Formats;

/// <summary>What a source holds beside A, B, C and D: delays, and the term sE of a fit.</summary>
public sealed class DelayAndFitTests : FileTest
{
    private const string TwoPort = "'A':[[0.5,0.1],[0,-0.3]],'B':[[1,2],[3,4]],'C':[[5,6],[7,8]],'D':[[1,2],[3,5]]";

    private static readonly Complex Point = new(0.3, 1.1);

    [Theory]
    [InlineData("'InputDelay':[0,0],'IODelay':[]", 0, 0, 0, 0, 2)]
    [InlineData("'InputDelay':[2,0]", 2, 0, 2, 0, 4)]
    [InlineData("'output_delay':1", 1, 1, 1, 1, 4)]
    [InlineData("'InputDelay':[[1,0]],'OutputDelay':[0,3]", 1, 0, 4, 3, 6)]
    [InlineData("'ioDelay':[[1,2],[3,4]]", 1, 2, 3, 4, 7)]
    [InlineData("'IODelay':[[0,2],[1,0]],'InputDelay':1", 1, 3, 2, 1, 9)]
    public void DiscreteDelaysBecomeStates(string members, int k11, int k12, int k21, int k22, int states)
    {
        Matrix plain = Dense.Response(ReadJson($"{TwoPort},'Ts':0.1"), Point), samples = Rows([k11, k12], [k21, k22]);
        StateSpaceModel model = ReadJson($"{TwoPort},'Ts':0.1,{members}");
        Matrix expected = Matrix.BuildComplex(2, 2, (i, j) => plain.At(i, j) / Complex.Pow(Point, samples.At(i, j).Real));
        Check.Close(expected, Dense.Response(model, Point), 1e-14);
        Assert.Equal(states, model.StateCount);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("'Ts':0,'InputDelay':[0,0.5]", "InputDelay is 0.5")]
    [InlineData("'Ts':0,'OutputDelay':1", "OutputDelay")]
    [InlineData("'Ts':0,'IODelay':[[0,1],[0,0]]", "IODelay")]
    [InlineData("'Ts':0,'InternalDelay':0.1", "InternalDelay")]
    [InlineData("'Ts':1,'InternalDelay':2", "InternalDelay")]
    [InlineData("'Ts':0.1,'InputDelay':0.2", "whole number")]
    [InlineData("'Ts':0.1,'InputDelay':-1", "whole number")]
    [InlineData("'Ts':0.1,'InputDelay':[1,2,3]", "one number or 1 x 2")]
    public void OtherDelaysAreRefusedByName(string members, string cause) => Invalid(() => ReadJson($"{TwoPort},{members}"), cause);

    [Fact]
    public void NoDelayIsDroppedInSilence()
    {
        Refused(PassivityError.InvalidModel, Fault("input-delay.mat"), "InputDelay");
        Invalid(() => ReadJson($"'sys':{{{TwoPort}}},'Ts':0,'InputDelay':1"), "InputDelay");
        Check.Fails(PassivityError.ModelTooLarge, () => ReadJson($"{TwoPort},'InputDelay':1e30"));
        Assert.Equal(1, ReadJson($"{TwoPort},'Ts':0,'InputDelay':[0,1],'delay':0", new() { Inputs = [1], Outputs = [1] }).PortCount);
        Assert.Empty(Warnings);
        ReadJson($"{TwoPort},'dead_time':0.5");
        Assert.Contains("dead_time", Assert.Single(Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void TheEOfVectfit3IsATermInS()
    {
        StateSpaceModel model = Read(Fault("ser.mat"));
        Assert.True(model is { IsContinuous: true, IsScattering: false });
        Assert.True((Dense.Response(model, Point).At(0, 0) - ((1 / (Point + 1)) + 0.5 + (2 * Point))).Magnitude < 1e-14);
        Assert.NotEqual(PassivityStatus.NotPassive, PassivityTest.Run(model).Status);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("SER_passive", "", 0)]
    [InlineData("fit", ",'R':[1,2],'poles':[-1,-2]", 0)]
    [InlineData("fit", "", 1)]
    public void Vectfit3IsToldByItsNameItsFieldsOrItsShapes(string name, string more, int warnings)
    {
        StateSpaceModel model = ReadJson($"'{name}':{{'A':[[-1,0],[0,-2]],'B':[1,1],'C':[3,4],'D':0.5,'E':-1e-3{more}}}");
        Complex expected = (3 / (Point + 1)) + (4 / (Point + 2)) + 0.5 - (1e-3 * Point);
        Check.Close(expected * Matrix.Identity(1), Dense.Response(model, Point), 1e-14);
        Assert.Equal((PassivityStatus.NotPassive, warnings), (PassivityTest.Run(model).Status, Warnings.Count));
    }

    [Fact]
    public void ADescriptorModelStaysOne()
    {
        const string Fields = "'A':-1,'B':1,'C':1,'D':0.5,'E':2";
        Same(Rows([2]), ReadJson($"'series':{{{Fields},'Ts':0}}").E);
        Same(Rows([2]), ReadJson($"'SER':{{{Fields},'Ts':0.1}}").E);
        Same(Rows([2]), ReadJson($"'SER':{{{Fields}}}", Naming("E=SER.E")).E);
        Assert.Empty(Warnings);
        Same(Rows([2]), ReadJson($"'fit':{{{Fields}}}").E);
        Assert.Contains("vectfit3", Assert.Single(Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void AScikitRfFitMayBeAnImmittanceWithItsProportionals()
    {
        const string Fit = "'poles':[-1],'residues':[[1],[2],[3],[4]],'constants':[5,6,7,8],'proportionals':[0.1,0,0.3,0]";
        StateSpaceModel model = ReadJson(Fit, new() { Immittance = true });
        Matrix expected = Rows([5, 6], [7, 8]) + (1 / (Point + 1) * Rows([1, 2], [3, 4])) + (Point * Rows([0.1, 0], [0.3, 0]));
        Check.Close(expected, Dense.Response(model, Point), 1e-14);
        Assert.True(model is { IsContinuous: true, IsScattering: false, StateCount: 4 });
        Assert.Equal(Remedy.StateImmittance, Invalid(() => ReadJson(Fit, new() { Scattering = true })).Remedy);
    }

    [Fact]
    public void AnActiveAdmittanceNeverPassesAsSInSilence()
    {
        const string Fit = "'poles':[-1],'residues':[[-0.2]],'constants':[0.1]";
        Assert.Equal(PassivityStatus.NotPassive, PassivityTest.Run(ReadJson(Fit, new() { Immittance = true })).Status);
        Assert.False(ReadJson($"{Fit},'parameter_type':'y'").IsScattering);
        Assert.Empty(Warnings);
        Assert.True(ReadJson(Fit).IsScattering);
        Assert.Contains("S, Y or Z", Assert.Single(Warnings), StringComparison.Ordinal);
    }
}
