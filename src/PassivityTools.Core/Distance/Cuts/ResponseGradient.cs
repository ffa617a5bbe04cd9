using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Distance.Cuts;

/// <summary>
/// T(z), computed in good states, with its gradient in the stored matrices. The states are modal where the eigenvectors allow, so that a
/// point costs O(nm²), and otherwise those of a Schur form, at O(n²m). Setting it up costs about one more Schur form.
/// </summary>
internal sealed record ResponseGradient
{
    /// <summary>Below this order a triangular solve is as quick, and it is more accurate.</summary>
    private const int MinModalOrder = 20;

    /// <summary>The condition of a pole multiplies the rounding error of the modal form.</summary>
    private const double MaxModalCondition = 1e5;

    private readonly ShiftedTriangle? _triangle;

    /// <summary>The stored states are Right·x, and x is Left times the stored states.</summary>
    private readonly Matrix _right;
    private readonly Matrix _left;

    /// <summary>‖Right·diag(d)·Left‖²_F = dᴴ·this·d.</summary>
    private readonly Lazy<Matrix> _overlaps;

    /// <param name="part">If the response is that of one term of the stored model, that term.</param>
    public ResponseGradient(SchurResponse response, ModalPart? part = null)
    {
        (Poles, Boundary, Norm, Feedthrough) = (response.Poles, response.Boundary, response.Norm, response.Model.D.HermitianPart());
        Matrix identity = Matrix.Identity(Poles.Length), basis = response.Vectors, inverse = basis.Adjoint();
        Matrix vectors = response.Eigenvectors, modalInverse = Triangular.SolveUpper(vectors, inverse);
        Conditions = [.. vectors.ColumnNorms().Zip(modalInverse.Adjoint().ColumnNorms(), (right, left) => right * left)];
        (_triangle, Input, Output) = (response.Triangle, response.Input, response.Output);
        if (Poles.Length >= MinModalOrder && Array.TrueForAll(Conditions, condition => condition <= MaxModalCondition))
        {
            (basis, inverse) = (basis * vectors, modalInverse);
            (_triangle, Input, Output) = (null, Triangular.SolveUpper(vectors, Input), Output * vectors);
        }

        _right = response.Balance.OnBalancedStates(part?.InputMap ?? identity) * basis;
        _left = response.Balance.OnOriginalStates(inverse);
        _left = part is null ? _left : _left * part.StateMap;
        _overlaps = new Lazy<Matrix>(() => _right.AdjointTimes(_right).EntrywiseTimes(_left.TimesAdjoint(_left).Transpose()));
    }

    public Complex[] Poles { get; }

    /// <summary>The condition number of each pole in the good states; huge, or not finite, for a defective one.</summary>
    public double[] Conditions { get; }

    public Boundary Boundary { get; }

    /// <summary>‖A‖₁ in the good states.</summary>
    public double Norm { get; }

    public bool IsModal => _triangle is null;

    private Matrix Input { get; init; }

    private Matrix Output { get; init; }

    /// <summary>The Hermitian part of D. The rest adds nothing to Φ but rounding, which would swamp it at high frequency.</summary>
    private Matrix Feedthrough { get; init; }

    /// <summary>The response after these changes of the stored B and C, with this D.</summary>
    public ResponseGradient With(Matrix changeOfB, Matrix changeOfC, Matrix d) =>
        this with { Input = Input + (_left * changeOfB), Output = Output + (changeOfC * _right), Feedthrough = d.HermitianPart() };

    /// <summary>The Hermitian part of T(z), which is Φ/2.</summary>
    public Matrix HermitianPart(Complex z) => (Feedthrough + (Output * Solve(z, Input))).HermitianPart();

