using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Distance.Certificates;

/// <summary>
/// The states ΣVᴴ, where a certificate's T is UΣVᴴ. In them the constraint is W(I) ⪰ 0, and a change Δ of the model, written in the
/// orthonormal basis V, acts entry by entry: as diag(Left)·Δ·diag(Right).
/// </summary>
internal sealed class CertificateStates
{
    /// <summary>Relative to the largest. The SVD of a graded T can return 0, whose reciprocal is needed.</summary>
    private const double LeastSingularValue = 1e-40;

    private readonly Matrix _u;
    private readonly double[] _scales;

    /// <param name="scales">See <see cref="Certificate.Scales"/>.</param>
    public CertificateStates(StateSpaceModel model, Certificate certificate, double[] scales)
    {
        (Certificate, _scales, Count) = (certificate, scales, certificate.X.Rows);
        (Boundary, Matrix stacked) = (Boundary.Of(model), model.Stacked());
        (Matrix u, double[] values, Matrix v) = Svd.Of(certificate.T);
        Matrix identity = Matrix.Identity(stacked.Rows - Count);
        (_u, V) = (Matrix.FromBlocks([u, null], [null, identity]), Matrix.FromBlocks([v, null], [null, identity]));
        values = Array.ConvertAll(values, value => Math.Max(value, LeastSingularValue * values[0]));
        Left = [.. values.Zip(scales, (value, scale) => scale * value), .. scales[Count..]];
        Right = [.. values.Zip(scales, (value, scale) => scale / value), .. scales[Count..]];
        Model = Normalize(stacked);
        Rounding = certificate.Rounding(Model);
    }

    public Certificate Certificate { get; }

    public Boundary Boundary { get; }

    public int Count { get; }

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
        Certificate.Denormalize(_u * change.Scaled(Left, Right).TimesAdjoint(_u)).Scaled(Reciprocals(_scales), Reciprocals(_scales));

    /// <summary>The change of states that leads to these.</summary>
    public Matrix T => _u.Block(0, Count, 0, Count).AdjointTimes(Certificate.T);

    /// <summary>A Hermitian form on the states that <paramref name="t"/> gives, with the same certificate, in these states.</summary>
    public Matrix Rotate(Matrix form, Matrix t)
    {
        Matrix padded = Matrix.FromBlocks([t, null], [null, Matrix.Identity(form.Rows - Count)]);
        Matrix unitary = Certificate.Divide(padded) * _u;
        return unitary.AdjointTimes(form * unitary);
    }

    private static double[] Reciprocals(double[] values) => Array.ConvertAll(values, value => 1 / value);

    private Matrix Normalize(Matrix stacked) => _u.AdjointTimes(Certificate.Normalize(stacked.Scaled(_scales, _scales)) * _u);
}
