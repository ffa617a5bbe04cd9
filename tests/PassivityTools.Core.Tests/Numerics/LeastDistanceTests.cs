using PassivityTools.Core.Numerics;

namespace PassivityTools.Tests.Numerics;

public class LeastDistanceTests
{
    [Fact]
    public void NormalsThatDifferInTheTenthDigitAreToldApart()
    {
        // x + 1e-10·y ≥ 1e-10 and −x + 1e-10·y ≥ 1e-10 meet at (0, 1).
        var program = new LeastDistance(2);
        Assert.True(program.Solve([([1, 1e-10], 1e-10), ([-1, 1e-10], 1e-10)], 0, 1e-20));
        Check.Relative(1, program.Solution[1], 1e-12);
        Check.Relative(1, program.LowerBound(), 1e-12);
    }

    [Fact]
    public void ALaterConstraintReleasesEarlierOnesAndTheBoundLeavesOutTheShift()
    {
        var program = new LeastDistance(2);
        program.Solve([([1, 0], 1), ([0, 1], 1)], 0, 0);
        Assert.True(program.Solve([([0.6, 0.8], 4)], 1, 1e-14));
        Assert.Equal([3, 4], program.Solution, (a, b) => Math.Abs(a - b) < 1e-14);
        Check.Relative(4, program.LowerBound(), 1e-14);
    }

    [Fact]
    public void AContradictionIsReported() => Assert.False(new LeastDistance(2).Solve([([1, 0], 1), ([-1, 0], 1)], 0, 0));
}
