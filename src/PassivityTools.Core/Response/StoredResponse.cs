using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Response;

/// <summary>
/// T(z) straight from a model's matrices, with no reduced form in between. It is what the reduced form is checked against.
/// </summary>
internal static class StoredResponse
{
    /// <summary>T(z)·inputs by elimination in double-double: right however ill-conditioned the states, at O(n³). NaN at a pole.</summary>
    public static Matrix At(StateSpaceModel model, Extended z, Matrix? inputs = null)
    {
        int n = model.StateCount, m = model.PortCount;
        Matrix e = model.E ?? Matrix.Identity(n), right = Matrix.Stack(model.B, model.D);
        inputs ??= Matrix.Identity(m);
        Extended[][] driven = [.. Enumerable.Range(0, inputs.Columns).Select(k => ExtendedMatrix.Product(right, inputs.Column(k)))];
        double[] rows = ScaledSolver.Equilibrate(model.A.Magnitudes().Plus(z.Size, e.Magnitudes())).Rows;
        var system = new ExtendedMatrix(n + m, n + inputs.Columns, (i, j) => (i < n ? rows[i] : 1) * (
            j >= n ? driven[j - n][i] : i < n ? (z * e.At(i, j)) - model.A.At(i, j) : -model.C.At(i - n, j)));
        system.Eliminate(n);
        return system.Rounded(n, m, n, inputs.Columns);
    }

    /// <summary>
    /// T(z)·input by iterative refinement, which needs a solver for zE − A that is right to a few digits, and then costs O(n²).
    /// </summary>
    public static Matrix Times(StateSpaceModel model, Extended z, Matrix input, Func<Matrix, Matrix> solve)
    {
        (Matrix x, Matrix correction) = Solve(model, z, model.B * input, solve);
        Extended[] output = ExtendedMatrix.Product(Matrix.Beside(model.C, model.D), Matrix.Stack(x, input));
        return Matrix.BuildComplex(output.Length, 1, (i, _) => output[i].Rounded) + (model.C * correction);
    }

    /// <summary>The solver's (zE − A)⁻¹b, and the correction that its residual calls for.</summary>
    public static (Matrix X, Matrix Correction) Solve(StateSpaceModel model, Extended z, Matrix b, Func<Matrix, Matrix> solve)
    {
        Matrix x = solve(b);
        return (x, solve(ExtendedMatrix.Residual(b, z, model.E, model.A, x)));
    }
}
