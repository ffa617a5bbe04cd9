using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using static PassivityTools.Core.Numerics.Cancellation;

namespace PassivityTools.Core.Conversions;

/// <summary>
/// All the poles on the boundary, infinity included, each with the nearest passive residue. They then add nothing to Φ there, so the
/// damped part can be repaired alone.
/// </summary>
internal sealed class UndampedPart
{
    /// <summary>The error of a pole, against ‖A‖. A cluster at zero can be scattered by a tenth of this.</summary>
    private const double PoleRounding = 1e-11;

    private readonly List<UndampedPole> _poles;
    private readonly Residue _slope;
    private readonly double _changeAtInfinity;

    public UndampedPart(ModalSplit split, StateSpaceModel whole)
    {
        StateSpaceModel rest = split.Rest.Model, chosen = split.Chosen.Model;
        int m = whole.PortCount;
        Matrix b = Matrix.Stack(chosen.B, rest.B), c = Matrix.Beside(chosen.C, rest.C), none = new(m, m);
        double uncertainty = PoleRounding * Math.Max(chosen.A.MaxAbs(), rest.A.MaxAbs());
        Matrix Error(StateSpaceModel term) => Residue.Rounding * (Bound(c, term.B) + Bound(term.C, b) + (Residue.Rounding * Bound(c, b)));
        _poles = SpectralBlocks.Of(whole.IsComplex ? chosen.A.AsComplex() : chosen.A, uncertainty).ConvertAll(block =>
        {
            StateSpaceModel term = chosen with { A = block.Block, B = block.Left * chosen.B, C = chosen.C * block.Right };
            PoleKind kind = whole.IsComplex ? PoleKind.Complex : block.IsReal ? PoleKind.Real : PoleKind.Pair;
            return new UndampedPole(new ModalPart(term, block.Left, block.Right).Within(split.Chosen), kind, Error(term), uncertainty);
        });

        Matrix slope = split.Polynomial.Count > 0 ? split.Polynomial[0] : none;
        _slope = Residue.Nearest(slope, Residue.Rounding * Bound(slope.Magnitudes(), Matrix.Identity(m)), whole.IsScattering);
        _changeAtInfinity = split.Polynomial.Skip(1).Aggregate(_slope.Distance, (sum, higher) => double.Hypot(sum, higher.FrobeniusNorm()));
        Change = _poles.Aggregate(_changeAtInfinity, (sum, pole) => double.Hypot(sum, pole.Change));
        Damped = rest with { D = _poles.Aggregate(rest.D, (d, pole) => d - pole.GivenConstant) };
    }

    /// <summary>The root of the summed squares of the changes in all residues, and in the coefficients of multiple poles.</summary>
    public double Change { get; }

    /// <summary>The given model less its undamped terms.</summary>
    public StateSpaceModel Damped { get; }

    /// <summary>Of the mended terms.</summary>
    public Matrix Response(Complex z) => _poles.Aggregate(z * _slope.Value, (sum, pole) => sum + pole.Response(z));

    /// <summary>A model plus the mended terms, each in states of its own that are lossless as stored.</summary>
    public StateSpaceModel AddedTo(StateSpaceModel damped) =>
        ModalSplit.WithSlope(_poles.Select(pole => pole.Realization()).Aggregate(damped, ModalSplit.Sum), _slope.Factor);

    /// <summary>The stored model with the terms mended in its own states; null if those cannot hold them.</summary>
    public StateSpaceModel? MendedIn(StateSpaceModel model) => _changeAtInfinity > 0
        ? null
        : _poles.Where(pole => pole.Change > 0)
            .Aggregate<UndampedPole, StateSpaceModel?>(model, (mended, pole) => mended is null ? null : pole.MendedIn(mended));
}
