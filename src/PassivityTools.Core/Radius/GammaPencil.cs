using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Radius;

/// <summary>
/// Γ(z) = [0, K, B; Kᴴ, 0, Cᴴ; Bᴴ, C, D + Dᴴ] with K = A − zI, through its inverse: [0 K⁻ᴴ; K⁻¹ 0] plus a term of rank m in Φ(z)⁻¹.
/// A product with it takes two triangular solves.
/// </summary>
internal sealed class GammaPencil
{
    /// <summary>How much larger than in a normalized realization the entries may be before a unitary reduction costs accuracy.</summary>
    private const double HarmlessSkew = 1e3;

    private readonly StateSpaceModel _model;
    private readonly double[] _scales;
    private readonly (StateSpaceModel Model, ShiftedTriangle Triangle, Matrix Basis)? _schur;

    /// <param name="model">Without E.</param>
    /// <param name="rate">The slowest rate of a continuous model; 1 for a discrete one.</param>
    public GammaPencil(StateSpaceModel model, double rate = 1)
    {
        (_model, _scales) = (model, Balancing.Scales(model.A));
        double gain = (model.C * model.B).MaxAbs() + (rate * model.D.MaxAbs());
        if (model.A.MaxAbs() <= HarmlessSkew * rate && model.B.MaxAbs() * model.C.MaxAbs() <= HarmlessSkew * gain)
        {
            // The radius depends on the coordinates, so only a unitary change is free.
            (Matrix t, Matrix z, Poles) = Schur.Of(model.A);
            (t, z) = Schur.ToComplex(t, z);
            _schur = (model with { A = t, B = z.AdjointTimes(model.B), C = model.C * z }, new ShiftedTriangle(t), z);
        }
        else
        {
            Poles = Eigenvalues.Of(model.A);
        }
    }

    private GammaPencil(StateSpaceModel model, double[] scales) => (_model, _scales, Poles) = (model, scales, []);

    public Complex[] Poles { get; }

    /// <summary>For a point or two. It knows no poles.</summary>
    public static GammaPencil WithoutSchurForm(StateSpaceModel model) => new(model, Balancing.Scales(model.A));

    /// <summary>
    /// Γ(z)⁻¹ in working coordinates. It takes O(n²m), or one LU factorization for a badly scaled model. z must be no pole.
    /// </summary>
    public GammaInverse At(Complex z) => _schur is var (model, triangle, _)
        ? new GammaInverse(model, x => -triangle.Solve(z, x), x => -triangle.SolveAdjoint(z, x))
        : Directly(z);

    /// <summary>Γ(z)⁻¹ in the model's own coordinates, from an LU factorization that the scaling of the states does not affect.</summary>
    public GammaInverse Directly(Complex z)
    {
        double[] inverse = Array.ConvertAll(_scales, scale => 1 / scale);
        var k = new Lu(_model.A.Scaled(inverse, _scales).PlusIdentity(-z));
        return new GammaInverse(
            _model,
            x => k.Solve(x.Scaled(inverse, null)).Scaled(_scales, null),
            x => k.SolveAdjoint(x.Scaled(_scales, null)).Scaled(inverse, null));
    }

    /// <summary>Takes a stacked state and port vector from working coordinates to the model's.</summary>
    public Matrix ToModel(Matrix v) => _schur is { Basis: var basis }
        ? Matrix.Stack(basis * v.RowRange(0, basis.Rows), v.RowRange(basis.Rows, _model.PortCount))
        : v;
}
