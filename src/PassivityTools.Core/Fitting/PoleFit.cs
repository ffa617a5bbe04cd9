using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Fitting;

/// <summary>The least-squares fit of the samples' responses on given poles: basis = QR, and the fit is Q·Projection.</summary>
internal sealed class PoleFit
{
    /// <summary>The cost of a coefficient of 1, as an RMS error. It keeps R invertible when poles coincide or outnumber the data.</summary>
    public const double LeastRidge = 1e-13;

    public PoleFit(Samples samples, PoleSet poles)
    {
        (Samples, Poles) = (samples, poles);
        Matrix ridge = LeastRidge * Math.Sqrt(samples.Count) * Matrix.Identity(poles.Count + 1);
        (Matrix q, R) = Qr.Of(Matrix.Stack(poles.Basis(samples.Frequencies), ridge));
        Q = q.RowRange(0, 2 * samples.Count);
        Projection = Q.AdjointTimes(samples.Responses);
        Residual = samples.Responses - (Q * Projection);
        Error = samples.Rms(Residual.FrobeniusNorm());
    }

    public Samples Samples { get; }

    public PoleSet Poles { get; }

    public Matrix Q { get; }

    public Matrix R { get; }

    public Matrix Projection { get; }

    public Matrix Residual { get; }

    /// <summary>The RMS error over all frequencies and entries of S.</summary>
    public double Error { get; }

    /// <summary>The poles, first those whose removal would add the least squared error for each state if the others stayed.</summary>
    public Complex[] LeastUsefulFirst()
    {
        Matrix inverse = Triangular.SolveUpper(R, Matrix.Identity(R.Rows), adjoint: true);
        List<(Complex Pole, double Loss)> losses = [];
        int first = 1;
        foreach (Complex pole in Poles.Upper)
        {
            // These columns of R⁻ᵀ span what only this pole can reach.
            int order = PoleSet.Order(pole);
            double lost = Qr.Of(inverse.ColumnRange(first, order)).Q.AdjointTimes(Projection).FrobeniusNorm();
            losses.Add((pole, lost * lost / order));
            first += order;
        }

        return [.. losses.OrderBy(entry => entry.Loss).Select(entry => entry.Pole)];
    }
}
