using PassivityTools.Core.Numerics;
using PassivityTools.Core.Numerics.Managed;

namespace PassivityTools.Core.Margin;

/// <summary>The checks on a storage matrix X that the user supplies.</summary>
internal static class Storage
{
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
        if ((x - x.Adjoint()).Scaled(scales, scales).MaxAbs() > 1e-8)
        {
            throw Invalid("X is not Hermitian (symmetric), so it is no certificate.");
        }

        x = x.HermitianPart();
        return (x, Cholesky.Factor(x) ?? throw Invalid("X is not positive definite, so it is no certificate."));
    }

    public static PassivityException Invalid(string message) => new(PassivityError.InvalidStorageMatrix, message);
}
