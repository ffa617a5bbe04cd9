using System.Text.Json;
using PassivityTools.Core;
using PassivityTools.Core.Formats;
using PassivityTools.Core.Formats.Common;

namespace PassivityTools.Tests.Formats;

public sealed class ModelObjectTests : FileTest
{
    private static readonly Complex Z = new(0.3, 1.1);

    private static readonly Matrix Lag = Scalar(0.5 + (3 / (Z + 2)));

    [PythonFact]
    public void MatlabObjectsHaveTheirResponsesInBothVersions()
    {
        Programs.Python(Folder, ObjectSamples.Matlab);
        Assert.All(["-5.mat", "-73.mat"], version =>
        {
            Assert.All(["ss", "dss", "tf", "zpk", "idss", "minutes"], name => Has(name + version, Lag, 0, 1));
            Complex upper = 2 * (Z - 0.1) / (((Z - 0.2) * (Z - 0.2)) + 0.09) / (Z * Z);
            Complex lower = 3 * ((Z * Z) + 1) / (Z - 0.3) / (Z - 0.4) / Z;
            Has("matrix" + version, Matrix.FromArray(new[,] { { 1 / (Z - 0.5), upper }, { 0, lower } }), 0.1, 7);
            Complex x = 1 / (Z - 0.5), delay = 1 / (Z * Z);
            Has("loop" + version, Scalar(5 + (3 * x) + ((6 + (6 * x)) * delay * (7 + (4 * x)) / (1 - (delay * (0.5 + (8 * x)))))), 0.1, 3);
            Refused(PassivityError.InvalidModel, "late" + version, "InternalDelay is 2");
            Refused(PassivityError.UnreadableModelFile, "array" + version, "array of models");
        });
        Assert.Equal(2, Warnings.Count(warning => warning.Contains("minutes", StringComparison.Ordinal)));
        Assert.Equal(2, Warnings.Count);
    }

    [OctaveFact]
    public void OctaveObjectsHaveTheirResponses()
    {
        Programs.Octave(Folder, ObjectSamples.Octave + """

            G = cases.ss; H = cases.tf; save -v7 two G H
            A = 0.5; B = 1; C = 1; save -v7 both G A B C
            B = [1 2; 3 4]; save -v7 misfit G A B C
            fields = struct(G); save -v7 fields fields
            """);
        Assert.All(["-text", "-v6", "-struct"], format =>
        {
            Assert.All(["ss", "dss", "tf", "zpk"], name => Has(name + format, Lag, 0, 1));
            Has("gain" + format, Scalar(2), 0, 0);
            Has("filt" + format, Scalar((1 + (2 / Z)) / (1 + (0.5 / Z) + (0.1 / Z / Z))), 0.25, 2);
            Has("matrix" + format, Matrix.FromArray(new[,] { { 1 / (Z + 1), Z }, { 2 / (Z + 1), 0 } }), 0, 3);
        });
        Assert.Equal(Remedy.NameOneModel, Refused(PassivityError.UnreadableModelFile, "two", "several models: G, H").Remedy);
        Assert.Equal(Remedy.NameOneModel, Refused(PassivityError.InvalidModel, "misfit", "B is 2 x 2", "G (ss object)").Remedy);
        Has("fields", Lag, 0, 1);
        Assert.True(Read("both", new() { StructName = "G" }).IsContinuous);
        Assert.Equal(0.5, Read("gain-text", new() { SampleTime = 0.5 }).SampleTime);
        Same(Rows([-0.5, -0.1], [1, 0]), ModelFile.ReadStateMatrix(PathOf("filt-v6")));
        Assert.Empty(Warnings);
        Same(Rows([0.5]), Read("both").A);
        Assert.Contains("also holds G (ss object)", Assert.Single(Warnings), StringComparison.Ordinal);
    }

    [ExternalDataFact]
    public void EveryEntryOfMatlabsOwnFilesHasItsKnownResponse()
    {
        using var answers = JsonDocument.Parse(File.ReadAllBytes(External("expected.json")));
        var models = answers.RootElement.EnumerateObject()
            .SelectMany(file => file.Value.GetProperty("models").EnumerateArray().Select(model => (file.Name, model))).ToList();
        Assert.True(models.Count >= 14);
        Assert.All(models, each =>
        {
            JsonElement response = each.model.GetProperty("response");
            Matrix expected = Matrix.FromRows(
                response.GetProperty("re").Deserialize<double[][]>(), response.GetProperty("im").Deserialize<double[][]>());
            if (each.model.GetProperty("delays").ValueKind != JsonValueKind.Null)
            {
                Invalid(() => Entry(0, 0), "InputDelay");
                return;
            }

            double omega = each.model.GetProperty("omegaRadPerSecond").GetDouble();
            Matrix actual = Matrix.BuildComplex(expected.Rows, expected.Columns, (i, j) => Dense.ResponseAt(Entry(i, j), omega).At(0, 0));
            Check.Close(expected, actual, 1e-10);
            Assert.Equal(each.model.GetProperty("Ts").GetDouble(), Entry(0, 0).SampleTime);

            StateSpaceModel Entry(int i, int j) => Read(
                External(each.Name),
                new() { StructName = each.model.GetProperty("variable").GetString(), Outputs = [i + 1], Inputs = [j + 1] });
        });
        Assert.Empty(Warnings);
        Assert.Equal(Remedy.PickPorts, Refused(PassivityError.InvalidModel, External("ss-continuous.mat")).Remedy);
    }

    [ExternalDataFact]
    public void MatlabsOwnVersion73HasItsProperties()
    {
        using var source = new ModelSource();
        var file = new Scope(source.Open(External("v73-no-model.mat")));
        Same(Rows([10]), Property(file.Find("obj_with_vals"), "a").ReadMatrix());
        Same(Rows([10]), Property(file.Find("obj_with_default_val"), "b").ReadMatrix());
        Assert.Equal("Obj1", Property(Property(file.Find("obj_with_nested_props"), "a"), "b").Text());
        Refused(PassivityError.UnreadableModelFile, External("v73-no-model.mat"), "No model was found");

        static Variable Property(Variable owner, string name) => new Scope(owner.Properties()).Find(name).Opened();
    }

    private static string External(string name) => Path.GetFullPath(ExternalData.ModelPath($"../matlab-objects/{name}"));

    private static Matrix Scalar(Complex value) => Matrix.FromArray(new[,] { { value } });

    private void Has(string name, Matrix response, double sampleTime, int states)
    {
        StateSpaceModel model = Read(name);
        Check.Close(response, Dense.Response(model, Z), 1e-14);
        Assert.Equal((sampleTime, false, states, false), (model.SampleTime, model.IsDiscreteAssumed, model.StateCount, model.IsComplex));
    }
}
