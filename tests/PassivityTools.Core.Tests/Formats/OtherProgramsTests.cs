using System.Globalization;
using PassivityTools.Core;
using PassivityTools.Core.Formats;
using PassivityTools.Core.Formats.Common;

namespace PassivityTools.Tests.Formats;

/// <summary>Files that SciPy, NumPy, h5py and Octave have written.</summary>
public sealed class OtherProgramsTests : FileTest
{
    [PythonFact]
    public void EveryPythonFileGivesTheModel()
    {
        Programs.Python(Folder, Samples.Python);
        AllGiveTheSample(33);
    }

    [OctaveFact]
    public void EveryOctaveFileGivesTheModel()
    {
        Programs.Octave(Folder, Samples.Octave);
        AllGiveTheSample(25);
    }

    [OctaveFact]
    public void OctaveSpecialTypesHaveTheirValues()
    {
        Programs.Octave(Folder, """
            [~, ~, byRows] = lu([1 2 3; 4 1 1; 2 9 1]); byColumns = eye(3)(:, [2 3 1]); dense = full(byRows); name = 'a b';
            A = diag([1i 2]); B = [true; false]; C = 0.5:-0.25:0.25; D = [];
            one = struct('A', {7, 8})(1); flags = sparse([true false; true true]);
            save -text special.txt
            save -v7 special.mat flags
            """);
        Same(Matrix.FromRows([[0, 0], [0, 2]], [[1, 0], [0, 0]]), Read("special.txt").A);
        Same(Rows([1], [0]), Read("special.txt").B);
        Same(Rows([0.5, 0.25]), Read("special.txt").C);
        Assert.Equal("a b", Read("special.txt").Name);
        Same(Square("special.txt", "dense"), Square("special.txt", "byRows"));
        Same(Rows([0, 0, 1], [1, 0, 0], [0, 1, 0]), Square("special.txt", "byColumns"));
        Same(Rows([7]), Square("special.txt", "one"));
        Same(Rows([1, 0], [1, 1]), Square("special.txt", "flags"));
        Same(Rows([1, 0], [1, 1]), Square("special.mat", "flags"));

        Matrix Square(string file, string name) => ModelFile.ReadStateMatrix(PathOf(file), new() { StructName = name });
    }

    [OctaveFact]
    public void OctavesOtherFormatsSayHowToSaveAgain()
    {
        Programs.Octave(Folder, "A = 1; save -binary b A; save -hdf5 h A");
        Refused(PassivityError.UnreadableModelFile, "b", "binary", "-v7");
        Refused(PassivityError.UnreadableModelFile, "h", "HDF5", "-v7");
    }

    [PythonFact]
    public void NumPyVectorsAndPicklesAreUnderstood()
    {
        Programs.Python(Folder, """
            np.savez('flat.npz', A=np.eye(2), B=[1., 2], C=[3., 4], D=5., dt=True, name='caf\u00e9')
            np.savez('pickled.npz', A=np.array([{}]), B=1., C=1.)
            """);
        StateSpaceModel flat = Read("flat.npz");
        SameMatrices(new(Matrix.Identity(2), Rows([1], [2]), Rows([3, 4]), Rows([5])), flat);
        Assert.Equal(("café", 1.0, false), (flat.Name, flat.SampleTime, flat.IsDiscreteAssumed));
        Refused(PassivityError.InvalidModel, "pickled.npz", "A (pickled objects, which are never loaded)");
    }