    /// <summary>f = Re vᴴT(z)v at each site, with p = [(zI − A)⁻ᴴCᴴv; v] and q = [(zI − A)⁻¹Bv; v].</summary>
    public CutSet CutsAt(IReadOnlyList<Site> sites)
    {
        int count = sites.Count;
        Matrix directions = new(Feedthrough.Rows, count, true), states = new(Poles.Length, count, true), costates = states.Copy();
        double[] moduli = Array.ConvertAll(Poles, pole => pole.Magnitude);
        var cuts = new Cut[count];
        for (int k = 0; k < count; k++)
        {
            ComputeContext.ThrowIfCancelled();
            (Complex z, Matrix v) = sites[k];
            Matrix output = Output.AdjointTimes(v), x = Solve(z, Input * v), y = SolveAdjoint(z, output), sizes = v.Magnitudes();
            double terms = Matrix.Dot(sizes, Feedthrough.Magnitudes() * sizes)
                + Matrix.Dot(x.Magnitudes(), output.Magnitudes() + y.Magnitudes().Scaled(moduli, null));
            double value = (v.AdjointTimes(Feedthrough * v) + output.AdjointTimes(x)).At(0, 0).Real;
            cuts[k] = new Cut(sites[k], value, 8 * Precision.Epsilon * terms);
            directions.SetBlock(0, k, v);
            states.SetBlock(0, k, x);
            costates.SetBlock(0, k, y);
        }

        return new CutSet(cuts, Matrix.Stack(_left.AdjointTimes(costates), directions), Matrix.Stack(_right * states, directions));
    }

    /// <summary>f = the damping of each of these poles: how far inside the edge it lies. p and q are its eigenvectors.</summary>
    public CutSet CutsOnPoles(int[] chosen)
    {
        Matrix right = new(Poles.Length, chosen.Length, true), left = right.Copy(), ports = new(Feedthrough.Rows, chosen.Length);
        for (int k = 0; k < chosen.Length; k++)
        {
            Matrix unit = Matrix.Build(Poles.Length, 1, (i, _) => i == chosen[k] ? 1 : 0);
            (Matrix x, Matrix y) = _triangle?.EigenvectorsOf(chosen[k]) ?? (unit, unit);
            right.SetBlock(0, k, x);
            left.SetBlock(0, k, -Boundary.Normal(Complex.FromPolarCoordinates(1, Poles[chosen[k]].Phase)) * y);
        }

        return new CutSet(
            Array.ConvertAll(chosen, k => new Cut(null, -Boundary.Excess(Poles[k]), 4 * Precision.Epsilon * Norm)),
            Matrix.Stack(_left.AdjointTimes(left), ports),
            Matrix.Stack(_right * right, ports));
    }

    /// <summary>At least ‖(zI − A)⁻¹‖₂ in the stored states. It costs O(n²) in modal states, and otherwise O(n³).</summary>
    public double ResolventNorm(Complex z)
    {
        const double Safety = 1.001;
        if (!IsModal)
        {
            return Safety * (_right * Solve(z, _left)).SpectralNorm();
        }

        Matrix weights = Solve(z, Matrix.Build(Poles.Length, 1, (_, _) => 1));
        return Safety * Math.Sqrt(Math.Abs(Matrix.Dot(weights, _overlaps.Value * weights)));
    }

    private Matrix Solve(Complex z, Matrix b) =>
        Complex.IsInfinity(z) ? new Matrix(b.Rows, b.Columns, true) : _triangle?.Solve(z, b) ?? Divide(b, z, 1);

    private Matrix SolveAdjoint(Complex z, Matrix b) =>
        Complex.IsInfinity(z) ? new Matrix(b.Rows, b.Columns, true) : _triangle?.SolveAdjoint(z, b) ?? Divide(b, z, -1);

    /// <summary>Divides row k by z − poleₖ, or for the sign −1 by its conjugate.</summary>
    private Matrix Divide(Matrix b, Complex z, double sign)
    {
        Matrix x = b.IsComplex ? b.Copy() : b.AsComplex();
        Span<Complex> entries = x.ComplexData;
        for (int k = 0; k < Poles.Length; k++)
        {
            Complex gap = z - Poles[k];
            double scale = 1 / ((gap.Real * gap.Real) + (gap.Imaginary * gap.Imaginary));
            var inverse = new Complex(scale * gap.Real, -sign * scale * gap.Imaginary);
            for (int at = k; at < entries.Length; at += Poles.Length)
            {
                entries[at] *= inverse;
            }
        }

        return x;
    }
}
