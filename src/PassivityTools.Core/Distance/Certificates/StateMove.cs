using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Distance.Certificates;

/// <summary>
/// Scales a change of states I + K, with K Hermitian, so that all its directions move W by about the same amount. Between poles λᵢ and λⱼ,
/// K acts through 1 − λᵢλ̄ⱼ, or λᵢ + λ̄ⱼ on the axis, which for lightly damped poles spans many decades. This divides by that factor in
/// the Schur basis of A.
/// </summary>
internal sealed class StateMove
{
    /// <summary>Bounds the magnification, since the effect of a large K is no longer linear.</summary>
    private const double MinEffect = 1e-3;

    private readonly Matrix _basis;
    private readonly Matrix _direct;
    private readonly Matrix _crossed;
    private readonly int[] _partner;
    private readonly double[] _signs;

    /// <param name="model">Stacked, and about normalized.</param>
    /// <param name="scale">The size of K that a unit step gives where the factor is 1.</param>
    public StateMove(Matrix model, Boundary boundary, int n, double scale)
    {
        (Matrix t, _basis, Complex[] poles) = Schur.Of(model.Block(0, n, 0, n));
        int m = model.Rows - n;
        _partner = [.. Enumerable.Range(0, n).Select(i => t.IsComplex ? i : i + Math.Sign(poles[i].Imaginary))];
        _signs = [.. Enumerable.Range(0, n).Select(i => t.At(i, _partner[i]).Real < 0 ? -1.0 : 1.0)];

        // K also acts through B, C and the departure of A from normality, whose row and column norms these are.
        Matrix magnitudes = t.Magnitudes();
        Matrix ports = Matrix.Stack(model.Block(0, n, n, m).AdjointTimes(_basis), model.Block(n, m, 0, n) * _basis);
        Matrix links = Matrix.Stack(magnitudes, magnitudes.Transpose(), ports);
        double[] coupling =
            [.. poles.Select((pole, i) => Math.Pow(links.Column(i).FrobeniusNorm(), 2) - (2 * Math.Pow(pole.Magnitude, 2)))];
        coupling = [.. Enumerable.Range(0, n).Select(i => Math.Max(0, (coupling[i] + coupling[_partner[i]]) / 2))];
        poles = t.IsComplex ? poles : Array.ConvertAll(poles, pole => new Complex(pole.Real, Math.Abs(pole.Imaginary)));

        Matrix same = Weights(Complex.Conjugate), opposite = t.IsComplex ? same : Weights(pole => pole);
        (_direct, _crossed) = ((same + opposite) / 2, (same - opposite) / 2);

        Matrix Weights(Func<Complex, Complex> other) => Matrix.Build(n, n, (i, j) =>
        {
            Complex gap = boundary.IsAxis ? poles[i] + other(poles[j]) : 1 - (poles[i] * other(poles[j]));
            double square = (gap.Real * gap.Real) + (gap.Imaginary * gap.Imaginary) + coupling[i] + coupling[j];
            return scale / Math.Sqrt(square + (MinEffect * MinEffect));
        });
    }

    /// <summary>K, for a Hermitian step.</summary>
    public Matrix Apply(Matrix step) => _basis * Weigh(step).TimesAdjoint(_basis);

    /// <summary>The gradient in the step, from that in K.</summary>
    public Matrix ApplyAdjoint(Matrix gradient) => Weigh(_basis.AdjointTimes(gradient * _basis).HermitianPart());

    /// <summary>
    /// In a real Schur form each conjugate pair spans a plane. The part of a block that commutes with the planes' quarter turns links
    /// λᵢ with λⱼ, and the rest links λᵢ with λ̄ⱼ. Weighing them apart keeps the arithmetic real.
    /// </summary>
    private Matrix Weigh(Matrix step)
    {
        Matrix result = step.Copy().WeighInPlace(_direct);
        for (int j = 0; j < step.Columns && !_basis.IsComplex; j++)
        {
            Span<double> column = result.ColumnData(j), weights = _crossed.ColumnData(j), turned = step.ColumnData(_partner[j]);
            for (int i = 0; i < column.Length; i++)
            {
                column[i] += weights[i] * _signs[i] * _signs[j] * turned[_partner[i]];
            }
        }

        return result;
    }
}
