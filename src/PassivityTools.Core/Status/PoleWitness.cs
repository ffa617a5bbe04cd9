using PassivityTools.Core.Response;

namespace PassivityTools.Core.Status;

/// <summary>
/// Φ of a passive model is not negative outside the boundary either. Straight out from a simple pole it is the Hermitian part of the
/// residue over the distance, and around a multiple pole it turns negative at some angle, so an active pole has a witness near it.
/// </summary>
internal static class PoleWitness
{
    private const double Approach = 30;

    private const int MaxSteps = 16;

    private static readonly double[] Angles = [0, 0.7, -0.7, 1.3, -1.3];

    /// <summary>For an active pole on the boundary or at infinity. Null if the rest of Φ hides it as near as doubles can go.</summary>
    public static Probe? Find(PopovFunction popov)
    {
        for (int step = 0; step < MaxSteps; step++)
        {
            double closeness = Math.Pow(Approach, step);
            foreach (double angle in Angles)
            {
                Probe probe = popov.Undamped.Active is { } pole
                    ? Beside(popov.Boundary.Frequency(pole.Pole), Math.Max(pole.Gap / 4 / closeness, Approach * pole.Offset), angle)
                    : popov.EvaluateRefined(double.PositiveInfinity,
                        Complex.FromPolarCoordinates(closeness * popov.Classification.Fastest, angle));
                if (probe.Violates)
                {
                    return probe;
                }
            }
        }

        return null;

        Probe Beside(double frequency, double distance, double angle) =>
            popov.EvaluateRefined(frequency, popov.Boundary.Outside(frequency, Complex.FromPolarCoordinates(distance, angle)));
    }
}
