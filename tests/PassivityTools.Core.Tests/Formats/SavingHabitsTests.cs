using PassivityTools.Core.Formats.Text;

namespace PassivityTools.Tests.Formats;

/// <summary>What comes of appending to a file, and of saving sparse matrices, vectors and None.</summary>
public sealed class SavingHabitsTests : FileTest
{
    [OctaveFact]
    public void TheLastOfAppendedVariablesCounts()
    {
        Programs.Octave(Folder, """
            for option = {'-text', '-v6', '-v7', '-v4', '-zip'}
                A = 9; B = 2; save(option{1}, ['m' option{1}], 'A', 'B');
                A = 1; C = 3; Ts = 0; save(option{1}, '-append', ['m' option{1}], 'A', 'C', 'Ts');
            end
            """);
        Assert.Equal(5, Directory.GetFiles(Folder).Length);
        Assert.All(Directory.GetFiles(Folder), path => SameMatrices(new(Rows([1]), Rows([2]), Rows([3])), Read(path)));
    }

    [PythonFact]
    public void EverySparseLayoutOfSciPyIsRead()
    {
        Programs.Python(Folder, """
            M = np.array([[1, 0, 2, 0], [0, 3j, 0, 0], [4, 0, 0, 5], [0, 0, 6, 7]])
            for layout in ('csr', 'csc', 'coo', 'dia'): sp.save_npz(layout, sp.coo_matrix(M).asformat(layout))
            sp.save_npz('bsr', sp.bsr_matrix(M, blocksize=(2, 2)), compressed=False)
            sp.save_npz('tall', sp.bsr_matrix(M, blocksize=(4, 1)))
            sp.save_npz('array', sp.csr_array(M))
            """);
        Matrix expected = MatrixText.Parse("[1 0 2 0; 0 3i 0 0; 4 0 0 5; 0 0 6 7]", "M");
        Assert.Equal(7, Directory.GetFiles(Folder).Length);
        Assert.All(Directory.GetFiles(Folder), path => Same(expected, ModelFile.ReadStateMatrix(path)));
    }

    [PythonFact]
    public void WhatSciPyMakesOfVectorsAndNoneIsUnderstood()
    {
        Programs.Python(Folder, """
            model = dict(A=np.diag([0.5, 0.25]), B=[1., 2], C=[3., 4], dt=True)
            sio.savemat('rows.mat', model)
            sio.savemat('columns.mat', model, oned_as='column')
            sio.savemat('old.mat', model, format='4')
            sio.savemat('one-state.mat', dict(A=0.5, B=[1., 2], C=[3., 4]))
            np.savez('none.npz', **dict(model, dt=None))
            """);
        var expected = new StateSpaceModel(Matrix.Diagonal([0.5, 0.25]), Rows([1], [2]), Rows([3, 4]));
        Assert.All(["rows.mat", "columns.mat", "old.mat", "none.npz"], name => SameMatrices(expected, Read(name)));
        SameMatrices(new(Rows([0.5]), Rows([1, 2]), Rows([3], [4])), Read("one-state.mat"));
        Assert.True(Read("none.npz").IsContinuous);
        Assert.Equal(0.5, Read("rows.mat", new() { SampleTime = 0.5 }).SampleTime);
        Assert.Empty(Warnings);
    }
}
