using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Formats.Spice;

/// <summary>A real pole or a pair: x' = A·x + B·u. It adds C·x to the output, and hands u − G·x on to the next section.</summary>
/// <param name="G">Null where the next section gets u itself.</param>
internal sealed record Section(Matrix A, Matrix B, Matrix C, Matrix? G);

/// <summary>
/// C(sI − A)⁻¹B as a list of sections, which takes O(nm) coefficients however dense A is.
/// <para>Method: the last block of a real Schur form, with states x₂ = L·x, is split off by x₁ = W·x + x₁'. The other states x₁' then see
/// only u − G·x, if A₁₁W − W(A + BG) = −A₁₂L − B₁G. With G = 0 the sections are the modes. That fails for a multiple pole, and loses
/// digits for a cluster. With G = Bᵀ and A + Aᵀ = −BBᵀ each section is all-pass, A + BG has the mirror images of its poles, and the
/// equation is well conditioned whatever their multiplicity. This is Hammarling's recurrence for the Gramian's factor.</para>
/// <para>Cost: O(n³). A list whose entries are not finite, or that has lost digits, is for the caller to detect.</para>
/// </summary>
internal static class SectionForm
{
    /// <summary>The least damping ratio that an all-pass section is built for. An undamped pole is its own mirror image.</summary>
    private const double LeastDamping = 1e-3;

    /// <param name="schur">A model whose A is in real Schur form.</param>
    /// <param name="poles">In the order of its diagonal.</param>
    /// <param name="slowest">The least natural frequency that is not 0, which stands in for that of a pole at the origin.</param>
    /// <param name="isAllPass">False for the modes.</param>
    public static List<Section> Of(StateSpaceModel schur, Complex[] poles, double slowest, bool isAllPass)
    {
        List<Section> sections = [];
        Matrix b = schur.B;
        for (int end = schur.StateCount, size; end > 0; end -= size)
        {
            ComputeContext.Progress("Splitting the model into sections", 1 - ((double)end / schur.StateCount));
            size = poles[end - 1].Imaginary == 0 ? 1 : 2;
            int k = end - size;
            (Matrix a, Matrix input, Matrix l) = (schur.A.Block(k, size, k, size), b.RowRange(k, size), Matrix.Identity(size));
            b = b.RowRange(0, k);
            if (input.MaxAbs() == 0)
            {
                // No input reaches these states.
                continue;
            }

            if (isAllPass)
            {
                (a, input, l) = InputNormal(a, input, Shift(poles[k], slowest));
            }

            Matrix g = (isAllPass ? 1 : 0) * input.Transpose();
            Matrix w = Decouple(schur.A.Block(0, k, 0, k), a + (input * g), -(schur.A.Block(0, k, k, size) * l) - (b * g));
            Matrix c = (schur.C.ColumnRange(k, size) * l) + (schur.C.ColumnRange(0, k) * w);
            sections.Add(new Section(a, input, c, isAllPass && k > 0 ? g : null));
            b -= w * input;
        }

        return sections;
    }

    /// <summary>The response of the sections, and the size of the terms that it is the sum of.</summary>
    public static (Matrix Response, double Size) At(List<Section> sections, int ports, Complex s)
    {
        (Matrix u, Matrix sum, double size) = (Matrix.Identity(ports), new Matrix(ports, ports), 0);
        foreach (Section section in sections)
        {
            Matrix x = new Lu((-section.A).PlusIdentity(s)).Solve(section.B * u), term = section.C * x;
            (u, sum, size) = (section.G is null ? u : u - (section.G * x), sum + term, size + term.FrobeniusNorm());
        }

        return (sum, size);
    }

    /// <summary>0 for a damped pole. Any other is treated as lying so much further left. π keeps its image off other poles.</summary>
    private static double Shift(Complex pole, double slowest)
    {
        double least = LeastDamping * Math.Max(pole.Magnitude, slowest);
        return -pole.Real >= least ? 0 : pole.Real + Math.Max(least, pole.Real / Math.PI);
    }

    /// <summary>
    /// L·B̂ = B and L·Â = A·L, with the Gramian of (Â − shift·I, B̂) equal to I. For a pair, with t and d the trace and determinant of the
    /// shifted A, the Gramian is FFᵀ/(−2t) for F = [B, (A − tI)B/√d]. So F = L[Q₁ Q₂] gives all three with no inverse of L.
    /// </summary>
    private static (Matrix A, Matrix B, Matrix L) InputNormal(Matrix a, Matrix b, double shift)
    {
        Matrix stable = a.PlusIdentity(-shift);
        double trace = stable.At(0, 0).Real + (a.Rows == 2 ? stable.At(1, 1).Real : 0), root = Math.Sqrt(-2 * trace);
        if (a.Rows == 1)
        {
            return (a, root * (b / b.FrobeniusNorm()), Matrix.Diagonal([b.FrobeniusNorm() / root]));
        }

        double natural = Math.Sqrt(((stable.At(0, 0) * stable.At(1, 1)) - (stable.At(0, 1) * stable.At(1, 0))).Real);
        (Matrix q, Matrix r) = Qr.Of(Matrix.Beside(b, stable.PlusIdentity(-trace) * b / natural).Transpose());
        (q, r) = (q.ColumnRange(0, 2).Transpose(), r.RowRange(0, 2));
        (Matrix q1, Matrix q2) = (q.ColumnRange(0, b.Columns), q.ColumnRange(b.Columns, b.Columns));
        Matrix normal = Matrix.Beside((trace * q1) + (natural * q2), -natural * q1).TimesAdjoint(q);
        return (normal.PlusIdentity(shift), root * q1, r.Transpose() / root);
    }

    /// <summary>W with triangle·W − W·block = right.</summary>
    private static Matrix Decouple(Matrix triangle, Matrix block, Matrix right)
    {
        if (triangle.Rows == 0 || !block.IsFinite())
        {
            return right;
        }

        (Matrix t, Matrix z, _) = Schur.Of(block);
        return Sylvester.Solve(triangle, t, right * z).TimesAdjoint(z);
    }
}
