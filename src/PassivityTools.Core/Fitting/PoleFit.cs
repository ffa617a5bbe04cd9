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

    /// <summary>The squared norm of the residual at each frequency.</summary>
    public double[] SquaredResiduals()
    {
        Matrix byFrequency = Residual.Transpose();
        return [.. Enumerable.Range(0, Samples.Count).Select(k => Math.Pow(byFrequency.ColumnRange(2 * k, 2).FrobeniusNorm(), 2))];
    }

    /// <summary>
    /// How the residual turns from each sample to the next. A causal one lags, and takes about one pole for each half turn over the band.
    /// The coherence is near 1 if it turns steadily, and near 0 for noise.
    /// </summary>
    public (double HalfTurns, double Coherence) ResidualLag()
    {
        var residual = new Matrix(Samples.Count, Residual.Columns, isComplex: true, Residual.Storage);
        Matrix earlier = residual.RowRange(0, Samples.Count - 1), later = residual.RowRange(1, Samples.Count - 1);
        var lag = new Complex(Matrix.Dot(later, earlier), Matrix.Dot(Complex.ImaginaryOne * later, earlier));
        return (Samples.Count * lag.Phase / Math.PI, lag.Magnitude / Matrix.Dot(residual, residual));
    }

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
