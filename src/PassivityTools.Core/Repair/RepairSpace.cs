using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Repair;

/// <summary>
/// The changes that a repair may make, as a real column y whose length is their H2 norm. It holds Y = [Y_C Y_D]. The rows of Y_C combine
/// orthonormal directions of the input-normal states, and Y_D, for a discrete model only, is the change of D.
/// </summary>
internal sealed class RepairSpace
{
    /// <summary>Up to this many unknowns, the last digits of the least error are cheap.</summary>
    public const int FewUnknowns = 100;

    /// <summary>Directions weaker than this would need entries of C so large that rounding them spoils the response.</summary>
    private const double WeakestDirection = 1e-7;

    /// <summary>Beside many others, the last decade of directions gains next to nothing, and the large C slows every verdict.</summary>
    private const double WeakestOfMany = 1e-6;

    /// <summary>A state that the inputs reach less than this share of the strongest may be reached by rounding alone.</summary>
    private const double WeakestState = 1e-4;

    /// <summary>Null for all of them.</summary>
    private readonly Matrix? _directions;

    /// <summary>The same directions as rows of C on the part's own states.</summary>
    private readonly Matrix? _whitening;

    private RepairSpace(DampedPart part, Matrix? directions, Matrix? whitening) =>
        (Part, _directions, _whitening, Rank) = (part, directions, whitening, directions?.Rows ?? part.Model.StateCount);

    public DampedPart Part { get; }

    /// <summary>How many directions there are.</summary>
    public int Rank { get; }

    public bool IsInOwnStates => _whitening is not null;

    public int UnusedDirections => Part.Model.StateCount - Rank;

    public int Dimension => Ports * Columns * (Part.Model.IsComplex ? 2 : 1);

    private int Ports => Part.Model.PortCount;

    private int Columns => Rank + (Part.Model.IsContinuous ? 0 : Ports);

    /// <summary>Every response with the part's poles and inputs. Only the input-normal states hold them all.</summary>
    public static RepairSpace Full(DampedPart part) => new(part, null, null);

    /// <summary>
    /// The changes that the part's own states may hold, the boldest first. A very weak state is either graded, as in a companion form,
    /// or mere rounding. Only a trial tells which, so it is first taken at its word if that makes every direction usable.
    /// </summary>
    public static IEnumerable<RepairSpace> InOwnStates(DampedPart part)
    {
        Matrix rows = part.Form.Factor.Adjoint();
        double[] strengths = [.. Enumerable.Range(0, rows.Columns).Select(k => rows.Column(k).FrobeniusNorm())];
        double least = WeakestState * rows.MaxAbs();
        RepairSpace cautious = Leading(part, Array.ConvertAll(strengths, strength => Math.Max(strength, least)));
        bool hasWeakStates = cautious.Rank < strengths.Length && strengths.Min() < least;
        return hasWeakStates && Leading(part, strengths) is var bold && bold.Rank == strengths.Length ? [bold, cautious] : [cautious];
    }

    public Change ChangeOf(Matrix y)
    {
        var all = new Matrix(Ports, Columns, Part.Model.IsComplex, y.Storage);
        Matrix output = all.ColumnRange(0, Rank), d = Part.Unchanged.D;
        return new Change(
            _directions is null ? output : output * _directions,
            _whitening is null ? null : output * _whitening,
            Columns > Rank ? d + all.ColumnRange(Rank, Ports) : d);
    }

    /// <summary>The coordinates of columns of input-normal states along the directions.</summary>
    public Matrix Coordinates(Matrix states) => _directions is null ? states : _directions * states;

    /// <summary>The input-normal states of the directions, as columns.</summary>
    public Matrix DirectionStates() => _directions?.Adjoint() ?? Matrix.Identity(Rank);

    /// <summary>Re vᴴ·Lifted(T)·v ≥ 0 for each v, where the input that v names drives the given states.</summary>
    public IEnumerable<Cut> CutsAt(List<(Matrix Direction, Matrix States)> points)
    {
        Matrix driven = Matrix.Beside([new Matrix(Part.Model.StateCount, 0), .. points.Select(point => point.States)]);
        Matrix coordinates = Coordinates(driven), outputs = Part.Form.Output * driven, constant = Part.Goal.Lifted(Part.Unchanged.D);
        return points.Select((point, k) =>
        {
            (Matrix u, Matrix w) = Part.Goal.Sides(point.Direction);
            Cut cut = Functional(u, Columns > Rank ? Matrix.Stack(coordinates.Column(k), w) : coordinates.Column(k), outputs.Column(k));
            return cut with { Offset = cut.Offset - Matrix.Dot(point.Direction, constant * point.Direction) };
        });
    }

    /// <summary>Re uᴴ(output + Y·coordinates) ≥ 0.</summary>
    public Cut Functional(Matrix u, Matrix coordinates, Matrix output)
    {
        Matrix normal = u.TimesAdjoint(coordinates);
        double[] entries = (Part.Model.IsComplex ? normal.AsComplex() : normal.RealPart()).Storage;
        return new Cut(new Matrix(Dimension, 1, false, entries), -Matrix.Dot(u, output));
    }

    /// <summary>The leading singular directions of the Gramian's factor, with each state measured against the given size.</summary>
    private static RepairSpace Leading(DampedPart part, double[] sizes)
    {
        double[] scales = Array.ConvertAll(sizes, size => double.IsFinite(1 / size) ? 1 / size : 0);
        (Matrix u, double[] values, Matrix v) = Svd.Of(part.Form.Factor.Scaled(scales, null));
        bool areMany = part.Model.PortCount * values.Count(value => value > WeakestOfMany * values[0]) > FewUnknowns;
        double weakest = areMany ? WeakestOfMany : WeakestDirection;
        double[] inverses = [.. values.Where(value => value > weakest * values[0]).Select(value => 1 / value)];
        return new RepairSpace(
            part, v.ColumnRange(0, inverses.Length).Adjoint(), u.ColumnRange(0, inverses.Length).Adjoint().Scaled(inverses, scales));
    }
}
