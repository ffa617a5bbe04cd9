using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Response;

/// <summary>The stored model as refined states see it, so that its rounding can still be judged.</summary>
/// <param name="Sizes">The magnitudes of its entries, in its own balanced states.</param>
/// <param name="StateMap">Takes refined states to those.</param>
/// <param name="CostateMap">The inverse of its adjoint.</param>
internal sealed record StoredStates(StateSpaceModel Sizes, Matrix StateMap, Matrix CostateMap);

/// <summary>A model reduced once, by balancing and a Schur form of A, so that T(z) costs O(n²m) at any point.</summary>
internal sealed record SchurResponse
{
    private readonly Lazy<(Matrix Vectors, double[] Conditions)> _modes;

    /// <param name="model">A model without E.</param>
    /// <param name="inherited">What to add to the size of each entry, where it came from a computation that magnifies rounding.</param>
    public SchurResponse(StateSpaceModel model, StateSpaceModel? inherited = null)
    {
        Balance = new StateBalance(model);
        (Model, Inherited) = (Balance.Model, inherited is null ? null : Balance.Apply(inherited));
        Sizes = SizesOf(Model, Inherited);
        Boundary = new Boundary(model.IsContinuous, !model.IsComplex);
        (Matrix t, Matrix z, Poles) = Schur.Of(Model.A);
        (t, Vectors) = Schur.ToComplex(t, z);
        Triangle = new ShiftedTriangle(t);
        _modes = new(Modes, LazyThreadSafetyMode.PublicationOnly);
        (Norm, Uncertainty) = (Model.A.OneNorm(), Sizes.A.OneNorm());
        (Input, Output) = (Vectors.AdjointTimes(Model.B), Model.C * Vectors);
    }

    /// <summary>The way between the given states and those of <see cref="Model"/>.</summary>
    public StateBalance Balance { get; private init; }

    /// <summary>The model in balanced or refined states.</summary>
    public StateSpaceModel Model { get; private init; }

    /// <summary>The magnitudes to which the rounding of each entry of <see cref="Model"/> is relative.</summary>
    public StateSpaceModel Sizes { get; private init; }

    /// <summary>Null unless the states are refined.</summary>
    public StoredStates? Stored { get; private init; }

    public bool IsRefined => Stored is not null;

    /// <summary>Whether this is the immittance of a scattering model.</summary>
    public bool IsLifted { get; private init; }

    /// <summary>The coefficients of s, s², … that T has beside <see cref="Model"/>.</summary>
    public IReadOnlyList<Matrix> Polynomial { get; init; } = [];

    /// <summary>
    /// The M of a passive term sM that has been left out of T. It adds nothing to Φ, but counts in the gain of the ports.
    /// </summary>
    public Matrix? Inductance { get; init; }

    public Boundary Boundary { get; }

    public Complex[] Poles { get; }

    /// <summary>‖A‖₁ in balanced states.</summary>
    public double Norm { get; }

    /// <summary>The same norm of the <see cref="Sizes"/>.</summary>
    public double Uncertainty { get; }

    public ShiftedTriangle Triangle { get; }

    /// <summary>The Schur vectors, in the states of <see cref="Model"/>.</summary>
    public Matrix Vectors { get; }

    /// <summary>Those of the triangle.</summary>
    public Matrix Eigenvectors => _modes.Value.Vectors;

    /// <summary>An estimate of ‖x‖‖y‖ for each pole, with yᴴx = 1. It is infinite for a defective one.</summary>
    public double[] PoleConditions => _modes.Value.Conditions;

    /// <summary>B in Schur coordinates.</summary>
    public Matrix Input { get; private init; }

    /// <summary>C in Schur coordinates.</summary>
    public Matrix Output { get; private init; }

    private StateSpaceModel? Inherited { get; init; }

    /// <summary>The reduction in <see cref="RefinedStates"/>.</summary>
    /// <param name="model">A model without E.</param>
    /// <param name="exact">Its [A B; C D] before rounding.</param>
    /// <param name="inherited">As for the constructor.</param>
    public static SchurResponse Refined(StateSpaceModel model, ExtendedMatrix exact, StateSpaceModel? inherited)
    {
        var balance = new StateBalance(model);
        (StateSpaceModel refined, Matrix forth, Matrix back) = RefinedStates.Of(balance.Model, balance.Apply(exact));
        var response = new SchurResponse(refined);
        Matrix identity = Matrix.Identity(model.StateCount);
        return response with
        {
            Balance = response.Balance with { Earlier = (balance.OnOriginalStates(forth), balance.OnBalancedStates(identity) * back) },
            Stored = new StoredStates(
                SizesOf(balance.Model, inherited is null ? null : balance.Apply(inherited)),
                response.Balance.OnBalancedStates(back),
                (response.Balance.OnOriginalStates(identity) * forth).Adjoint()),
        };
    }

