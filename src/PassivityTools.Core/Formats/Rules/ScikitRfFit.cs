using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats.Rules;

/// <summary>
/// scikit-rf's vector fits: T(s) = constants + s·proportionals + Σ residues/(s − pole), with one pole of each conjugate pair and
/// one row for each entry of T, in row-major order. T is S, Y or Z, and the file does not say which.
/// </summary>
internal static class ScikitRfFit
{
    public static bool IsIn(Scope scope) => scope.Has("poles") && scope.Has("constants") && (scope.Has("residues") || scope.Has("zeros"));

    /// <summary>A real realization in which each input has its own copy of the poles.</summary>
    public static StoredSystem Read(Scope scope, bool isScattering)
    {
        // Early versions of scikit-rf called the residues zeros.
        Matrix residues = List(scope, scope.Has("residues") ? "residues" : "zeros");
        Complex[] poles = List(scope, "poles").AsComplex().ComplexData.ToArray();
        Complex[] constants = List(scope, "constants").Transpose().AsComplex().ComplexData.ToArray();
        int m = (int)Math.Sqrt(constants.Length);
        if (m == 0 || m * m != constants.Length || residues.Rows != m * m || residues.Columns != poles.Length)
        {
            throw ModelChecks.Invalid($"The fit has {poles.Length} poles, {constants.Length} constants and "
                + $"{residues.Rows} x {residues.Columns} residues. It needs a constant and a row of residues for each entry of a "
                + "square S, and a column for each pole.");
        }

        Complex[] slopes = scope.Has("proportionals") ? List(scope, "proportionals").Transpose().AsComplex().ComplexData.ToArray() : [];
        bool hasSlope = Array.Exists(slopes, slope => slope != 0);
        if (hasSlope && isScattering)
        {
            throw ModelChecks.Invalid(
                "The fit's proportionals are not zero, so as S it grows without bound and cannot be passive. "
                + "Fit S again with fit_proportional=False.",
                Remedy.StateImmittance);
        }

        if (hasSlope && slopes.Length != constants.Length)
        {
            throw ModelChecks.Invalid($"The fit has {constants.Length} constants, but {slopes.Length} proportionals.");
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

        return StoredSystem.Of(new SystemMatrices(a, b, c.RealIfPossible(), Square(constants)), hasSlope ? Square(slopes) : null);

        Matrix Square(Complex[] byRows) => Matrix.BuildComplex(m, m, (i, j) => byRows[(i * m) + j]).RealIfPossible();
    }

    private static Matrix List(Scope scope, string name) => ModelChecks.Finite(scope.Resolve(name).Variable.ReadList(), name);
}
