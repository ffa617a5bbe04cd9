namespace PassivityTools.Core.Numerics;

/// <summary>
/// The shortest y with Normal·y ≥ Offset + shift for a growing set of unit normals, by the dual active-set method of Goldfarb and Idnani.
/// It keeps a QR factorization of the active normals, at O(dimension × active) a step. Unlike their Gram matrix, that still tells apart
/// two normals which differ in the ninth digit, as those of far-apart time scales do.
/// </summary>
internal sealed class LeastDistance(int dimension)
{
    /// <summary>A unit normal this near the span of the active ones lies in it.</summary>
    private const double Dependent = 64 * Precision.Epsilon;

    /// <summary>A constraint is taken up at most this many times in one solve, on average. Without rounding it could not cycle.</summary>
    private const int MaxVisits = 8;

    /// <summary>The newest slack constraints are remembered, this many for each active one.</summary>
    private const int SlackPerActive = 2;

    private readonly List<(double[] Normal, double Offset)> _active = [];
    private readonly List<(double[] Normal, double Offset)> _slack = [];
    private readonly List<double> _multipliers = [];
    private readonly List<double[]> _basis = [];
    private readonly List<double[]> _triangleColumns = [];

    public double[] Solution { get; } = new double[dimension];

    public int ActiveCount => _active.Count;

    /// <summary>How fast ‖y‖²/2 grows with the shift.</summary>
    public double MultiplierSum => _multipliers.Sum();

    /// <summary>Solves again with these constraints beside the earlier ones. False if they contradict each other.</summary>
    /// <param name="tolerance">How far a constraint may stay violated.</param>
    public bool Solve(IEnumerable<(double[] Normal, double Offset)> constraints, double shift, double tolerance)
    {
        _slack.RemoveRange(0, Math.Max(0, _slack.Count - (SlackPerActive * _active.Count)));
        _slack.AddRange(constraints);
        Restart(shift);
        for (int step = MaxVisits * (_slack.Count + _active.Count); step > 0 && _slack.Count > 0; step--)
        {
            ComputeContext.ThrowIfCancelled();
            List<double> violations = _slack.ConvertAll(entry => entry.Offset + shift - Spans.Dot(entry.Normal, Solution));
            int worst = violations.IndexOf(violations.Max());
            if (violations[worst] <= tolerance)
            {
                break;
            }

            (double[] Normal, double Offset) next = _slack[worst];
            _slack.RemoveAt(worst);
            if (!Activate(next, violations[worst]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>No y that meets the constraints without the shift is shorter: with y = Nλ, each has y·Nλ ≥ λ·Offsets.</summary>
    public double LowerBound()
    {
        double reach = _active.Select((entry, k) => _multipliers[k] * entry.Offset).Sum();
        double[] combination = new double[dimension];
        for (int k = 0; k < _active.Count; k++)
        {
            Spans.AddMultiple(_multipliers[k], _active[k].Normal, combination);
        }

        return reach > 0 ? reach / Math.Sqrt(Spans.Dot(combination, combination)) : 0;
    }

    /// <summary>Meets the active constraints exactly for a new shift, releasing each whose multiplier would be negative.</summary>
    private void Restart(double shift)
    {
        for (int released = 0; released >= 0;)
        {
            double[] w = new double[_active.Count];
            for (int i = 0; i < w.Length; i++)
            {
                w[i] = (_active[i].Offset + shift - Spans.Dot(w.AsSpan(0, i), _triangleColumns[i])) / _triangleColumns[i][i];
            }

            _multipliers.Clear();
            _multipliers.AddRange(BackSubstitute([.. w]));
            released = _multipliers.FindIndex(multiplier => multiplier < 0);
            if (released >= 0)
            {
                Release(released);
                continue;
            }

            Array.Clear(Solution);
            for (int i = 0; i < w.Length; i++)
            {
                Spans.AddMultiple(w[i], _basis[i], Solution);
            }
        }
    }

    /// <summary>Raises the constraint's multiplier until it is met, releasing each active one whose multiplier falls to zero.</summary>
    private bool Activate((double[] Normal, double Offset) constraint, double violation)
    {
        for (double multiplier = 0; ;)
        {
            (double[] along, double[] across) = Decompose(constraint.Normal);
            double[] rates = BackSubstitute([.. along]);
            double square = Spans.Dot(across, across), step = square > Dependent * Dependent ? violation / square : double.PositiveInfinity;
            int blocking = -1;
            for (int i = 0; i < rates.Length; i++)
            {
                (step, blocking) = rates[i] > 0 && _multipliers[i] / rates[i] < step ? (_multipliers[i] / rates[i], i) : (step, blocking);
            }

            if (!double.IsFinite(step))
            {
                return false;
            }

            Spans.AddMultiple(step, across, Solution);
            (violation, multiplier) = (Math.Max(violation - (step * square), 0), multiplier + step);
            for (int i = 0; i < rates.Length; i++)
            {
                _multipliers[i] = Math.Max(_multipliers[i] - (step * rates[i]), 0);
            }

            if (blocking < 0)
            {
                double length = Math.Sqrt(square);
                _active.Add(constraint);
                _multipliers.Add(multiplier);
                _basis.Add(Array.ConvertAll(across, entry => entry / length));
                _triangleColumns.Add([.. along, length]);
                return true;
            }

            Release(blocking);
        }
    }

    /// <summary>normal = Q·Along + Across, by Gram–Schmidt done twice.</summary>
    private (double[] Along, double[] Across) Decompose(double[] normal)
    {
        double[] along = new double[_basis.Count], across = [.. normal];
        for (int pass = 0; pass < 2; pass++)
        {
            for (int k = 0; k < along.Length; k++)
            {
                double part = Spans.Dot(_basis[k], across);
                Spans.AddMultiple(-part, _basis[k], across);
                along[k] += part;
            }
        }

        return (along, across);
    }

    /// <summary>Without that column, R has one entry below the diagonal in each later one, which rotations remove.</summary>
    private void Release(int position)
    {
        _slack.Add(_active[position]);
        _active.RemoveAt(position);
        _multipliers.RemoveAt(position);
        _triangleColumns.RemoveAt(position);
        for (int i = position; i < _active.Count; i++)
        {
            double length = double.Hypot(_triangleColumns[i][i], _triangleColumns[i][i + 1]);
            (double cosine, double sine) = (_triangleColumns[i][i] / length, _triangleColumns[i][i + 1] / length);
            for (int j = i; j < _active.Count; j++)
            {
                double[] column = _triangleColumns[j];
                (column[i], column[i + 1]) = ((cosine * column[i]) + (sine * column[i + 1]), (cosine * column[i + 1]) - (sine * column[i]));
            }

            Rotate(_basis[i], _basis[i + 1], cosine, sine);
        }

        _basis.RemoveAt(_active.Count);
    }

    private static void Rotate(double[] x, double[] y, double cosine, double sine)
    {
        for (int k = 0; k < x.Length; k++)
        {
            (x[k], y[k]) = ((cosine * x[k]) + (sine * y[k]), (cosine * y[k]) - (sine * x[k]));
        }
    }

    private double[] BackSubstitute(double[] x)
    {
        for (int i = x.Length - 1; i >= 0; i--)
        {
            x[i] /= _triangleColumns[i][i];
            Spans.AddMultiple(-x[i], _triangleColumns[i].AsSpan(0, i), x);
        }

        return x;
    }
}
