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
        Assert.InRange(margin.Xi, options.Margin, 1);
        Assert.NotNull(Cholesky.Factor(result.X));
        Assert.NotNull(Cholesky.Factor(Dense.W(result.Model.Shifted(options.Margin), result.X)));
        Bounded(result, result.Model.Stacked() - model.Stacked());
        Assert.True(model.IsComplex || !(result.Model.IsComplex || result.X.IsComplex));
        Assert.Same(model, result.Original);
        return result;
    }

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

    public static StateSpaceModel Scalar(double a, double b, double c, double d) =>
        new(Matrix.FromRows([[a]]), Matrix.FromRows([[b]]), Matrix.FromRows([[c]]), Matrix.FromRows([[d]]));
}
