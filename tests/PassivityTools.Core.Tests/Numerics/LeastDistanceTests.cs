using PassivityTools.Core.Numerics;
using PassivityTools.Core.Repair;

namespace PassivityTools.Tests.Numerics;

public class LeastDistanceTests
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
        LinearConstraint[] all = [.. Enumerable.Range(0, cuts).Select(k => new LinearConstraint(normals.ColumnData(k).ToArray()))];
        var program = new LeastDistance(unknowns);
        Array.ForEach(all[..equalities], equality => program.AddEquality(equality, 0));
        for (int solve = 0; solve < 5; solve++)
        {
            Matrix inside = normals.AdjointTimes(RandomModels.Gaussian(random, unknowns, 1));
            for (int k = 0; k < cuts; k++)
            {
                all[k].Bound = inside.Data[k] - (k < equalities ? 0 : random.NextDouble());
            }

            Assert.True(program.Solve(all[equalities..]));
            var x = new Matrix(unknowns, 1, false, program.Solution);
            Check.Close(x, normals * Matrix.Build(cuts, 1, (k, _) => all[k].Multiplier), 1e-12);
            Assert.All(Enumerable.Range(0, cuts), k =>
            {
                double slack = Matrix.Dot(normals.Column(k), x) - all[k].Bound, multiplier = all[k].Multiplier;
                Assert.InRange(slack, -1e-12, multiplier == 0 ? double.MaxValue : 1e-12);
                Assert.True(k < equalities || multiplier >= 0);
            });
        }
    }

    [Fact]
    public void ItResolvesAnAngleThatAGramMatrixLoses()
    {
        // x ≥ 1e-12 and −x + 1e-12·y ≥ 1e-12 meet at y = 2.
        var program = new LeastDistance(2);
        Assert.True(program.Solve([new([1, 0]) { Bound = 1e-12 }, new([-1, 1e-12]) { Bound = 1e-12 }]));
        Check.Relative(2, program.Solution[1], 1e-10);
    }

    [Fact]
    public void AContradictionIsReported() => Assert.False(new LeastDistance(1).Solve([new([1]) { Bound = 1 }, new([-1]) { Bound = 1 }]));

    [Fact]
    public void ALaterCutReleasesEarlierOnesAndTheBoundLeavesOutThePush()
    {
        var problem = new CutProblem(2, []);
        problem.Offer([new Cut(Make.M("[1; 0]"), 1), new Cut(Make.M("[0; 1]"), 1)]);
        problem.Solve();
        problem.AllowExcess(0, rounding: 1);
        problem.Offer([new Cut(Make.M("[3; 4]"), 20)]);
        Assert.True(problem.Solve());
        Check.Close(Make.M("[3; 4]"), problem.Solution, 1e-14);
        Check.Relative(4, problem.LowerBound, 1e-14);
    }
}
