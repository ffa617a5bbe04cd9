using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Conversions;

internal static class ZeroOrderHold
{
    /// <summary>The matrices that give a continuous model's response, at the samples, to an input held between them.</summary>
    public static StateSpaceModel Of(StateSpaceModel given, double sampleTime)
    {
        StateSpaceModel model = Descriptor.Folded(given) ?? WithoutAlgebraicStates(given);
        int n = model.StateCount, m = model.PortCount;
        double[] scales = Balancing.Scales(model.A), inverses = Array.ConvertAll(scales, scale => 1 / scale);
        Matrix a = sampleTime * model.A.Scaled(inverses, scales), b = model.B.Scaled(inverses, null);
        double size = b.MaxAbs() > 0 ? b.OneNorm() : 1;

        // exp([A B; 0 0]·Ts) = [A_d B_d; 0 I], and B_d is linear in B.
        Matrix exponential = Exponential(Matrix.FromBlocks([a, b / size], [null, new Matrix(m, m)]));
        return model with
        {
            A = exponential.Block(0, n, 0, n).Scaled(scales, inverses),
            B = size * sampleTime * exponential.Block(0, n, n, m).Scaled(scales, null),
        };
    }

    private static StateSpaceModel WithoutAlgebraicStates(StateSpaceModel model) =>
        DescriptorElimination.Of(model) is { Polynomial: [] } form ? form.Model : throw ModelChecks.Invalid(
            "E is singular with index 2 or more: the model differentiates its input, so a held input has no response.", Remedy.UseTustin);

    /// <summary>Scaling and squaring, with the Padé approximant of degree 8, which is exact to rounding at norms up to 1.</summary>
    private static Matrix Exponential(Matrix matrix)
    {
        const int Degree = 8;
        int halvings = Math.ILogB(Math.Min(matrix.OneNorm(), double.MaxValue) + 0.5) + 1;
        Matrix x = Math.ScaleB(1, -halvings) * matrix, term = Matrix.Identity(x.Rows), even = term, odd = new(x.Rows, x.Rows);
        for (int k = 1; k <= Degree; k++)
        {
            term = (Degree - k + 1.0) / (k * ((2 * Degree) - k + 1)) * (term * x);
            (even, odd) = k % 2 == 0 ? (even + term, odd) : (even, odd + term);
        }

        // Squaring exp − I, not exp, keeps the digits of slow modes beside fast ones.
        Matrix change = new Lu(even - odd).Solve(2 * odd);
        for (int k = 0; k < halvings; k++)
        {
            ComputeContext.ThrowIfCancelled();
            change = (change * change).Plus(2, change);
        }

        return change.PlusIdentity(1);
    }
}
