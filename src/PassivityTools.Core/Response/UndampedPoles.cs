using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Response;

/// <summary>
/// Judges the poles on the boundary. One of a passive model is simple in T, with a Hermitian residue ≥ 0, and then adds nothing to Φ. The
/// Laurent coefficients are contour integrals of T, so by Cauchy's estimate their tolerance is that of T on the contour.
/// </summary>
internal sealed class UndampedPoles
{
    /// <summary>
    /// On a circle a quarter of the way to the next pole, the trapezoidal rule with this many points is exact to rounding.
    /// </summary>
    private const int ContourPoints = 26;

    /// <summary>The error of a Schur form, in units of ‖A‖.</summary>
    private const double SchurError = 16 * Precision.Epsilon;

    private readonly PopovFunction _popov;

    public UndampedPoles(PopovFunction popov)
    {
        _popov = popov;
        foreach (BoundaryPole pole in popov.Classification.OnBoundary)
        {
            ComputeContext.ThrowIfCancelled();
            (bool isPassive, bool isVisible) = JudgeResidue(pole);
            isPassive &= (isVisible || !HoldsResonances(pole)) && (!popov.Response.IsLifted || IsHidden(pole));

            // A pole that is stable as stored is first of all that. It passes for undamped only if its damping is all but zero.
            bool isUndamped = !popov.Classification.IsDamped(pole)
                || (isVisible && -popov.Boundary.Excess(pole.Pole) <= Thresholds.MaxUndampedRatio(popov.Rounding) * pole.Scale);
            if (isPassive && isUndamped)
            {
                Accepted.Add(pole);
            }
            else if (!pole.IsInside)
            {
                Active ??= pole;
            }
        }
    }

    /// <summary>The poles that count as exactly on the boundary, and whose residues are passive.</summary>
    public List<BoundaryPole> Accepted { get; } = [];

    /// <summary>One that is multiple in T, or whose residue is not positive.</summary>
    public BoundaryPole? Active { get; }

    /// <summary>
    /// A scattering model is bounded, so a pole on the boundary must be hidden, but for the trace that rounding leaves of one drift for
    /// each port. Seen from beyond their cluster, the slow poles of a high-pass filter cancel against its zeros too, so each member
    /// that stands apart is judged by its own residue.
    /// </summary>
    private bool IsHidden(BoundaryPole cluster)
    {
        (double scale, double drift) = (_popov.Classification.Scale, _popov.Classification.Drift);
        double[] residues =
            [.. cluster.Members.Where(k => cluster.Multiplicity == 1 || FromMean(cluster, k) > drift).Select(k => Residue(k).MaxAbs())];
        return residues.Count(residue => residue > drift) <= _popov.PortScales.Length / 2
            && !Array.Exists(residues, residue => residue > Thresholds.MaxUndampedRatio(_popov.Rounding) * scale);
    }

    /// <summary>
    /// Whether a stable cluster that does not show from afar shapes T among its members, and in more of them than rounding explains. That
    /// is a double pole for each port which is reached but not seen, or in a scattering model one drift.
    /// </summary>
    private bool HoldsResonances(BoundaryPole cluster)
    {
        bool Shows(int k) => FromMean(cluster, k) is var apart && apart > _popov.Classification.Drift
            && Residue(k).Scaled(_popov.PortScales, _popov.PortScales).MaxAbs() > Thresholds.MaxForgiven(_popov.Rounding) * apart;
        int explained = _popov.Response.IsLifted ? _popov.PortScales.Length / 2 : 2 * _popov.PortScales.Length;
        return cluster.IsInside && cluster.Members.Count(Shows) > explained;
    }

    private double FromMean(BoundaryPole cluster, int k) => (_popov.Response.Poles[k] - cluster.Pole).Magnitude;

    private Matrix Residue(int k)
    {
        (Matrix x, Matrix y) = _popov.Response.Triangle.EigenvectorsOf(k);
        return _popov.Response.Output * x * y.AdjointTimes(_popov.Response.Input);
    }

    private (bool IsPassive, bool IsVisible) JudgeResidue(BoundaryPole pole)
    {
        SchurResponse response = _popov.Response;
        double radius = pole.Gap / 4;
        Complex outward = _popov.Boundary.IsAxis ? 1 : pole.Pole / pole.Pole.Magnitude, z = pole.Pole + (radius * outward);
        if (BoundedResponse.At(response, z, _popov.PortScales, _popov.Rounding) is not { } sample)
        {
            return (false, true);
        }

        double reduction = response.IsRefined ? 0 : Math.Min(
            SchurError * response.Norm * sample.Amplification, Thresholds.MaxForgiven(_popov.Rounding) * sample.T.MaxAbs());
        var tolerance = new PopovTolerance(
            sample, _popov.Gains, _popov.Rounding, BoundaryPole.Share(_popov.Classification.OnBoundary, z), reduction);
        Matrix[] terms = Array.ConvertAll(LaurentTerms(pole, radius * outward), tolerance.Weighted);
        if (!Array.TrueForAll(terms, term => term.IsFinite()))
        {
            return (false, true);
        }

        // Simple poles a little apart have higher terms too, in proportion to their distance.
        double[] values = HermitianEigen.Values(terms[0].HermitianPart());
        double spread = 2 * pole.Offset / radius * Math.Abs(values[^1]);
        bool isHermitian = (terms[0] - terms[0].Adjoint()).SpectralNorm() <= 2 * (1 + spread);
        return (values[0] >= -1 && isHermitian && terms.Skip(1).All(term => term.SpectralNorm() <= 1 + spread), values[^1] > 1);
    }

    /// <summary>The terms Rₖ/(z − p)ᵏ of T, for k = 1 up to the multiplicity, at z = p + step.</summary>
    private Matrix[] LaurentTerms(BoundaryPole pole, Complex step)
    {
        SchurResponse response = _popov.Response;
        if (pole.Members is [int only])
        {
            return [1 / step * Residue(only)];
        }

        int count = ContourPoints + pole.Multiplicity;
        Matrix[] terms = [.. pole.Members.Select(_ => new Matrix(response.Model.PortCount, response.Model.PortCount, true))];
        for (int j = 0; j < count; j++)
        {
            ComputeContext.ThrowIfCancelled();
            Complex Turn(int power) => Complex.FromPolarCoordinates(1, Math.Tau * (power * j % count) / count);
            Matrix t = response.Output * response.Triangle.Solve(pole.Pole + (step * Turn(1)), response.Input);
            for (int k = 0; k < terms.Length; k++)
            {
                terms[k].Add(1.0 / count, Turn(k + 1) * t);
            }
        }

        return terms;
    }
}
