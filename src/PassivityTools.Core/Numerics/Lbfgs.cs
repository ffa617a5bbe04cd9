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

    /// <summary>The last accepted sample, and whether it is as good as was asked or as rounding allows.</summary>
    /// <param name="evaluate">Returns null outside the function's domain.</param>
    /// <param name="isDone">Given a sample and the decrease that the next step promises.</param>
    public static (T Last, bool IsMinimum, int Steps) Minimize<T>(
        Func<Matrix, T?> evaluate, T start, int mostSteps, Func<T, double, bool> isDone)
        where T : class, ISample
    {
        List<Pair> history = [];
        (T current, Matrix point, int steps) = (start, 0 * start.Gradient, 0);
        while (steps < mostSteps)
        {
            Matrix direction = Direction(current.Gradient, history);
            double slope = Matrix.Dot(current.Gradient, direction), length = 1;
            if (!(slope < 0) || isDone(current, history.Count < 2 ? double.PositiveInfinity : -slope))
            {
                return (current, true, steps);
            }

            for (int backtracks = 0; steps < mostSteps; backtracks++)
            {
                ComputeContext.ThrowIfCancelled();
                Matrix trial = point.Plus(length, direction);
                T? next = evaluate(trial);
                steps++;
                double rise = next is null ? double.PositiveInfinity : next.Value - current.Value;
                if (rise <= 1e-4 * length * slope)
                {
                    Remember(history, length == 1 ? direction : length * direction, next!.Gradient - current.Gradient);
                    (current, point) = (next, trial);
                    break;
                }

                if (backtracks == MaxBacktracks || -length * slope < 1e-15 * Math.Abs(current.Value))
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
