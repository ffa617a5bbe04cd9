using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Radius;

/// <summary>
/// Γ(z) = [0, K, B; Kᴴ, 0, Cᴴ; Bᴴ, C, D + Dᴴ] with K = A − zI, through its inverse: [0 K⁻ᴴ; K⁻¹ 0] plus a term of rank m in Φ(z)⁻¹.
/// The radius depends on the states, so only a unitary change of them is free. A well scaled model gets its Schur form, where a product
/// takes two triangular solves. A badly scaled one gets an LU factorization at each point. One that even this does not resolve is solved
/// in the verdict's refined states, and each solution is taken back to its own.
/// </summary>
internal sealed class GammaPencil
{
    /// <summary>How much larger than in a normalized realization the entries may be before a unitary reduction costs accuracy.</summary>
    private const double HarmlessSkew = 1e3;

    /// <summary>Undoing a balance whose scales differ by no more than this costs a Schur form about one digit.</summary>
    private const double HarmlessBalance = 16;

    private readonly StateSpaceModel _model;
    private readonly Lazy<double[]> _scales;

    /// <param name="model">Without E.</param>
    /// <param name="rate">The slowest rate of a continuous model; 1 for a discrete one.</param>
    public GammaPencil(StateSpaceModel model, double rate = 1)
        : this(model, [])
    {
        if (IsWellScaled(model, rate))
        {
            (Matrix t, Matrix z, Poles) = Schur.Of(model.A);
            (t, z) = Schur.ToComplex(t, z);
            Unitary = UnitaryStates.Of(model, new ShiftedTriangle(t), z);
        }
        else
        {
            Poles = Eigenvalues.Of(model.A);
        }
    }

    private GammaPencil(StateSpaceModel model, Complex[] poles) =>
        (_model, _scales, Poles) = (model, new Lazy<double[]>(() => Balancing.Scales(model.A)), poles);

    public Complex[] Poles { get; }

    private UnitaryStates? Unitary { get; init; }

    private GoodStates? Refined { get; init; }

    /// <summary>For a point or two. It knows no poles.</summary>
    public static GammaPencil WithoutSchurForm(StateSpaceModel model) => new(model, []);

    /// <summary>The pencil of a model that the verdict has reduced, which shares that reduction where it can.</summary>
    /// <param name="model">Without E.</param>
    /// <param name="response">The verdict's.</param>
    /// <param name="isOwn">Whether the model is that of the response itself, and not the one that it was made from.</param>
    /// <param name="rate">As for the constructor.</param>
    public static GammaPencil Of(StateSpaceModel model, SchurResponse response, bool isOwn, double rate)
    {
        Matrix identity = Matrix.Identity(model.StateCount), back = isOwn ? identity : response.Balance.OnBalancedStates(identity);
        if (response.IsRefined && !isOwn)
        {
            return new GammaPencil(model, response.Poles) { Refined = new(response, response.Balance.OnOriginalStates(identity), back) };
        }

        if (!IsWellScaled(model, rate))
        {
            return new GammaPencil(model, response.Poles);
        }

        double[] scales = [.. Enumerable.Range(0, back.Columns).Select(k => back.Column(k).MaxAbs())];
        if (scales.Length == 0 || scales.Max() > HarmlessBalance * scales.Min())
        {
            return new GammaPencil(model, rate);
        }

        // The Schur vectors of the balanced A span the same nested subspaces as those of A itself.
        bool isUnitary = scales.Max() == scales.Min();
        Matrix vectors = back / scales[0] * response.Vectors, z = isUnitary ? vectors : Qr.Of(vectors).Q;
        ShiftedTriangle triangle = isUnitary ? response.Triangle : new(z.AdjointTimes(model.A * z).ClearBelow(0));
        return new GammaPencil(model, response.Poles) { Unitary = UnitaryStates.Of(model, triangle, z) };
    }

