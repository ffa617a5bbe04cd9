using System.Runtime.InteropServices;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Fitting;

/// <summary>
/// Moves the poles of a fit. A step finds the scalar σ = 1 + Qδ, with mean real part 1, for which σ·f is closest to a function on the
/// present poles for every response f; the zeros of σ are the new poles. With f the data, this is Gustavsen's relaxed vector fitting,
/// which finds poles from afar. With f the present fit it is a Gauss–Newton step, which ends at a true minimum of the error.
/// The numerators are eliminated, so a step costs one product of the size of the basis for each response.
/// </summary>
internal static class Relocation
{
    private const int MaxVectorFittingSteps = 8, RefiningTrials = 2;

    /// <summary>A step that lowers the error by less than this share makes no progress.</summary>
    private const double LeastProgress = 0.01;

    /// <summary>A response whose norm is below this share of the residual's has no say in the poles.</summary>
    private const double NegligibleResponse = 0.05;

    /// <summary>The least width of a pole, over the spacing of the samples near it. The data cannot tell a narrower one from it.</summary>
    private const double LeastWidthOverSpacing = 1e-6;

    /// <summary>The least damping ratio. It keeps a pole well clear of the axis, as the verdict measures that.</summary>
    private const double LeastDampingRatio = 1e-8;

    /// <summary>In units of the top frequency. A pole farther out acts in the band just as one here does.</summary>
    private const double FarthestPole = 1e3;

    /// <summary>
    /// The best fit that vector fitting meets, briefly polished. Its error does not always fall, so one idle step is allowed.
    /// </summary>
    public static PoleFit Refine(PoleFit start)
    {
        PoleFit fit = start, best = start;
        for (int step = 0, idle = 0; step < MaxVectorFittingSteps && idle < 2 && start.Poles.Count > 0; step++)
        {
            fit = Step(fit, NormalEquations(fit, fit.Samples.Responses), 0) ?? fit;
            idle += fit.Error < (1 - LeastProgress) * best.Error ? 0 : 1;
            best = fit.Error < best.Error ? fit : best;
        }

        return Polish(best, RefiningTrials);
    }

    /// <summary>Gauss–Newton steps with Levenberg's damping, each of which lowers the error.</summary>
    public static PoleFit Polish(PoleFit fit, int trials)
    {
        // Damping of the order of the squared error holds back only the moves that the data barely determines.
        double damping = 1;
        (Matrix, Matrix)? equations = null;
        for (int trial = 0; trial < trials && fit.Poles.Count > 0; trial++)
        {
            equations ??= NormalEquations(fit, fit.Samples.Responses - fit.Residual);
            PoleFit? next = Step(fit, equations.Value, damping * Math.Pow(fit.Error * fit.Samples.PortCount, 2));
            if (next is null || next.Error >= fit.Error)
            {
                damping *= 8;
                continue;
            }

            if (next.Error > (1 - (LeastProgress / 10)) * fit.Error)
            {
                return next;
            }

            (fit, equations, damping) = (next, null, damping / 3);
        }

        return fit;
    }

    /// <summary>The pole reflected into the left half plane, and brought within the limits above.</summary>
    public static Complex Admissible(Complex pole, Samples samples)
    {
        pole *= Math.Min(1, FarthestPole / pole.Magnitude);
        double leastWidth = Math.Max(LeastWidthOverSpacing * samples.SpacingAt(pole.Imaginary), LeastDampingRatio * pole.Imaginary);
        return new Complex(-Math.Max(Math.Abs(pole.Real), leastWidth), pole.Imaginary);
    }

    /// <summary>
    /// For Σ‖residual + (I − QQᵀ)·f·Qδ‖². The gradient comes from the residual, so rounding in the matrix moves no fixed point.
    /// </summary>
    private static (Matrix Gram, Matrix Gradient) NormalEquations(PoleFit fit, Matrix responses)
    {
        Samples samples = fit.Samples;
        double negligible = NegligibleResponse * fit.Residual.FrobeniusNorm();
        Matrix q = fit.Q, gram = new(q.Columns, q.Columns), weighted = new(q.Rows, q.Columns), correlation = new(q.Rows, 1);
        double[] power = new double[q.Rows];
        for (int e = 0; e < Math.Max(1, samples.ResponseNorms.Count(norm => norm > negligible)); e++)
        {
            Span<Complex> f = AsComplex(responses, e), residual = AsComplex(fit.Residual, e), sum = AsComplex(correlation, 0);
            for (int k = 0; k < f.Length; k++)
            {
                sum[k] += Complex.Conjugate(f[k]) * residual[k];
                power[2 * k] = power[(2 * k) + 1] += (f[k].Real * f[k].Real) + (f[k].Imaginary * f[k].Imaginary);
            }

            for (int j = 0; j < q.Columns; j++)
            {
                Span<Complex> source = AsComplex(q, j), target = AsComplex(weighted, j);
                for (int k = 0; k < f.Length; k++)
                {
                    target[k] = f[k] * source[k];
                }
            }

            Matrix within = q.AdjointTimes(weighted);
            gram.Add(-1, within.AdjointTimes(within));
        }

        gram.Add(1, q.AdjointTimes(q.Scaled(power, null)));

        // The first column of Q is the constant, and leaving it out fixes the mean of σ.
        int n = fit.Poles.Count;
        return (gram.Block(1, n, 1, n), q.AdjointTimes(correlation).RowRange(1, n));
    }

    /// <summary>Null if σ has no finite zeros to offer.</summary>
    private static PoleFit? Step(PoleFit fit, (Matrix Gram, Matrix Gradient) equations, double damping)
    {
        double meanPower = Math.Pow(fit.Samples.ResponseNorms[0], 2) / fit.Samples.Count;
        var solver = new Lu(equations.Gram.PlusIdentity(damping + (4 * Precision.Epsilon * meanPower)));
        Matrix sigma = Triangular.SolveUpper(fit.R, Matrix.Stack(new Matrix(1, 1), -solver.Solve(equations.Gradient)));
        sigma.Data[0] += 1;
        if (!(sigma.MaxAbs() * Precision.Epsilon < Math.Abs(sigma.Data[0])))
        {
            return null;
        }

        IEnumerable<Complex> zeros = fit.Poles.Zeros(sigma).Where(zero => zero.Imaginary >= 0);
        return new PoleFit(fit.Samples, new PoleSet(zeros.Select(zero => Admissible(zero, fit.Samples))));
    }

    private static Span<Complex> AsComplex(Matrix matrix, int column) => MemoryMarshal.Cast<double, Complex>(matrix.ColumnData(column));
}
