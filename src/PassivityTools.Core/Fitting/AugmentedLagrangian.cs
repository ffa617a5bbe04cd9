namespace PassivityTools.Core.Fitting;

/// <summary>
/// Minimizes ‖Y − Optimum‖²/2 with ‖S‖₂ limited at a set of frequencies, by the method of multipliers. A round minimizes
/// ‖Y − Optimum‖²/2 + Σ wₖ‖excess(Sₖ + Λₖ/wₖ)‖²/2 by Newton's method with conjugate gradients, and then sets Λₖ = wₖ·excess.
/// All entries share one basis, so a product with the Hessian is two matrix products and a few of order m at each active frequency.
/// </summary>
internal sealed class AugmentedLagrangian(ResidueProblem problem)
{
    private const int MaxNewtonSteps = 8, MaxConjugateGradientSteps = 200, MaxHalvings = 12;

    /// <summary>A round ends when the gradient is this share of the change in the multipliers (Rockafellar's criterion).</summary>
    private const double RoundAccuracy = 0.1;

    /// <summary>The share of the gradient that a Newton step may leave.</summary>
    private const double StepAccuracy = 0.1;

    /// <summary>The share of the predicted descent that a step must achieve (Armijo's rule).</summary>
    private const double LeastDescent = 1e-4;

    private readonly List<Constraint> _constraints = [];
    private Matrix _evaluation = new(problem.Optimum.Columns, 0);

    public Matrix Y { get; private set; } = problem.Optimum;

    /// <summary>About what half the squared error would fall by if every limit were 1.</summary>
    public double CostOfMargins => _constraints.Sum(constraint => (constraint.Multiplier?.FrobeniusNorm() ?? 0) * (1 - constraint.Limit));

    public void Constrain(ReadOnlySpan<double> frequencies)
    {
        Matrix added = problem.Evaluation(frequencies);
        _evaluation = Matrix.Beside(_evaluation, added);
        for (int k = 0; k < frequencies.Length; k++)
        {
            _constraints.Add(new Constraint(added.ColumnRange(2 * k, 2).FrobeniusNorm()));
        }
    }

    /// <summary>One round.</summary>
    /// <param name="penalty">wₖ times the squared sensitivity of Sₖ to Y. That scaling makes all frequencies equally stiff.</param>
    /// <param name="limit">The limit on the gain at a frequency, given that sensitivity.</param>
    public void Advance(double penalty, Func<double, double> limit)
    {
        foreach (Constraint constraint in _constraints)
        {
            (constraint.Weight, constraint.Limit) = (penalty / Math.Pow(constraint.Sensitivity, 2), limit(constraint.Sensitivity));
        }

        Iterate now = Evaluate(Y);
        for (int step = 0; step < MaxNewtonSteps; step++)
        {
            Matrix columns = _evaluation.Select(
                [.. Enumerable.Range(0, _evaluation.Rows)], [.. now.Active.SelectMany(k => new[] { 2 * k, (2 * k) + 1 })]);
            Matrix gradient = now.Y - problem.Optimum + Gather(now, columns, (excess, _) => excess.Value);
            if (gradient.FrobeniusNorm() <= RoundAccuracy * now.MultiplierChange)
            {
                break;
            }

            Matrix Hessian(Matrix direction)
            {
                Matrix changes = direction * columns;
                return direction + Gather(now, columns, (excess, k) => excess.Derivative(problem.Layout.Unpack(changes, k)));
            }

            if (Descend(now, gradient, SolveByConjugateGradients(Hessian, -gradient)) is not { } next)
            {
                break;
            }

            now = next;
        }

        Y = now.Y;
        for (int k = 0; k < _constraints.Count; k++)
        {
            _constraints[k].Multiplier = now.Excesses[k] is { } excess ? _constraints[k].Weight * excess.Value : null;
        }
    }

    private static Matrix SolveByConjugateGradients(Func<Matrix, Matrix> hessian, Matrix rightSide)
    {
        Matrix solution = new(rightSide.Rows, rightSide.Columns), residual = rightSide.Copy(), direction = rightSide;
        double squared = Matrix.Dot(residual, residual), goal = StepAccuracy * StepAccuracy * squared;
        for (int step = 0; step < MaxConjugateGradientSteps && squared > goal; step++)
        {
            Matrix image = hessian(direction);
            double length = squared / Matrix.Dot(direction, image), previous = squared;
            solution.Add(length, direction);
            residual.Add(-length, image);
            squared = Matrix.Dot(residual, residual);
            direction = residual.Plus(squared / previous, direction);
        }

        return solution;
    }

    /// <summary>Null if no step along the direction lowers the cost, which rounding then hides.</summary>
    private Iterate? Descend(Iterate from, Matrix gradient, Matrix direction)
    {
        double slope = Matrix.Dot(gradient, direction), length = 1;
        for (int halvings = 0; halvings < MaxHalvings; halvings++, length /= 2)
        {
            Iterate trial = Evaluate(from.Y.Plus(length, direction));
            if (trial.Cost <= from.Cost + (LeastDescent * length * slope))
            {
                return trial;
            }
        }

        return null;
    }

    /// <summary>Σ wₖ·term(k) over the active frequencies, taken back to the coordinates of Y.</summary>
    private Matrix Gather(Iterate at, Matrix columns, Func<GainExcess, int, Matrix> term) => problem.Layout
        .Pack([.. at.Active.Select((k, place) => _constraints[k].Weight * term(at.Excesses[k]!, place))])
        .TimesAdjoint(columns);

    private Iterate Evaluate(Matrix y)
    {
        Matrix values = y * _evaluation, distance = y - problem.Optimum, zero = new(problem.Layout.PortCount, problem.Layout.PortCount);
        var excesses = new GainExcess?[_constraints.Count];
        double cost = Matrix.Dot(distance, distance) / 2, change = 0;
        for (int k = 0; k < excesses.Length; k++)
        {
            Constraint constraint = _constraints[k];
            Matrix shift = constraint.Multiplier is { } multiplier ? multiplier / constraint.Weight : zero;
            excesses[k] = GainExcess.Of(problem.Layout.Unpack(values, k) + shift, constraint.Limit);
            Matrix excess = excesses[k]?.Value ?? zero;
            cost += constraint.Weight * Matrix.Dot(excess, excess) / 2;
            change += constraint.Weight * Math.Pow((excess - shift).FrobeniusNorm(), 2);
        }

        int[] active = [.. Enumerable.Range(0, excesses.Length).Where(k => excesses[k] is not null)];
        return new Iterate(y, cost, Math.Sqrt(change), excesses, active);
    }

    private sealed record Iterate(Matrix Y, double Cost, double MultiplierChange, GainExcess?[] Excesses, int[] Active);

    private sealed class Constraint(double sensitivity)
    {
        public double Sensitivity { get; } = sensitivity;

        public double Weight { get; set; }

        public double Limit { get; set; }

        public Matrix? Multiplier { get; set; }
    }
}
