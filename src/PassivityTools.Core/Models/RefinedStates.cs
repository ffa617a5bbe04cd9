using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Models;

/// <summary>
/// The stored model in good states. They are changed in double-double and only then rounded, so each pole and each entry keeps its own
/// relative accuracy. The first change is to Schur form. Where the terms of T still cancel, a triangular change makes the states'
/// responses orthogonal to each other, as in Takenaka and Malmquist's basis, and then no term is much larger than T.
/// </summary>
/// <param name="Model">A is triangular, but for the 2×2 blocks of a real model.</param>
/// <param name="Forth">Takes the given states to these.</param>
/// <param name="Back">Its inverse.</param>
internal sealed record RefinedStates(StateSpaceModel Model, Matrix Forth, Matrix Back)
{
    /// <summary>Terms that cancel by less than this are left as they are.</summary>
    private const double MaxCancellation = 1e3;

    /// <summary>A pass is computed in doubles, so it gains at most this factor, and a few use up the 32 digits.</summary>
    private const double MaxGain = 1e13;

    private const int MaxPasses = 4, SamplesPerPole = 4;

    /// <summary>An undamped pole is sampled as if it had this damping ratio.</summary>
    private const double MinDamping = 1e-6;

    /// <param name="model">A balanced model without E.</param>
    /// <param name="exact">Its [A B; C D] before rounding.</param>
    public static RefinedStates Of(StateSpaceModel model, ExtendedMatrix exact)
    {
        // Further inputs and outputs, which are the states themselves, collect the change and its inverse.
        int n = model.StateCount, order = exact.Rows;
        bool IsCollecting(int i, int j) => Math.Abs(i - j) == order && Math.Min(i, j) < n;
        var s = new ExtendedMatrix(order + n, order + n, (i, j) => i < order && j < order ? exact[i][j] : IsCollecting(i, j) ? 1 : 0);
        ExtendedSchur.Reduce(s, n);
        (RefinedStates? best, double least) = (null, double.PositiveInfinity);
        for (int pass = 0; pass <= MaxPasses; pass++)
        {
            var states =
                new RefinedStates(model.WithStacked(s.Rounded(0, order, 0, order)), s.Rounded(0, n, order, n), s.Rounded(order, n, 0, n));
            (Matrix samples, double cancellation) = Sample(states.Model);
            (best, least) = best is null || cancellation < least ? (states, cancellation) : (best, least);
            if (least <= MaxCancellation || !samples.IsFinite() || !double.IsFinite(cancellation) || pass == MaxPasses)
            {
                break;
            }

            Change(s, Orthogonalizing(samples, states.Model.A));
        }

        return best!;
    }

    /// <summary>
    /// The states' responses about each pole, weighted as in the H2 norm, and how much the terms of T there exceed its peak.
    /// </summary>
    private static (Matrix Samples, double Cancellation) Sample(StateSpaceModel model)
    {
        int n = model.StateCount, m = model.PortCount;
        var boundary = new Boundary(model.IsContinuous, IsSymmetric: false);
        (Matrix t, Matrix vectors) = Schur.ToComplex(model.A, Matrix.Identity(n));
        var triangle = new ShiftedTriangle(t);
        Matrix b = vectors.AdjointTimes(model.B), c = model.C * vectors, samples = new(n, SamplesPerPole * n, true);
        Matrix coupling = Matrix.Build(n, n, (i, j) => i < j ? t.At(i, j).Magnitude : 0);
        double[] sizes = [.. Enumerable.Range(0, n).Select(k => t.At(k, k).Magnitude)];
        double slowest = sizes.Where(size => size > Precision.Epsilon * sizes.Max()).Append(model.A.OneNorm()).Min();
        (double[] terms, double[] gains, double peak) = (new double[samples.Columns], new double[samples.Columns], model.D.MaxAbs());
        for (int j = 0; j < samples.Columns && m > 0; j++)
        {
            ComputeContext.ThrowIfCancelled();
            Complex pole = t.At(j % n, j % n);
            double excess = boundary.Excess(pole), width = Math.Max(Math.Abs(excess), MinDamping * Math.Max(pole.Magnitude, slowest));

            // The sine scatters the samples over a few widths of the resonance, and the phases over all directions of the ports.
            double frequency = boundary.Frequency(pole) + (width * Math.Tan(1.4 * Math.Sin(j + 1)));
            Complex z = boundary.Outside(frequency, (width / 8) + (2 * Math.Max(excess, 0)));
            Matrix port = Matrix.BuildComplex(m, 1, (i, _) => Complex.FromPolarCoordinates(1, (j + 1.0) * i * i));
            Matrix input = b * port, output = c.AdjointTimes(port), x = triangle.Solve(z, input), y = triangle.SolveAdjoint(z, output);
            terms[j] = Matrix.Dot(output.Magnitudes(), x.Magnitudes())
                + Matrix.Dot(y.Magnitudes(), input.Magnitudes() + (coupling * x.Magnitudes()));
            gains[j] = ((model.D * port) + (c * x)).MaxAbs();
            peak = width == Math.Abs(excess) ? Math.Max(peak, gains[j]) : peak;
            samples.SetBlock(0, j, Math.Sqrt(width) * x);
        }

        samples = vectors * samples;
        double cancellation = terms.Zip(gains, (term, gain) => term > 0 ? term / Math.Max(gain, peak) : term).Append(0).Max();
        return (model.IsComplex ? samples : samples.SplitParts(), cancellation);
    }

    /// <summary>The unit block triangular U for which U⁻¹·samples has each block of rows orthogonal to those below it.</summary>
    private static Matrix Orthogonalizing(Matrix samples, Matrix a)
    {
        int n = samples.Rows;
        int[] backwards = [.. Enumerable.Range(0, n).Reverse()];
        Matrix columns = samples.Adjoint();
        double[] sizes = [.. Enumerable.Range(0, n).Select(k => columns.Column(k).FrobeniusNorm() is > 0 and double size ? size : 1)];
        double[] inverses = Array.ConvertAll(sizes, size => 1 / size);
        columns = Matrix.Stack(columns.Scaled(null, inverses), Matrix.Identity(n) / MaxGain);
        Matrix u = Qr.Of(columns.Select([.. Enumerable.Range(0, columns.Rows)], backwards)).R.Adjoint().Select(backwards, backwards);
        bool IsInBlock(int i, int j) => i == j || (j == i + 1 && a.At(j, i) != 0);
        Matrix blocks = Matrix.BuildComplex(n, n, (i, j) => IsInBlock(i, j) ? u.At(i, j) : 0);
        Matrix unit = (u * Triangular.SolveUpper(blocks, Matrix.Identity(n))).Scaled(sizes, inverses);
        return Matrix.BuildComplex(n, n, (i, j) => i < j && !IsInBlock(i, j) ? unit.At(i, j) : i == j ? 1 : 0);
    }

    /// <summary>A ← U⁻¹AU, B ← U⁻¹B and C ← CU.</summary>
    private static void Change(ExtendedMatrix s, Matrix u)
    {
        for (int j = u.Rows - 1; j > 0; j--)
        {
            ComputeContext.ThrowIfCancelled();
            for (int i = 0; i < j; i++)
            {
                Extended factor = u.At(i, j);
                for (int k = 0; k < s.Rows && !factor.IsZero; k++)
                {
                    s[k][j] += s[k][i] * factor;
                }

                for (int k = 0; k < s.Columns && !factor.IsZero; k++)
                {
                    s[i][k] -= factor * s[j][k];
                }
            }
        }
    }
}
