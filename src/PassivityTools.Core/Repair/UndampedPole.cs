using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Repair;

/// <summary>
/// One finite pole p on the boundary, mended: simple, and with the nearest passive residue K. Its term is then lossless: K/(s − p), or
/// K(z + p)/2(z − p) in discrete time.
/// </summary>
internal sealed class UndampedPole
{
    /// <summary>A change of C uses singular values down to this share of the largest, and must meet its aim to this share.</summary>
    private const double Solvable = 1e-9;

    private readonly ModalPart _term;

    /// <summary>The powers N, N², … of the Jordan block's coupling, scaled to unit norm.</summary>
    private readonly List<Matrix> _powers = [];

    /// <param name="term">The states of this pole alone.</param>
    /// <param name="error">A bound on the rounding error of each entry of the term's CB.</param>
    /// <param name="uncertainty">How far rounding may have moved the entries of the term's A.</param>
    public UndampedPole(ModalPart term, Matrix error, double uncertainty, bool isReal)
    {
        StateSpaceModel model = (_term = term).Model;
        int order = model.StateCount;
        Complex[] poles = [.. Enumerable.Range(0, order).Select(k => model.A.At(k, k))];
        Complex mean = poles.Aggregate(Complex.Add) / order;
        bool isOwnConjugate = isReal && Math.Abs(mean.Imaginary) <= uncertainty + (poles.Max(pole => (pole - mean).Magnitude) / 2);
        Complex place = isOwnConjugate ? mean.Real : mean;
        Pole = model.IsContinuous ? new Complex(0, place.Imaginary) : place / place.Magnitude;

        Matrix given = 1 / Turn * (model.C * model.B), coupling = model.A.PlusIdentity(-mean);
        Residue = Residue.Nearest(isOwnConjugate ? given.RealPart() : given, error, model.IsScattering);
        (Change, GivenConstant) = (Residue.Distance, model.IsContinuous || model.IsScattering ? 0 * given : given / 2);

        double strength = coupling.FrobeniusNorm();
        Matrix power = coupling / strength;
        for (int k = 1; k < order && power.FrobeniusNorm() * strength > order * uncertainty; k++, power = power * coupling / strength)
        {
            _powers.Add(power);
            Matrix coefficient = model.C * power * model.B;
            double size = Residue.IsRounding(coefficient, error) ? 0 : Math.Pow(strength, k) * coefficient.FrobeniusNorm();
            Change = double.Hypot(Change, size);
        }
    }

    /// <summary>Exactly on the boundary.</summary>
    public Complex Pole { get; }

    public Residue Residue { get; }

    /// <summary>The norm of the change in the residue and in the coefficients of higher powers; 0 if there is none.</summary>
    public double Change { get; }

    /// <summary>What the given term lacks to be of the lossless form. The damped part's D holds it.</summary>
    public Matrix GivenConstant { get; }

    /// <summary>The term's CB over K.</summary>
    private Complex Turn => _term.Model.IsContinuous ? 1 : Pole;

    public Matrix Response(Complex z) => (_term.Model.IsContinuous ? 1 / (z - Pole) : (z + Pole) / (2 * (z - Pole))) * Residue.Value;

    /// <summary>The mended term in states of its own. For a real model it includes the conjugate pole's.</summary>
    public StateSpaceModel Realization(bool isReal)
    {
        Matrix a = Pole * Matrix.Identity(Residue.Factor.Columns), b = Residue.Factor.Adjoint(), c = Turn * Residue.Factor;
        Matrix d = (_term.Model.IsContinuous ? 0 : 0.5) * Residue.Value;
        if (!isReal || Pole.Imaginary == 0)
        {
            return _term.Model with { A = a.RealIfPossible(), B = b, C = c.RealIfPossible(), D = d };
        }

        return _term.Model with
        {
            A = Matrix.FromBlocks([a.RealPart(), -a.ImaginaryPart()], [a.ImaginaryPart(), a.RealPart()]),
            B = Math.Sqrt(2) * Matrix.Stack(b.RealPart(), b.ImaginaryPart()),
            C = Math.Sqrt(2) * Matrix.Beside(c.RealPart(), -c.ImaginaryPart()),
            D = 2 * d.RealPart(),
        };
    }

    /// <summary>
    /// The changes of the stored B and C that mend the term; null if its states cannot hold them. B changes only when C alone cannot do
    /// it, which is when the residue of a multiport must turn.
    /// </summary>
    public (Matrix B, Matrix C)? StoredChange()
    {
        Matrix range = Qr.Of(Residue.Factor).Q;
        foreach (Matrix b in (Matrix[])[_term.Model.B, (_term.Model.B * range).TimesAdjoint(range)])
        {
            Matrix reached = Matrix.Beside([b, .. _powers.Select(power => power * b)]);
            Matrix wanted = Matrix.Beside(Turn * Residue.Value, new Matrix(b.Columns, reached.Columns - b.Columns));
            Matrix aim = wanted - (_term.Model.C * reached);
            (Matrix u, double[] values, Matrix v) = Svd.Of(reached);
            double[] inverses = Array.ConvertAll(values, value => value > Solvable * values[0] ? 1 / value : 0);
            Matrix change = (aim * v).Scaled(null, inverses).TimesAdjoint(u);
            double rounding = values.Length * Precision.Epsilon * _term.Model.C.FrobeniusNorm() * values[0];
            if (((change * reached) - aim).FrobeniusNorm() <= (Solvable * aim.FrobeniusNorm()) + (8 * rounding))
            {
                return (_term.InputMap * (b - _term.Model.B), change * _term.StateMap);
            }
        }

        return null;
    }
}
