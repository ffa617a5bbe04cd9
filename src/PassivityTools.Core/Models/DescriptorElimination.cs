using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Models;

/// <summary>
/// Takes the E out of a model, whatever its rank and the index of the pencil.
/// <para>Method: row operations on the equations 0 = −sEx + Ax + B(s)u and y = Cx + D(s)u. Elimination in E leaves some equations
/// algebraic. Each of those is solved for one state, which is then substituted in the others, and may bring in a derivative of u. That
/// repeats until E is invertible (Luenberger's shuffle algorithm).</para>
/// <para>Accuracy: the arithmetic is double-double. Each entry carries the size of the terms that made it, and counts as zero below
/// <see cref="RankThreshold"/> of that size, so no decision depends on units.</para>
/// <para>Cost: O(n³) for dense matrices, and far less for sparse ones. Failure: InvalidModel if sE − A is singular for every s.</para>
/// </summary>
internal sealed class DescriptorElimination
{
    private readonly int _n, _inputs;
    private readonly double _threshold, _rate;

    /// <summary>The units of the states, by which pivots are compared.</summary>
    private readonly double[] _scales;
    private readonly List<Equation> _equations, _outputs;
    private readonly List<int> _states;

    private DescriptorElimination(StateSpaceModel model)
    {
        (_n, _inputs, _threshold) = (model.StateCount, model.B.Columns, RankThreshold(model.StateCount));
        (_scales, _rate) = Descriptor.Units(model);
        _equations =
            [.. Enumerable.Range(0, _n).Select(i => new Equation(Term.Row(model.E!, i), Term.Row(model.A, i), [Term.Row(model.B, i)]))];
        _outputs = [.. Enumerable.Range(0, _inputs).Select(i => new Equation(new Term[_n], Term.Row(model.C, i), [Term.Row(model.D, i)]))];
        _states = [.. Enumerable.Range(0, _n)];
    }

    /// <summary>A sum this small against its terms is what rounding has left of zero. It grows with the length of the sums.</summary>
    public static double RankThreshold(int order) => Precision.FewRoundings * Math.Max(order, 100);

    public static ExplicitForm Of(StateSpaceModel model) => new DescriptorElimination(model).Run(model);

    /// <summary>
    /// The L and R for which R(sI − A)⁻¹L is the strictly proper part of (sE − A)⁻¹, with the A that <see cref="Of"/> gives.
    /// </summary>
    public static (Matrix L, Matrix R) Projectors(StateSpaceModel model)
    {
        Matrix identity = Matrix.Identity(model.StateCount);
        StateSpaceModel resolvent = Of(model with { B = identity, C = identity, D = 0 * identity }).Model;
        return (resolvent.B, resolvent.C);
    }

    public static PassivityException SingularPencil() => ModelChecks.Invalid(
        "sE - A is singular for every s, so the model has no transfer function. "
        + "Look in E and A for a state that no equation fixes, such as a floating node.");

    private ExplicitForm Run(StateSpaceModel model)
    {
        // Each pass but the last removes a state.
        List<(Equation Row, int State)> pivots = Triangularize();
        while (pivots.Count < _states.Count)
        {
            if (!model.IsContinuous)
            {
                throw Descriptor.SingularDiscrete();
            }

            Substitute([.. _equations.Except(pivots.Select(pivot => pivot.Row))]);
            pivots = Triangularize();
        }

        List<Equation> rows = [.. Solved(pivots), .. _outputs];
        RemoveDerivatives(rows);
        return Assembled(model, rows);
    }

    /// <summary>Gaussian elimination in E with rook pivoting. In the rows that it leaves without a pivot, E is zero.</summary>
    private List<(Equation Row, int State)> Triangularize()
    {
        double[] rowSizes = [.. _equations.Select(row => _states.Select(j => row.E[j].Size * _scales[j]).Append(double.Epsilon).Max())];
        List<int> rest = [.. Enumerable.Range(0, _equations.Count)];
        List<(Equation, int)> pivots = [];
        while (rest.Count > 0)
        {
            ComputeContext.Progress("Eliminating E", 1 - ((double)rest.Count / _equations.Count));
            (int row, int state, double weight) = (rest[0], -1, 0);
            for (bool hasMoved = true; hasMoved;)
            {
                hasMoved = false;
                _states.ForEach(j => Try(row, j));
                rest.ForEach(i => Try(i, state));

                void Try(int i, int j)
                {
                    if (j >= 0 && Significant(_equations[i].E[j]) * _scales[j] / rowSizes[i] is var other && other > weight)
                    {
                        (row, state, weight, hasMoved) = (i, j, other, true);
                    }
                }
            }

            rest.Remove(row);
            Equation pivot = _equations[row];
            if (state < 0)
            {
                Array.Clear(pivot.E);
                continue;
            }

            pivots.Add((pivot, state));
            rest.ForEach(i => _equations[i].Eliminate(pivot, each => each.E, state));
        }

        return pivots;
    }

