using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Distance.Certificates;

/// <summary>The unknowns of a descent, in the states of one certificate.</summary>
/// <param name="Change">Δ.</param>
/// <param name="Multiplier">Y ⪰ 0, the multiplier of W ⪰ level·I.</param>
/// <param name="Subgradient">Z, that of ½‖Δ‖². Only the spectral norm needs it.</param>
internal sealed record Iterate(Matrix Change, Matrix Multiplier, Matrix Subgradient);

/// <param name="Constraint">ρ, the weight of a violation of W ⪰ level·I.</param>
/// <param name="Norm">The curvature of the smoothed spectral norm; 1 for the Frobenius norm.</param>
internal sealed record Penalties(double Constraint, double Norm);

/// <summary>The augmented Lagrangian at one point.</summary>
/// <param name="Step">The argument.</param>
/// <param name="Next">The point, with the multipliers updated.</param>
/// <param name="Move">The change of states I + K; null if they are fixed.</param>
/// <param name="Excess">The largest eigenvalue of Y/ρ + level·I − W.</param>
/// <param name="Residual">The squared step of Y, in the units of the value.</param>
/// <param name="NormResidual">That of Z.</param>
internal sealed record Evaluation(
    double Value, Matrix Gradient, Matrix Step, Iterate Next, Matrix? Move, Matrix W, double Excess, double Residual, double NormResidual)
    : ISample;

/// <summary>
/// ½‖Δ‖² + (‖(Y + ρ(level·I − W))₊‖² − ‖Y‖²)/2ρ, with W = W(I) of the changed model in the states of a certificate, or those moved by I +
/// K. W is concave in Δ, so for fixed states this is convex. It has order n + m, where the paper's Ŵ has 2n + m. The argument is the step
/// from a centre, scaled to about unit curvature: that of Δ, then that of K.
/// </summary>
internal sealed class Lagrangian
{
    /// <summary>Beyond this the squares of W would overflow.</summary>
    private const double FarTooLarge = 1e50;

    private readonly CertificateStates _states;
    private readonly Iterate _centre;
    private readonly DistanceNorm? _norm;
    private readonly double _penalty;
    private readonly double _curvature;
    private readonly ConditionCost? _conditionCost;
    private readonly Matrix _offset;
    private readonly Matrix _steps;
    private readonly StateMove? _move;

    /// <param name="norm">Null leaves out ½‖Δ‖², so that only the violation counts.</param>
    public Lagrangian(CertificateStates states, Iterate centre, DistanceNorm? norm, Penalties penalties, double level, bool movesStates)
    {
        (_states, _centre, _norm, _penalty, _curvature) = (states, centre, norm, penalties.Constraint, penalties.Norm);
        int order = states.Model.Rows;
        _offset = (centre.Multiplier / _penalty).PlusIdentity(level);
        _steps = Matrix.Build(order, order, (i, j) =>
            1 / Math.Sqrt(_curvature + (2 * _penalty * Math.Pow(states.Left[i] * states.Right[j], 2))));
        _conditionCost = movesStates ? ConditionCost.IfItMatters(states, centre) : null;
        double curvature = _penalty + (_conditionCost?.Curvature ?? 0);
        _move = movesStates ? new StateMove(Changed(centre.Change), states.Boundary, states.Count, 0.5 / Math.Sqrt(curvature)) : null;
    }

    /// <summary>The sample at the centre.</summary>
    public Evaluation? Start() => At(new Matrix(_steps.Rows, _steps.Rows + (_move is null ? 0 : _states.Count), _states.Model.IsComplex));

    /// <summary>Null where the step is far too long.</summary>
    public Evaluation? Move(Evaluation from, Matrix step) => At(from.Step + step);

