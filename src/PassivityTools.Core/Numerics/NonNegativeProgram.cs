namespace PassivityTools.Core.Numerics;

/// <summary>
/// Minimizes λᵀGλ/2 − bᵀλ over λ ≥ 0, the dual of a least-norm problem under linear cuts, by the active-set method of Lawson and
/// Hanson. The Cholesky factor of the active block is updated, in O(k²) a step.
/// </summary>
internal sealed class NonNegativeProgram
{
    /// <summary>Neighbouring cuts are nearly parallel. G has a unit diagonal.</summary>
    private const double Ridge = 1e-13;

    private readonly Matrix _gram;
    private readonly double[] _b;
    private readonly double[] _lambda;
    private readonly List<int> _active = [];
    private readonly List<double[]> _factorRows = [];

    private NonNegativeProgram(Matrix gram, double[] b, double[] start) => (_gram, _b, _lambda) = (gram, b, [.. start]);

    /// <param name="start">Any λ ≥ 0; the last solution is a good one.</param>
    /// <param name="tolerance">How far a cut may stay violated.</param>
    public static double[] Solve(Matrix gram, double[] b, double[] start, double tolerance)
    {
        var program = new NonNegativeProgram(gram, b, start);
        for (int k = 0; k < b.Length; k++)
        {
            if (start[k] > 0)
            {
                program.Activate(k);
            }
        }

        program.Settle();
        bool[] isStuck = new bool[b.Length];
        for (int step = 0; step < 4 * b.Length && program.MaxViolated(tolerance, isStuck) is >= 0 and int next; step++)
        {
            ComputeContext.ThrowIfCancelled();
            program.Activate(next);
            program.Settle();
            isStuck[next] = program._lambda[next] == 0;
        }

        return program._lambda;
    }

    private int MaxViolated(double tolerance, bool[] isStuck)
    {
        double[] violations = [.. _b];
        foreach (int k in _active)
        {
            Spans.AddMultiple(-_lambda[k], _gram.ColumnData(k), violations);
        }

        int worst = -1;
        for (int i = 0; i < violations.Length; i++)
        {
            worst = _lambda[i] == 0 && !isStuck[i] && violations[i] > (worst < 0 ? tolerance : violations[worst]) ? i : worst;
        }

        return worst;
    }

    /// <summary>Moves to the minimum over the active set, dropping each multiplier that reaches zero on the way.</summary>
    private void Settle()
    {
        while (_active.Count > 0)
        {
            double[] target = Backward(Forward(k => _b[k]));
            (double length, int blocking) = (1, -1);
            for (int i = 0; i < target.Length; i++)
            {
                double now = _lambda[_active[i]], reach = now > 0 ? now / (now - target[i]) : 0;
                (length, blocking) = target[i] <= 0 && reach <= length ? (reach, i) : (length, blocking);
            }

            for (int i = 0; i < target.Length; i++)
            {
                _lambda[_active[i]] = i == blocking ? 0 : Math.Max(0, _lambda[_active[i]] + (length * (target[i] - _lambda[_active[i]])));
            }

            if (blocking < 0)
            {
                return;
            }

            Deactivate(blocking);
        }
    }

    private void Activate(int k)
    {
        double[] row = [.. Forward(other => _gram.ColumnData(k)[other]), 0];
        row[^1] = Math.Sqrt(Math.Max(_gram.ColumnData(k)[k] - Spans.Dot(row, row), 0) + Ridge);
        _factorRows.Add(row);
        _active.Add(k);
    }

    /// <summary>Without that row the factor has one entry above the diagonal in each later row, which rotations remove.</summary>
    private void Deactivate(int position)
    {
        _active.RemoveAt(position);
        _factorRows.RemoveAt(position);
        (double Cosine, double Sine)[] rotations = new (double, double)[_active.Count];
        for (int i = position; i < _active.Count; i++)
        {
            double[] row = _factorRows[i];
            for (int j = position; j < i; j++)
            {
                (double cosine, double sine) = rotations[j];
                (row[j], row[j + 1]) = ((cosine * row[j]) + (sine * row[j + 1]), (cosine * row[j + 1]) - (sine * row[j]));
            }

            double length = double.Hypot(row[i], row[i + 1]);
            (rotations[i], row[i]) = ((row[i] / length, row[i + 1] / length), length);
        }
    }

    private double[] Forward(Func<int, double> rightSide)
    {
        double[] x = new double[_active.Count];
        for (int i = 0; i < x.Length; i++)
        {
            x[i] = (rightSide(_active[i]) - Spans.Dot(x.AsSpan(0, i), _factorRows[i])) / _factorRows[i][i];
        }

        return x;
    }

    private double[] Backward(double[] x)
    {
        for (int i = x.Length - 1; i >= 0; i--)
        {
            x[i] /= _factorRows[i][i];
            Spans.AddMultiple(-x[i], _factorRows[i].AsSpan(0, i), x);
        }

        return x;
    }
}