    /// <summary>The same reduction for another C, on the balanced states, and another D.</summary>
    public SchurResponse WithOutput(Matrix c, Matrix d) => this with
    {
        Model = Model with { C = c, D = d },
        Sizes = Sizes with { C = Size(c, Inherited?.C), D = Size(d, Inherited?.D) },
        Output = c * Vectors,
    };

    /// <summary>The same reduction for <see cref="ResponseAlgebra.Lifted"/>.</summary>
    public SchurResponse Lifted(double diagonal)
    {
        StateSpaceModel lifted = ResponseAlgebra.Lifted(Model, diagonal);
        StateSpaceModel inSchur = ResponseAlgebra.Lifted(Model with { B = Input, C = Output });
        var zero = new Matrix(Model.PortCount, Model.PortCount);
        return this with
        {
            IsLifted = true,
            Model = lifted,
            Sizes = ResponseAlgebra.Lifted(Sizes, diagonal),
            Inherited = Inherited is null ? null : ResponseAlgebra.Lifted(Inherited, 0),
            Stored = Stored is null ? null : Stored with { Sizes = ResponseAlgebra.Lifted(Stored.Sizes, 0) },
            Polynomial = [.. Polynomial.Select(term => Matrix.FromBlocks([zero, 2 * term], [zero, zero]))],
            Input = inSchur.B,
            Output = inSchur.C,
        };
    }

    /// <summary>T(z); D at infinity.</summary>
    public Matrix At(Complex z) => Complex.IsInfinity(z) ? Model.D : Feedthrough(z) + (Output * Triangle.Solve(z, Input));

    /// <summary>D and the polynomial at a finite point.</summary>
    public Matrix Feedthrough(Complex z)
    {
        (Matrix sum, Complex power) = (Model.D, z);
        for (int k = 0; k < Polynomial.Count; k++, power *= z)
        {
            sum += power * Polynomial[k];
        }

        return sum;
    }

    /// <summary>(zI − A)⁻¹B in balanced states.</summary>
    public Matrix States(Complex z) => FromSchur(Triangle.Solve(z, Input));

    /// <summary>(zI − A)⁻ᴴCᴴ in balanced states.</summary>
    public Matrix Costates(Complex z) => FromSchur(Triangle.SolveAdjoint(z, Output.Adjoint()));

    /// <summary>(zI − A)⁻¹r in balanced states.</summary>
    public Matrix Resolve(Complex z, Matrix r) => FromSchur(Triangle.Solve(z, Vectors.AdjointTimes(r)));

    public Matrix FromSchur(Matrix x) => Vectors * x;

    /// <summary>The distance to the nearest pole.</summary>
    public double Clearance(Complex z)
    {
        double least = double.PositiveInfinity;
        foreach (Complex pole in Poles)
        {
            double x = z.Real - pole.Real, y = z.Imaginary - pole.Imaginary;
            least = Math.Min(least, (x * x) + (y * y));
        }

        return Math.Sqrt(least);
    }

    /// <summary>The length of a row of the inverse is about that of its product with random vectors.</summary>
    private (Matrix, double[]) Modes()
    {
        Matrix vectors = Triangle.Eigenvectors(), left = Triangular.SolveUpper(vectors, Matrix.Scattered(vectors.Rows, 2)).Transpose();
        return (vectors, [.. Enumerable.Range(0, vectors.Rows)
            .Select(k => vectors.Column(k).FrobeniusNorm() * left.Column(k).FrobeniusNorm())
            .Select(condition => double.IsNaN(condition) ? double.PositiveInfinity : condition)]);
    }

    private static StateSpaceModel SizesOf(StateSpaceModel model, StateSpaceModel? inherited) => model with
    {
        A = Size(model.A, inherited?.A),
        B = Size(model.B, inherited?.B),
        C = Size(model.C, inherited?.C),
        D = Size(model.D, inherited?.D),
    };

    private static Matrix Size(Matrix matrix, Matrix? inherited) =>
        inherited is null ? matrix.Magnitudes() : matrix.Magnitudes() + inherited;
}
