namespace PassivityTools.Core.Numerics;

/// <summary>
/// Minimizes ‖x‖ under nₖᵀx ≥ bₖ, by the dual active-set method of Goldfarb and Idnani. It keeps a QR factorization of the active normals,
/// so it resolves angles down to ε between them, where a method on their Gram matrix stops near √ε. The cuts of a
/// companion form need that. A step costs one pass over the normals, and each solve starts from the active set of the last.
/// </summary>
internal sealed class LeastDistanceProgram
{
    /// <summary>An inequality's normal this near the span of the active ones lies in it, but for rounding.</summary>
    private const double DependentInequality = 50 * Precision.Epsilon;

    /// <summary>Equalities come in redundant sets, whose normals carry the errors of eigenvectors.</summary>
    private const double DependentOnEqualities = 1e-9;

    private readonly Matrix _normals;
    private readonly int _activeEqualities;
    private readonly List<int> _active = [];
    private readonly List<double[]> _q = [];
    private readonly List<double[]> _r = [];

    /// <param name="normals">Real columns, of unit length or zero.</param>
    /// <param name="isEquality">Which constraints must hold with equality.</param>
    public LeastDistanceProgram(Matrix normals, bool[] isEquality)
    {
        (_normals, Multipliers) = (normals, new double[isEquality.Length]);
        foreach (int k in Enumerable.Range(0, isEquality.Length).Where(k => isEquality[k]))
        {
            if (Orthogonalize(k) is { Length: > DependentOnEqualities } part)
            {
                Activate(k, part);
            }
        }

        _activeEqualities = _active.Count;
        FreeLengths = [.. Enumerable.Range(0, isEquality.Length)
            .Select(k => Orthogonalize(k).Length is > DependentOnEqualities and var length ? length : 0)];
    }

    /// <summary>
    /// The length of each normal outside the span of the equalities. A constraint with none cannot be met, and is ignored.
    /// </summary>
    public double[] FreeLengths { get; }

    /// <summary>The λ of the last solve, with x = Σ λₖnₖ.</summary>
    public double[] Multipliers { get; private set; }

    /// <summary>Null if the constraints contradict each other.</summary>
    public double[]? Solve(double[] bounds)
    {
        double[] x = Restart(bounds);
        for (int step = 0; step < 10 * bounds.Length && MostViolated(x, bounds) is >= 0 and int next; step++)
        {
            ComputeContext.ThrowIfCancelled();
            if (!Enforce(next, x, bounds[next]))
            {
                return null;
            }
        }

        return x;
    }

    /// <summary>The minimum over the active set, from which constraints are dropped until no multiplier is negative.</summary>
    private double[] Restart(double[] bounds)
    {
        while (true)
        {
            double[] y = new double[_active.Count], x = new double[_normals.Rows];
            for (int i = 0; i < y.Length; i++)
            {
                y[i] = (bounds[_active[i]] - Spans.Dot(y.AsSpan(0, i), _r[i])) / _r[i][i];
                Spans.AddMultiple(y[i], _q[i], x);
            }

            double[] multipliers = BackSubstitute(y);
            if (Array.FindLastIndex(multipliers, multiplier => multiplier < 0) is var negative && negative < _activeEqualities)
            {
                Multipliers = new double[bounds.Length];
                AddToMultipliers(1, multipliers);
                return x;
            }

            Deactivate(negative);
        }
    }

    private int MostViolated(double[] x, double[] bounds)
    {
        (int worst, double depth) = (-1, 4 * Precision.Epsilon * Math.Sqrt(Spans.Dot(x, x)));
        for (int k = 0; k < bounds.Length; k++)
        {
            double violation = Multipliers[k] == 0 && FreeLengths[k] > 0 ? bounds[k] - Spans.Dot(x, _normals.ColumnData(k)) : 0;
            (worst, depth) = violation > depth ? (k, violation) : (worst, depth);
        }

        return worst;
    }

