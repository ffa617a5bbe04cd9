using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Conversions;

/// <summary>A pole of a complex model, a real pole of a real one, or the upper pole of a conjugate pair, which stands for both.</summary>
internal enum PoleKind
{
    Complex,
    Real,
    Pair,
}

/// <summary>
/// One finite pole p on the boundary, mended: simple, and with the nearest passive residue K. Its term is then lossless: K/(s − p), or
/// K(z + p)/2(z − p) in discrete time.
/// </summary>
internal sealed class UndampedPole
{
    /// <summary>A change of C uses singular values down to this share of the largest, and must meet its aim to this share.</summary>
    private const double Solvable = 1e-9;

    private readonly ModalPart _term;
    private readonly PoleKind _kind;
    private readonly Complex _pole;
    private readonly Residue _residue;

    /// <summary>The powers N, N², … of the Jordan block's coupling, which is scaled to unit norm.</summary>
    private readonly List<Matrix> _powers = [];

    /// <param name="term">The states of this pole alone, with a triangular A.</param>
    /// <param name="kind">Whether it has a conjugate.</param>
    /// <param name="error">A bound on the rounding error of each entry of the term's CB.</param>
    /// <param name="uncertainty">How far rounding may have moved the entries of the term's A.</param>
    public UndampedPole(ModalPart term, PoleKind kind, Matrix error, double uncertainty)
    {
        (_term, _kind) = (term, kind);
        StateSpaceModel model = term.Model;
        int order = model.StateCount;
        Complex mean = Enumerable.Range(0, order).Aggregate(Complex.Zero, (sum, k) => sum + model.A.At(k, k)) / order;
        Complex place = kind == PoleKind.Real ? mean.Real : mean;
        _pole = model.IsContinuous ? new Complex(0, place.Imaginary) : place / place.Magnitude;

        Matrix given = 1 / Turn * (model.C * model.B), coupling = model.A.PlusIdentity(-mean);
        _residue = Residue.Nearest(kind == PoleKind.Real ? given.RealPart() : given, error, model.IsScattering);
        GivenConstant = WithConjugate(ConstantShare * given);

        double strength = coupling.FrobeniusNorm(), change = _residue.Distance;
        Matrix power = coupling / strength;
        for (int k = 1; k < order && power.FrobeniusNorm() * strength > order * uncertainty; k++, power = power * coupling / strength)
        {
            _powers.Add(power);
            Matrix coefficient = model.C * power * model.B;
            change = double.Hypot(change, Residue.IsRounding(coefficient, error) ? 0 : Math.Pow(strength, k) * coefficient.FrobeniusNorm());
        }

        Change = (kind == PoleKind.Pair ? Math.Sqrt(2) : 1) * change;
    }

    /// <summary>The norm of the change in the residue and in the coefficients of higher powers; 0 if there is none.</summary>
    public double Change { get; }

    /// <summary>What the given term lacks to be of the lossless form. The damped part's D holds it.</summary>
    public Matrix GivenConstant { get; }

    /// <summary>The term's CB over K.</summary>
    private Complex Turn => _term.Model.IsContinuous ? 1 : _pole;

    /// <summary>The term's D over K. A scattering model has no lossless form to keep: its term just vanishes.</summary>
    private double ConstantShare => _term.Model.IsContinuous || _term.Model.IsScattering ? 0 : 0.5;

    /// <summary>Of the mended term.</summary>
    public Matrix Response(Complex z)
    {
        Matrix At(Complex point) => ((Turn / (point - _pole)) + ConstantShare) * _residue.Value;
        return _kind == PoleKind.Pair ? At(z) + At(Complex.Conjugate(z)).Adjoint().Transpose() : At(z);
    }

    /// <summary>The mended term in states of its own.</summary>
    public StateSpaceModel Realization()
    {
        Matrix a = _pole * Matrix.Identity(_residue.Factor.Columns), b = _residue.Factor.Adjoint(), c = Turn * _residue.Factor;
        StateSpaceModel term = _term.Model with { D = WithConjugate(ConstantShare * _residue.Value) };
        return _kind != PoleKind.Pair ? term with { A = a.RealIfPossible(), B = b, C = c.RealIfPossible() } : term with
        {
            A = Matrix.FromBlocks([a.RealPart(), -a.ImaginaryPart()], [a.ImaginaryPart(), a.RealPart()]),
            B = Math.Sqrt(2) * Matrix.Stack(b.RealPart(), b.ImaginaryPart()),
            C = Math.Sqrt(2) * Matrix.Beside(c.RealPart(), -c.ImaginaryPart()),
        };
    }

    /// <summary>
    /// The stored model with this term mended; null if its states cannot hold that. B changes only when C alone cannot do it, which is
    /// when the residue of a multiport must turn.
    /// </summary>
    public StateSpaceModel? MendedIn(StateSpaceModel model)
    {
        Matrix range = Qr.Of(_residue.Factor).Q;
        foreach (Matrix b in (Matrix[])[_term.Model.B, (_term.Model.B * range).TimesAdjoint(range)])
        {
            if (OutputChange(b) is { } change)
            {
                return model with
                {
                    B = ReferenceEquals(b, _term.Model.B) ? model.B : model.B + WithConjugate(_term.InputMap * (b - _term.Model.B)),
                    C = model.C + WithConjugate(change * _term.StateMap),
                    D = model.D - GivenConstant + WithConjugate(ConstantShare * _residue.Value),
                };
            }
        }

        return null;
    }

    /// <summary>The least change of the term's C with which C·[b, Nb, N²b, …] = [K, 0, 0, …]; null if there is none.</summary>
    private Matrix? OutputChange(Matrix b)
    {
        Matrix reached = Matrix.Beside([b, .. _powers.Select(power => power * b)]), seen = _term.Model.C * reached;
        Matrix aim = Matrix.Beside(Turn * _residue.Value, new Matrix(b.Columns, reached.Columns - b.Columns)) - seen;
        (Matrix u, double[] values, Matrix v) = Svd.Of(reached);
        double[] inverses = Array.ConvertAll(values, value => value > Solvable * values[0] ? 1 / value : 0);
        Matrix change = (aim * v).Scaled(null, inverses).TimesAdjoint(u);
        double rounding = Residue.Rounding * _term.Model.C.FrobeniusNorm() * values[0];
        return ((change * reached) - aim).FrobeniusNorm() <= (Solvable * aim.FrobeniusNorm()) + rounding ? change : null;
    }

    /// <summary>What this pole, and its conjugate if it has one, add to a matrix of the model.</summary>
    private Matrix WithConjugate(Matrix share) =>
        _kind == PoleKind.Complex ? share.RealIfPossible() : (_kind == PoleKind.Pair ? 2 : 1) * share.RealPart();
}
