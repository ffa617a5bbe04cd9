using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Models;

/// <summary>
/// A stable model in states whose controllability Gramian is I, so that their responses to the inputs are orthonormal rational functions
/// and the H2 norm of T − D is ‖C‖_F.
/// <para>Method: Hammarling's, by halving a Schur form. It yields the factor L of the Gramian and Â, B̂ with AL = LÂ and B = LB̂, and
/// never inverts L. So it stays accurate however weakly a state is reached. A discrete model goes through Tustin's transform, which
/// keeps the Gramian.</para>
/// <para>Cost: about two Schur forms, and then O(nm²) for the states at a point, since Â + Âᴴ = −B̂B̂ᴴ.</para>
/// </summary>
internal sealed class InputNormalForm
{
    private readonly StateSpaceModel _model;
    private readonly Matrix _dynamics;
    private readonly LosslessCascade _cascade;

    /// <param name="model">A stable model without E.</param>
    public InputNormalForm(StateSpaceModel model)
    {
        ComputeContext.Progress("Computing the Gramian");
        (Matrix a, Matrix vectors, Poles) = Schur.Of(model.IsComplex ? model.A.AsComplex() : model.A);
        Matrix b = vectors.AdjointTimes(model.B);
        if (!model.IsContinuous)
        {
            var sum = new Lu(a.PlusIdentity(1));
            (a, b) = (sum.Solve(a.PlusIdentity(-1)), Math.Sqrt(2) * sum.Solve(b));
        }

        (Matrix factor, _dynamics, Input) = Normalize(a, b);
        (_model, Factor, _cascade) = (model, vectors * factor, new LosslessCascade(_dynamics, Input));
        Output = model.C * Factor;
    }

    public Complex[] Poles { get; }

    /// <summary>L: the model's states are L times these, and its Gramian is LLᴴ.</summary>
    public Matrix Factor { get; }

    /// <summary>B̂, in continuous time.</summary>
    public Matrix Input { get; }

    /// <summary>Ĉ = CL.</summary>
    public Matrix Output { get; }

    /// <summary>The model in these states.</summary>
    public StateSpaceModel Realization()
    {
        if (_model.IsContinuous)
        {
            return _model with { A = _dynamics, B = Input, C = Output };
        }

        var difference = new Lu((-_dynamics).PlusIdentity(1));
        return _model with { A = difference.Solve(_dynamics.PlusIdentity(1)), B = Math.Sqrt(2) * difference.Solve(Input), C = Output };
    }

    /// <summary>(zI − A)⁻¹B in these states, at a point of the model's own plane.</summary>
    public Matrix States(Complex z) =>
        _model.IsContinuous ? _cascade.States(z, 1) : _cascade.States((z - 1) / Math.Sqrt(2), (z + 1) / Math.Sqrt(2));

    private static (Matrix L, Matrix A, Matrix B) Normalize(Matrix a, Matrix b)
    {
        ComputeContext.ThrowIfCancelled();
        int n = a.Rows;
        if (n <= 1 || (n == 2 && a.At(1, 0) != 0))
        {
            return n == 0 ? (a, a, b) : n == 1 ? NormalizePole(a, b) : NormalizePair(a, b);
        }

        int k = Sylvester.Middle(a), rest = n - k;
        (Matrix l22, Matrix a22, Matrix b2) = Normalize(a.Block(k, rest, k, rest), b.RowRange(k, rest));

        // A₁₁L₁₂ + L₁₂Â₂₂ᴴ = −(B₁B̂₂ᴴ + A₁₂L₂₂). Numbering the columns backwards makes Â₂₂ᴴ a Schur form.
        int[] rows = [.. Enumerable.Range(0, k)], backwards = [.. Enumerable.Range(0, rest).Reverse()];
        Matrix known = b.RowRange(0, k).TimesAdjoint(b2) + (a.Block(0, k, k, rest) * l22);
        Matrix l12 = Sylvester.Solve(a.Block(0, k, 0, k), -a22.Adjoint().Select(backwards, backwards), -known.Select(rows, backwards))
            .Select(rows, backwards);
        (Matrix l11, Matrix a11, Matrix b1) = Normalize(a.Block(0, k, 0, k), b.RowRange(0, k) - (l12 * b2));
        return (
            Matrix.FromBlocks([l11, l12], [null, l22]), Matrix.FromBlocks([a11, -b1.TimesAdjoint(b2)], [null, a22]), Matrix.Stack(b1, b2));
    }

    private static (Matrix L, Matrix A, Matrix B) NormalizePole(Matrix a, Matrix b)
    {
        (Matrix unit, double size) = Direction(b);
        double root = RootOfDecay(2 * a.At(0, 0).Real);
        return (Matrix.Diagonal([size / root]), a, root * unit);
    }

    /// <summary>
    /// For a real 2×2 block, [√det·B, adj(A)·B]/√(−2·trace·det) is a factor of the Gramian, and its LQ factorization is L times the same
    /// expression in Â and B̂. The block is first made normal, and turned so that the rows of B are orthogonal. That keeps the digits
    /// of a pair that is nearly a double pole.
    /// </summary>
    private static (Matrix L, Matrix A, Matrix B) NormalizePair(Matrix a, Matrix b)
    {
        double trace = (a.At(0, 0) + a.At(1, 1)).Real, upper = a.At(0, 1).Real, root = RootOfDecay(2 * trace);
        double skew = Math.Sqrt(Math.Abs(a.At(1, 0).Real)) / Math.Sqrt(Math.Abs(upper)), omega = upper * skew;
        double modulus = double.Hypot(trace / 2, omega);
        (Matrix unit, double size) = Direction(b.Scaled([1, 1 / skew], null));
        Matrix gram = unit.TimesAdjoint(unit).RealPart(), quarterTurn = Matrix.FromRows([[0, 1], [-1, 0]]);
        (double sine, double cosine) = Math.SinCos(Math.Atan2(2 * gram.At(0, 1).Real, (gram.At(0, 0) - gram.At(1, 1)).Real) / 2);
        Matrix turn = (sine * quarterTurn).PlusIdentity(cosine), turned = turn * unit;
        Matrix adjugate = (-omega * quarterTurn).PlusIdentity(trace / 2);
        (Matrix q, Matrix r) = Qr.Of(Matrix.Beside(turned, adjugate * turned / modulus).Adjoint());

        // The Hermitian part of Â is −B̂B̂ᴴ/2, and its skew part follows from adj(Â) = trace·I − Â.
        int m = b.Columns;
        Matrix input = root * q.RowRange(0, m).Adjoint(), hermitian = -0.5 * input.TimesAdjoint(input);
        Matrix image = (trace * input) - (root * modulus * q.RowRange(m, m).Adjoint()) - (hermitian * input);
        double rotation = Matrix.Dot(quarterTurn * input, image) / Matrix.Dot(input, input);
        return (size / root * turn.AdjointTimes(r.Adjoint()).Scaled([1, skew], null), hermitian.Plus(rotation, quarterTurn), input);
    }

    /// <summary>A block of unit norm, and its multiplier. A state that no input reaches is given to the first, with the weight 0.</summary>
    private static (Matrix Unit, double Size) Direction(Matrix b) => b.FrobeniusNorm() is > 0 and double size
        ? (b / size, size)
        : (Matrix.Build(b.Rows, b.Columns, (i, j) => i + j == 0 ? 1 : 0), 0);

    private static double RootOfDecay(double rate) => rate < 0 ? Math.Sqrt(-rate) : throw new PassivityException(
        PassivityError.NotConverged, "A pole is so lightly damped that rounding hides on which side of the boundary it lies.");
}
