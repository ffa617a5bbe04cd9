using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats;

/// <summary>
/// scikit-rf's vector fits: S(s) = constants + s·proportionals + Σ residues/(s − pole), with one pole of each conjugate pair and
/// one row for each entry of S, in row-major order.
/// </summary>
internal static class VectorFit
{
    public static bool IsIn(Scope scope) => scope.Has("poles") && scope.Has("constants") && (scope.Has("residues") || scope.Has("zeros"));

    /// <summary>A real realization in which each input has its own copy of the poles.</summary>
    public static (Matrix A, Matrix B, Matrix C, Matrix? D, Matrix? E) Realize(Scope scope)
    {
        // Early versions of scikit-rf called the residues zeros.
        Matrix residues = Read(scope, scope.Has("residues") ? "residues" : "zeros");
        Complex[] poles = Read(scope, "poles").AsComplex().ComplexData.ToArray();
        Complex[] constants = Read(scope, "constants").Transpose().AsComplex().ComplexData.ToArray();
        int m = (int)Math.Sqrt(constants.Length);
        if (m == 0 || m * m != constants.Length || residues.Rows != m * m || residues.Columns != poles.Length)
        {
            throw ModelChecks.Invalid($"The fit has {poles.Length} poles, {constants.Length} constants and "
                + $"{residues.Rows} x {residues.Columns} residues. It needs a constant and a row of residues for each entry of a "
                + "square S, and a column for each pole.");
        }

        if (scope.Has("proportionals") && Read(scope, "proportionals").MaxAbs() > 0)
        {
            throw ModelChecks.Invalid("The fit's proportionals are not zero, so S grows without bound and cannot be passive. "
                + "Fit again with fit_proportional=False.");
        }

        long order = (long)m * poles.Sum(pole => pole.Imaginary == 0 ? 1 : 2);
        ModelChecks.RequireSize(order, m);
        if (poles.Any(pole => pole.Imaginary > 0 && poles.Contains(Complex.Conjugate(pole))))
        {
            throw ModelChecks.Invalid("The fit lists both poles of a conjugate pair. scikit-rf's layout has one of each pair.");
        }

        int n = (int)order;
        Matrix a = new(n, n), b = new(n, m), c = new(m, n, isComplex: true);
        for (int input = 0, state = 0; input < m; input++)
        {
            for (int k = 0; k < poles.Length; k++)
            {
                (double decay, double frequency) = (poles[k].Real, poles[k].Imaginary);
                Matrix residue = Matrix.BuildComplex(m, 1, (output, _) => residues.At((output * m) + input, k));
                bool isPair = frequency != 0;
                a.SetBlock(state, state, Matrix.FromRows(isPair ? [[decay, frequency], [-frequency, decay]] : [[decay]]));
                b.Set(state, input, isPair ? 2 : 1);
                c.SetBlock(0, state, isPair ? Matrix.Beside(residue.RealPart(), residue.ImaginaryPart()) : residue);
                state += isPair ? 2 : 1;
            }
        }

        return (a, b, c, Matrix.BuildComplex(m, m, (i, j) => constants[(i * m) + j]), null);
    }

    private static Matrix Read(Scope scope, string name)
    {
        Variable variable = scope.Resolve(name).Variable;
        return ModelChecks.Finite(variable.LongList?.Invoke() ?? variable.ReadMatrix(), name);
    }
}
