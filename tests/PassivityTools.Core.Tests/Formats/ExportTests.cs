using System.Text;
using PassivityTools.Core;
using PassivityTools.Core.Formats.Common;

namespace PassivityTools.Tests.Formats;

public sealed class ExportTests : FileTest
{
    private static readonly Matrix Extremes = Rows([-0.0, double.Epsilon], [double.MaxValue, -2.2250738585072009e-308]);

    private static readonly StateSpaceModel[] Models =
    [
        Samples.Model,
        Samples.Model with { SampleTime = 0, IsScattering = true, Name = "a \"b\" <c>\\\n é Ω" },
        Samples.Model with { SampleTime = 1, IsDiscreteAssumed = true, E = null, Name = "" },
        new(Extremes, Matrix.FromRows(Extremes.Real, [[1, -0.0], [-0.0, 0]]), Rows([0.1, 1e22], [123456789012345678, 1e15]), name: "😀 x"),
        new(Matrix.Empty, Matrix.Empty, Matrix.Empty, Extremes, sampleTime: double.Epsilon, name: "gain"),
    ];

    [Theory]
    [InlineData("m.json")]
    [InlineData("m.MAT")]
    [InlineData("m.npz")]
    public void ExportAndImportLoseNothing(string name) => Assert.All(Models, model =>
    {
        ModelFile.Write(model, PathOf(name), overwrite: true);
        StateSpaceModel copy = Read(name);
        SameMatrices(model, copy);
        Assert.Equal(model, copy with { Source = null, A = model.A, B = model.B, C = model.C, D = model.D, E = model.E });
        Assert.Empty(Warnings);
    });

    [PythonFact]
    public void PythonReadsEveryBitBack()
    {
        string[] extensions = ["mat", "npz", "json"];
        WriteAll(extensions);
        string actual = Programs.Python(Folder, $$"""
            import json
            for extension, load in dict(mat=sio.loadmat, npz=np.load, json=lambda path: json.load(open(path))).items():
                for k in range({{Models.Length}}):
                    file = dict(load(f'{k}.{extension}'))
                    for key in filter(file.__contains__, 'ABCDE'):
                        m = file[key]
                        parts = (m['re'], m['im']) if isinstance(m, dict) else (np.real(m), np.imag(m))
                        print(key, *(np.array(part, '>f8').tobytes('F').hex() for part in parts))
                    time = file.get('Ts', file.get('sampleTime', []))
                    print(np.array(time, '>f8').tobytes().hex(), int(np.ravel(file['scattering'])[0]),
                          ''.join(np.ravel(file['name'])).encode().hex() + '.')
            """);
        Assert.Equal(string.Join("\n", extensions.SelectMany(_ => Models.Select(Listing))), actual);
    }

    [OctaveFact]
    public void OctaveReadsEveryBitBack()
    {
        WriteAll("mat");
        string actual = Programs.Octave(Folder, $$"""
            hex = @(m) reshape(num2hex(m(:))', 1, []);
            for k = 0:{{Models.Length - 1}}
                file = load(sprintf('%d.mat', k));
                for key = intersect(fieldnames(file), {'A', 'B', 'C', 'D', 'E'})(:)'
                    disp([key{1} ' ' hex(real(file.(key{1}))) ' ' hex(imag(file.(key{1})))]);
                end
                if !isfield(file, 'Ts') file.Ts = []; end
                disp([hex(file.Ts) ' ' num2str(file.scattering) ' ' sprintf('%02x', double(file.name)) '.']);
            end
            """);
        Assert.Equal(string.Join("\n", Models.Select(Listing)), actual);
    }

    [Fact]
    public void AnExistingFileNeedsOverwrite()
    {
        string path = PathOf(Save("m.json", "old"));
        Assert.Equal(Remedy.Overwrite, Check.Fails(PassivityError.UnwritableFile, () => ModelFile.Write(Samples.Model, path), path).Remedy);
        Assert.Equal("old", File.ReadAllText(path));
    }

    [Theory]
    [InlineData("m.csv", ".json, .mat, .npz, .sp or .cir")]
    [InlineData("absent/m.json", "folder does not exist")]
    public void ABadPathIsNamed(string name, string cause)
    {
        Check.Fails(PassivityError.UnwritableFile, () => ModelFile.Write(Samples.Model, PathOf(name)), PathOf(name), cause);
        Assert.Empty(Directory.GetFileSystemEntries(Folder));
    }

    [Theory]
    [InlineData("old")]
    [InlineData("")]
    public void AFailedWriteLeavesTheOldFileAndNothingElse(string old)
    {
        string path = PathOf(Save("m.json", old));
        Check.Fails(PassivityError.UnwritableFile, () => AtomicFile.Write(path, overwrite: true, FailHalfway), "disk is full");
        Assert.Equal(old, File.ReadAllText(Assert.Single(Directory.GetFiles(Folder))));

        static void FailHalfway(Stream stream)
        {
            stream.Write(new byte[100_000]);
            throw new IOException("The disk is full.");
        }
    }

    [Fact]
    public void OverwritingReplacesTheContentOnly()
    {
        string path = PathOf(Save("m.json", "old")), link = path;
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite);
            link = File.CreateSymbolicLink(PathOf("link.json"), path).FullName;
        }

        ModelFile.Write(Samples.Model, link, overwrite: true);
        SameMatrices(Samples.Model, Read(path));
        SameMatrices(Samples.Model, Read(link));
        Assert.True(OperatingSystem.IsWindows() || File.GetUnixFileMode(path) == (UnixFileMode.UserRead | UnixFileMode.UserWrite));
    }

    private static string Listing(StateSpaceModel model) =>
        string.Concat(StoredModel.Matrices(model)
            .Select(part => $"{part.Name} {Hex(part.Matrix.RealPart())} {Hex(part.Matrix.ImaginaryPart())}\n"))
        + $"{(model.IsDiscreteAssumed ? "" : Hex(Rows([model.SampleTime])))} {(model.IsScattering ? 1 : 0)} "
        + $"{Convert.ToHexString(Encoding.UTF8.GetBytes(model.Name)).ToLowerInvariant()}.";

    private static string Hex(Matrix matrix) => string.Concat(Bits(matrix).Select(bits => $"{bits:x16}"));

    private void WriteAll(params string[] extensions)
    {
        for (int k = 0; k < Models.Length; k++)
        {
            Array.ForEach(extensions, extension => ModelFile.Write(Models[k], PathOf($"{k}.{extension}")));
        }
    }
}
