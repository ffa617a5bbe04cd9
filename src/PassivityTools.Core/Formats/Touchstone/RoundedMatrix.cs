using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Formats.Touchstone;

/// <summary>
/// A matrix of a file, and what rounding may have done to it: to first order, each entry of the unrounded matrix is that of Value, plus
/// between −1 and 1 times that of FirstError, plus the same of SecondError. These are the errors of the two numbers of its pair.
/// </summary>
internal sealed record RoundedMatrix(Matrix Value, Matrix FirstError, Matrix SecondError)
{
    /// <summary>
    /// The most that is put down to digits. It covers a lossless part written with three decimals. Shorter numbers are more likely typed,
    /// and meant exactly, than rounded.
    /// </summary>
    public const double MaxResolution = 2e-3;

    /// <summary>The error, for each port, of computing S and its norm in double precision, here and in the file's program.</summary>
    private const double ArithmeticError = 16 * Precision.Epsilon;

    /// <summary>How far rounding can have raised ‖S‖₂, where a change Δ of this matrix changes S by left·Δ·right.</summary>
    /// <param name="sides">Null when S is this matrix.</param>
    public double Resolution(Matrix s, (Matrix Left, Matrix Right)? sides)
    {
        Matrix errors = FirstError.Magnitudes() + SecondError.Magnitudes();
        double bound = (sides is var (left, right) ? left.Magnitudes() * errors * right.Magnitudes() : errors).FrobeniusNorm();
        bound = bound < MaxResolution ? bound : MaxResolution;

        // Where the gain is above 1, a verdict hangs on this number, and it is worth a singular value decomposition.
        if (HasGain(s))
        {
            (Matrix u, _, Matrix v) = Svd.Of(s);
            (u, v) = (u.Column(0), v.Column(0));
            double firstOrder = sides is var (l, r) ? LargestChange(l.AdjointTimes(u), r * v) : LargestChange(u, v);
            double secondOrder = bound * bound;
            bound = firstOrder + secondOrder < bound ? firstOrder + secondOrder : bound;
        }

        return Math.Min(bound + (ArithmeticError * s.Rows), MaxResolution);
    }

    private static bool HasGain(Matrix s) =>
        s.FrobeniusNorm() > 1 && Cholesky.Factor((-s.AdjointTimes(s)).PlusIdentity(1)) is null;

    /// <summary>The largest Re(uᴴΔv). Since ‖S + Δ‖₂ ≥ Re uᴴ(S + Δ)v, no rounding explains a gain that is further above 1.</summary>
    private double LargestChange(Matrix u, Matrix v)
    {
        double sum = 0;
        for (int j = 0; j < Value.Columns; j++)
        {
            for (int i = 0; i < Value.Rows; i++)
            {
                Complex weight = Complex.Conjugate(u.At(i, 0)) * v.At(j, 0);
                sum += Math.Abs((weight * FirstError.At(i, j)).Real) + Math.Abs((weight * SecondError.At(i, j)).Real);
            }
        }

        return sum;
    }
}
