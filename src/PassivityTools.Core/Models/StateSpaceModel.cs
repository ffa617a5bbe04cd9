using PassivityTools.Core.Models;
using static System.FormattableString;

namespace PassivityTools;

/// <summary>
/// An immutable linear model with as many outputs as inputs: E·x' = A·x + B·u, y = C·x + D·u, where x' is the derivative
/// (continuous) or the next sample (discrete).
/// </summary>
public sealed record StateSpaceModel
{
    /// <summary>Checks the matrices and builds a model.</summary>
    /// <param name="a">The state matrix.</param>
    /// <param name="b">The input matrix.</param>
    /// <param name="c">The output matrix.</param>
    /// <param name="d">Null means zero.</param>
    /// <param name="e">Null means the identity.</param>
    /// <param name="sampleTime">In seconds; 0 means continuous.</param>
    /// <param name="isScattering">Whether the response is a scattering matrix.</param>
    /// <param name="name">The name to show in results and errors.</param>
    /// <exception cref="PassivityException">InvalidModel, naming the matrix and the cause.</exception>
    public StateSpaceModel(
        Matrix a, Matrix b, Matrix c, Matrix? d = null, Matrix? e = null,
        double sampleTime = 1, bool isScattering = false, string name = "model")
    {
        (A, B, C, D, E) = ModelChecks.Conform(a, b, c, d, e);
        SampleTime = sampleTime >= 0 && double.IsFinite(sampleTime)
            ? sampleTime
            : throw ModelChecks.Invalid(Invariant($"The sample time is {sampleTime}. It must be positive, or 0 for a continuous model."));
        IsScattering = isScattering;
        Name = name;
    }

    /// <summary>The name to show in results and errors.</summary>
    public string Name { get; internal init; }

    /// <summary>The file that the model came from, or null.</summary>
    public string? Source { get; internal init; }

    /// <summary>The state matrix, n × n.</summary>
    public Matrix A { get; internal init; }

    /// <summary>The input matrix, n × m.</summary>
    public Matrix B { get; internal init; }

    /// <summary>The output matrix, m × n.</summary>
    public Matrix C { get; internal init; }

    /// <summary>The feedthrough, m × m.</summary>
    public Matrix D { get; internal init; }

    /// <summary>Null when the model has none.</summary>
    public Matrix? E { get; internal init; }

    /// <summary>n, the order.</summary>
    public int StateCount => A.Rows;

    /// <summary>m, the number of inputs and of outputs.</summary>
    public int PortCount => D.Rows;

    /// <summary>Whether any matrix has an imaginary part.</summary>
    public bool IsComplex => A.IsComplex || B.IsComplex || C.IsComplex || D.IsComplex || E is { IsComplex: true };

    /// <summary>Whether time is continuous.</summary>
    public bool IsContinuous => SampleTime == 0;

    /// <summary>True for scattering parameters; false for an impedance or admittance.</summary>
    public bool IsScattering { get; internal init; }

    /// <summary>In seconds; 0 for a continuous model.</summary>
    public double SampleTime { get; internal init; }

    /// <summary>True when the source named no time domain, so that discrete time is only a guess.</summary>
    public bool IsDiscreteAssumed { get; internal init; }

    /// <summary>The reference of each port in ohms, or null if none is known.</summary>
    public IReadOnlyList<double>? ReferenceImpedance { get; internal init; }

    /// <summary>The relative damping that a conversion added to keep the model passive through rounding; 0 if none.</summary>
    public double Damping { get; internal init; }

    /// <inheritdoc/>
    public override string ToString()
    {
        string domain = IsContinuous ? "continuous" : IsDiscreteAssumed ? "discrete (assumed)" : Invariant($"discrete, Ts = {SampleTime}");
        return Invariant($"{Name} (n = {StateCount}, m = {PortCount}, {domain}{(IsScattering ? ", scattering" : "")})");
    }

    /// <summary>S = [A B; C D].</summary>
    internal Matrix Stacked() => Matrix.FromBlocks([A, B], [C, D]);

    /// <summary>This model with [A B; C D] replaced.</summary>
    internal StateSpaceModel WithStacked(Matrix s)
    {
        int n = StateCount, m = PortCount;
        return this with { A = s.Block(0, n, 0, n), B = s.Block(0, n, n, m), C = s.Block(n, m, 0, n), D = s.Block(n, m, n, m) };
    }

    /// <summary>STS for a diagonal S, which has the same status and the same certificates.</summary>
    internal StateSpaceModel WithPortsScaled(double[] scales) =>
        this with { B = B.Scaled(null, scales), C = C.Scaled(scales, null), D = D.Scaled(scales, scales) };

    /// <summary>M_ξ, in this model's time domain.</summary>
    internal StateSpaceModel Shifted(double xi) => Boundary.Of(this).Shift(this, xi);
}
