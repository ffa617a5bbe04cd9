using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Tests.Distance;

/// <summary>What every result of a distance promises, checked without the code that made it.</summary>
internal static class DistanceChecks
{
    public static readonly DistanceMethod[] FromShiftToJoint = [DistanceMethod.Shift, DistanceMethod.FixedX, DistanceMethod.Joint];

    public static double Size(Matrix change, DistanceNorm norm) =>
        norm == DistanceNorm.Spectral ? change.SpectralNorm() : change.FrobeniusNorm();

    public static PassivityDistanceResult Measured(StateSpaceModel model, DistanceOptions options)
    {
        PassivityDistanceResult result = PassivityDistance.Measure(model, options);
        XiResult margin = PassivityMargin.Find(result.Model);
        Assert.NotEqual(PassivityStatus.NotPassive, margin.Status);
        Assert.InRange(margin.Xi, options.Margin, double.MaxValue);
        Assert.NotNull(Cholesky.Factor(result.X));
        Assert.NotNull(Cholesky.Factor(W(Boundary.Of(model).Shift(result.Model, options.Margin), result.X)));
        Bounded(result, result.Model.Stacked() - model.Stacked());
        Assert.True(model.IsComplex || !(result.Model.IsComplex || result.X.IsComplex));
        Assert.Same(model, result.Original);
        return result;
    }

    /// <summary>
    /// For a result that may have no definite certificate: Φ is sampled, and a real one-port is judged in exact arithmetic.
    /// </summary>
    public static PassivityDistanceResult MeasuredWithoutX(StateSpaceModel model, DistanceOptions options, bool isMarginal = false)
    {
        PassivityDistanceResult result = PassivityDistance.Measure(model, options);
        Assert.True(PassivityTest.Run(result.Model).Passed);
        Bounded(result, result.Model.Stacked() - model.Stacked());
        if (model is { PortCount: 1, IsComplex: false } && !isMarginal)
        {
            ExactModel exact = ExactModel.Of(result.Model);
            Assert.Equal((true, false), (exact.IsStable, exact.ViolatesBy(0)));
        }
        else
        {
            Assert.All(Dense.Grid(model, 40).Select(frequency => Dense.ResponseAt(result.Model, frequency)), response =>
                Assert.InRange(Dense.Least(response), -1e-10 * response.MaxAbs(), double.MaxValue));
        }

        return result;
    }

    /// <summary>W(X) in the model's time domain.</summary>
    public static Matrix W(StateSpaceModel model, Matrix x) => model.IsContinuous
        ? 2 * Matrix.FromBlocks([-(x * model.A), -(x * model.B)], [model.C, model.D]).HermitianPart()
        : Dense.W(model, x);

    /// <summary>The results of Shift, FixedX and Joint, none worse than the one before.</summary>
    public static PassivityDistanceResult[] ByEachMethod(StateSpaceModel model, DistanceOptions options)
    {
        PassivityDistanceResult[] results = [.. FromShiftToJoint.Select(method => Measured(model, options with { Method = method }))];
        Assert.InRange(results[1].Distance, results[2].Distance, results[0].Distance);
        return results;
    }

    public static void Bounded(DistanceResult result, Matrix difference)
    {
        Check.Close(difference, result.Perturbation, 0);
        Check.Relative(Size(difference, result.Norm), result.Distance, 1e-14);
        Assert.InRange(result.LowerBound, double.Epsilon, result.Distance);
    }

    public static StateSpaceModel Scalar(double a, double b, double c, double d, double sampleTime = 1) =>
        new(Matrix.FromRows([[a]]), Matrix.FromRows([[b]]), Matrix.FromRows([[c]]), Matrix.FromRows([[d]]), null, sampleTime);
}
