using System.Runtime.InteropServices;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Tests.Formats;

/// <summary>Gives a test a folder of its own, and collects the warnings of its reads.</summary>
public abstract class FileTest : IDisposable
{
    protected string Folder { get; } = Directory.CreateTempSubdirectory("passivitytools-").FullName;

    protected List<string> Warnings { get; } = [];

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static Matrix Rows(params double[][] rows) => Matrix.FromRows(rows);

    /// <summary>The same shape and the same bits, so that −0 is not 0.</summary>
    protected static void Same(Matrix expected, Matrix actual)
    {
        Assert.Equal((expected?.Rows, expected?.Columns, expected?.IsComplex), (actual?.Rows, actual?.Columns, actual?.IsComplex));
        Assert.Equal(Bits(expected), Bits(actual));
    }

    protected static void SameMatrices(StateSpaceModel expected, StateSpaceModel actual)
    {
        Same(expected.A, actual.A);
        Same(expected.B, actual.B);
        Same(expected.C, actual.C);
        Same(expected.D, actual.D);
        Same(expected.E, actual.E);
    }

    protected static long[] Bits(Matrix matrix) => matrix is null ? [] : MemoryMarshal.Cast<double, long>(matrix.Data).ToArray();

    protected static Matrix Response(StateSpaceModel model, Complex s) =>
        model.D + (model.C * new Lu((-model.A).PlusIdentity(s)).Solve(model.B));

    /// <summary>Options from pairs such as "A=Ar".</summary>
    protected static ModelReadOptions Naming(params string[] pairs) =>
        new() { Variables = pairs.Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]) };

    protected static PassivityException Invalid(Action action, params string[] mentions) =>
        Check.Fails(PassivityError.InvalidModel, action, mentions);

    protected static string Fault(string name) => Path.Combine(AppContext.BaseDirectory, "faults", name);

    protected string PathOf(string name) => Path.Combine(Folder, name);

    protected string Save(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return name;
    }

    protected StateSpaceModel Read(string name, ModelReadOptions options = null)
    {
        using var scope = new ComputeContext { OnWarning = Warnings.Add }.Enter();
        return ModelFile.Read(PathOf(name), options);
    }

    /// <summary>Reads a JSON object with these members, written with single quotes.</summary>
    protected StateSpaceModel ReadJson(string members, ModelReadOptions options = null) =>
        Read(Save("model.json", $"{{{members.Replace('\'', '"')}}}"), options);

    protected PassivityException Refused(PassivityError error, string name, params string[] mentions) =>
        Check.Fails(error, () => Read(name), [PathOf(name), .. mentions]);
}
