using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Response;

/// <summary>How strong each port is, so that a weak one is judged as closely as a strong one.</summary>
internal sealed class PortGains
{
    /// <param name="samples">T away from the boundary, at the slowest, middle and fastest of the model's time scales.</param>
    public PortGains(Matrix[] samples)
    {
        Matrix[] gains = Array.ConvertAll(samples, Symmetric);
        Scales = ScaledSolver.Equilibrate(gains[1]).Rows;
        (Lowest, Highest) = (new double[Scales.Length], new double[Scales.Length]);
        Matrix middle = gains[1].Scaled(Scales, Scales);
        Middle = [.. Enumerable.Range(0, Scales.Length).Select(port => middle.Column(port).MaxAbs())];
        Array.Fill(Lowest, double.PositiveInfinity);
        foreach (Matrix sample in gains)
        {
            Matrix scaled = sample.Scaled(Scales, Scales);
            for (int i = 0; i < Scales.Length; i++)
            {
                double gain = scaled.Column(i).MaxAbs();
                (Lowest[i], Highest[i]) = (Math.Min(Lowest[i], gain), Math.Max(Highest[i], gain));
            }
        }
    }

    /// <summary>The diagonal S for which STS has about unit gain at every port. SΦS has the inertia of Φ.</summary>
    public double[] Scales { get; }

    /// <summary>Each port's gain at the middle time scale, after that scaling.</summary>
    public double[] Middle { get; }

    /// <summary>Its least gain over the time scales.</summary>
    public double[] Lowest { get; }

    /// <summary>And its largest.</summary>
    public double[] Highest { get; }

    private static Matrix Symmetric(Matrix t)
    {
        Matrix gains = t.Magnitudes();
        return gains.IsFinite() ? (gains + gains.Transpose()) / 2 : new Matrix(gains.Rows, gains.Rows);
    }
}