    /// <summary>
    /// Solves each algebraic equation for a state. One whose derivative occurs nowhere is best, since E then stays as it is.
    /// </summary>
    private void Substitute(List<Equation> constraints)
    {
        bool[] isAlgebraic = [.. Enumerable.Range(0, _n).Select(j => _equations.TrueForAll(row => row.E[j].Size == 0))];
        foreach (Equation constraint in constraints)
        {
            ComputeContext.Progress("Eliminating the algebraic states");
            int state = _states.Where(j => Significant(constraint.A[j]) > 0).DefaultIfEmpty(-1)
                .MaxBy(j => j < 0 ? default : (isAlgebraic[j], constraint.A[j].Value.Size * _scales[j]));
            if (state < 0)
            {
                throw SingularPencil();
            }

            _equations.Remove(constraint);
            _states.Remove(state);
            foreach (Equation row in _equations.Concat(_outputs))
            {
                row.Eliminate(constraint, each => each.A, state);
                row.EliminateDerivative(constraint, state);
            }
        }
    }

    /// <summary>Back substitution, which leaves E = I: an equation for each state, in the order of the states.</summary>
    private static IEnumerable<Equation> Solved(List<(Equation Row, int State)> pivots)
    {
        for (int k = pivots.Count - 1; k >= 0; k--)
        {
            ComputeContext.ThrowIfCancelled();
            (Equation pivot, int state) = pivots[k];
            pivots.Take(k).ToList().ForEach(above => above.Row.Eliminate(pivot, each => each.E, state));
            pivot.DivideBy(pivot.E[state]);
        }

        return pivots.OrderBy(pivot => pivot.State).Select(pivot => pivot.Row);
    }

    /// <summary>
    /// (sI − A)⁻¹s^k·B = s^(k−1)·B + (sI − A)⁻¹s^(k−1)·AB, so each power of s in B(s) passes to D(s) and to the power below.
    /// </summary>
    private void RemoveDerivatives(List<Equation> rows)
    {
        int degree = rows.Max(row => (int?)row.B.Count - 1) ?? 0;
        rows.ForEach(row => row.Power(degree));
        for (int k = degree; k > 0; k--)
        {
            foreach (Equation row in rows)
            {
                ComputeContext.ThrowIfCancelled();
                for (int j = 0; j < _states.Count; j++)
                {
                    Term.Subtract(row.B[k - 1], -row.A[_states[j]], rows[j].B[k]);
                }
            }
        }
    }

    private ExplicitForm Assembled(StateSpaceModel model, List<Equation> rows)
    {
        int n = _states.Count, m = _inputs, powers = _outputs.Max(row => (int?)row.B.Count - 1) ?? 0;
        Term Entry(int i, int j) => j < n ? rows[i].A[_states[j]] : rows[i].B[0][j - n];
        StateSpaceModel Split(Matrix s) =>
            model with { A = s.Block(0, n, 0, n), B = s.Block(0, n, n, m), C = s.Block(n, m, 0, n), D = s.Block(n, m, n, m), E = null };
        Matrix Coefficient(int k, Func<Term, Complex> part) =>
            Matrix.BuildComplex(m, m, (i, j) => part(_outputs[i].B[k + 1][j])).RealIfPossible();

        // In a model of integrators alone, all of A is what rounding has left of zero, and no other pole would give it a scale.
        double noise = _threshold * _rate;
        bool isZero = Enumerable.Range(0, n).All(i => Enumerable.Range(0, n).All(j =>
            Significant(Entry(i, j)) == 0 && Math.Sqrt(Entry(i, j).Value.Size * Entry(j, i).Value.Size) <= noise));
        var exact = new ExtendedMatrix(n + m, n + m, (i, j) => isZero && i < n && j < n ? 0 : Entry(i, j).Value);
        Matrix[] polynomial =
            [.. Enumerable.Range(0, powers).Select(k => Coefficient(k, term => Significant(term) > 0 ? term.Value.Rounded : 0))];
        powers = Array.FindLastIndex(polynomial, coefficient => coefficient.MaxAbs() > 0) + 1;
        return new ExplicitForm(
            exact,
            Split(exact.Rounded(0, n + m, 0, n + m)),
            Split(Matrix.Build(n + m, n + m, (i, j) => Entry(i, j).Size)),
            polynomial[..powers],
            [.. Enumerable.Range(0, powers).Select(k => Coefficient(k, term => term.Size))]);
    }

    private double Significant(in Term term) => term.Value.Size > _threshold * term.Size ? term.Value.Size : 0;
}
