using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Response;

/// <summary>A model reduced once, by balancing and a Schur form of A, so that T(z) costs O(n²m) at any point.</summary>
internal sealed record SchurResponse
{
    private readonly Matrix _vectors;
    private readonly StateSpaceModel? _inherited;

    /// <param name="model">A model without E.</param>
    /// <param name="inherited">What to add to the size of each entry, where it came from a computation that magnifies rounding.</param>
    public SchurResponse(StateSpaceModel model, StateSpaceModel? inherited = null)
    {
        Balance = new StateBalance(model);
        (Model, _inherited) = (Balance.Model, inherited is null ? null : Balance.Apply(inherited));
        Sizes = Model with
        {
            A = Size(Model.A, _inherited?.A),
            B = Size(Model.B, _inherited?.B),
            C = Size(Model.C, _inherited?.C),
            D = Size(Model.D, _inherited?.D),
        };
        Boundary = new Boundary(model.IsContinuous, !model.IsComplex);
        (Matrix t, Matrix z, Poles) = Schur.Of(Model.A);
        (t, _vectors) = Schur.ToComplex(t, z);
        Triangle = new ShiftedTriangle(t);
        (Norm, Uncertainty) = (Model.A.OneNorm(), Sizes.A.OneNorm());
        (Input, Output) = (_vectors.AdjointTimes(Model.B), Model.C * _vectors);
    }

    public StateBalance Balance { get; }

    /// <summary>The model in balanced states.</summary>
    public StateSpaceModel Model { get; private init; }

    /// <summary>The magnitudes to which the rounding of each entry of <see cref="Model"/> is relative.</summary>
    public StateSpaceModel Sizes { get; private init; }

    public Boundary Boundary { get; }

    public Complex[] Poles { get; }

    /// <summary>‖A‖₁ in balanced states.</summary>
    public double Norm { get; }

    /// <summary>The same norm of the <see cref="Sizes"/>.</summary>
    public double Uncertainty { get; }

    public ShiftedTriangle Triangle { get; }

    /// <summary>B in Schur coordinates.</summary>
    public Matrix Input { get; }

    /// <summary>C in Schur coordinates.</summary>
    public Matrix Output { get; private init; }

    /// <summary>The same reduction for another C, on the balanced states, and another D.</summary>
    public SchurResponse WithOutput(Matrix c, Matrix d) => this with
    {
        Model = Model with { C = c, D = d },
        Sizes = Sizes with { C = Size(c, _inherited?.C), D = Size(d, _inherited?.D) },
        Output = c * _vectors,
    };

    /// <summary>T(z); D at infinity.</summary>
    public Matrix At(Complex z) => Complex.IsInfinity(z) ? Model.D : Model.D + (Output * Triangle.Solve(z, Input));

    /// <summary>(zI − A)⁻¹B in balanced states.</summary>
    public Matrix States(Complex z) => FromSchur(Triangle.Solve(z, Input));

    /// <summary>(zI − A)⁻ᴴCᴴ in balanced states.</summary>
    public Matrix Costates(Complex z) => FromSchur(Triangle.SolveAdjoint(z, Output.Adjoint()));

    /// <summary>(zI − A)⁻¹r in balanced states.</summary>
    public Matrix Resolve(Complex z, Matrix r) => FromSchur(Triangle.Solve(z, _vectors.AdjointTimes(r)));

    public Matrix FromSchur(Matrix x) => _vectors * x;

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

    private static Matrix Size(Matrix matrix, Matrix? inherited) =>
        inherited is null ? matrix.Magnitudes() : matrix.Magnitudes() + inherited;
}
