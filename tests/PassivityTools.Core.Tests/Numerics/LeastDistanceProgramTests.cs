using PassivityTools.Core.Numerics;

namespace PassivityTools.Tests.Numerics;

public class LeastDistanceProgramTests
{
    [Theory]
    [InlineData(3, 20, 0)]
    [InlineData(10, 40, 2)]
    [InlineData(30, 12, 3)]
    public void EachSolutionMeetsTheConditionsOfOptimality(int unknowns, int cuts, int equalities)
    {
        var random = new Random(cuts);
        Matrix normals = RandomModels.Gaussian(random, unknowns, cuts);
        normals = normals.Scaled(null, [.. Enumerable.Range(0, cuts).Select(k => 1 / normals.Column(k).FrobeniusNorm())]);
        var program = new LeastDistanceProgram(normals, [.. Enumerable.Range(0, cuts).Select(k => k < equalities)]);
        for (int solve = 0; solve < 5; solve++)
        {
            Matrix inside = normals.AdjointTimes(RandomModels.Gaussian(random, unknowns, 1));
            double[] bounds = [.. Enumerable.Range(0, cuts).Select(k => inside.Data[k] - (k < equalities ? 0 : random.NextDouble()))];
            var x = new Matrix(unknowns, 1, false, program.Solve(bounds));
            Check.Close(x, normals * new Matrix(cuts, 1, false, program.Multipliers), 1e-12);
            Assert.All(Enumerable.Range(0, cuts), k =>
            {
                double slack = Matrix.Dot(normals.Column(k), x) - bounds[k], multiplier = program.Multipliers[k];
                Assert.InRange(slack, -1e-12, multiplier == 0 ? double.MaxValue : 1e-12);
                Assert.True(k < equalities || multiplier >= 0);
            });
        }
    }

    [Fact]
    public void ItResolvesAnAngleThatAGramMatrixLoses()
    {
        var program = new LeastDistanceProgram(Make.M("[1 -1; 0 1e-12]"), [false, false]);
        Check.Relative(2, program.Solve([1e-12, 1e-12])[1], 1e-10);
    }

    [Fact]
    public void ContradictionsGiveNoSolution() => Assert.Null(new LeastDistanceProgram(Make.M("[1 -1]"), [false, false]).Solve([1, 1]));
}