    [PythonFact]
    public void HostileHdf5IsRefused()
    {
        Programs.Python(Folder, Samples.Mat73 + """
            rest = dict(B=1., C=1.)
            mat73('target.mat', dict(rest, A=0.5))
            np.array([0.5]).tofile('raw')
            import os
            target = os.path.abspath('target.mat')
            content = bytearray(open(target, 'rb').read())
            content[content.index(b'HEAP') + 11] = 0x70
            with open('heap.mat', 'wb') as file: file.write(content)
            def virtual(file):
                layout = h5py.VirtualLayout((1, 1), 'f8')
                layout[:] = h5py.VirtualSource(target, 'A', (1, 1))
                file.create_virtual_dataset('A', layout)
            mat73('link.mat', rest, lambda file: file.update(A=h5py.ExternalLink(target, 'A')))
            mat73('dense-link.mat', dict(rest, **{f'x{k}': 1. for k in range(20)}),
                  lambda file: file.update(A=h5py.ExternalLink(target, 'A')), 'latest')
            mat73('external.mat', rest, lambda file: file.create_dataset('A', (1, 1), 'f8', external=[(os.path.abspath('raw'), 0, 8)]))
            mat73('virtual.mat', rest, virtual, 'latest')
            mat73('soft-cycle.mat', rest, lambda file: file.update(A=h5py.SoftLink('/A')))
            mat73('cycle.mat', {}, lambda file: file.update(self=file['/']))
            mat73('cycle-beside.mat', dict(sys=dict(rest, A=0.5)), lambda file: file.update(self=file['/'], again=file['/']))
            mat73('huge.mat', rest, lambda file: file.create_dataset('A', (10**6, 10**6), 'f8', chunks=(10, 10)))
            mat73('crumbs.mat', rest, lambda file: file.create_dataset('A', (5000, 5000), 'f8', chunks=(1, 1)))
            mat73('object.mat', dict(G=1.), lambda file: file['G'].attrs.update(MATLAB_class=np.bytes_('ss'), MATLAB_object_decode=3))
            mat73('static.mat', dict(A=np.zeros((0, 0)), B=np.zeros((0, 1)), C=np.zeros((1, 0)), D=2., name='gain \U0001F600'))
            """);
        Assert.All(["link.mat", "dense-link.mat", "external.mat", "virtual.mat"],
            name => Refused(PassivityError.UnreadableModelFile, name, "another file"));
        Refused(PassivityError.UnreadableModelFile, "soft-cycle.mat", "refers to itself");
        Refused(PassivityError.ModelTooLarge, "cycle.mat", "nested");
        Refused(PassivityError.ModelTooLarge, "huge.mat", "1000000 x 1000000");
        Refused(PassivityError.UnreadableModelFile, "crumbs.mat", "chunks");
        Refused(PassivityError.UnreadableModelFile, "object.mat", "ssdata(G)");
        Same(Rows([0.5]), Read("cycle-beside.mat").A);
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        Refused(PassivityError.UnreadableModelFile, "heap.mat", "truncated");
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - allocated, 0, 20_000_000);
        Assert.Equal((0, "gain 😀"), (Read("static.mat").StateCount, Read("static.mat").Name));
    }

    [PythonAndExternalDataFact]
    public void EveryMatrixOfTheExternalFilesAgreesWithSciPyOrH5py()
    {
        string listing = Programs.Python(ExternalData.ModelPath(".."), """
            import glob, hashlib
            def show(path, name, value):
                if sp.issparse(value): value = value.toarray()
                if isinstance(value, h5py.Group) and 'jc' in value:
                    parts = (numbers(value['data']), value['ir'][:]) if 'ir' in value else ([], [])
                    show(path, name, sp.csc_matrix((*parts, value['jc'][:]), (value.attrs['MATLAB_sparse'], len(value['jc']) - 1)))
                elif isinstance(value, (h5py.Group, dict)):
                    for key in value:
                        if key[0] not in '#_': show(path, f'{name}.{key}'.lstrip('.'), value[key])
                elif isinstance(value, h5py.Dataset):
                    if value.attrs.get('MATLAB_class') == b'double' and 'MATLAB_empty' not in value.attrs:
                        show(path, name, numbers(value).T)
                elif value.dtype.names and value.shape == (1, 1): show(path, name, {key: value[0, 0][key] for key in value.dtype.names})
                elif value.dtype.kind in 'fiuc' and value.ndim == 2:
                    print(path, name, *value.shape, hashlib.sha256((value.astype('c16') + 0).tobytes('F')).hexdigest().upper())
            def numbers(data): return data['real'] + 1j * data['imag'] if data.dtype.names else data[:]
            for path in glob.glob('*/*.mat'): show(path, '', h5py.File(path) if h5py.is_hdf5(path) else sio.loadmat(path))
            """);
        Assert.True(listing.Split('\n').Length > 100);
        Assert.All(listing.Split('\n'), line =>
        {
            string[] words = line.Split(' ');
            using var source = new ModelSource();
            Matrix matrix = new Scope(source.Open(ExternalData.ModelPath($"../{words[0]}"))).Resolve(words[1]).Variable.ReadMatrix();
            byte[] bytes = [.. matrix.AsComplex().Data.ToArray().SelectMany(part => BitConverter.GetBytes(part == 0 ? 0 : part))];
            string hash = Convert.ToHexString(System.Security.Cryptography.SHA256.HashData(bytes));
            Assert.Equal(line, string.Create(CultureInfo.InvariantCulture, $"{words[0]} {words[1]} {matrix.Rows} {matrix.Columns} {hash}"));
        });
    }

    [ExternalDataFact]
    public void ExternalModelsAreFound()
    {
        Assert.Equal(20, Import("rlc_serkan200.mat", Naming("A=Ar", "B=Br", "C=Cr", "D=Dr")).StateCount);
        Assert.Equal(578, Import("MNA_1.mat", new() { Collocated = true }).E.Rows);
        Assert.Equal((16, false), (Import("synchronous-machine").StateCount, Import("synchronous-machine").IsComplex));
        Assert.Equal(17, ModelFile.ReadStateMatrix(ExternalData.ModelPath("robot-arm.mat")).Rows);
        Check.Close(Import("build.mat").A, Import("build-mtx").A, 1e-15);
        Same(Matrix.Identity(48), Import("build-mtx").E);
        Check.Close(Response(Import("four-port-fit.mat"), new(0, 2e9)), Response(Import("four-port-fit.npz"), new(0, 2e9)), 1e-13);
        Assert.Equal(Remedy.StateCollocated, Check.Fails(PassivityError.UnreadableModelFile, () => Import("MNA_1.mat")).Remedy);

        static StateSpaceModel Import(string name, ModelReadOptions options = null) =>
            ModelFile.Read(ExternalData.ModelPath(name), options);
    }

    private void AllGiveTheSample(int count)
    {
        string[] paths = Directory.GetFileSystemEntries(Folder);
        Assert.Equal(count, paths.Length);
        Assert.All(paths, path =>
        {
            StateSpaceModel model = Read(path);
            SameMatrices(Samples.Model, model);
            Assert.Equal(Samples.Model.SampleTime, model.SampleTime);
        });
        Assert.Empty(Warnings);
    }
}
