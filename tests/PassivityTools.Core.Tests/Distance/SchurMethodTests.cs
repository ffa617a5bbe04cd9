using PassivityTools.Core.Distance.Stability;
using PassivityTools.Core.Models;
using static PassivityTools.Tests.Distance.DistanceChecks;

namespace PassivityTools.Tests.Distance;

public class SchurMethodTests
{
    [Theory]
    [InlineData(5, 1.3248)]
    [InlineData(10, 1.8645)]
    [InlineData(20, 2.5315)]
    [InlineData(50, 3.9152)]
    public void AGrcarMatrixIsAsNearAsTheBestKnown(int n, double best) =>
        Assert.InRange(BySchur(StabilityDistanceTests.Grcar(n), isContinuous: false).Distance, 0, 1.01 * best);

    [Theory]
    [InlineData(2, 6)]
    [InlineData(5, 45)]
    public void ASymmetricMatrixLeavesItsSaddle(int n, double square) =>
        Check.Relative(Math.Sqrt(square), BySchur(Matrix.Build(n, n, (_, _) => 2), isContinuous: false).Distance, 1e-6);

    [Theory]
    [InlineData(false, false, 0.1)]
    [InlineData(false, true, 0)]
    [InlineData(true, false, 0)]
    [InlineData(true, true, 2)]
    public void ItIsNoFurtherThanJoint(bool isContinuous, bool isComplex, double margin)
    {
        Matrix a = RandomModels.Gaussian(new Random(7), 5, 5, isComplex);
        double joint = StabilityDistance.Measure(a, isContinuous, new() { Margin = margin, Tolerance = 1e-4 }).Distance;
        Assert.InRange(BySchur(a, isContinuous, margin).Distance, 0.9 * joint, 1.0001 * joint);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void NoSampledStableBlockIsNearerThanTheClosedForm(bool isContinuous)
    {
        var random = new Random(1);
        for (int trial = 0; trial < 100; trial++)
        {
            Matrix given = 1.5 * RandomModels.Gaussian(random, 2, 2), nearest = given.Copy();
            StableBlock.Project(nearest, 0, new Boundary(isContinuous, true));
            Assert.True(IsStable(nearest, 0, isContinuous, 1e-13));
            double distance = (nearest - given).FrobeniusNorm();
            Assert.DoesNotContain(
                Enumerable.Range(0, 400).Select(k => k % 2 == 0 ? given.Plus(distance / 2, Step()) : nearest.Plus(distance / 100, Step())),
                other => IsStable(other, 0, isContinuous, 0) && (other - given).FrobeniusNorm() < distance);
        }

        Matrix Step() => RandomModels.Gaussian(random, 2, 2);
    }

    /// <summary>The conditions on the trace and the determinant of the real 2 × 2 block at k.</summary>
    private static bool IsStable(Matrix t, int k, bool isContinuous, double slack)
    {
        double trace = (t.At(k, k) + t.At(k + 1, k + 1)).Real;
        double determinant = ((t.At(k, k) * t.At(k + 1, k + 1)) - (t.At(k, k + 1) * t.At(k + 1, k))).Real;
        return isContinuous
            ? trace <= slack && determinant >= -slack
            : determinant <= 1 + slack && Math.Abs(trace) <= 1 + determinant + slack;
    }

    /// <summary>Checks the evidence: Q is unitary, A = QTQᴴ, and T is quasi-triangular with stable blocks.</summary>
    private static StabilityDistanceResult BySchur(Matrix a, bool isContinuous, double margin = 0)
    {
        List<string> warnings = [];
        using var scope = new ComputeContext { OnWarning = warnings.Add }.Enter();
        var result = StabilityDistance.Measure(a, isContinuous, new() { Method = DistanceMethod.Schur, Margin = margin });
        Assert.Contains("very edge", Assert.Single(warnings), StringComparison.Ordinal);
        Check.Close(Matrix.Identity(a.Rows), result.Q.AdjointTimes(result.Q), 1e-14);
        Check.Close(result.A, result.Q * result.T * result.Q.Adjoint(), 1e-14);
        Assert.Equal(a.IsComplex, result.A.IsComplex);
        Bounded(result, result.A - a);
        Matrix t = isContinuous ? result.T.PlusIdentity(margin) : result.T / (1 - margin);
        double slack = margin == 0 ? 0 : 1e-15;
        for (int k = 0, order; k < t.Rows; k += order)
        {
            order = k + 1 < t.Rows && t.At(k + 1, k) != 0 ? 2 : 1;
            Assert.Equal(0, t.Block(k + order, t.Rows - k - order, k, order).MaxAbs());
            double excess = isContinuous ? t.At(k, k).Real : t.At(k, k).Magnitude - 1;
            Assert.True(order == 2 ? IsStable(t, k, isContinuous, slack) : excess <= slack);
        }

        return result;
    }
}
