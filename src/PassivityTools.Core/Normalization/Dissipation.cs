using PassivityTools.Core.Margin;
using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Normalization;

/// <summary>How far a realization is from W(I) ≥ 0, in any units, and the least change of a continuous one that mends it.</summary>
internal static class Dissipation
{
    /// <summary>A violation this small counts as rounding, as it does in the verdict.</summary>
    private const double Rounding = PopovFunction.DefaultRounding;

    /// <summary>A state's own rate counts as at least this share of the time scale, since an integrator's is zero.</summary>
    private const double SlowestRate = 1e-4;

    /// <summary>A port whose row of W(I) is below this, and whose D dissipates nothing, is meant to have C = Bᴴ.</summary>
    private const double Collocated = 1e-10;

    /// <summary>Minus the least eigenvalue of W(I)/2, with each state at unit rate and each port at unit gain.</summary>
    public static double Violation(Realization realization, double[] gains)
    {
        if (realization.Boundary.IsAxis)
        {
            return -HermitianEigen.Values(Scaled(realization, Units(realization, gains)))[0];
        }

        return -Lmi.XiOfIdentity(realization.Model.WithPortsScaled(Array.ConvertAll(gains, gain => 1 / Math.Sqrt(gain))));
    }

    /// <summary>Whether a continuous realization has W(I) ≥ 0 to rounding: row by row, and also against the norm of the model.</summary>
    public static bool Holds(Realization realization, double[] gains)
    {
        double largest = Math.Sqrt(realization.Model.Stacked().MaxAbs());
        double[] units = Array.ConvertAll(Units(realization, gains), unit => largest > 0 ? Math.Min(unit, largest) : unit);
        return Cholesky.Factor(Scaled(realization, units).PlusIdentity(Rounding)) is not null;
    }

    /// <summary>
    /// The continuous realization with the negative part of W(I) taken out, and the size of that change added to the model's damping.
    /// W(I) is linear in the model, so this is the nearest one that is passive by its structure. A D of zero stays zero where it can.
    /// </summary>
    public static Realization Enforced(Realization realization, double[] gains)
    {
        StateSpaceModel model = realization.Model;
        int n = model.StateCount;
        double[] units = Units(realization, gains);
        Matrix w = Scaled(realization, units), change = -w;
        bool IsCollocated(int k) => k >= n && w.At(k, k).Real <= Rounding && w.Column(k).MaxAbs() <= Collocated;
        int[] kept = [.. Enumerable.Range(0, w.Rows).Where(k => !IsCollocated(k))];
        Matrix negative = Semidefinite.Factor(-w.Select(kept, kept), Precision.Epsilon), lift = negative.TimesAdjoint(negative);
        for (int j = 0; j < kept.Length; j++)
        {
            for (int i = 0; i < kept.Length; i++)
            {
                change.Set(kept[i], kept[j], lift.At(i, j));
            }
        }

        double size = change.MaxAbs();
        model = model.WithStructure(model.Structure() + change.Scaled(units, units), n);
        return realization with { Model = model with { Damping = model.Damping + (size > Rounding ? size : 0) } };
    }

    private static Matrix Scaled(Realization realization, double[] units)
    {
        double[] scales = Array.ConvertAll(units, unit => 1 / unit);
        return Lmi.W(realization.Model).Scaled(scales, scales) / 2;
    }

    /// <summary>The square root of each state's rate and of each port's gain, as a power of two.</summary>
    private static double[] Units(Realization realization, double[] gains)
    {
        Matrix sizes = realization.Model.A.Magnitudes().HermitianPart();
        IEnumerable<double> rates = Enumerable.Range(0, sizes.Rows)
            .Select(k => Math.Max(sizes.Column(k).FrobeniusNorm(), SlowestRate * realization.TimeScale));
        return [.. rates.Concat(gains).Select(size => Math.ScaleB(1, (Math.ILogB(size) >> 1) + 1))];
    }
}
