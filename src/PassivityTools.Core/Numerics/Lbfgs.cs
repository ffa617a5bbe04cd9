namespace PassivityTools.Core.Numerics;

/// <summary>A function's value and gradient at one point.</summary>
internal interface ISample
{
    double Value { get; }

    Matrix Gradient { get; }
}

/// <summary>
/// Limited-memory BFGS with backtracking, for a function scaled to about unit curvature. MathNet's throws where it stops short, and
/// here every iterate is of use.
/// </summary>
internal static class Lbfgs
{
    private const int Memory = 10;
    private const int MaxBacktracks = 20;

    /// <summary>Armijo's rule: a step must gain this part of what its slope promises.</summary>
    private const double SufficientDecrease = 1e-4;

    /// <summary>The last accepted sample, and whether it is as good as was asked or as rounding allows.</summary>
    /// <param name="move">The sample a step away from another; null outside the function's domain. It may follow a manifold.</param>
    /// <param name="isDone">Given a sample and the decrease that the next step promises.</param>
    public static (T Last, bool IsMinimum, int Steps) Minimize<T>(
        Func<T, Matrix, T?> move, T start, int maxSteps, Func<T, double, bool> isDone)
        where T : class, ISample
    {
        List<Pair> history = [];
        (T current, int steps) = (start, 0);
        while (steps < maxSteps)
        {
            Matrix direction = Direction(current.Gradient, history);
            double slope = Matrix.Dot(current.Gradient, direction), length = 1;
            if (!(slope < 0) || isDone(current, history.Count < 2 ? double.PositiveInfinity : -slope))
            {
                return (current, true, steps);
            }

            for (int backtracks = 0; steps < maxSteps; backtracks++)
            {
                ComputeContext.ThrowIfCancelled();
                Matrix step = length == 1 ? direction : length * direction;
                T? next = move(current, step);
                steps++;
                double rise = next is null ? double.PositiveInfinity : next.Value - current.Value;
                if (rise <= SufficientDecrease * length * slope)
                {
                    Remember(history, step, next!.Gradient - current.Gradient);
                    current = next;
                    break;
                }

                if (backtracks == MaxBacktracks || -length * slope < 4 * Precision.Epsilon * Math.Abs(current.Value))
                {
                    return (current, true, steps);
                }

                length *= double.IsFinite(rise) ? Math.Clamp(-slope * length / (2 * (rise - (length * slope))), 0.1, 0.5) : 0.1;
            }
        }

        return (current, false, steps);
    }

    private static void Remember(List<Pair> history, Matrix step, Matrix change)
    {
        double curvature = Matrix.Dot(step, change);
        if (curvature > 0)
        {
            history.Add(new Pair(step, change, curvature));
            history.RemoveRange(0, Math.Max(0, history.Count - Memory));
        }
    }

    private static Matrix Direction(Matrix gradient, List<Pair> history)
    {
        Matrix direction = -gradient;
        double[] weights = new double[history.Count];
        for (int k = history.Count - 1; k >= 0; k--)
        {
            weights[k] = Matrix.Dot(history[k].Step, direction) / history[k].Curvature;
            direction.Add(-weights[k], history[k].Change);
        }

        if (history is [.., var last])
        {
            direction *= last.Curvature / Matrix.Dot(last.Change, last.Change);
        }

        for (int k = 0; k < history.Count; k++)
        {
            direction.Add(weights[k] - (Matrix.Dot(history[k].Change, direction) / history[k].Curvature), history[k].Step);
        }

        return direction;
    }

    private sealed record Pair(Matrix Step, Matrix Change, double Curvature);
}
