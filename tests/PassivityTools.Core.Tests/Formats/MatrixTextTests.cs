using System.Globalization;
using PassivityTools.Core.Formats.Text;

namespace PassivityTools.Tests.Formats;

public sealed class MatrixTextTests
{
    [Theory]
    [InlineData(" -1.5e3 ", -1500, 0)]
    [InlineData("1.0D-02", 0.01, 0)]
    [InlineData("+.5", 0.5, 0)]
    [InlineData("−2", -2, 0)]
    [InlineData("-Inf", double.NegativeInfinity, 0)]
    [InlineData("nan", double.NaN, 0)]
    [InlineData("1.5 + 0.0im", 1.5, 0)]
    [InlineData("1e-3 - 2E+2im", 0.001, -200)]
    [InlineData("(1+2j)", 1, 2)]
    [InlineData("(1+-2j)", 1, -2)]
    [InlineData("(1.5,-2)", 1.5, -2)]
    [InlineData("-2e-1J", 0, -0.2)]
    [InlineData("1-i", 1, -1)]
    [InlineData("3+4*I", 3, 4)]
    public void NumbersAreReadInAnyCulture(string text, double real, double imaginary)
    {
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };
        Assert.True(NumberText.TryParse(text, out Complex value));
        Assert.Equal(new Complex(real, imaginary), value);
    }

    [Fact]
    public void OtherTextIsNoNumber() => Assert.All(
        ["", " ", "-", "1,5", "1 2", "1+2", "1e", "0x10", "--1", "1i+2i", "(1.5)", "()", "5%", "1/2", "pi", "2024-01-02", "1\0", "1.2.3"],
        text => Assert.False(NumberText.TryParse(text, out _)));

    [Theory]
    [InlineData("[1 -2; 3 4+2i]")]
    [InlineData("[ 1, -2 ; 3, 4 + 2i; ]")]
    [InlineData("1 -2\r\n3\t4+2j")]
    [InlineData("[[1, -2], [3, (4+2j)]]")]
    [InlineData("[[ 1. -2.]\n [ 3.  4.+2.j]]")]
    [InlineData("A = [1, -2; 3, ...\n 4+2i];")]
    [InlineData(">> A\n\nA =\n\n   1.0000 + 0.0000i  -2.0000 + 0.0000i\n   3.0000 + 0.0000i   4.0000 + 2.0000i\n\n")]
    [InlineData("ans =\r\n\r\n   1.0e-03 *\r\n\r\n  1000  -2000\r\n  3000   4000 + 2000i\r\n")]
    [InlineData("  2×2 single matrix\n\n  Column 1\n\n  1\n  3\n\n  Column 2\n\n  -2 + 0i\n   4 +  2i")]
    [InlineData("A =\n\n Columns 1 and 2:\n\n   1  -2\n   3   4 + 2i")]
    [InlineData("  A = \n       x1    x2\n   x1   1    -2\n   x2   3  4+2i")]
    [InlineData("array([[ 1.+0.j, -2.+0.j],\n       [ 3.+0.j,  4.+2.j]], dtype=complex64)")]
    [InlineData("np.array([[1, -2], [3, 4+2j]])")]
    [InlineData("[[ 1.  +0.j -2.  +0.j]\n [ 3.00+0.j\n   4.  +2.j]]")]
    [InlineData("1\t-2\r\n3\t4+2i\r\n")]
    [InlineData("1,0\t-2,0\r\n3,0\t4+2i\r\n")]
    [InlineData("\tx\ty\r\np\t1\t-2\r\nq\t3\t4+2i\r\n")]
    [InlineData("1,0;-2\n3;4+2i")]
    [InlineData("1 -2;\n3 4+2i;")]
    [InlineData("1,\t-2\n3,\t4+2i")]
    [InlineData("\t1 -2\n\t3 4+2i")]
    [InlineData("1\t\t-2\n3\t\t4+2i")]
    public void MatricesAreReadAsMatlabAndPythonWriteThem(string text) =>
        Check.Close(Matrix.FromRows([[1, -2], [3, 4]], [[0, 0], [0, 2]]), MatrixText.Parse(text, "A"), 0);

    [Fact]
    public void ACommonFactorMovesTheDecimalPointAndWarnsOfLostEntries()
    {
        var warnings = new List<string>();
        using var scope = new ComputeContext { OnWarning = warnings.Add }.Enter();
        Assert.Equal("[1100 0; -4.1 2300]", MatrixText.Parse("1.0e+03 *\n 1.1000 0\n -0.0041 2.3000", "A").Text);
        Assert.Empty(warnings);
        Assert.Equal("[1100 0]", MatrixText.Parse("1.0e+03 *\n 1.1000 0.0000", "A").Text);
        Assert.Contains("small but not zero", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void TextAndRectangularArraysHoldEveryEntry()
    {
        Matrix large = Matrix.BuildComplex(11, 12, (i, j) => new Complex(1.0 / (i + 3), -1e-9 * j));
        Check.Close(large, MatrixText.Parse(large.Text, "A"), 0);
        Check.Close(large, Matrix.FromArray(large.ToComplexArray()), 0);
        Assert.Throws<InvalidOperationException>(large.ToArray);
        Assert.Equal("[1 2 3; 4 5 6]", Matrix.FromArray(new double[,] { { 1, 2, 3 }, { 4, 5, 6 } }).Text);
        Assert.Equal(new double[,] { { 1, 2 } }, Matrix.FromRows([[1, 2]]).ToArray());
    }

    [Theory]
    [InlineData("[]", 0, 0)]
    [InlineData("0.5", 1, 1)]
    [InlineData("[1 +2i]", 1, 2)]
    [InlineData("[0,5]", 1, 2)]
    [InlineData("[1;2;3]", 3, 1)]
    [InlineData("[1.5 0.5,2.5]", 1, 3)]
    [InlineData("[1, 2 3]", 1, 3)]
    [InlineData("[(1,2) (3,4)]", 1, 2)]
    [InlineData("[1.0 +2.0j]", 1, 2)]
    [InlineData("array([1., 2.,\n       3.])", 1, 3)]
    public void ShapesFollowMatlab(string text, int rows, int columns) =>
        Assert.Equal((rows, columns), (MatrixText.Parse(text, "A").Rows, MatrixText.Parse(text, "A").Columns));

    [Theory]
    [InlineData("[1 2; 3]", "ragged")]
    [InlineData("[1 2; 3 x]", "'x' in row 2, column 2")]
    [InlineData("[1,,2]", "empty cell")]
    [InlineData("[1 - 2]", "'1 - 2'")]
    [InlineData("[1 2", "'[1'")]
    [InlineData("[[1 2] 3]", "brackets")]
    [InlineData("0,5", "one number or two")]
    [InlineData(" ", "empty")]
    [InlineData("[1 0,5]", "ambiguous")]
    [InlineData("[1, 0,5; 1, 2, 3]", "ambiguous")]
    [InlineData("0,5 1,5", "ambiguous")]
    [InlineData("1,234\t2\n3\t4", "thousands")]
    [InlineData("about 1\t2\n3\t4", "'about 1'")]
    [InlineData("1\t\n\t2", "empty cell")]
    [InlineData("[[1. 2. ... 3.]\n [4. 5. ... 6.]]", "left out")]
    [InlineData("   (1,1)   5\n   (2,2)   6", "sparse")]
    [InlineData("Column 1\n1\n2\nColumn 2\n3", "lacks some of its rows")]
    public void BadTextNamesTheMatrixAndTheCause(string text, string cause) =>
        Check.Fails(PassivityError.InvalidModel, () => MatrixText.Parse(text, "B"), "B ", cause);
}