    private Evaluation? At(Matrix step)
    {
        int order = _steps.Rows, n = _states.Count;
        Matrix change = step.ColumnRange(0, order).WeighInPlace(_steps);
        change.Add(1, _centre.Change);
        Matrix? move = _move?.Apply(step.Block(0, n, order, n)).PlusIdentity(1), inverse = move is null ? null : new Lu(move).Inverse();
        Matrix model = TimesStates(StatesTimes(move, Changed(change)), inverse);
        if (!(model.MaxAbs() < FarTooLarge))
        {
            return null;
        }

        // The new Y is weighted·basisᴴ. The penalty's gradient in the model, 2·[A B; 0 −I]·Y on the circle and 2·[I 0; 0 −I]·Y on the
        // axis, is then pull·weightedᴴ.
        Matrix w = _states.Boundary.Dissipation(model, n);
        (double[] values, Matrix vectors) = HermitianEigen.Of(_offset - w);
        double[] active = [.. values.Where(value => value > 0).Select(value => _penalty * value)];
        Matrix basis = vectors.ColumnRange(order - active.Length, active.Length), weighted = basis.Scaled(null, active);
        Matrix multiplier = weighted.TimesAdjoint(basis), multiplierStep = multiplier - _centre.Multiplier;
        Matrix pull = 2 * (_states.Boundary.IsAxis ? basis : model * basis);
        pull.SetBlock(n, 0, -2 * basis.RowRange(n, order - n));

        (double value, Matrix subgradient) = Size(change);
        Matrix gradient = StatesTimes(move?.Adjoint(), pull).Scaled(_states.Left, null)
            .TimesAdjoint(StatesTimes(inverse, weighted).Scaled(_states.Right, null));
        gradient.Add(1, subgradient);
        gradient.WeighInPlace(_steps);
        if (_move is not null && move is not null && inverse is not null)
        {
            // A change dK moves the model by the commutator with dK·(I + K)⁻¹.
            Matrix left = Matrix.Beside(pull, -model.AdjointTimes(pull)), right = Matrix.Beside(model * weighted, weighted);
            Matrix relative = left.RowRange(0, n).TimesAdjoint(right.RowRange(0, n));
            if (_conditionCost?.At(move, inverse) is var (cost, slope))
            {
                (value, relative) = (value + cost, relative + slope);
            }

            Matrix inStates = _move.ApplyAdjoint(relative.TimesAdjoint(inverse));
            gradient = Matrix.Beside(gradient, Matrix.Stack(inStates, new Matrix(order - n, n)));
        }

        double residual = Square(multiplierStep) / _penalty;
        return new Evaluation(
            value + (residual / 2) + (Matrix.Dot(multiplierStep, _centre.Multiplier) / _penalty),
            gradient,
            step,
            new Iterate(change, multiplier, subgradient),
            move,
            w,
            values[^1],
            residual,
            _norm == DistanceNorm.Spectral ? Square(subgradient - _centre.Subgradient) / _curvature : 0);
    }

    private static double Square(Matrix matrix) => Matrix.Dot(matrix, matrix);

    /// <summary>diag(left, I)·matrix, where null stands for I.</summary>
    private static Matrix StatesTimes(Matrix? left, Matrix matrix) =>
        left is null ? matrix : Matrix.Stack(left * matrix.RowRange(0, left.Rows), matrix.RowRange(left.Rows, matrix.Rows - left.Rows));

    /// <summary>matrix·diag(right, I), where null stands for I.</summary>
    private static Matrix TimesStates(Matrix matrix, Matrix? right) => right is null
        ? matrix
        : Matrix.Beside(matrix.ColumnRange(0, right.Rows) * right, matrix.ColumnRange(right.Rows, matrix.Columns - right.Rows));

    private Matrix Changed(Matrix change)
    {
        Matrix model = change.Scaled(_states.Left, _states.Right);
        model.Add(1, _states.Model);
        return model;
    }

    /// <summary>½‖Δ‖² and its gradient. The spectral norm has kinks, so it gives way to its Moreau envelope at Δ + Z.</summary>
    private (double Value, Matrix Gradient) Size(Matrix change)
    {
        if (_norm != DistanceNorm.Spectral)
        {
            return _norm is null ? (0, 0 * change) : (Square(change) / 2, change);
        }

        // The envelope cuts the singular values off at the level that equals the sum of what is cut, times the curvature.
        Matrix shifted = change.Plus(1 / _curvature, _centre.Subgradient);
        (double[] squares, Matrix vectors) = HermitianEigen.Of(shifted.AdjointTimes(shifted));
        double level = 0, sum = 0;
        int first = squares.Length;
        while (first > 0 && squares[first - 1] > level * level)
        {
            sum += Math.Sqrt(squares[--first]);
            level = sum / (squares.Length - first + (1 / _curvature));
        }

        Matrix top = vectors.ColumnRange(first, squares.Length - first);
        double[] parts = Array.ConvertAll(squares[first..], square => _curvature * (1 - (level / Math.Sqrt(square))));
        Matrix cut = (shifted * top).TimesAdjoint(top.Scaled(null, parts));
        return (((level * level) + ((Square(cut) - Square(_centre.Subgradient)) / _curvature)) / 2, cut);
    }
}
