using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Repair;

/// <summary>
/// What passivity demands of the ports on which a continuous model's D + Dᴴ is singular. There Φ is led at infinity by (CB − (CB)ᴴ)/iω,
/// which takes both signs unless it vanishes, and a port that drives no state must not see any either. No finite set of cuts makes
/// these vanish, so they are equations.
/// </summary>
internal sealed class LosslessPorts
{
    /// <summary>An eigenvalue of D + Dᴴ this small, with the ports at unit gain, is zero.</summary>
    private const double Lossless = 1e-11;

    /// <summary>A port this weak against the strongest drives only the error of the weakest directions.</summary>
    private const double Idle = 1e-8;

    private readonly RepairSpace _space;

    public LosslessPorts(RepairSpace space)
    {
        _space = space;
        DampedPart part = space.Part;
        Matrix d = part.Goal.Lifted(part.Unchanged.D);
        double[] scales = part.Goal.IsScattering ? [.. Enumerable.Repeat(1.0, d.Rows)] : part.PortScales;
        Judged = Matrix.Diagonal(scales);
        if (!part.Model.IsContinuous)
        {
            return;
        }

        (double[] values, Matrix vectors) = HermitianEigen.Of((d + d.Adjoint()).Scaled(scales, scales));
        int count = values.Count(value => value <= Lossless);
        Exist = count > 0;
        Matrix ports = vectors.Scaled(scales, null), lossless = ports.ColumnRange(0, count);
        Matrix drive = space.Coordinates(part.Form.Input) * part.Goal.Sides(ports).Input;

        // The zero rows make the decomposition complete when there are fewer states than ports.
        (_, double[] strengths, Matrix mixes) = Svd.Of(Matrix.Stack(drive.ColumnRange(0, count), new Matrix(count, count)));
        int driving = strengths.Count(strength => strength > Idle * drive.MaxAbs());
        Matrix drivingPorts = lossless * mixes.ColumnRange(0, driving);
        Equations = [.. Symmetry(drivingPorts), .. Blindness(lossless * mixes.ColumnRange(driving, count - driving))];
        Judged = Matrix.Beside(drivingPorts, ports.ColumnRange(count, values.Length - count));
    }

    /// <summary>Whether there are such ports, so that no change of C makes the model strictly passive.</summary>
    public bool Exist { get; }

    public List<Cut> Equations { get; } = [];

    /// <summary>The combinations of ports on which Φ is left to the cuts, at about unit gain.</summary>
    public Matrix Judged { get; }

    private Complex[] Phases => _space.Part.Model.IsComplex ? [1, Complex.ImaginaryOne] : [1];

    /// <summary>CB is Hermitian on these ports.</summary>
    private IEnumerable<Cut> Symmetry(Matrix ports)
    {
        (Matrix outputs, Matrix inputs) = _space.Part.Goal.Sides(ports);
        Matrix driven = _space.Part.Form.Input * inputs, coordinates = _space.Coordinates(driven), seen = _space.Part.Form.Output * driven;
        return from i in Enumerable.Range(0, ports.Columns)
               from j in Enumerable.Range(i, ports.Columns - i)
               from phase in Phases.Skip(i == j ? 1 : 0)
               let forth = _space.Functional(outputs.Column(i), phase * coordinates.Column(j), phase * seen.Column(j))
               let back = _space.Functional(phase * outputs.Column(j), coordinates.Column(i), seen.Column(i))
               select new Cut(forth.Normal - back.Normal, forth.Offset - back.Offset);
    }

    /// <summary>C is zero on these ports.</summary>
    private IEnumerable<Cut> Blindness(Matrix ports)
    {
        if (ports.Columns == 0)
        {
            return [];
        }

        Matrix outputs = _space.Part.Goal.Sides(ports).Output, seen = _space.Part.Form.Output * _space.DirectionStates();
        Matrix identity = Matrix.Identity(_space.Rank);
        return from port in Enumerable.Range(0, ports.Columns)
               from k in Enumerable.Range(0, _space.Rank)
               from phase in Phases
               select _space.Functional(phase * outputs.Column(port), identity.Column(k), seen.Column(k));
    }
}
