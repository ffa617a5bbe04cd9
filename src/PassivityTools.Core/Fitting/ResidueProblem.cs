using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Fitting;

/// <summary>
/// The least-squares problem for the coefficients X on fixed poles, in the coordinates Y = XRᵀ in which its cost is ‖Y − Optimum‖².
/// The cost is the squared error on the data, with a faint penalty on S along the whole axis, and a fainter one on X.
/// </summary>
internal sealed class ResidueProblem
{
    /// <summary>
    /// A gain of 1 along the whole axis costs as much as this share of the expected error. That adds little to the error, and leaves
    /// no direction in which S can grow without bound where there is no data.
    /// </summary>
    private const double AxisPenalty = 0.25;

    /// <summary>The same for a coefficient of 1. It stops partial fractions from cancelling by more than about its inverse.</summary>
    private const double CoefficientPenalty = 1e-6;

    private readonly Matrix _r;

    /// <param name="expectedError">The RMS error to which the penalties are scaled.</param>
    public ResidueProblem(Samples samples, PoleSet poles, EntryLayout layout, double expectedError)
    {
        (Samples, Poles, Layout, ExpectedError, Grid) = (samples, poles, layout, expectedError, poles.Grid());

        // The expected norm of the residual, over the Frobenius norm of a lossless S.
        double unit = expectedError * Math.Sqrt((double)samples.PortCount * samples.Count);
        (Matrix q, _r) = Qr.Of(Matrix.Stack(
            poles.Basis(samples.Frequencies),
            AxisPenalty * unit / Math.Sqrt(Grid.Count) * poles.Basis([.. Grid]),
            Math.Max(CoefficientPenalty * unit, PoleFit.LeastRidge * Math.Sqrt(samples.Count)) * Matrix.Identity(poles.Count + 1)));
        Optimum = (samples.Entries * layout.Expansion()).AdjointTimes(q.RowRange(0, 2 * samples.Count));
    }

    public Samples Samples { get; }

    public PoleSet Poles { get; }

    public EntryLayout Layout { get; }

    public double ExpectedError { get; }

    public IReadOnlyList<double> Grid { get; }

    /// <summary>The Y of the fit with no limit on its gain.</summary>
    public Matrix Optimum { get; }

    /// <summary>The Ψ for which YΨ is S at these frequencies, packed.</summary>
    public Matrix Evaluation(ReadOnlySpan<double> frequencies) =>
        Triangular.SolveUpper(_r, Poles.Basis(frequencies).Transpose(), adjoint: true);

    public RationalModel Model(Matrix y) => new(Poles, Layout, Triangular.SolveUpper(_r, y.Transpose()).Transpose());
}
