using Dense = MathNet.Numerics.LinearAlgebra.Matrix<double>;

namespace PassivityTools.Core.Evidence;

/// <summary>
/// The H2 norm √tr(CPCᴴ) of a stable model without E. D counts in discrete time only. The Gramian P = FPFᴴ + GGᴴ is summed by squaring
/// F, and refined on its residual. The last correction is the estimate of the error.
/// </summary>
internal static class H2Norm
{
    private const int MaxSquarings = 64, MaxRefinements = 4;

    public static Estimate Of(LinearSystem system)
    {
        (Enclosure f, Enclosure g, double weight) = (system.A, system.B, 1);
        if (system.IsContinuous)
        {
            // Tustin's transform keeps the Gramian.
            Enclosure k = system.Pencil(system.TimeScale).Inverse();
            (f, g, weight) = (k.Times(2 * system.TimeScale).PlusIdentity(-1.0), k * system.B, 2 * system.TimeScale);
        }

        Enclosure source = (g * g.Adjoint).Times(weight).AsWideAs(f), p = Enclosure.Zero(f.Rows, f.Rows);
        f = f.AsWideAs(source);
        if (Powers(f) is not { } powers)
        {
            return Estimate.Unknown;
        }

        double direct = system.IsContinuous ? 0 : Math.Pow(system.D.FrobeniusNorm().Value, 2);
        Estimate square = Estimate.Unknown;
        for (int step = 0; step < MaxRefinements && !(square.Error <= Limits.Resolution * square.Value); step++)
        {
            Enclosure residual = step == 0 ? source : source + (f * p * f.Adjoint) - p;
            p += Enclosure.Exact(powers.Aggregate(residual.High, (sum, power) => sum + (power * sum).TransposeAndMultiply(power)), f.Width);
            Enclosure trace = (system.C * p * system.C.Adjoint).Trace();
            double value = direct + trace.At(0, 0).Real;
            square = new Estimate(value, Math.Abs(value - square.Value) + trace.FrobeniusNorm().Error);
        }

        return square.IsKnown ? Estimate.Between(Math.Sqrt(Math.Max(0, square.Lower)), Math.Sqrt(Math.Max(0, square.Upper))) : square;
    }

    /// <summary>Of the second response less the first.</summary>
    public static Estimate OfChange(LinearSystem first, LinearSystem second)
    {
        bool IsSame(Enclosure x, Enclosure y) => x.Width == y.Width && x.High.Equals(y.High) && x.Low.Equals(y.Low);
        if (IsSame(first.A, second.A) && IsSame(first.B, second.B))
        {
            return Of(first with { C = second.C - first.C, D = second.D - first.D });
        }

        (int n, int r) = (first.States, second.States);
        return Of(first with
        {
            A = Enclosure.Blocks(first.A, Enclosure.Zero(n, r), Enclosure.Zero(r, n), second.A),
            B = Enclosure.Blocks(first.B, Enclosure.Zero(n, 0), second.B, Enclosure.Zero(r, 0)),
            C = Enclosure.Blocks(-first.C, second.C, Enclosure.Zero(0, n), Enclosure.Zero(0, r)),
            D = second.D - first.D,
        });
    }

    /// <summary>F, F², F⁴, … until they vanish; null if they do not.</summary>
    private static List<Dense>? Powers(Enclosure f)
    {
        List<Dense> powers = [f.High];
        while (f.IsKnown && powers.Count < MaxSquarings && powers[^1].ForAll(double.IsFinite))
        {
            ComputeContext.ThrowIfCancelled();
            if (Scaling.Largest(powers[^1]) <= Enclosure.Epsilon)
            {
                return powers;
            }

            powers.Add(powers[^1] * powers[^1]);
        }

        return null;
    }
}
