using System.Text;
using PassivityTools.Core.Formats.Text;

namespace PassivityTools.Tests.Formats;

public sealed class FolderTests : FileTest
{
    private const string Banner = "%%MatrixMarket matrix ";

    private static readonly Matrix A = Rows([0.5, -1], [0.01, 2]);

    [Theory]
    [InlineData("0.5,-1\n0.01,2")]
    [InlineData("\uFEFF0.5, -1\r\n\r\n1.0D-02, 2\r\n\r\n")]
    [InlineData("0.5\t-1\r0.01\t2\t\r")]
    [InlineData("  0.5   -1\n  0.01   2  \n")]
    [InlineData("0,5;-1\n0,01;2")]
    [InlineData("0,5 -1\n1,0E-2 2")]
    [InlineData("sep=;\n0.5;-1;\n;;\n0.01;2;")]
    [InlineData("\"0,5\",\"-1\"\n\"0,01\",\"2\"")]
    [InlineData("State matrix, 2 x 2\n2024-01-02\nx1,x2\n0.5,-1\n# note\n0.01,2")]
    [InlineData("Matrix 1\nx 1\n0.5 -1\n0.01 2")]
    [InlineData("Model,2024\nx1,x2\n0.5,-1\n0.01,2")]
    [InlineData(",x1,x2\nx1,0.5,-1\nx2,0.01,2")]
    [InlineData(",0,1\n0,0.5,-1\n1,0.01,2")]
    [InlineData("0,1\n0.5,-1\n0.01,2")]
    [InlineData("\"\",\"V1\",\"V2\"\n\"1\",0.5,-1\n\"2\",0.01,2")]
    [InlineData(",,\n,0.5,-1\n,0.01,2")]
    [InlineData("0.5 + 0.0im,-1.0 + 0.0im\n0.01 - 0.0im,2.0 + 0.0im")]
    [InlineData("0.5 + 0.0im\t-1.0 + 0.0im\n(0.01+0j)\t(2+0j)")]
    [InlineData("(0.5,0) (-1,0)\n(0.01,0) (2,0)")]
    [InlineData("[0.5 -1; 0.01 2]")]
    [InlineData(Banner + "array real general\n% note\n\n2 2\n0.5\n0.01\n-1\n2\n")]
    [InlineData(Banner + "Coordinate REAL general\r\n2 2 5\r\n1 1 0.5\r\n2 1 1.0D-02\r\n1 2 -1\r\n2 2 1\r\n2 2 1")]
    public void AFileAsPeopleSaveItGivesTheCleanMatrix(string text) => Assert.All([Encoding.UTF8, Encoding.Unicode], encoding =>
    {
        File.WriteAllText(PathOf("a.CSV"), text, encoding);
        Same(A, ReadWith("B.txt", "1\n2\n", "C.txt", "3 4\n").A);
    });

    [Theory]
    [InlineData("0.5,\n0.01,2", "A has an empty cell in row 1, column 2")]
    [InlineData("0.5\t\t1\n1\t2\t3\n1\t2\t3", "empty cell in row 1, column 2")]
    [InlineData("0.5,1\n,2", "empty cell in row 2, column 1")]
    [InlineData("0.5,oops\n0.01,2", "'oops' in row 1, column 2")]
    [InlineData("oops,1\n0.01,2", "'oops' in row 1, column 1")]
    [InlineData("0.5,1\noops,2", "'oops' in row 2, column 1")]
    [InlineData("0.5,1\n#DIV/0!,2", "'#DIV/0!'")]
    [InlineData("0.5,1\n2", "ragged")]
    [InlineData("n/a,n/a\n1,2", "'n/a,n/a' was taken as a header")]
    [InlineData("0.5,\n1,", "empty cells")]
    [InlineData("0.5,NaN\n1,2", "A has NaN")]
    [InlineData("0,5;1.234\n1;2", "'0,5' and '1.234'")]
    [InlineData("\"1,234\",1\n1,2", "'1,234'")]
    public void ABadCellIsNamed(string text, string cause) =>
        Check.Fails(PassivityError.InvalidModel, () => ReadWith("A.csv", text, "B.csv", "1\n2", "C.csv", "3,4"), Folder, cause);

    [Fact]
    public void OneColumnWithCommasIsReadAsTheOtherFilesAre()
    {
        SameMatrices(new(A, Rows([1.5], [2]), Rows([3, 4]), Rows([0.25])),
            ReadWith("A.csv", "0,5;-1\n0,01;2", "B.csv", "1,5\n2", "C.csv", "3;4", "D.csv", "0,25"));
        SameMatrices(new(Rows([0.5]), Rows([1]), Rows([1.5]), Rows([0.25])), ReadWith("A.csv", "0,5", "B.csv", "1", "C.csv", "1,5"));
        Check.Fails(PassivityError.InvalidModel, () => ReadWith("A.csv", "1,0\n0,1", "B.csv", "1,0\n0,1", "C.csv", "1,0"), "2 input(s)",
            "decimal commas");
    }

