using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Models;

/// <summary>
/// T(s) = Part(s) + Σ Polynomial[k]·s^(k+1), where the part has no E and all the finite poles.
/// <para>Method: with the <see cref="Resolvent"/> at α and M = VKU, T(s) = D + CKB − (s − α)·CKU(I + (s − α)M)⁻¹VKB. The nilpotent part of
/// M is the polynomial. It is deflated by a staircase of null spaces, so any index will do.</para>
/// <para>Accuracy: a pole k decades from α loses about k digits. Cost: a few Schur forms for a singular E, and one solve otherwise.</para>
/// </summary>
/// <param name="Polynomial">The coefficients of s, s², … up to the last that is not zero. An entry within rounding of zero is zero.</param>
internal sealed record ProperPart(ModalPart Part, IReadOnlyList<Matrix> Polynomial)
{
    /// <summary>A singular value of M this far below the largest is a pole eleven decades above α, which passes for infinity.</summary>
    private const double InfinitePole = 1e-11;

    /// <summary>A sum this small against its terms is what rounding has left of zero.</summary>
    private const double Cancellation = 64 * Precision.Epsilon;

    public static ProperPart Of(StateSpaceModel model)
    {
        if (Descriptor.Folded(model) is { } folded)
        {
            ModalPart whole = ModalPart.Whole(folded);
            return new ProperPart(whole with { InputMap = model.E ?? whole.InputMap }, []);
        }

        Resolvent k = Resolvent.Central(model);
        double alpha = k.Alpha;
        ModalPart balance = ModalPart.Whole(model with { A = k.VKU, B = k.VKB, C = k.CKU, E = null }).Balanced();
        (Matrix m, Matrix basis, int count) = Staircase(balance.Model.A, k.HasPoleAtInfinity);
        int rank = m.Rows, n = rank - count;
        Matrix nilpotent = m.Block(0, count, 0, count), inverse = new ScaledSolver(m.Block(count, n, count, n)).Solve(Matrix.Identity(n));

        // The states basis·[I X; 0 I] decouple the two blocks where NX − XM₂₂ = −M₁₂, and this series for X ends.
        Matrix x = new(count, n), dual = new Lu(basis).Inverse();
        for (Matrix term = m.Block(0, count, count, n) * inverse; term.MaxAbs() > 0 && term.IsFinite(); term = nilpotent * term * inverse)
        {
            x += term;
        }

        Matrix left = dual.RowRange(count, n), right = (basis.ColumnRange(0, count) * x) + basis.ColumnRange(count, n);
        Matrix infiniteLeft = dual.RowRange(0, count) - (x * left), infiniteRight = basis.ColumnRange(0, count);
        Matrix b = inverse * (left * balance.Model.B), c = balance.Model.C * right;

        // The infinite part is (α − s)·Σ hⱼsʲ, with hⱼ = c(−GN)ʲGb and G = (I − αN)⁻¹.
        Matrix g = new Lu((-alpha * nilpotent).PlusIdentity(1)).Inverse(), output = balance.Model.C * infiniteRight;
        StateSpaceModel sizes = Sizes(k, balance);
        List<(Matrix Value, Matrix Size)> h = [];
        for (Matrix map = g * infiniteLeft; map.MaxAbs() > 0 && h.Count < count; map = -(g * (nilpotent * map)))
        {
            Matrix input = map * balance.Model.B;
            Matrix size = (infiniteRight.FrobeniusNorm() * Bound(sizes.C, input)) + (map.FrobeniusNorm() * Bound(output, sizes.B));
            h.Add((output * input, size));
        }

        h.Add((0 * model.D, 0 * sizes.D));
        List<Matrix> polynomial =
            [.. h.Zip(h.Skip(1), (low, high) => Cleaned((alpha * high.Value) - low.Value, (alpha * high.Size) + low.Size))];
        Matrix d = Cleaned(model.D + k.CKB - (c * b) + (alpha * h[0].Value), sizes.D + Bound(c, b) + (alpha * h[0].Size));
        var part = new ModalPart(
            model with { A = (-inverse).PlusIdentity(alpha), B = b, C = c * inverse, D = d, E = null },
            left * balance.StateMap * k.V!,
            RankFactors.Of(model.E!).U * balance.InputMap * right);
        return new ProperPart(part, polynomial.GetRange(0, polynomial.FindLastIndex(coefficient => coefficient.MaxAbs() > 0) + 1));
    }

    /// <summary>basis⁻¹·M·basis = [N M₁₂; 0 M₂₂], with N strictly upper triangular of the given order, and M₂₂ invertible.</summary>
    private static (Matrix M, Matrix Basis, int Order) Staircase(Matrix m, bool isSingular)
    {
        int n = m.Rows, count = 0;
        Matrix basis = Matrix.Identity(n);
        double norm = m.FrobeniusNorm();
        while (isSingular && count < n)
        {
            int rest = n - count;
            (_, double[] values, Matrix vectors) = Svd.Of(m.Block(count, rest, count, rest));
            int nullity = Math.Max(values.Count(value => value <= InfinitePole * norm), count == 0 ? 1 : 0);
            if (nullity == 0)
            {
                break;
            }

            Matrix kernel = vectors.ColumnRange(rest - nullity, nullity);
            Matrix step = Matrix.FromBlocks([Matrix.Identity(count), null], [null, Completed(kernel)]);
            (m, basis) = (new Lu(step).Solve(m * step), basis * step);
            m.SetBlock(count, count, new Matrix(rest, nullity));
            count += nullity;
        }

        return (m, basis, count);
    }

    /// <summary>The columns, followed by unit vectors that complete a basis. Unlike a rotation, those do not mix time scales.</summary>
    private static Matrix Completed(Matrix columns)
    {
        int[] all = [.. Enumerable.Range(0, columns.Rows)];
        List<int> others = [.. all];
        Matrix rest = columns.Adjoint();
        for (int step = 0; step < columns.Columns; step++)
        {
            int pivot = others.MaxBy(row => rest.Column(row).FrobeniusNorm());
            Matrix unit = rest.Column(pivot) / rest.Column(pivot).FrobeniusNorm();
            rest -= unit * unit.AdjointTimes(rest);
            others.Remove(pivot);
        }

        return Matrix.Beside(columns, Matrix.Identity(all.Length).Select(all, [.. others]));
    }

    /// <summary>The magnitudes to which the errors of VKB, CKU and D + CKB are relative, in balanced states.</summary>
    private static StateSpaceModel Sizes(Resolvent k, ModalPart balance)
    {
        StateSpaceModel tustin = k.Tustin();
        StateSpaceModel sizes = tustin.WithStacked(tustin.Stacked().Magnitudes() + k.Sensitivity().Stacked());
        double root = Math.Sqrt(2 * k.Alpha);
        return sizes with { B = balance.StateMap * sizes.B / root, C = sizes.C * balance.InputMap / root };
    }

    /// <summary>A bound on each entry of the product: the norm of a row times that of a column.</summary>
    public static Matrix Bound(Matrix left, Matrix right) =>
        Matrix.Build(left.Rows, right.Columns, (i, j) => left.RowRange(i, 1).FrobeniusNorm() * right.Column(j).FrobeniusNorm());

    private static Matrix Cleaned(Matrix sum, Matrix terms) => Matrix.BuildComplex(
        sum.Rows, sum.Columns, (i, j) => sum.At(i, j).Magnitude > Cancellation * terms.At(i, j).Real ? sum.At(i, j) : 0).RealIfPossible();
}
