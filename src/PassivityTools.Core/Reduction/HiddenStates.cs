using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Reduction;

/// <summary>
/// Removes the states that no input reaches, and then those that no output sees, by orthogonal projection onto the range of each Gramian.
/// Poles on or beyond the boundary are moved inside for that purpose, in a way that keeps both ranges.
/// </summary>
/// <param name="whole">The model that the parts are terms of. Its B and C tell what is small.</param>
/// <param name="portScales">That bring each port to unit gain, so that a weak one counts in full.</param>
internal sealed class HiddenStates(StateSpaceModel whole, double[] portScales)
{
    /// <summary>A direction with less than this share of the strongest one's reach, or of its visibility, is hidden.</summary>
    private const double Hidden = 1e-11;

    /// <summary>The same for a Hankel singular value, against the largest or the gain.</summary>
    private const double Faint = 1e-13;

    /// <summary>A removal that changes the response by more than this share has taken more than hidden states.</summary>
    public const double MaxChange = 1e-8;

    /// <summary>The error of a split, relative to the whole A.</summary>
    private const double PoleError = 100 * Precision.Epsilon;

    /// <summary>A direction in which a pole is unlikely to lie.</summary>
    private static readonly Complex OffAxis = new(0.83, 0.57);

    private readonly Boundary _boundary = Boundary.Of(whole);
    private readonly StateSpaceModel _whole = whole.WithPortsScaled(portScales);

    /// <summary>Of a stable part.</summary>
    public StateSpaceModel Inside(StateSpaceModel part) => Minimal(part, part);

    /// <summary>Of a part with no pole on the boundary.</summary>
    public StateSpaceModel OffBoundary(ModalPart part)
    {
        var split = ModalSplit.Of(part, poles => Array.ConvertAll(poles, pole => _boundary.Excess(pole) > 0));
        StateSpaceModel unstable = split.Chosen.Model;
        return ModalSplit.Sum(Inside(split.Rest.Model), Minimal(unstable, unstable with { A = _boundary.Reflected(unstable.A) }));
    }

    /// <summary>Of a part with all its poles on the boundary. They are damped by their least distance, which keeps them distinct.</summary>
    public StateSpaceModel OnBoundary(StateSpaceModel part, double timeScale)
    {
        Complex[] poles = [.. SpectralBlocks.Of(part.A.AsComplex(), PoleError * whole.A.OneNorm()).Select(block => block.Centre)];
        double gap = poles.SelectMany((pole, k) => poles.Take(k), (pole, other) => (pole - other).Magnitude).Append(timeScale).Min();
        return Minimal(part, _boundary.WithPolesDamped(part, gap / timeScale, timeScale));
    }

    /// <summary>The part without its hidden states, which are those of the stable model.</summary>
    private StateSpaceModel Minimal(StateSpaceModel part, StateSpaceModel stable)
    {
        stable = stable.WithPortsScaled(portScales);
        double timeScale = _boundary.TimeScale(stable);
        if (GramianFactor.OfInputs(stable, timeScale) is not { } inputs
            || GramianFactor.OfInputs(stable.Dual(), timeScale) is not { } outputs)
        {
            return part;
        }

        Matrix reached = Range(inputs, stable.B.MaxAbs() / _whole.B.MaxAbs());
        Matrix basis = reached * Range(reached.AdjointTimes(outputs), stable.C.MaxAbs() / _whole.C.MaxAbs(), outputs.MaxAbs());
        if (basis.Columns < part.StateCount && new ErrorProfile(stable, timeScale) is var profile
            && profile.Error(stable.Projected(basis)).Value <= MaxChange * Math.Max(profile.Gain, 1))
        {
            (part, inputs, outputs) = (part.Projected(basis), basis.AdjointTimes(inputs), basis.AdjointTimes(outputs));
        }

        return WithoutFaintStates(part, inputs, outputs);
    }

    /// <summary>An orthonormal basis of the range of a Gramian's factor, for a part that has this share of the whole B or C.</summary>
    private static Matrix Range(Matrix factor, double share, double leastSize = 0)
    {
        (Matrix u, double[] values, _) = Svd.Of(factor);
        return u.ColumnRange(0, values.Count(value => value * share > Hidden * Math.Max(values[0], leastSize)));
    }

    /// <summary>
    /// Balancing can scale a hidden state so that it is both reached and seen, faintly. Its Hankel singular value tells at any scale. A
    /// fast pole beside a slow one has a small value too, so the response must also be kept at the rate of each pole.
    /// </summary>
    private StateSpaceModel WithoutFaintStates(StateSpaceModel part, Matrix inputs, Matrix outputs)
    {
        (Matrix u, double[] values, Matrix v) = Svd.Of(outputs.AdjointTimes(inputs));
        double[] weights = [.. values.Where(value => value > Faint * Math.Max(values[0], 1)).Select(value => 1 / Math.Sqrt(value))];
        if (weights.Length >= part.StateCount)
        {
            return part;
        }

        Matrix left = outputs * u.ColumnRange(0, weights.Length).Scaled(null, weights);
        Matrix right = inputs * v.ColumnRange(0, weights.Length).Scaled(null, weights);
        var exact = new Lu(left.AdjointTimes(right));
        StateSpaceModel smaller = part with
        {
            A = exact.Solve(left.AdjointTimes(part.A * right)),
            B = exact.Solve(left.AdjointTimes(part.B)),
            C = part.C * right,
        };
        bool IsKeptAt(Complex z) => (smaller.ResponseAt(z) - part.ResponseAt(z)).Scaled(portScales, portScales).MaxAbs()
            <= MaxChange * _whole.ResponseAt(z).MaxAbs();
        IEnumerable<double> rates = Eigenvalues.Of(part.A)
            .Select(pole => Math.Pow(10, Math.Round(Math.Log10(_boundary.ToPlane(pole).Magnitude))))
            .Where(double.IsNormal).DefaultIfEmpty(1).Distinct();
        return rates.All(rate => IsKeptAt(_boundary.FromPlane(rate * OffAxis))) ? smaller : part;
    }
}
