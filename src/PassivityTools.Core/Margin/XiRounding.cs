using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Margin;

/// <summary>
/// Widens a bracket so that it holds the Ξ of the model, and not just that of its Schur form. The pole or the eigenvalue of Φ that sets
/// each end is corrected by its residual, in double-double, and what rounding leaves in that correction is added on both sides.
/// </summary>
internal sealed class XiRounding(ShiftedPopov g)
{
    /// <summary>The error of a residual, relative to the sum of the magnitudes of its terms.</summary>
    private const double ResidualError = Precision.Epsilon;

    /// <summary>So many of the verdict's lowest probes, by each of two measures, bound a marginal model's Ξ.</summary>
    private const int NearMisses = 6;

    private const int MaxWidenings = 100;

    private readonly SchurResponse _response = g.Popov.Response;

    /// <summary>Whether the reduced model has the stored numbers, and not ones that were computed from them.</summary>
    private bool IsExact => !_response.IsRefined && _response.Uncertainty == _response.Norm;

    /// <summary>The bracket with rounding included, and the best estimate of Ξ in it.</summary>
    public (XiBracket Bracket, double Xi) Around(XiBracket found)
    {
        (double Correction, double Error) pole = OfOuterPole();
        (double correction, double error) = found.Angle is { } angle ? OfRoot(found.Upper, angle) : pole;
        double lower = Math.Min(found.Lower + Math.Min(correction, 0) - error, g.Limits.Stability + pole.Correction - pole.Error);
        double upper = Math.Min(found.Upper + correction + error, g.Limits.Stability + pole.Correction + pole.Error);
        return (found with { Lower = lower, Upper = upper }, Math.Clamp(found.Upper + correction, lower, upper));
    }

    /// <summary>
    /// The bracket of a model on the boundary of passivity. Its lower end is the shift after which Φ is clearly positive at each near miss.
    /// </summary>
    public XiBracket AroundZero(IReadOnlyList<Probe> probes)
    {
        (double correction, double error) = OfOuterPole();
        double feedthroughError = g.Limits.Feedthrough < double.PositiveInfinity ? ResidualError * _response.Sizes.D.OneNorm() : 0;
        double upper = Math.Min(g.Limits.Stability + correction + error, g.Limits.Feedthrough + feedthroughError);
        double lower = Math.Min(g.Limits.Stability + correction - error, g.Limits.Feedthrough - feedthroughError);
        lower = Math.Min(lower, -Precision.Epsilon * g.Limits.Reach(0));
        IEnumerable<Probe> lowest = probes.OrderBy(probe => probe.Score).Take(NearMisses);
        foreach (Probe probe in lowest.Union(probes.OrderBy(probe => probe.Value).Take(NearMisses)))
        {
            upper = Math.Min(upper, (probe.Value + probe.Noise) / 2);
            lower = ClearlyPositiveFrom(lower, g.Chart.Angle(probe.Frequency));
        }

        return new XiBracket(lower, Math.Max(upper, 0), null);
    }

    private double ClearlyPositiveFrom(double xi, double angle)
    {
        for (int step = 0; step < MaxWidenings && !At(xi, angle).IsClearlyPositive; step++)
        {
            xi *= 4;
        }

        return xi;
    }

    private (double Correction, double Error) OfRoot(double xi, double angle)
    {
        Sample sample = At(xi, angle);
        return double.IsFinite(sample.Error) ? (-sample.Correction / sample.Slope, sample.Error / -sample.Slope) : OfOuterPole();
    }

    /// <summary>vᴴΦv of M_ξ for its least eigenvector v. A change Δ of A adds yᴴΔx to T, with x and y its state and costate.</summary>
    private Sample At(double xi, double angle)
    {
        (StateSpaceModel model, StateSpaceModel sizes) = (_response.Model, _response.Sizes);
        Complex z = g.Point(xi, angle);
        Matrix t = _response.At(z), phi = (t + t.Adjoint()).PlusIdentity(-2 * xi);
        if (!phi.IsFinite())
        {
            return new Sample(0, 0, double.PositiveInfinity, -1);
        }

        double[] scales = g.PortScales(xi);
        Matrix v = HermitianEigen.Lowest(phi.Scaled(scales, scales), 1).Vectors.Scaled(scales, null);
        v /= v.FrobeniusNorm();
        Matrix x = _response.States(z) * v, y = _response.Costates(z) * v, ports = v.Magnitudes(), states = x.Magnitudes();
        Matrix output = StoredResponse.Times(model, z, v, r => _response.Resolve(z, r));
        double value = Matrix.Dot(v, phi * v), refined = 2 * (Matrix.Dot(v, output) - xi);

        // The balancing is exact, so only z and Bv are rounded, unless the model itself was computed.
        Matrix inherited = IsExact ? 0 * states : sizes.A * states;
        double terms = Math.Abs(xi) + output.FrobeniusNorm() + (IsExact ? 0 : Matrix.Dot(ports, (sizes.D * ports) + (sizes.C * states)))
            + Matrix.Dot(y.Magnitudes(), (sizes.B * ports) + inherited) + (z * y.AdjointTimes(x).At(0, 0)).Magnitude;

        // At a minimum over the angle, Φ falls at least as fast as the shift of D alone makes it.
        double slope = Math.Min(-2, (2 * Matrix.Dot(y, g.Chart.Boundary.Normal(g.Chart.Point(angle)) * x)) - 2);
        return new Sample(value, refined - value, 2 * ResidualError * terms, slope);
    }

    /// <summary>Of the stability limit, from the Rayleigh quotient of the outer pole.</summary>
    private (double Correction, double Error) OfOuterPole()
    {
        if (g.Limits.OuterPole is not { } pole)
        {
            return (0, 0);
        }

        (Matrix x, Matrix y) = _response.Triangle.EigenvectorsOf(Array.IndexOf(_response.Poles, pole));
        (x, y) = (_response.FromSchur(x), _response.FromSchur(y));
        Matrix right = x.Magnitudes(), left = y.Magnitudes();
        double sensitivity = Matrix.Dot(left, _response.Sizes.A * right) + (pole.Magnitude * Matrix.Dot(left, right));
        Complex refined = pole + y.AdjointTimes(ExtendedMatrix.Residual(0 * x, pole, null, _response.Model.A, x)).At(0, 0);
        double correction = -g.Chart.Boundary.Excess(refined) - g.Limits.Stability, size = Math.Abs(correction);
        double gap = _response.Poles.Select(other => (other - pole).Magnitude).Order().Skip(1).FirstOrDefault();
        if (x.FrobeniusNorm() * y.FrobeniusNorm() < Thresholds.MaxSimpleCondition)
        {
            double secondOrder = size < gap ? size * size / gap : size;
            return (correction, secondOrder + (ResidualError * (IsExact ? pole.Magnitude : sensitivity)));
        }

        // No quotient corrects a multiple pole. Rounding has split it by about as much as it has moved it.
        double firstOrder = 4 * (size + (ResidualError * sensitivity)), split = 2 * (gap + (Math.Sqrt(Precision.Epsilon) * _response.Norm));
        return (0, firstOrder < split ? firstOrder : split);
    }

    /// <summary>The value in the Schur form, what the residual adds to it, the rounding error of the sum, and its slope in ξ.</summary>
    private readonly record struct Sample(double Value, double Correction, double Error, double Slope)
    {
        public bool IsClearlyPositive => Value + Correction > Error;
    }
}
