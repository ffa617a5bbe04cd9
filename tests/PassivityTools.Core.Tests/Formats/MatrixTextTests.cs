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
    public void MatricesAreReadAsMatlabAndPythonWriteThem(string text) =>
        Check.Close(Matrix.FromRows([[1, -2], [3, 4]], [[0, 0], [0, 2]]), MatrixText.Parse(text, "A"), 0);

    [Theory]
    [InlineData("[]", 0, 0)]
    [InlineData("0.5", 1, 1)]
    [InlineData("[1 +2i]", 1, 2)]
    [InlineData("[0,5]", 1, 2)]
    [InlineData("[1;2;3]", 3, 1)]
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
    public void BadTextNamesTheMatrixAndTheCause(string text, string cause) =>
        Check.Fails(PassivityError.InvalidModel, () => MatrixText.Parse(text, "B"), "B ", cause);
}
