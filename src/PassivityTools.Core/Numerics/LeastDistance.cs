namespace PassivityTools.Core.Numerics;

/// <summary>Normal·x ≥ Bound, or = Bound, with a normal of unit length. Its owner may move the bound between solves.</summary>
internal class LinearConstraint(double[] normal)
{
    public double[] Normal => normal;

    public double Bound { get; set; }

    /// <summary>The λ of the last solve, with x = Σ λₖnₖ.</summary>
    public double Multiplier { get; set; }

    public bool IsActive { get; set; }

    public double Violation(double[] x) => Bound - Spans.Dot(x, normal);
}

/// <summary>
/// Minimizes ‖x‖ under linear constraints, by the dual active-set method of Goldfarb and Idnani. It keeps a QR factorization of the active
/// normals, so it resolves angles down to ε between them, where a method on their Gram matrix stops near √ε. The cuts of a companion form
/// or of far-apart time scales need that. A step costs one pass over the normals, and each solve starts from the active set of the last.
/// </summary>
internal sealed class LeastDistance(int dimension)
{
    /// <summary>A normal this near the span of the active ones lies in it, but for rounding.</summary>
    private const double Dependent = 50 * Precision.Epsilon;

    /// <summary>A constraint is taken up at most this many times in one solve, on average. Without rounding it could not cycle.</summary>
    private const int MaxVisits = 10;

    private readonly UpdatableQr _factors = new();

    /// <summary>In the order of the factorization, the equalities first.</summary>
    private readonly List<LinearConstraint> _active = [];
    private int _equalities;

    public double[] Solution { get; } = new double[dimension];

    public IReadOnlyList<LinearConstraint> Active => _active;

    /// <summary>The length of a normal outside the span of the active ones.</summary>
    public double FreeLength(LinearConstraint constraint) => _factors.Decompose(constraint.Normal).Distance;

    /// <summary>Before the first solve: makes a constraint hold with equality, unless its free length is no more than this.</summary>
    public void AddEquality(LinearConstraint constraint, double redundant)
    {
        if (_factors.Decompose(constraint.Normal) is var parts && parts.Distance > redundant)
        {
            Activate(constraint, parts);
            _equalities++;
        }
    }

    /// <summary>False if the constraints contradict each other.</summary>
    /// <param name="inequalities">They include those that are active.</param>
    /// <param name="tolerance">How far one may stay violated, if that is more than rounding.</param>
    public bool Solve(IReadOnlyList<LinearConstraint> inequalities, double tolerance = 0)
    {
        Restart(inequalities);
        for (int step = 0; step < MaxVisits * inequalities.Count && WorstViolated(inequalities, tolerance) is { } next; step++)
        {
            ComputeContext.ThrowIfCancelled();
            if (!Enforce(next))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The minimum over the active set, from which constraints are released until no multiplier is negative.</summary>
    private void Restart(IReadOnlyList<LinearConstraint> inequalities)
    {
        foreach (LinearConstraint constraint in inequalities)
        {
            constraint.Multiplier = 0;
        }

        while (true)
        {
            double[] multipliers = _factors.Shortest([.. _active.Select(constraint => constraint.Bound)], Solution);
            if (Array.FindLastIndex(multipliers, multiplier => multiplier < 0) is var negative && negative < _equalities)
            {
                for (int i = 0; i < multipliers.Length; i++)
                {
                    _active[i].Multiplier = multipliers[i];
                }

                return;
            }

            Release(negative);
        }
    }

    private LinearConstraint? WorstViolated(IReadOnlyList<LinearConstraint> inequalities, double tolerance)
    {
        LinearConstraint? worst = null;
        double depth = Math.Max(tolerance, 4 * Precision.Epsilon * Math.Sqrt(Spans.Dot(Solution, Solution)));
        foreach (LinearConstraint constraint in inequalities)
        {
            double violation = constraint.IsActive ? 0 : constraint.Violation(Solution);
            (worst, depth) = violation > depth ? (constraint, violation) : (worst, depth);
        }

        return worst;
    }

    /// <summary>Raises a constraint's multiplier until it holds, and releases each active one whose multiplier falls to zero.</summary>
    private bool Enforce(LinearConstraint constraint)
    {
        while (true)
        {
            UpdatableQr.Parts parts = _factors.Decompose(constraint.Normal);
            double[] rates = _factors.Coefficients(parts.Along);
            double violation = Math.Max(0, constraint.Violation(Solution));
            bool isIndependent = parts.Distance > Dependent;
            (double step, int blocking) = (isIndependent ? violation / (parts.Distance * parts.Distance) : double.PositiveInfinity, -1);
            for (int i = _equalities; i < rates.Length; i++)
            {
                double reach = rates[i] > 0 ? _active[i].Multiplier / rates[i] : double.PositiveInfinity;
                (step, blocking) = reach < step ? (reach, i) : (step, blocking);
            }

            if (!double.IsFinite(step))
            {
                return false;
            }

            Spans.AddMultiple(isIndependent ? step : 0, parts.Across, Solution);
            constraint.Multiplier += step;
            for (int i = 0; i < rates.Length; i++)
            {
                double lowered = _active[i].Multiplier - (step * rates[i]);
                _active[i].Multiplier = i < _equalities ? lowered : Math.Max(0, lowered);
            }

            if (blocking < 0)
            {
                Activate(constraint, parts);
                return true;
            }

            Release(blocking);
        }
    }

    private void Activate(LinearConstraint constraint, UpdatableQr.Parts parts)
    {
        constraint.IsActive = true;
        _active.Add(constraint);
        _factors.Append(parts);
    }

    private void Release(int position)
    {
        (_active[position].IsActive, _active[position].Multiplier) = (false, 0);
        _active.RemoveAt(position);
        _factors.RemoveAt(position);
    }
}