    [Fact]
    public void ColumnNumbersAreAHeaderOnlyIfAShowsIt()
    {
        SameMatrices(
            new(A, Rows([0], [1]), Rows([0, 1])), ReadWith("A.csv", "0,1\n0.5,-1\n0.01,2", "B.csv", "0\n0\n1", "C.csv", "0,1\n0,1"));
        SameMatrices(
            new(Rows([0, 1], [2, 3]), Rows([0], [1]), Rows([0, 1])), ReadWith("A.csv", "0,1\n2,3", "B.csv", "0\n1", "C.csv", "0,1"));
    }

    [Theory]
    [InlineData("array real symmetric\n2 2\n1\n2\n3", "[1 2; 2 3]")]
    [InlineData("array integer skew-symmetric\n2 2\n2", "[0 -2; 2 0]")]
    [InlineData("coordinate complex hermitian\n2 2 1\n2 1 1 2", "[0 1-2i; 1+2i 0]")]
    [InlineData("coordinate pattern symmetric\n2 2 2\n1 1\n1 2", "[1 1; 1 0]")]
    public void MatrixMarketTrianglesAreMirrored(string text, string expected) =>
        Same(MatrixText.Parse(expected, "A"), ModelFile.ReadStateMatrix(PathOf(Save("m.mtx", Banner + text))));

    [Theory]
    [InlineData("coordinate real general\n2 2 2\n1 1 1", "truncated")]
    [InlineData("coordinate real general\n2 2 1\n1 1 1\n2 2 1", "more entries")]
    [InlineData("coordinate real general\n2 2 1\n0 1 1", "entry at (0, 1)")]
    [InlineData("coordinate real symmetric\n2 2 2\n1 2 1\n2 1 1", "both triangles")]
    [InlineData("array real general\n2 2\n1 2\n3 4", "line 3")]
    [InlineData("array octonion general\n1 1\n1", "banner")]
    public void BrokenMatrixMarketIsUnreadable(string text, string cause) =>
        Check.Fails(PassivityError.UnreadableModelFile, () => ReadWith("A.mtx", Banner + text, "B", "1", "C", "1"), cause);

    [Theory]
    [InlineData("iss_?.mtx")]
    [InlineData("iss.?")]
    [InlineData("?_matrix.csv")]
    public void FilesMayShareAPrefixOrSuffix(string pattern)
    {
        Array.ForEach(["A", "B", "C", "E", "Ts"], name => Save(pattern.Replace("?", name, StringComparison.Ordinal), "2"));
        StateSpaceModel model = ReadWith("README.md", "Not a matrix.");
        Assert.Equal((Path.GetFileName(Folder), 2.0, 2.0), (model.Name, model.E.At(0, 0).Real, model.SampleTime));
    }

    [Fact]
    public void DoubtfulFilesAreNotPassedOver()
    {
        Check.Fails(
            PassivityError.UnreadableModelFile, () => ReadWith("A.csv", "1", "B.csv", "1", "C.csv", "1", "E.xls", "\u0001\0"), "E.xls");
        Same(Rows([2]), ReadWith("e.csv", "2").E);
        Check.Fails(PassivityError.UnreadableModelFile, () => ReadWith("A.txt", "3"), "A.csv", "A.txt");
        Same(Rows([3]), Read(Folder, Naming("A=A.txt")).A);
        Check.Fails(PassivityError.UnreadableModelFile, () => Read(Folder, Naming("A=A.txt", $"D={Save("D.csv", "")}")), "D.csv", "empty");
    }

    [Fact]
    public void AFolderOfWholeModelsPointsToTheWildcard()
    {
        Check.Fails(PassivityError.UnreadableModelFile, () => ReadWith("filter.json", "{}"), "filter.json", PathOf("*"));
        Array.ForEach(["a.json", "b.mat", "c.npz"], name => ModelFile.Write(Samples.Model, PathOf(name)));
        Refused(PassivityError.UnreadableModelFile, Folder, "a.json", PathOf("*"));
    }

    private StateSpaceModel ReadWith(params string[] namesAndTexts)
    {
        Array.ForEach([.. namesAndTexts.Chunk(2)], file => Save(file[0], file[1]));
        return Read(Folder);
    }
}
