using PassivityTools.Core.Margin;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Distance;

/// <summary>A positive definite X = LLᴴ, and the states T = Lᴴ in which it is the identity.</summary>
internal sealed class Certificate
{
    private readonly Matrix _factor;

    private Certificate(Matrix x, Matrix factor)
    {
        (X, _factor) = (x, factor);
        double[] sizes = [.. Enumerable.Range(0, x.Rows).Select(i => Math.Sqrt(x.At(i, i).Real))];
        Condition = Math.Pow(Triangular.SolveLower(factor, Matrix.Diagonal(sizes)).FrobeniusNorm(), 2);
    }

    public Matrix X { get; }

    public Matrix T => _factor.Adjoint();

    /// <summary>
    /// Σ Xᵢᵢ(X⁻¹)ᵢᵢ: how much T magnifies relative errors in the entries of X and of a model. Scaling the states leaves it alone.
    /// </summary>
    public double Condition { get; }

    /// <summary>Null unless x is positive definite by more than its rounding errors.</summary>
    public static Certificate? Of(Matrix x) =>
        Cholesky.Factor(x) is { } factor && new Certificate(x, factor) is { Condition: < 0.01 / Precision.Epsilon } result ? result : null;

    public static Certificate? OfStates(Matrix t) => Of(t.AdjointTimes(t).HermitianPart());

    /// <summary>Ones for the states, and for each port the factor that brings its gain 2|Dᵢᵢ| between the least gain and 1.</summary>
    public static double[] PortScales(int states, Matrix d, double leastGain) =>
    [
        .. Enumerable.Repeat(1.0, states),
        .. Enumerable.Range(0, d.Rows)
            .Select(i => 2 * d.At(i, i).Magnitude is > 0 and var gain ? Math.Sqrt(Math.Clamp(gain, leastGain, 1) / gain) : 1),
    ];

    /// <summary>diag(T, I)·s·diag(T⁻¹, I).</summary>
    public Matrix Normalize(Matrix s) => Divide(Padded(s.Rows).AdjointTimes(s));

    /// <summary>s·diag(T⁻¹, I).</summary>
    public Matrix Divide(Matrix s) => Triangular.SolveLower(Padded(s.Rows), s.Adjoint()).Adjoint();

    /// <summary>Undoes <see cref="Normalize"/>.</summary>
    public Matrix Denormalize(Matrix s)
    {
        Matrix factor = Padded(s.Rows);
        return Triangular.SolveLower(factor, s.TimesAdjoint(factor), adjoint: true);
    }

    /// <summary>The rounding error to allow for in W(I) of a normalized model whose ports have at most unit gain.</summary>
    public double Rounding(Matrix normalized)
    {
        int m = normalized.Rows - X.Rows;
        return 4 * Precision.Epsilon * (Condition + (m * Math.Max(1, normalized.Block(X.Rows, m, X.Rows, m).MaxAbs())));
    }

    /// <summary>
    /// Whether W(X) is positive definite beyond rounding, or short of that by at most the allowance, with the ports at unit gain.
    /// </summary>
    public bool Proves(StateSpaceModel model, double allowance = 0)
    {
        double[] scales = PortScales(model.StateCount, model.D, 1);
        Matrix normalized = Normalize(model.Stacked().Scaled(scales, scales));
        return Cholesky.Factor(Lmi.W(normalized, X.Rows).PlusIdentity(allowance - Rounding(normalized))) is not null;
    }

    private Matrix Padded(int order) => Matrix.FromBlocks([_factor, null], [null, Matrix.Identity(order - X.Rows)]);
}
