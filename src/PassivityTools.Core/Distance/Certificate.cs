using PassivityTools.Core.Models;
using PassivityTools.Core.Normalization;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Distance;

/// <summary>A positive definite X = LLᴴ, and the states T = Lᴴ in which it is the identity.</summary>
internal sealed class Certificate
{
    /// <summary>How far the certificate of a model on the boundary may fall short, at unit gain. There none is definite.</summary>
    private const double Shortfall = 1e-8;

    /// <summary>The parts of Ξ by which the inequality is tightened: faintly in states far from normalized, and then in earnest.</summary>
    private static readonly double[] Tightenings = [1e-4, 1e-2];

    private readonly Matrix _factor;

    private Certificate(Matrix x, Matrix factor)
    {
        (X, _factor) = (x, factor);
        double[] sizes = [.. Enumerable.Range(0, x.Rows).Select(i => Math.Sqrt(x.At(i, i).Real))];
        Condition = Math.Pow(Triangular.SolveLower(factor, Matrix.Diagonal(sizes)).FrobeniusNorm(), 2);
    }

    public Matrix X { get; }

    public Matrix T => _factor.Adjoint();

    /// <summary>
    /// Σ Xᵢᵢ(X⁻¹)ᵢᵢ: how much T magnifies relative errors in the entries of X and of a model. Scaling the states leaves it alone.
    /// </summary>
    public double Condition { get; }

    /// <summary>Null unless x is positive definite by more than its rounding errors.</summary>
    public static Certificate? Of(Matrix x) =>
        Cholesky.Factor(x) is { } factor && new Certificate(x, factor) is { Condition: < 0.01 / Precision.Epsilon } result ? result : null;

    public static Certificate? OfStates(Matrix t) => Of(t.AdjointTimes(t).HermitianPart());

    /// <summary>
    /// That of a passive model, if one exists in double precision. On the boundary of passivity it only nearly proves it.
    /// </summary>
    /// <param name="room">The model's Ξ, which is not negative.</param>
    public static Certificate? For(StateSpaceModel model, double room)
    {
        ComputeContext.Progress("Finding a certificate");
        Realization start = Realization.Balanced(model);
        Certificate? Checked(Realization states) => OfStates(states.T) is { } found && found.NearlyProves(model) ? found : null;
        return (room > 0 ? Checked(RobustRealization.Find(start, room, room / 2)) : null)
            ?? Checked(RobustRealization.Find(start, 0, Shortfall / 10 * RobustRealization.GainScale(start)));
    }

    /// <summary>
    /// That of a model with Ξ ≥ room > 0, from a doubling or two on its M_ξ at half the room. Null if they do not prove it.
    /// </summary>
    public static Certificate? Quick(StateSpaceModel model, double room)
    {
        Realization states = Realization.Balanced(Boundary.Of(model).Shift(model, room / 2));

        // With no ports the tightening has no scale to meet, and a vanishing one leaves two Stein equations, which cannot break down.
        double unit = room / states.TimeScale * (model.PortCount == 0 ? Precision.Epsilon * Precision.Epsilon : 1);
        foreach (double tightening in Tightenings)
        {
            if (RobustRealization.Balance(states, tightening * unit) is not var (v, _))
            {
                break;
            }

            Certificate? found = OfStates(v * states.T);
            ComputeContext.Trace($"A doubling at Xi = {room:G3} gives an X of condition {found?.Condition ?? double.PositiveInfinity:G3}.");
            if (found is null || found.Proves(model))
            {
                return found;
            }

            states = states.Then(v);
        }

        return null;
    }

    /// <summary>
    /// The diagonal congruence that brings W(I) of the normalized model to unit size. For the states it is 1, or in continuous time sets
    /// the unit of time. For each port it brings the gain between the least gain and 1.
    /// </summary>
    public double[] Scales(StateSpaceModel model, double leastGain)
    {
        StateSpaceModel? normalized = model.IsContinuous ? model.WithStacked(Normalize(model.Stacked())) : null;
        double rate = normalized?.A.MaxAbs() is > 0 and double fastest ? fastest : 1;
        double Coupling(int port) =>
            normalized is null ? 0 : Math.Pow(Math.Max(normalized.B.Column(port).MaxAbs(), normalized.C.RowRange(port, 1).MaxAbs()), 2);
        return
        [
            .. Enumerable.Repeat(1 / Math.Sqrt(rate), model.StateCount),
            .. Enumerable.Range(0, model.PortCount).Select(port => Math.Max(2 * model.D.At(port, port).Magnitude, Coupling(port) / rate))
                .Select(gain => gain > 0 ? Math.Sqrt(Math.Clamp(gain, leastGain, 1) / gain) : 1),
        ];
    }

    /// <summary>diag(T, I)·s·diag(T⁻¹, I).</summary>
    public Matrix Normalize(Matrix s) => Divide(Padded(s.Rows).AdjointTimes(s));

    /// <summary>s·diag(T⁻¹, I).</summary>
    public Matrix Divide(Matrix s) => Triangular.SolveLower(Padded(s.Rows), s.Adjoint()).Adjoint();

    /// <summary>Undoes <see cref="Normalize"/>.</summary>
    public Matrix Denormalize(Matrix s)
    {
        Matrix factor = Padded(s.Rows);
        return Triangular.SolveLower(factor, s.TimesAdjoint(factor), adjoint: true);
    }

    /// <summary>The rounding error to allow for in W(I) of a normalized model whose ports have at most unit gain.</summary>
    public double Rounding(Matrix normalized)
    {
        int m = normalized.Rows - X.Rows;
        return 4 * Precision.Epsilon * (Condition + (m * Math.Max(1, normalized.Block(X.Rows, m, X.Rows, m).MaxAbs())));
    }

    /// <summary>Whether W(X) is positive definite beyond rounding.</summary>
    public bool Proves(StateSpaceModel model) => IsDefinite(model, 0);

    public bool NearlyProves(StateSpaceModel model) => IsDefinite(model, Shortfall);

    private bool IsDefinite(StateSpaceModel model, double allowance)
    {
        double[] scales = Scales(model, 1);
        Matrix normalized = Normalize(model.Stacked().Scaled(scales, scales)), w = Boundary.Of(model).Dissipation(normalized, X.Rows);
        return Cholesky.Factor(w.PlusIdentity(allowance - Rounding(normalized))) is not null;
    }

    private Matrix Padded(int order) => Matrix.FromBlocks([_factor, null], [null, Matrix.Identity(order - X.Rows)]);
}
