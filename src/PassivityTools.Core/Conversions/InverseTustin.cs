using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Conversions;

/// <summary>T(s) = T_d((α + s)/(α − s)), with α = 2/Ts. Poles at z = −1 go to infinity, and give the result a singular E.</summary>
internal static class InverseTustin
{
    /// <summary>
    /// A pole at a distance δ from −1 costs ε/δ of the response as a finite pole, and δ as an infinite one. These meet at √ε, which is
    /// also how far rounding scatters a double pole.
    /// </summary>
    private const double AtNyquist = 3e-8;

    /// <summary>Rounding scatters a triple pole by less than this, and leaves the mean of the three in place.</summary>
    private const double WidestScatter = 1e-4;

    /// <param name="discrete">Any realization of the model.</param>
    /// <param name="isPassive">Asked only if there is a pole at −1.</param>
    public static StateSpaceModel Of(StateSpaceModel discrete, Func<bool> isPassive)
    {
        double alpha = 2 / discrete.SampleTime;
        ModalSplit split = ModalSplit.Of(ModalPart.Whole(Descriptor.Folded(discrete)!), AreAtNyquist);
        StateSpaceModel rest = split.Rest.Model;
        var sum = new ScaledSolver(rest.A.PlusIdentity(1));
        Matrix b = sum.Solve(rest.B), c = new ScaledSolver(rest.A.PlusIdentity(1).Adjoint()).Solve(rest.C.Adjoint()).Adjoint();
        List<Matrix> polynomial = Polynomial(split.Chosen.Model, alpha);
        StateSpaceModel proper = rest with
        {
            A = alpha * sum.Solve(Cancellation.Difference(rest.A, Matrix.Identity(rest.StateCount))),
            B = Math.Sqrt(2 * alpha) * b,
            C = Math.Sqrt(2 * alpha) * c,
            D = Conversion.LessProduct(rest.D, Matrix.Beside(rest.C, -polynomial[0]), Matrix.Stack(b, Matrix.Identity(rest.PortCount))),
            SampleTime = 0,
            IsDiscreteAssumed = false,
        };

        // A hidden pole at −1 leaves a coefficient that is only rounding.
        Matrix size = Cancellation.Bound(Matrix.Beside(rest.C, split.Chosen.Model.C), Matrix.Stack(rest.B, split.Chosen.Model.B));
        polynomial = [.. polynomial.Select((term, k) => Cancellation.Cleaned(term, size / Math.Pow(alpha, k))).Skip(1)];
        return polynomial.Count == 0 ? proper : ModalSplit.WithPolynomial(proper, polynomial, isPassive());
    }

    private static bool[] AreAtNyquist(Complex[] poles)
    {
        Complex[] near = Array.FindAll(poles, pole => (pole + 1).Magnitude <= WidestScatter);
        Complex offset = near.Aggregate(Complex.Zero, (sum, pole) => sum + pole + 1);
        bool isOneCluster = near.Length > 1 && offset.Magnitude <= AtNyquist * WidestScatter;
        return Array.ConvertAll(poles, pole => (pole + 1).Magnitude <= (isOneCluster ? WidestScatter : AtNyquist));
    }

    /// <summary>
    /// The coefficients of 1, s, s², … in the term of the poles at −1. With N = A + I it is Σ CNᵏB/(z + 1)^(k+1), and 1/(z + 1) is
    /// (α − s)/2α.
    /// </summary>
    private static List<Matrix> Polynomial(StateSpaceModel term, double alpha)
    {
        Matrix nilpotent = term.A.PlusIdentity(1), power = Matrix.Identity(term.StateCount), zero = 0 * term.D;
        List<Matrix> markov = [];
        for (double floor = 0; markov.Count < term.StateCount && power.MaxAbs() > floor; power *= nilpotent)
        {
            markov.Add(term.C * power * term.B);
            floor = AtNyquist * power.MaxAbs();
        }

        // Horner's rule, on polynomials in s.
        List<Matrix> sum = [zero];
        foreach (Matrix coefficient in Enumerable.Reverse(markov))
        {
            sum[0] += coefficient;
            sum = [.. sum.Append(zero).Zip(sum.Prepend(zero), (same, lower) => (same / 2) - (lower / (2 * alpha)))];
        }

        return sum;
    }
}
