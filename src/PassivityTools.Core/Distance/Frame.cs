using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Distance;

/// <summary>
/// The states ΣVᴴ, where a certificate's T is UΣVᴴ. In them the constraint is W(I) ⪰ 0, and a change Δ of the model, written in the
/// orthonormal basis V, acts entry by entry: as diag(Left)·Δ·diag(Right).
/// </summary>
internal sealed class Frame
{
    private readonly Matrix _u;
    private readonly double[] _ports;

    /// <param name="ports">Ones for the states, then the scale of each port.</param>
    public Frame(Matrix stacked, Certificate certificate, double[] ports)
    {
        (Certificate, _ports, States) = (certificate, ports, certificate.X.Rows);
        (Matrix u, double[] values, Matrix v) = Svd.Of(certificate.T);
        Matrix identity = Matrix.Identity(stacked.Rows - States);
        (_u, V) = (Matrix.FromBlocks([u, null], [null, identity]), Matrix.FromBlocks([v, null], [null, identity]));
        Left = [.. values.Select(value => Math.Max(value, 1e-40 * values[0])), .. ports[States..]];
        Right = [.. Left[..States].Select(value => 1 / value), .. ports[States..]];
        Model = Normalize(stacked);
        Rounding = certificate.Rounding(Model);
    }

    public Certificate Certificate { get; }

    public int States { get; }

    public Matrix V { get; }

    public double[] Left { get; }

    public double[] Right { get; }

    /// <summary>The unchanged model, stacked, in these states.</summary>
    public Matrix Model { get; }

    public double Rounding { get; }

    /// <summary>VᴴΔV. It goes by way of the triangular T, which is accurate however the states are scaled.</summary>
    public Matrix Enter(Matrix change) => Normalize(change).Scaled(Reciprocals(Left), Reciprocals(Right));

    /// <summary>Undoes <see cref="Enter"/>.</summary>
    public Matrix Leave(Matrix change) =>
        Certificate.Denormalize(_u * change.Scaled(Left, Right).TimesAdjoint(_u)).Scaled(Reciprocals(_ports), Reciprocals(_ports));

    /// <summary>The change of states that leads to these.</summary>
    public Matrix T => _u.Block(0, States, 0, States).AdjointTimes(Certificate.T);

    /// <summary>A Hermitian form on the states that <paramref name="t"/> gives, with the same certificate, in these states.</summary>
    public Matrix Rotate(Matrix form, Matrix t)
    {
        Matrix padded = Matrix.FromBlocks([t, null], [null, Matrix.Identity(form.Rows - States)]);
        Matrix unitary = Certificate.Divide(padded) * _u;
        return unitary.AdjointTimes(form * unitary);
    }

    private static double[] Reciprocals(double[] values) => Array.ConvertAll(values, value => 1 / value);

    private Matrix Normalize(Matrix stacked) => _u.AdjointTimes(Certificate.Normalize(stacked.Scaled(_ports, _ports)) * _u);
}
