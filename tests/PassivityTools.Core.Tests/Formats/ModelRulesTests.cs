using PassivityTools.Core;

namespace PassivityTools.Tests.Formats;

/// <summary>Which variables make the model, and of what kind it is. The rules are the same for every format.</summary>
public sealed class ModelRulesTests : FileTest
{
    private const string Abc = "'A':1,'B':2,'C':3";

    private const string Fit =
        "'poles':['-1','-5+6j'],'residues':[[1,'2+3j'],[4,'5+6j'],[7,'8+9j'],[10,'11+12j']],'constants':[0.1,0.2,0.3,0.4]";

    [Theory]
    [InlineData("'x':0", null, 1, true, false)]
    [InlineData("'Ts':[]", null, 1, true, false)]
    [InlineData("'ts':[0,1,2]", null, 1, true, false)]
    [InlineData("'SampleTime':1,'IsContinuous':false,'IsDiscreteAssumed':true", null, 1, true, false)]
    [InlineData("'x':0", 0.0, 0, false, false)]
    [InlineData("'Ts':0", null, 0, false, false)]
    [InlineData("'continuous':true", null, 0, false, false)]
    [InlineData("'DT':0.5", null, 0.5, false, false)]
    [InlineData("'Ts':-1", null, 1, false, false)]
    [InlineData("'Ts':-1,'dt':0.5", null, 0.5, false, false)]
    [InlineData("'Ts':-1", 0.5, 0.5, false, false)]
    [InlineData("'Ts':0.5", 0.5, 0.5, false, false)]
    [InlineData("'dt':[1,2]", 0.5, 0.5, false, false)]
    [InlineData("'Ts':-1", 0.0, 0, false, true)]
    [InlineData("'Ts':0", 0.5, 0.5, false, true)]
    [InlineData("'Ts':0.25", 0.5, 0.5, false, true)]
    public void TheSampleTimeIsSettled(string stated, double? asked, double expected, bool isAssumed, bool warns)
    {
        StateSpaceModel model = ReadJson($"{Abc},{stated}", asked == 0 ? new() { Continuous = true } : new() { SampleTime = asked });
        Assert.Equal((expected, isAssumed, warns), (model.SampleTime, model.IsDiscreteAssumed, Warnings.Count > 0));
    }

    [Fact]
    public void ContradictionsAreErrors()
    {
        Check.Fails(PassivityError.InvalidModel, () => ReadJson($"{Abc},'Ts':0,'dt':0.1"), "continuous", "in dt");
        Assert.Equal(Remedy.StateTimeDomain, Invalid(() => ReadJson($"{Abc},'dt':[1,2]"), "dt").Remedy);
        Check.Fails(PassivityError.InvalidModel, () => ReadJson(Abc, new() { Continuous = true, SampleTime = 1 }), "not both");
        Check.Fails(PassivityError.InvalidModel, () => ReadJson($"{Abc},'Ts':1", new() { SampleTime = double.NaN }), "NaN");
        Check.Fails(PassivityError.InvalidModel, () => ReadJson(Abc, Naming("C=C") with { Collocated = true }), "collocated");
        Check.Fails(PassivityError.InvalidModel, () => ReadJson(Abc, Naming("Q=C")), "Q = 'C'");
    }