    /// <summary>Γ(z)⁻¹ in working coordinates. z must be no pole.</summary>
    public GammaInverse At(Complex z)
    {
        if (Unitary is not var (b, c, triangle, _))
        {
            return Directly(z);
        }

        Matrix states = triangle.Solve(z, b);
        return new GammaInverse(
            (states, triangle.SolveAdjoint(z, c.Adjoint()), _model.D + (c * states), _model.D),
            x => -triangle.Solve(z, x),
            x => -triangle.SolveAdjoint(z, x));
    }

    /// <summary>Γ(z)⁻¹ in the model's own coordinates, by a method that the scaling of the states does not affect.</summary>
    public GammaInverse Directly(Complex z)
    {
        if (Refined is var (response, forth, back))
        {
            Matrix left = back * response.Vectors, right = response.Vectors.AdjointTimes(forth);
            return new GammaInverse(
                (back * response.States(z), forth.AdjointTimes(response.Costates(z)), response.At(z), _model.D),
                x => -(left * response.Triangle.Solve(z, right * x)),
                x => -right.AdjointTimes(response.Triangle.SolveAdjoint(z, left.AdjointTimes(x))));
        }

        double[] scales = _scales.Value, inverse = Array.ConvertAll(scales, scale => 1 / scale);
        var k = new Lu(_model.A.Scaled(inverse, scales).PlusIdentity(-z));
        Matrix Solve(Matrix x) => k.Solve(x.Scaled(inverse, null)).Scaled(scales, null);
        Matrix SolveAdjoint(Matrix x) => k.SolveAdjoint(x.Scaled(scales, null)).Scaled(inverse, null);
        Matrix states = -Solve(_model.B);
        return new GammaInverse((states, -SolveAdjoint(_model.C.Adjoint()), _model.D + (_model.C * states), _model.D), Solve, SolveAdjoint);
    }

    /// <summary>Takes a stacked state and port vector from working coordinates to the model's.</summary>
    public Matrix ToModel(Matrix v) => Unitary is { } unitary
        ? Matrix.Stack(unitary.Vectors * v.RowRange(0, _model.StateCount), v.RowRange(_model.StateCount, _model.PortCount))
        : v;

    /// <summary>The angles at which μ can equal the level.</summary>
    public double[] Crossings(Multiplier multiplier, double level, double centre, BoundaryChart chart) =>
        Refined is var (response, forth, back)
            ? LevelCrossings.Find(response.Model, multiplier, level, centre, chart, (forth, back))
            : LevelCrossings.Find(_model, multiplier, level, centre, chart);

    /// <summary>How far the rounding of the entries that were worked on moves a radius, whose null vector has this image.</summary>
    public double RoundingError(Complex z, double radius, RankOne image)
    {
        if (Refined?.Response.At(z) is { } t)
        {
            return radius * Thresholds.DefaultRounding * t.MaxAbs() / Math.Abs(HermitianEigen.Values(t.HermitianPart())[0]);
        }

        Matrix entries = (_model with { A = _model.A.Magnitudes().PlusIdentity(z.Magnitude) }).Stacked().Magnitudes();
        return Precision.Epsilon * Matrix.Dot(ToModel(image.P).Magnitudes(), entries * ToModel(image.Q).Magnitudes());
    }

    private static bool IsWellScaled(StateSpaceModel model, double rate) => model.A.MaxAbs() <= HarmlessSkew * rate
        && model.B.MaxAbs() * model.C.MaxAbs() <= HarmlessSkew * ((model.C * model.B).MaxAbs() + (rate * model.D.MaxAbs()));

    /// <summary>B, C and the triangular A in Schur coordinates, and the Schur vectors.</summary>
    private sealed record UnitaryStates(Matrix B, Matrix C, ShiftedTriangle Triangle, Matrix Vectors)
    {
        public static UnitaryStates Of(StateSpaceModel model, ShiftedTriangle triangle, Matrix vectors) =>
            new(vectors.AdjointTimes(model.B), model.C * vectors, triangle, vectors);
    }

    /// <summary>The states of the response are Forth times the model's, and Back is its inverse.</summary>
    private sealed record GoodStates(SchurResponse Response, Matrix Forth, Matrix Back);
}
