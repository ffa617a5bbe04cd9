using static PassivityTools.Tests.Distance.DistanceChecks;

namespace PassivityTools.Tests.Distance;

public class PassivityDistanceTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 12)];

    [Theory, MemberData(nameof(Seeds))]
    public void ANudgedModelIsNoFurtherThanItsNudge(int seed)
    {
        // The lower bound is checked against a passive model that the search never saw.
        StateSpaceModel inside = RandomModels.Passive(1 + (seed % 5), 1 + (seed % 3), seed, isComplex: seed % 2 == 1);
        double xi = PassivityMargin.Find(inside).Xi;
        StateSpaceModel edge = inside.Shifted(xi - 1e-9), model = inside.Shifted(xi + ((1 - xi) * Math.Pow(10, -1 - (seed % 4))));
        DistanceNorm norm = seed % 4 < 2 ? DistanceNorm.Frobenius : DistanceNorm.Spectral;
        var results = ByEachMethod(model, new() { Norm = norm, Tolerance = 1e-4 });
        Assert.InRange(Size(edge.Stacked() - model.Stacked(), norm), results[2].Distance, 1.001 * results[0].Distance);
    }

    [Theory]
    [InlineData(1e12, 1, 1)]
    [InlineData(1, 1e-12, 1)]
    [InlineData(1e6, 1e6, 1)]
    [InlineData(1, 1, 1e3)]
    public void BadScalingLeavesJointNearItsLowerBound(double input, double output, double states)
    {
        StateSpaceModel plain = Cases.Load("violating");
        double[] up = [.. Enumerable.Range(0, plain.StateCount).Select(i => Math.Pow(states, (i % 3) - 1))];
        double[] down = [.. up.Select(s => 1 / s)];
        var model = new StateSpaceModel(
            plain.A.Scaled(up, down), input * plain.B.Scaled(up, null), output * plain.C.Scaled(null, down), input * output * plain.D);
        var joint = ByEachMethod(model, new())[2];
        Assert.InRange(joint.Distance / joint.LowerBound, 1, 10);
    }

    [Theory]
    [InlineData("violating", 1e-6)]
    [InlineData("violating-complex", 0.05)]
    [InlineData("lossless", 1e-3)]
    [InlineData("tied-ports", 1e-8)]
    [InlineData("tiny-gain", 1e-3)]
    [InlineData("hidden-mode", 0.1)]
    [InlineData("real", 0.99)]
    public void TheResultHasTheMarginAndIsThenLeftAlone(string name, double margin)
    {
        foreach (var result in ByEachMethod(Cases.Load(name), new() { Margin = margin, Tolerance = 1e-4 }))
        {
            Assert.True(PassivityTest.Run(result.Model, new() { Strict = true, MinimumXi = margin }).Passed);
            Assert.Equal(0, PassivityDistance.Measure(result.Model, new() { Margin = margin }).Distance);
        }
    }

    [Fact]
    public void AnUnstablePoleThatNoPortSeesIsMovedToTheCircle()
    {
        var result = Measured(Scalar(-1.5, 0, 0, 1), new());
        Check.Relative(0.5, result.Distance, 1e-6);
        Check.Relative(0.5, result.LowerBound, 1e-5);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(20)]
    [InlineData(60)]
    public void TheLimitEndsTheRunWithAPassiveModelAndOneWarning(int limit)
    {
        List<string> warnings = [];
        using var scope = new ComputeContext { OnWarning = warnings.Add }.Enter();
        var result = Measured(Cases.Load("violating-skewed"), new() { MaxIterations = limit });
        Assert.False(result.Converged);
        Assert.InRange(result.Iterations, 1, limit);
        Assert.Contains($"limit of {limit} iterations", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void ALooserToleranceStopsSooner()
    {
        StateSpaceModel model = Cases.Load("no-feedthrough");
        var (loose, tight) = (Measured(model, new() { Tolerance = 1e-2 }), Measured(model, new() { Tolerance = 1e-8 }));
        Assert.True(loose.Converged && tight.Converged && loose.Iterations < tight.Iterations);
        Check.Relative(tight.Distance, loose.Distance, 1e-2);
    }

    [Theory]
    [InlineData("Varying")]
    [InlineData("Cutting")]
    [InlineData("Fixed X")]
    public void EachStageReportsProgressAndCanBeCancelled(string stage)
    {
        using var source = new CancellationTokenSource();
        void CancelInDescent(string step, double fraction)
        {
            if (step.StartsWith(stage, StringComparison.Ordinal))
            {
                source.Cancel();
            }
        }

        using var scope = new ComputeContext { Cancellation = source.Token, OnProgress = CancelInDescent }.Enter();
        Assert.Throws<OperationCanceledException>(() => PassivityDistance.Measure(Cases.Load("violating")));
    }

    [Fact]
    public void JointFromAPoorXStillFindsTheNearestModel() =>
        Assert.InRange(Measured(Cases.Load("violating-tiny-gain"), new() { X = Matrix.Identity(1) }).Distance, 0, 1e-13);

    [Fact]
    public void AnInvertibleEIsFoldedIn()
    {
        StateSpaceModel plain = Cases.Load("violating");
        Matrix e = Matrix.Build(plain.StateCount, plain.StateCount, (i, j) => i == j ? 3 : 1.0 / (2 + i + (2 * j)));
        var model = new StateSpaceModel(e * plain.A, e * plain.B, plain.C, plain.D, e, sampleTime: 0.1, name: "with E");
        var result = PassivityDistance.Measure(model);
        Check.Relative(0.07288404, result.Distance, 1e-6);
        Check.Close(plain.Stacked() + result.Perturbation, result.Model.Stacked(), 1e-13);
        Assert.Equal((null, 0.1, "with E"), (result.Model.E, result.Model.SampleTime, result.Name));
    }

    [Fact]
    public void BadInputNamesItsCause()
    {
        StateSpaceModel model = Cases.Load("violating");
        Fails(PassivityError.InvalidModel, new() { Margin = 1 }, "margin");
        Fails(PassivityError.InvalidModel, new() { Margin = -0.1 }, "margin");
        Fails(PassivityError.InvalidModel, new() { Tolerance = double.NaN }, "tolerance");
        Fails(PassivityError.InvalidModel, new() { MaxIterations = -1 }, "limit");
        Fails(PassivityError.InvalidModel, new() { Method = DistanceMethod.Shift, X = Matrix.Identity(1) }, "Shift");
        Fails(PassivityError.InvalidStorageMatrix, new() { X = -Matrix.Identity(1) }, "positive definite");
        Fails(PassivityError.InvalidModel, new() { Method = DistanceMethod.Schur }, "Schur");
        Fails(PassivityError.InvalidModel, new() { Vary = ModelMatrices.None }, "vary");
        Fails(PassivityError.InvalidModel, new() { Vary = ModelMatrices.C, Method = DistanceMethod.FixedX }, "all four");
        Fails(PassivityError.InvalidModel, new() { Vary = ModelMatrices.C, X = Matrix.Identity(1) }, "Leave X out");
        StateSpaceModel algebraic = Make.Continuous("1", "1", "1", e: "0");
        Check.Fails(PassivityError.DiscreteModelRequired, () => PassivityDistance.Measure(algebraic), "E is singular");
        Check.Fails(PassivityError.ImmittanceModelRequired, () => PassivityDistance.Measure(model with { IsScattering = true }));

        void Fails(PassivityError error, DistanceOptions options, string cause) =>
            Check.Fails(error, () => PassivityDistance.Measure(model, options), cause);
    }
}
