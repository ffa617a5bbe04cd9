using PassivityTools.Core.Numerics;
using PassivityTools.Core.Numerics.Native;
using static PassivityTools.Tests.Numerics.Samples;

namespace PassivityTools.Tests.Numerics;

/// <summary>The two sides against each other, routine by routine, whichever of them this processor would be given.</summary>
public class SeamTests
{
    private static readonly LapackLibrary Library = LapackLoader.Find(null, out _);

    [LapackTheory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    [InlineData(37, false)]
    [InlineData(150, true)]
    [InlineData(330, false)]
    public void BothSidesAgree(int n, bool isComplex)
    {
        Matrix a = Random(n, n, isComplex), b = Random(n, n, isComplex, 1), definite = a.TimesAdjoint(a).PlusIdentity(n);
        var lapack = new LapackBackend(Library);
        IBackend managed = Backend.Managed(a);
        void Agree(Matrix input, Action<IBackend, Matrix> overwrite)
        {
            Matrix theirs = input.Copy(), ours = input.Copy();
            overwrite(lapack, theirs);
            overwrite(managed, ours);
            Check.Close(theirs, ours, 1e-10);
        }

        for (int form = 0; form < 6; form++)
        {
            Agree(new Matrix(n, n, isComplex), (side, x) => side.Multiply(a, form % 2 == 1, b, form >= 3, x));
            Agree(b, (side, x) => side.SolveTriangular((a / n).PlusIdentity(2), (Triangle)(form / 2), form % 2 == 1, x));
        }

        Agree(a, (side, x) => side.FactorLu(x, new int[n]));
        Agree(definite, (side, x) => x.SetBlock(0, 0, side.FactorCholesky(x) ? x.Adjoint().ClearBelow(0) : null));
        Agree(a, (side, x) => x.Add(1, side.FactorQr(x)));
        Agree(a, (side, x) => x.Add(1, side.ReduceToHessenberg(x, true)));
        Agree(definite, (side, x) => x.SetBlock(0, 0, Matrix.Diagonal(side.DiagonalizeHermitian(x, 0).Values)));
        Agree(a, (side, x) => x.SetBlock(0, 0, Matrix.Diagonal(side.DecomposeSingular(x, false).Values)));

        Matrix t = a.Copy(), z = lapack.ReduceToHessenberg(t, true), h = t.ClearBelow(1).Copy();
        Complex[] values = lapack.ReduceToSchur(t, z);
        Check.Close(a, (z * t.ClearBelow(1)).TimesAdjoint(z), Tolerance);
        SameSpectrum(values, lapack.ReduceToSchur(h.Copy(), null), 1e-11);
        SameSpectrum(values, managed.ReduceToSchur(h, null), 1e-11);
    }

    [LapackTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void LapackFactorsOnASmallStack(bool isComplex)
    {
        Matrix theirs = Random(500, 500, isComplex), ours = theirs.Copy();
        int[] theirPivots = new int[500], ourPivots = new int[500];
        var thread = new Thread(() => new LapackBackend(Library).FactorLu(theirs, theirPivots), 256 << 10);
        thread.Start();
        thread.Join();
        Backend.Managed(ours).FactorLu(ours, ourPivots);
        Assert.Equal(theirPivots, ourPivots);
    }

    [Theory]
    [InlineData("off")]
    [InlineData(" OFF ")]
    public void OffSelectsNoLibraryAndIsNoProblem(string setting)
    {
        Assert.Null(LapackLoader.Find(setting, out string problem));
        Assert.Null(problem);
    }

    [Fact]
    public void ANamedLibraryThatIsUnusableIsExplained()
    {
        string missing = Path.Combine(AppContext.BaseDirectory, "no-such-library");
        Assert.Null(LapackLoader.Find(missing, out string problem));
        Assert.Contains($"'{missing}', which cannot be loaded", problem, StringComparison.Ordinal);

        string other = OperatingSystem.IsWindows() ? "kernel32.dll" : OperatingSystem.IsMacOS() ? "libz.dylib" : "libstdc++.so.6";
        Assert.Null(LapackLoader.Find(other, out problem));
        Assert.Contains("lacks the routine", problem, StringComparison.Ordinal);
    }

    private sealed class LapackTheoryAttribute : TheoryAttribute
    {
        public LapackTheoryAttribute() => Skip = Library is null ? "No LAPACK library is installed." : null;
    }
}