    [Fact]
    public void ScatteringWarnsOnlyAgainstTheFile()
    {
        Assert.True(ReadJson(Abc, new() { Scattering = true }).IsScattering);
        Assert.True(ReadJson($"{Abc},'scattering':true").IsScattering);
        Assert.True(ReadJson($"'sys':{{{Abc}}},'scattering':1").IsScattering);
        Assert.False(ReadJson($"{Abc},'scattering':[0.1,0.2]").IsScattering);
        Assert.Empty(Warnings);
        Assert.True(ReadJson($"{Abc},'scattering':false", new() { Scattering = true }).IsScattering);
        Assert.Contains("not a scattering model", Assert.Single(Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void CollocatedTakesTheConjugateTranspose()
    {
        Check.Close(Matrix.FromRows([[1]], [[-2]]), ReadJson("'A':1,'B':'1+2i'", new() { Collocated = true }).C, 0);
        Assert.Empty(Warnings);
        Same(Rows([2]), ReadJson(Abc, new() { Collocated = true }).C);
        Assert.Single(Warnings);
    }

    [Fact]
    public void StructsAreSearchedOrNamed()
    {
        const string Two = "'a':9,'Ts':0,'p':{'A':1,'B':1,'C':1},'q':{'a':4,'b':1,'c':1,'e':5,'Ts':2}";
        Check.Fails(PassivityError.UnreadableModelFile, () => ReadJson(Two), "several models: p, q");
        Check.Fails(PassivityError.UnreadableModelFile, () => ReadJson(Two, new() { StructName = "r" }), "'r'", "p (struct)");
        Assert.True(ReadJson(Two, new() { StructName = "p" }).IsContinuous);
        Assert.Equal(2, ReadJson(Two, new() { StructName = "q" }).SampleTime);
        Same(Rows([5]), ReadJson(Two, Naming("A=q.a", "B=p.B")).E);
        Same(Rows([1]), ReadJson($"'x':{{'y':{{{Abc}}}}}").A);
        Same(Rows([1]), ReadJson($"{Abc},'x':{{'A':7,'B':7,'C':7}}").A);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("'E':5", "", 5.0, false)]
    [InlineData("'E':5,'e':6", "", 5.0, false)]
    [InlineData("'E':5", "E=", null, false)]
    [InlineData("'E':5,'M':6", "E=M", 6.0, false)]
    [InlineData("'e':5", "", 5.0, true)]
    [InlineData("'e':[1,2]", "", null, true)]
    [InlineData("'Ar':4,'E':5", "A=Ar", 5.0, true)]
    [InlineData("'Ar':4,'E':5,'Er':6", "A=Ar", 6.0, true)]
    [InlineData("'Ar':4,'E':[[1,0],[0,1]]", "A=Ar", null, true)]
    public void AnEIsNeverPassedOverInSilence(string members, string pair, double? expected, bool warns)
    {
        StateSpaceModel model = ReadJson($"{Abc},{members}", pair == "" ? null : Naming(pair));
        Assert.Equal((expected, warns), (model.E?.At(0, 0).Real, Warnings.Count > 0));
    }

    [Fact]
    public void ALooseEBesideAStructIsTakenWithAWarning()
    {
        Same(Rows([5]), ReadJson($"'sys':{{{Abc}}},'E':5").E);
        Assert.Contains("is taken as the model's E", Assert.Single(Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void AAloneIsReadOnlyIfItDecidesDiscreteStability()
    {
        Same(Rows([1, 2], [3, 4]), ModelFile.ReadStateMatrix(PathOf(Save("grcar.csv", "1,2\n3,4"))));
        Same(Rows([3]), ModelFile.ReadStateMatrix(PathOf(Save("m.json", """{"s": {"A": 3, "E": 1}}"""))));
        Check.Fails(
            PassivityError.InvalidModel, () => ModelFile.ReadStateMatrix(PathOf(Save("m.json", """{"A": 3, "E": 2}"""))), "has an E");
        Check.Fails(PassivityError.DiscreteModelRequired, () => ModelFile.ReadStateMatrix(PathOf(Save("m.json", """{"A": 3, "Ts": 0}"""))));
        Assert.Equal(0, ModelFile.ReadDynamics(PathOf("m.json")).SampleTime);
        Assert.Null(ModelFile.ReadDynamics(PathOf("grcar.csv")).SampleTime);
    }

    [Fact]
    public void AVectorFitHasItsSumOfPoles()
    {
        StateSpaceModel model = ReadJson($"{Fit},'proportionals':[0,0,0,0]");
        Assert.Equal((6, true, true, false), (model.StateCount, model.IsContinuous, model.IsScattering, model.IsComplex));
        Complex s = new(0.3, 2), pole = new(-5, 6);
        Matrix expected = Matrix.BuildComplex(2, 2, (i, j) =>
        {
            int k = (2 * i) + j;
            Complex residue = new((3 * k) + 2, (3 * k) + 3);
            return (0.1 * (k + 1)) + (((3 * k) + 1) / (s + 1)) + (residue / (s - pole))
                + (Complex.Conjugate(residue) / (s - Complex.Conjugate(pole)));
        });
        Check.Close(expected, Response(model, s), 1e-14);
    }

    [Fact]
    public void AVectorFitThatIsNotAsScikitRfSavesItIsRefused()
    {
        Check.Fails(
            PassivityError.InvalidModel, () => ReadJson($"{Fit},'proportionals':[0,0,1e-30,0]"), "proportionals", "fit_proportional");
        Check.Fails(
            PassivityError.InvalidModel, () => ReadJson("'poles':['-1+1j','-1-1j'],'residues':[[1,1]],'constants':[0]"), "both poles");
        Check.Fails(PassivityError.InvalidModel, () => ReadJson("'poles':[-1],'residues':[[1],[1]],'constants':[0,0]"), "square");
    }

    [Theory]
    [InlineData("a.s2p", "1 0 0 1 0 1 0 0 0", "fitted first")]
    [InlineData("a.txt", "! Measured\n# GHz S MA R 50\n1 0.5 0", "Touchstone")]
    [InlineData("a.ts", "[Version] 2.0\n# Hz", "Touchstone")]
    [InlineData("a.mat", "version https://git-lfs.github.com/spec/v1\nsize 12", "git lfs pull")]
    [InlineData("a.mat", "MATLAB 5.0 MAT-file, Platform", "truncated")]
    [InlineData("a.mat", "", "empty")]
    [InlineData("a.json", "<html>Not found</html>", "no rows of numbers")]
    [InlineData("a.bin", "\u0001\0\0\u0002", "format is not known")]
    [InlineData("A.csv", "1,2\n3,4", "give their folder")]
    public void OtherFilesSayWhatTheyAre(string name, string text, string cause) =>
        Refused(PassivityError.UnreadableModelFile, Save(name, text), cause);

    [Fact]
    public void AMissingFileIsNamed() => Refused(PassivityError.UnreadableModelFile, "absent.mat", "no such file");
}
