using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Margin;

/// <summary>The checks on a storage matrix X that the user supplies.</summary>
internal static class Storage
{
    /// <summary>What an X that was printed with eight digits may lack of being Hermitian, beside a unit diagonal.</summary>
    private const double Asymmetry = 1e-8;

    /// <summary>X, exactly Hermitian, and the lower triangular L with X = LLᴴ. A 1×1 matrix stands for that multiple of I.</summary>
    public static (Matrix X, Matrix Factor) Check(StateSpaceModel model, Matrix x)
    {
        ArgumentNullException.ThrowIfNull(x);
        int n = model.StateCount;
        if (!x.IsFinite())
        {
            throw Invalid("X has NaN or infinity. Every entry must be finite.");
        }

        x = (x is { Rows: 1, Columns: 1 } ? x.At(0, 0) * Matrix.Identity(n) : x).RealIfPossible();
        if (x.Rows != n || x.Columns != n)
        {
            throw Invalid($"X is {x.Rows} x {x.Columns}, but it must be {n} x {n}, as A is, or a number.");
        }

        double[] scales = [.. Enumerable.Range(0, n).Select(k => x.At(k, k) == 0 ? 1 : 1 / Math.Sqrt(x.At(k, k).Magnitude))];
        if ((x - x.Adjoint()).Scaled(scales, scales).MaxAbs() > Asymmetry)
        {
            throw Invalid("X is not Hermitian (symmetric), so it is no certificate.");
        }

        x = x.HermitianPart();
        return (x, Cholesky.Factor(x) ?? throw Invalid("X is not positive definite, so it is no certificate."));
    }

    /// <summary>The immittance to whose states a given X refers, with its E folded in.</summary>
    public static StateSpaceModel WithoutE(StateSpaceModel model) => Descriptor.Folded(Immittance.Require(model)) ?? throw Invalid(
        "E is singular, so some states are algebraic, and no X on all of them is a certificate.", Remedy.Normalize);

    public static PassivityException Invalid(string message, Remedy remedy = Remedy.None) =>
        new(PassivityError.InvalidStorageMatrix, message) { Remedy = remedy };
}
