using PassivityTools.Core.Models;
using static PassivityTools.Core.Models.ProperPart;

namespace PassivityTools.Core.Repair;

/// <summary>
/// All the poles on the boundary, infinity included, each with the nearest passive residue. They then add nothing to Φ there, so the
/// damped part can be repaired alone.
/// </summary>
internal sealed class UndampedPart
{
    /// <summary>The error of a residue, against the norms of B and C. The verdict allows the stored entries as much.</summary>
    private const double ResidueRounding = 1e-13;

    /// <summary>The error of a pole, against ‖A‖. Removing a singular E can scatter a cluster at zero by a tenth of this.</summary>
    private const double PoleRounding = 1e-11;

    private readonly List<UndampedPole> _poles;
    private readonly Residue _slope;
    private readonly double _changeAtInfinity;
    private readonly bool _isReal;

    public UndampedPart(ModalSplit split, StateSpaceModel whole)
    {
        StateSpaceModel rest = split.Rest.Model, chosen = split.Chosen.Model;
        int m = whole.PortCount;
        Matrix b = Matrix.Stack(chosen.B, rest.B), c = Matrix.Beside(chosen.C, rest.C), none = new(m, m);
        double uncertainty = PoleRounding * Math.Max(chosen.A.MaxAbs(), rest.A.MaxAbs());
        Matrix Error(StateSpaceModel term) => ResidueRounding * (Bound(c, term.B) + Bound(term.C, b) + (ResidueRounding * Bound(c, b)));
        _isReal = !whole.IsComplex;
        _poles = PoleClusters.Of(split.Chosen, uncertainty)
            .ConvertAll(term => new UndampedPole(term, Error(term.Model), uncertainty, _isReal));

        Matrix slope = split.Polynomial.Count > 0 ? split.Polynomial[0] : none;
        _slope = Residue.Nearest(slope, ResidueRounding * Bound(slope.Magnitudes(), Matrix.Identity(m)), whole.IsScattering);
        _changeAtInfinity = split.Polynomial.Skip(1).Aggregate(_slope.Distance, (sum, higher) => double.Hypot(sum, higher.FrobeniusNorm()));
        Change = _poles.Aggregate(_changeAtInfinity, (sum, pole) => double.Hypot(sum, pole.Change));
        Matrix constant = RealIfModelIs(_poles.Aggregate(none, (sum, pole) => sum + pole.GivenConstant));
        Damped = rest with { D = rest.D - constant };
    }

    /// <summary>The root of the summed squares of the changes in all residues, and in the coefficients of multiple poles.</summary>
    public double Change { get; }

    /// <summary>The given model less its undamped terms.</summary>
    public StateSpaceModel Damped { get; }

    /// <summary>Of the mended terms.</summary>
    public Matrix Response(Complex z) => _poles.Aggregate(z * _slope.Value, (sum, pole) => sum + pole.Response(z));

    /// <summary>A model plus the mended terms, each in states of its own that are lossless as stored.</summary>
    public StateSpaceModel AddedTo(StateSpaceModel damped) => ModalSplit.WithSlope(
        _poles.Where(pole => !_isReal || pole.Pole.Imaginary >= 0)
            .Select(pole => pole.Realization(_isReal))
            .Aggregate(damped, ModalSplit.Sum),
        _slope.Factor);

    /// <summary>The stored model with the terms mended in its own states; null if those cannot hold them.</summary>
    public StateSpaceModel? MendedIn(StateSpaceModel model)
    {
        if (_changeAtInfinity > 0)
        {
            return null;
        }

        foreach (UndampedPole pole in _poles.Where(pole => pole.Change > 0))
        {
            if (pole.StoredChange() is not var (b, c))
            {
                return null;
            }

            Matrix d = model.IsContinuous ? 0 * model.D : (pole.Residue.Value / 2) - pole.GivenConstant;
            model = model with { B = model.B + RealIfModelIs(b), C = model.C + RealIfModelIs(c), D = model.D + RealIfModelIs(d) };
        }

        return model;
    }

    /// <summary>The imaginary parts of a conjugate pair's terms cancel.</summary>
    private Matrix RealIfModelIs(Matrix matrix) => _isReal ? matrix.RealPart() : matrix.RealIfPossible();
}
