namespace PassivityTools.Core.Models;

/// <summary>
/// One row of 0 = −sEx + Ax + B(s)u, which <see cref="DescriptorElimination"/> changes in place. B has a list of entries for each power of
/// s.
/// </summary>
internal sealed record Equation(Term[] E, Term[] A, List<Term[]> B)
{
    public Term[] Power(int k)
    {
        while (B.Count <= k)
        {
            B.Add(new Term[B[0].Length]);
        }

        return B[k];
    }

    /// <summary>Subtracts the multiple of the pivot row that clears one entry of E or A.</summary>
    public void Eliminate(Equation pivot, Func<Equation, Term[]> part, int state)
    {
        if (part(this)[state].Size > 0)
        {
            Term factor = part(this)[state] / part(pivot)[state];
            Term.Subtract(E, factor, pivot.E);
            Term.Subtract(A, factor, pivot.A);
            for (int k = 0; k < pivot.B.Count; k++)
            {
                Term.Subtract(Power(k), factor, pivot.B[k]);
            }

            part(this)[state] = default;
        }
    }

    /// <summary>Adds the multiple of the constraint's derivative that clears one entry of E.</summary>
    public void EliminateDerivative(Equation constraint, int state)
    {
        if (E[state].Size > 0)
        {
            Term factor = E[state] / constraint.A[state];
            Term.Subtract(E, factor, constraint.A);
            for (int k = 0; k < constraint.B.Count; k++)
            {
                Term.Subtract(Power(k + 1), -factor, constraint.B[k]);
            }

            E[state] = default;
        }
    }

    public void DivideBy(Term pivot)
    {
        foreach (Term[] part in B.Append(E).Append(A))
        {
            for (int j = 0; j < part.Length; j++)
            {
                part[j] = part[j].Size > 0 ? part[j] / pivot : default;
            }
        }
    }
}
