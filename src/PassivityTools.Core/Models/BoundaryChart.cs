namespace PassivityTools.Core.Models;

/// <summary>
/// Either boundary as a circle of angles θ, so that one search serves both: z = e^{iθ}, or s = iα·tan(θ/2) with infinity at ±π.
/// </summary>
/// <param name="Boundary">The boundary that is charted.</param>
/// <param name="TimeScale">α, a frequency amid the poles. The circle has no use for it.</param>
internal readonly record struct BoundaryChart(Boundary Boundary, double TimeScale)
{
    /// <summary>Stands for tan(π/2). T there is D to the last digit, and squares of it stay in range.</summary>
    private const double FarAway = 1e40;

    /// <summary>The range of the angles, with its folding and its midpoints.</summary>
    public Boundary Angles => Boundary with { IsAxis = false };

    /// <summary>The size of a typical A.</summary>
    public double Rate => Boundary.IsAxis ? TimeScale : 1;

    public Complex Point(double angle) => Boundary.Point(
        !Boundary.IsAxis ? angle : TimeScale * (IsInfinite(angle) ? Math.CopySign(FarAway, angle) : Math.Tan(angle / 2)));

    /// <summary>The derivative of <see cref="Point"/>.</summary>
    public Complex Tangent(double angle)
    {
        Complex z = Point(angle);
        return Complex.ImaginaryOne * (Boundary.IsAxis ? (TimeScale + (z.Imaginary / TimeScale * z.Imaginary)) / 2 : z);
    }

    /// <summary>The image of the point of the unit disc that lies this deep, between 0 and 1, under an angle.</summary>
    public Complex Inside(double angle, double depth)
    {
        var z = Complex.FromPolarCoordinates(1 - depth, angle);
        return Boundary.IsAxis ? TimeScale * Angles.ToPlane(z) : z;
    }

    public bool IsInfinite(double angle) => Boundary.IsAxis && Math.Abs(angle) == Math.PI;

    /// <summary>Whether a real model has a real response at this angle.</summary>
    public static bool IsReal(double angle) => angle == 0 || Math.Abs(angle) == Math.PI;

    /// <summary>The angle of one of the boundary's own frequencies.</summary>
    public double Angle(double frequency) => Boundary.IsAxis ? 2 * Math.Atan(frequency / TimeScale) : frequency;

    /// <summary>The angle of the nearest point of the boundary.</summary>
    public double AngleOf(Complex point) => Angle(Boundary.Frequency(point));

    public double ToRadPerSecond(double angle, double sampleTime) =>
        !Boundary.IsAxis ? angle / sampleTime : IsInfinite(angle) ? double.PositiveInfinity : Point(angle).Imaginary;

    public double FromRadPerSecond(double frequency, double sampleTime) =>
        Angles.Fold(Boundary.IsAxis ? Angle(frequency) : frequency * sampleTime);

    /// <summary>Angles in equal steps, and on the axis also at frequencies in a fixed ratio between two ends.</summary>
    /// <param name="steps">From 0 to π.</param>
    /// <param name="slowest">The low end.</param>
    /// <param name="fastest">The high end.</param>
    /// <param name="ratio">Of neighbouring frequencies.</param>
    public List<double> Grid(int steps, double slowest, double fastest, double ratio)
    {
        List<double> angles = [];
        for (int k = Boundary.IsSymmetric ? 0 : -steps; k <= steps; k++)
        {
            angles.Add(Math.PI * (k / (double)steps));
        }

        for (double frequency = slowest; Boundary.IsAxis && frequency > 0 && frequency < fastest; frequency *= ratio)
        {
            angles.AddRange(Boundary.IsSymmetric ? [Angle(frequency)] : [Angle(frequency), -Angle(frequency)]);
        }

        return angles;
    }
}
