using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Models;

/// <summary>
/// T(s) = Chosen(s) + Rest(s) + Σ Polynomial[k]·s^(k+1), where Chosen has some of the finite poles and no D.
/// <para>Method: a Schur form of the balanced A of the <see cref="ProperPart"/> is reordered, and a Sylvester equation decouples its
/// two blocks. Real data stays real.</para>
/// <para>Accuracy: about ε‖A‖ over the gap between the two sets of poles. Cost: one Schur form, and O(n²) for each chosen pole.</para>
/// <para>Fails with NotConverged when a chosen pole cannot be told from one of the rest.</para>
/// </summary>
/// <param name="Polynomial">The coefficients of s, s², … up to the last that is not zero. Empty when T is proper.</param>
internal sealed record ModalSplit(ModalPart Chosen, ModalPart Rest, IReadOnlyList<Matrix> Polynomial)
{
    /// <summary>Splits a term. The maps of both halves lead to the same whole as its own.</summary>
    /// <param name="part">The term.</param>
    /// <param name="choose">Marks the chosen ones among all its poles. Either of a conjugate pair brings both.</param>
    public static ModalSplit Of(ModalPart part, Func<Complex[], bool[]> choose)
    {
        ModalPart balanced = part.Balanced();
        StateSpaceModel model = balanced.Model;
        (Matrix schur, Matrix vectors, Complex[] poles) = Schur.Of(model.A);
        (Matrix t, Matrix z, int k) = SchurOrder.ChosenFirst(schur, vectors, choose(poles)) ?? throw Inseparable();
        if (k == 0)
        {
            return Unsplit(part);
        }

        // V = Z·[I X; 0 I] makes A block diagonal.
        int n = t.Rows, rest = n - k;
        Matrix first = t.Block(0, k, 0, k), second = t.Block(k, rest, k, rest), x = Sylvester.Solve(first, second, -t.Block(0, k, k, rest));
        if (!x.IsFinite())
        {
            throw Inseparable();
        }

        Matrix z1 = z.ColumnRange(0, k), z2 = z.ColumnRange(k, rest);
        ModalPart Term(Matrix a, Matrix left, Matrix right, Matrix d) =>
            new ModalPart(model with { A = a, B = left * model.B, C = model.C * right, D = d }, left, right).Within(balanced);
        return new ModalSplit(
            Term(first, z1.Adjoint() - x.TimesAdjoint(z2), z1, new Matrix(model.PortCount, model.PortCount)),
            Term(second, z2.Adjoint(), (z1 * x) + z2, model.D),
            []);
    }

    /// <summary>No pole chosen: the rest is the term itself, in its own states.</summary>
    public static ModalSplit Unsplit(ModalPart part)
    {
        int m = part.Model.PortCount;
        StateSpaceModel none = part.Model with { A = Matrix.Empty, B = new Matrix(0, m), C = new Matrix(m, 0), D = new Matrix(m, m) };
        return new ModalSplit(new ModalPart(none, part.StateMap.RowRange(0, 0), part.InputMap.ColumnRange(0, 0)), part, []);
    }

    /// <summary>The sum of two responses, with the first one's name and kind, and its states before the other's.</summary>
    public static StateSpaceModel Sum(StateSpaceModel first, StateSpaceModel second) => first with
    {
        A = Matrix.FromBlocks([first.A, null], [null, second.A]),
        B = Matrix.Stack(first.B, second.B),
        C = Matrix.Beside(first.C, second.C),
        D = first.D + second.D,
        E = first.E is null && second.E is null
            ? null
            : Matrix.FromBlocks(
                [first.E ?? Matrix.Identity(first.StateCount), null], [null, second.E ?? Matrix.Identity(second.StateCount)]),
    };

    /// <summary>
    /// A continuous model plus s·FFᴴ, as an inductor for each column of F with its current forced: two more states, and a singular E.
    /// That term is lossless as stored, and has E = Eᴴ ≥ 0, a skew A and C = Bᴴ.
    /// </summary>
    public static StateSpaceModel WithSlope(StateSpaceModel model, Matrix factor)
    {
        int m = model.PortCount, rank = factor.Columns;
        Matrix identity = Matrix.Identity(rank), input = Matrix.Stack(new Matrix(rank, m), factor.Adjoint());
        return rank == 0 ? model : Sum(model, model with
        {
            E = Matrix.FromBlocks([identity, null], [null, new Matrix(rank, rank)]),
            A = Matrix.FromBlocks([null, identity], [Matrix.Diagonal([.. Enumerable.Repeat(-1.0, rank)]), null]),
            B = input,
            C = input.Adjoint(),
            D = new Matrix(m, m),
        });
    }

    /// <summary>A continuous model plus Σ polynomial[k]·s^(k+1), which takes a singular E.</summary>
    /// <param name="model">The proper part.</param>
    /// <param name="polynomial">The coefficients.</param>
    /// <param name="isPassive">Whether the sum is known to be passive. Rounding is then kept from making the stored term active.</param>
    public static StateSpaceModel WithPolynomial(StateSpaceModel model, IReadOnlyList<Matrix> polynomial, bool isPassive)
    {
        int m = model.PortCount, degree = polynomial.ToList().FindLastIndex(term => term.MaxAbs() > 0) + 1, n = m * (degree + 1);
        if (degree == 0 || (isPassive && model.IsScattering))
        {
            return model;
        }

        if (isPassive)
        {
            return WithSlope(model, Semidefinite.ScaledFactor(polynomial[0].HermitianPart(), m * m * Precision.Epsilon));
        }

        // The first block of states is the input, and each next one is the derivative of the one before.
        return Sum(model, model with
        {
            E = Matrix.Build(n, n, (i, j) => i == j + m ? 1 : 0),
            A = Matrix.Identity(n),
            B = Matrix.Build(n, m, (i, j) => i == j ? -1 : 0),
            C = Matrix.Beside([new Matrix(m, m), .. polynomial.Take(degree)]),
            D = new Matrix(m, m),
        });
    }

    private static PassivityException Inseparable() => new(
        PassivityError.NotConverged, "An undamped pole and a damped one lie too close together to be separated in double precision.");
}
