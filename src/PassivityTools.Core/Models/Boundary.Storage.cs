namespace PassivityTools.Core.Models;

// The matrix inequality that certifies passivity, for X = I and a model without E.
internal readonly partial record struct Boundary
{
    /// <summary>
    /// W(I) for S = [A B; C D] with n states: [−Aᴴ − A, Cᴴ − B; C − Bᴴ, D + Dᴴ] on the axis, and
    /// [I Cᴴ; C D + Dᴴ] − [A B]ᴴ[A B] on the circle.
    /// </summary>
    public Matrix Dissipation(Matrix s, int n)
    {
        if (IsAxis)
        {
            return 2 * PortStructure.Signed(s, n).HermitianPart();
        }

        Matrix dynamics = s.RowRange(0, n), w = -dynamics.AdjointTimes(dynamics);
        for (int i = 0; i < n; i++)
        {
            w.Set(i, i, w.At(i, i) + 1);
        }

        for (int port = n; port < s.Rows; port++)
        {
            for (int j = 0; j < s.Columns; j++)
            {
                w.Set(port, j, w.At(port, j) + s.At(port, j));
                w.Set(j, port, w.At(j, port) + Complex.Conjugate(s.At(port, j)));
            }
        }

        return w;
    }

    /// <summary>The form of the inequality that is linear in the model: W(I) on the axis, and Ŵ(I) on the circle.</summary>
    public Matrix LinearDissipation(StateSpaceModel model)
    {
        Matrix identity = Matrix.Identity(model.StateCount);
        return IsAxis ? Dissipation(model.Stacked(), model.StateCount) : Matrix.FromBlocks(
            [identity, model.A, model.B],
            [model.A.Adjoint(), identity, model.C.Adjoint()],
            [model.B.Adjoint(), model.C, model.D + model.D.Adjoint()]);
    }

    /// <summary>The diagonal Dₛ for which the shift ξ lowers Dₛ·<see cref="LinearDissipation"/>·Dₛ by ξI.</summary>
    public double[] ShiftWeights(StateSpaceModel model) => IsAxis
        ? [.. Enumerable.Repeat(Math.Sqrt(0.5), model.StateCount + model.PortCount)]
        : [.. Enumerable.Repeat(1.0, 2 * model.StateCount), .. Enumerable.Repeat(Math.Sqrt(0.5), model.PortCount)];

    /// <summary>[E₁ E₂], where a change Δ of S adds E₁ΔE₂ᴴ and its adjoint to the linear form in the states Vx.</summary>
    public Matrix PerturbationMaps(Matrix v, Matrix inverse, int portCount)
    {
        Matrix ports = Matrix.Identity(portCount), dual = inverse.Adjoint();
        return IsAxis
            ? Matrix.FromBlocks([-v, null, dual, null], [null, ports, null, ports])
            : Matrix.FromBlocks([v, null, null, null], [null, null, dual, null], [null, ports, null, ports]);
    }

    /// <summary>The model with this skew or unitary A and this B for which W(I) = 0.</summary>
    public StateSpaceModel Lossless(StateSpaceModel model, Matrix a, Matrix b) => IsAxis
        ? model with { A = a, B = b, C = b.Adjoint(), D = new Matrix(b.Columns, b.Columns) }
        : model with { A = a, B = b, C = b.AdjointTimes(a), D = b.AdjointTimes(b) / 2 };
}
