using Dense = MathNet.Numerics.LinearAlgebra.Matrix<double>;

namespace PassivityTools.Core.Evidence;

/// <summary>Takes a model of any kind to a discrete immittance without E, with ports of unit gain, that has the same status.</summary>
internal static class CircleForm
{
    public static LinearSystem Of(LinearSystem system) =>
        AtUnitGain((system.IsContinuous ? Tustin(system) : system.Folded()).Immittance());

    /// <summary>With K = (αE − A)⁻¹ and E = UV: {2α·VKU − I, VKB, 2α·CKU, D + CKB}.</summary>
    private static LinearSystem Tustin(LinearSystem system)
    {
        (Enclosure u, Enclosure v) = RankFactors(system);
        Enclosure pencil = system.Pencil(system.TimeScale), ku = pencil.Solve(u).Times(2 * system.TimeScale), kb = pencil.Solve(system.B);
        (Enclosure a, Enclosure d) = ((v * ku).PlusIdentity(-1.0), system.D + (system.C * kb));
        return system with { E = null, A = a, B = v * kb, C = system.C * ku, D = d, SampleTime = 1 };
    }

    /// <summary>
    /// E = E[:, J]·E[I, J]⁻¹E[I, :] for independent rows I and columns J. A singular value that is only rounding does not count.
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
        int rank = values.Count(value => value > Limits.Assembly * values[0]);
        if (rank == system.States)
        {
            return (e, identity);
        }

        // Whole rows and columns, unlike singular vectors, do not mix states of different time scales.
        int[] all = [.. Enumerable.Range(0, system.States)];
        (int[] keptRows, int[] keptColumns) = (Independent(unit.Adjoint, rank), Independent(unit, rank));
        (Enclosure u, Enclosure v) = (e.Select(all, keptColumns), e.Select(keptRows, keptColumns).Solve(e.Select(keptRows, all)));
        return Responses.IsHarmless(system, system with { E = u * v }) ? (u, v) : (e, identity);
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

    /// <summary>A port with no feedthrough is passive only if it is idle, so it gets next to no gain to be measured against.</summary>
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
