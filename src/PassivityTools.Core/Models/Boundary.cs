namespace PassivityTools.Core.Models;

/// <summary>The edge of the stable region: the imaginary axis, with frequencies up to infinity, or the unit circle, with angles.</summary>
/// <param name="IsSymmetric">True for a real model, whose negative frequencies mirror the positive ones and are left out.</param>
internal readonly partial record struct Boundary(bool IsAxis, bool IsSymmetric)
{
    public double Last => IsAxis ? double.PositiveInfinity : Math.PI;

    public double First => IsSymmetric ? 0 : -Last;

    public Complex Point(double frequency) =>
        IsAxis ? new Complex(0, frequency) : Math.Abs(frequency) == Math.PI ? -1 : Complex.FromPolarCoordinates(1, frequency);

    /// <summary>The frequency of the nearest point of the boundary.</summary>
    public double Frequency(Complex point) => Fold(IsAxis ? point.Imaginary : point.Phase);

    /// <summary>The same frequency, between <see cref="First"/> and <see cref="Last"/>.</summary>
    public double Fold(double frequency)
    {
        frequency = IsAxis ? frequency : Math.IEEERemainder(frequency, 2 * Math.PI);
        return IsSymmetric ? Math.Abs(frequency) : frequency;
    }

    /// <summary>How far a point lies on the unstable side; negative on the stable side.</summary>
    public double Excess(Complex point) => IsAxis ? point.Real : point.Magnitude - 1;

    /// <summary>The point a step away from the boundary, where a positive step leads straight out.</summary>
    public Complex Outside(double frequency, Complex step) => IsAxis ? Point(frequency) + step : Point(frequency) * (1 + step);

    /// <summary>A point on the continuous scale: itself, or its Cayley transform.</summary>
    public Complex ToPlane(Complex point) => IsAxis ? point : (point - 1) / (point + 1);

    public Complex FromPlane(Complex s) => IsAxis ? s : (1 + s) / (1 - s);

    /// <summary>A frequency between two others, in the middle on a logarithmic scale if they are far apart on the axis.</summary>
    public double Between(double low, double high) => low switch
    {
        _ when double.IsInfinity(high) => low + (9 * Math.Abs(low)),
        _ when double.IsInfinity(low) => high - (9 * Math.Abs(high)),
        _ when IsAxis && low * high > 0 => Math.Sign(low) * Math.Sqrt(Math.Abs(low)) * Math.Sqrt(Math.Abs(high)),
        _ => (low + high) / 2,
    };

    /// <summary>The frequencies with both ends added, in order, and with one more between each two.</summary>
    public double[] WithMidpoints(List<double> knots)
    {
        double[] sorted = [First, .. knots, Last];
        Array.Sort(sorted);
        List<double> result = [First];
        foreach (double knot in sorted)
        {
            if (knot > result[^1])
            {
                result.Add(Between(result[^1], knot));
                result.Add(knot);
            }
        }

        return [.. result];
    }
}