    /// <summary>
    /// Raises one multiplier until its constraint holds, and drops each active one whose multiplier reaches zero on the way.
    /// </summary>
    private bool Enforce(int k, double[] x, double bound)
    {
        while (true)
        {
            Projection part = Orthogonalize(k);
            double[] shares = BackSubstitute([.. part.Coordinates]);
            double violation = Math.Max(0, bound - Spans.Dot(x, _normals.ColumnData(k)));
            bool isIndependent = part.Length > DependentInequality;
            (double step, int blocking) = (isIndependent ? violation / (part.Length * part.Length) : double.PositiveInfinity, -1);
            for (int i = _activeEqualities; i < shares.Length; i++)
            {
                double reach = shares[i] > 0 ? Math.Max(0, Multipliers[_active[i]]) / shares[i] : double.PositiveInfinity;
                (step, blocking) = reach < step ? (reach, i) : (step, blocking);
            }

            if (!double.IsFinite(step))
            {
                return false;
            }

            Spans.AddMultiple(isIndependent ? step : 0, part.Remainder, x);
            AddToMultipliers(-step, shares);
            Multipliers[k] += step;
            if (blocking < 0)
            {
                Activate(k, part);
                return true;
            }

            Multipliers[_active[blocking]] = 0;
            Deactivate(blocking);
        }
    }

    /// <summary>Gram–Schmidt against the active normals, repeated when the first pass has cancelled most of the vector.</summary>
    private Projection Orthogonalize(int k)
    {
        double[] remainder = _normals.ColumnData(k).ToArray(), coordinates = new double[_q.Count];
        for (int pass = 0; pass < 2 && (pass == 0 || Spans.Dot(remainder, remainder) < 0.25); pass++)
        {
            for (int i = 0; i < _q.Count; i++)
            {
                double coordinate = Spans.Dot(remainder, _q[i]);
                Spans.AddMultiple(-coordinate, _q[i], remainder);
                coordinates[i] += coordinate;
            }
        }

        return new Projection(coordinates, remainder, Math.Sqrt(Spans.Dot(remainder, remainder)));
    }

    private void Activate(int k, Projection part)
    {
        double[] direction = new double[part.Remainder.Length];
        Spans.AddMultiple(1 / part.Length, part.Remainder, direction);
        _active.Add(k);
        _q.Add(direction);
        _r.Add([.. part.Coordinates, part.Length]);
    }

    /// <summary>Without that column R has one entry below the diagonal in each later column, which rotations remove.</summary>
    private void Deactivate(int position)
    {
        _active.RemoveAt(position);
        _r.RemoveAt(position);
        for (int i = position; i < _r.Count; i++)
        {
            double length = double.Hypot(_r[i][i], _r[i][i + 1]), cosine = _r[i][i] / length, sine = _r[i][i + 1] / length;
            for (int j = i; j < _r.Count; j++)
            {
                Rotate(ref _r[j][i], ref _r[j][i + 1], cosine, sine);
            }

            (double[] first, double[] second) = (_q[i], _q[i + 1]);
            for (int j = 0; j < first.Length; j++)
            {
                Rotate(ref first[j], ref second[j], cosine, sine);
            }
        }

        _q.RemoveAt(_q.Count - 1);
    }

    private static void Rotate(ref double x, ref double y, double cosine, double sine) =>
        (x, y) = ((cosine * x) + (sine * y), (cosine * y) - (sine * x));

    /// <summary>R⁻¹y, in place.</summary>
    private double[] BackSubstitute(double[] y)
    {
        for (int i = y.Length - 1; i >= 0; i--)
        {
            y[i] /= _r[i][i];
            Spans.AddMultiple(-y[i], _r[i].AsSpan(0, i), y);
        }

        return y;
    }

    private void AddToMultipliers(double factor, double[] ofActive)
    {
        for (int i = 0; i < ofActive.Length; i++)
        {
            Multipliers[_active[i]] += factor * ofActive[i];
        }
    }

    private sealed record Projection(double[] Coordinates, double[] Remainder, double Length);
}
