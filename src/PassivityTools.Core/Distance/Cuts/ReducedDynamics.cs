using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;
using PassivityTools.Core.Status;

namespace PassivityTools.Core.Distance.Cuts;

/// <summary>One A, reduced once for all the B, C and D that are tried with it.</summary>
internal sealed class ReducedDynamics
{
    /// <summary>A singular D + Dᴴ has eigenvalues up to this part of D, from rounding.</summary>
    private const double Singular = 16 * Precision.Epsilon;

    private readonly StateSpaceModel _model;
    private readonly StateBalance _balance;
    private readonly Lazy<double[]> _grid;
    private readonly List<Residue> _residues = [];

    /// <summary>
    /// With sound residues, undamped poles add nothing to Φ on the axis, and the Hermitian part of C·this·B on the circle.
    /// </summary>
    private readonly Matrix? _undampedTerm;

    /// <param name="splitsUndamped">True when A is kept, so that its poles on the edge stay there and only their residues count.</param>
    public ReducedDynamics(StateSpaceModel model, PopovFunction popov, bool splitsUndamped)
    {
        (_model, _balance) = (model, popov.Response.Balance);
        if (splitsUndamped && UndampedSplit.Of(model) is ({ Model.StateCount: > 0 } undamped, var rest, _))
        {
            Response = new ResponseGradient(new SchurResponse(rest.Model), rest);
            Matrix toGood = _balance.OnOriginalStates(Matrix.Identity(model.StateCount));
            _residues = Residue.Of(new(undamped.Model, _balance.OnBalancedStates(undamped.StateMap), toGood * undamped.InputMap), popov);
            _undampedTerm = model.IsContinuous ? null : -0.5 * (undamped.InputMap * new Lu(undamped.Model.A).Solve(undamped.StateMap));
        }
        else
        {
            Response = new ResponseGradient(popov.Response);
        }

        _grid = new Lazy<double[]>(() => DipSearch.Grid(Response.Poles, Response.Boundary));
    }

    /// <summary>That of the model, without the undamped poles if they were split off.</summary>
    public ResponseGradient Response { get; }

    /// <summary>The cuts at the dips of a model with this A, at the kept sites, and on its residues.</summary>
    public CutSet CutsOf(StateSpaceModel model, ModelMatrices vary, List<Site> kept, IEnumerable<double> hints)
    {
        Matrix d = _undampedTerm is null ? model.D : model.D + (model.C * (_undampedTerm * model.B));
        ResponseGradient response = Response.With(model.B - _model.B, model.C - _model.C, d);
        Site[] old = [.. kept.Where(site => !site.IsResidue)];
        IEnumerable<double> frequencies = old.Select(site => site.Point).Where(Complex.IsFinite).Select(response.Boundary.Frequency);
        CutSet cuts = response.CutsAt([.. DipSearch.Find(response, _grid.Value, hints.Concat(frequencies)), .. old]);
        return CutSet.Join(
            _undampedTerm is null ? cuts : WithUndampedTerm(cuts, model, _undampedTerm),
            _residues.Count > 0 ? OnResidues(model, vary, kept) : CutSet.None(cuts.P.Rows),
            model.IsContinuous && !vary.HasFlag(ModelMatrices.D) ? AtInfinity(model, vary) : CutSet.None(cuts.P.Rows));
    }

    private CutSet OnResidues(StateSpaceModel model, ModelMatrices vary, List<Site> kept)
    {
        Matrix states = Matrix.Identity(model.StateCount), ports = Matrix.Identity(model.PortCount);
        (Matrix toGood, Matrix toStored) = (_balance.OnOriginalStates(states), _balance.OnBalancedStates(states));
        StateSpaceModel good = model with { B = toGood * model.B, C = model.C * toStored };
        CutSet cuts = CutSet.Join(
        [
            .. _residues.Select(residue => residue.Equalities(good, vary, ports)),
            .. _residues.Where(residue => !residue.MustVanish).Select(residue => residue.Inequalities(good, vary, kept)),
        ]);
        Matrix Padded(Matrix map) => Matrix.FromBlocks([map, null], [null, ports]);
        return cuts with { P = Padded(toGood).AdjointTimes(cuts.P), Q = Padded(toStored) * cuts.Q };
    }

    private static CutSet WithUndampedTerm(CutSet cuts, StateSpaceModel model, Matrix term)
    {
        Matrix v = cuts.P.RowRange(model.StateCount, model.PortCount), zero = 0 * v;
        (Matrix outputs, Matrix inputs) = (model.C.AdjointTimes(v), model.B * v);
        double[] terms = Entrywise.ColumnDots(outputs.Magnitudes(), term.Magnitudes() * inputs.Magnitudes());
        return new CutSet(
            [.. cuts.Cuts.Zip(terms, (cut, size) => cut with { Noise = cut.Noise + (8 * Precision.Epsilon * size) })],
            cuts.P + Matrix.Stack(term.AdjointTimes(outputs), zero),
            cuts.Q + Matrix.Stack(term * inputs, zero));
    }

    /// <summary>On the kernel of D + Dᴴ, Φ tends to (CB − BᴴCᴴ)/iω, which is indefinite unless it is zero.</summary>
    private static CutSet AtInfinity(StateSpaceModel model, ModelMatrices vary)
    {
        (double[] values, Matrix vectors) = HermitianEigen.Of(model.D.HermitianPart());
        Matrix identity = Matrix.Identity(model.StateCount);
        bool canMend = (vary & (ModelMatrices.B | ModelMatrices.C)) != 0;
        Matrix kernel = vectors.ColumnRange(0, canMend ? values.Count(value => value <= Singular * model.D.MaxAbs()) : 0);
        return new Residue(double.PositiveInfinity, identity, identity).Equalities(model, vary, kernel);
    }
}
