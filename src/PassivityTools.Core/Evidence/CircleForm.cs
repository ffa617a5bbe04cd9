using Dense = MathNet.Numerics.LinearAlgebra.Matrix<double>;

namespace PassivityTools.Core.Evidence;

/// <summary>Takes a model of any kind to a discrete immittance without E, with ports of unit gain, that has the same status.</summary>
internal static class CircleForm
{
    public static LinearSystem Of(LinearSystem system) =>
        AtUnitGain((system.IsContinuous ? Tustin(system) : system.Folded()).Immittance());

    /// <summary>Whether changes of ε in the entries leave the response within δ, so that it is safe to put something down to them.</summary>
    public static bool IsWellDetermined(LinearSystem system)
    {
        Enclosure mean = system.AsImmittance(system.Widened(Limits.Rounding).MeanResponse());
        double[] scales = Scaling.OfPorts(mean.Magnitudes());
        return mean.Scaled(scales, scales).SpectralNorm().Error <= Limits.Violation() && (system.Ports > 0 || system.Pencil(system.TimeScale).Inverse().IsKnown);
    }

    /// <summary>With K = (αE − A)⁻¹ and E = UV: {2α·VKU − I, VKB, 2α·CKU, D + CKB}.</summary>
    private static LinearSystem Tustin(LinearSystem system)
    {
        (Enclosure u, Enclosure v) = RankFactors(system);
        Enclosure pencil = system.Pencil(system.TimeScale), ku = pencil.Solve(u).Times(2 * system.TimeScale), kb = pencil.Solve(system.B);
        return system with { E = null, A = (v * ku).PlusIdentity(-1.0), B = v * kb, C = system.C * ku, D = system.D + (system.C * kb), SampleTime = 1 };
    }

    /// <summary>
    /// E = (EQ)(PEQ)⁻¹·PE for any P and Q that span its rank. A singular value of the equilibrated E that is only rounding does not count.
    /// </summary>
    private static (Enclosure U, Enclosure V) RankFactors(LinearSystem system)
    {
        Enclosure e = system.Mass, identity = Enclosure.Identity(system.States);
        if (system.E is null || system.States == 0)
        {
            return (e, identity);
        }

        (double[] rows, double[] columns) = Scaling.Equilibrate(e.Magnitudes());
        Enclosure unit = e.Scaled(rows, columns);
        double[] values = unit.SingularValues();
        int rank = values.Count(value => value > Limits.Rounding * values[0]);
        if (rank == system.States || !IsWellDetermined(system))
        {
            return (e, identity);
        }

        // Whole rows and columns, unlike singular vectors, do not mix states of different time scales.
        int[] all = [.. Enumerable.Range(0, system.States)], keptRows = Independent(unit.Adjoint, rank), keptColumns = Independent(unit, rank);
        return (e.Select(all, keptColumns), e.Select(keptRows, keptColumns).Solve(e.Select(keptRows, all)));
    }

    /// <summary>The columns that Gram and Schmidt's process takes when it always takes the longest.</summary>
    private static int[] Independent(Enclosure matrix, int count)
    {
        Dense rest = matrix.High;
        int[] chosen = new int[count];
        for (int k = 0; k < count; k++)
        {
            ComputeContext.ThrowIfCancelled();
            chosen[k] = rest.ColumnNorms(2).MaximumIndex() / matrix.Width;
            Dense basis = rest.SubMatrix(0, rest.RowCount, matrix.Width * chosen[k], matrix.Width).NormalizeColumns(2);
            rest -= basis * basis.TransposeThisAndMultiply(rest);
        }

        return chosen;
    }

    /// <summary>A port with no feedthrough at all is passive only if it is idle, so it gets next to no gain to be measured against.</summary>
    private static LinearSystem AtUnitGain(LinearSystem system)
    {
        Dense sizes = system.D.Magnitudes(), b = system.B.Magnitudes(), c = system.C.Magnitudes();
        foreach (int port in Enumerable.Range(0, system.Ports).Where(port => sizes.Row(port).Sum() + sizes.Column(port).Sum() == 0))
        {
            (double input, double output) = (b.Column(port).Sum(), c.Row(port).Sum());
            sizes[port, port] = Math.Pow(Enclosure.Epsilon * (input * output > 0 ? Math.Min(input, output) : input + output), 2);
        }

        double[] scales = Scaling.OfPorts(sizes);
        return system with { B = system.B.Scaled(null, scales), C = system.C.Scaled(scales, null), D = system.D.Scaled(scales, scales) };
    }
}
