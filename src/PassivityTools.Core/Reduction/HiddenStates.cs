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

    /// <summary>A removal that changes the response by more than this share of its peak has taken more than hidden states.</summary>
    private const double MaxChange = 1e-8;

    /// <summary>The error of a split, relative to the whole A.</summary>
    private const double PoleError = 100 * Precision.Epsilon;

    private readonly Boundary _boundary = Boundary.Of(whole);
    private readonly StateSpaceModel _whole = whole.WithPortsScaled(portScales);

    /// <summary>Of a part with no pole on the boundary.</summary>
    public StateSpaceModel OffBoundary(ModalPart part)
    {
        var split = ModalSplit.Of(part, poles => Array.ConvertAll(poles, pole => _boundary.Excess(pole) > 0));
        StateSpaceModel stable = split.Rest.Model, unstable = split.Chosen.Model;
        return ModalSplit.Sum(Minimal(stable, stable), Minimal(unstable, unstable with { A = _boundary.Reflected(unstable.A) }));
    }

    /// <summary>Of a part with all its poles on the boundary. They are damped by their least distance, which keeps them distinct.</summary>
    public StateSpaceModel OnBoundary(StateSpaceModel part, double timeScale)
    {
        Complex[] poles = [.. SpectralBlocks.Of(part.A.AsComplex(), PoleError * whole.A.OneNorm()).Select(block => block.Centre)];
        double gap = poles.SelectMany((pole, k) => poles.Take(k), (pole, other) => (pole - other).Magnitude).Append(timeScale).Min();
        return Minimal(part, _boundary.WithPolesDamped(part, gap / timeScale, timeScale));
    }

    /// <summary>An orthonormal basis of the reachable states; null if they cannot be told.</summary>
    private Matrix? Reachable(StateSpaceModel stable, double timeScale, double wholeInput)
    {
        if (GramianFactor.OfInputs(stable, timeScale) is not { } factor)
        {
            return null;
        }

        (Matrix u, double[] values, _) = Svd.Of(factor);
        int rank = values.Count(value => value * stable.B.MaxAbs() > Hidden * values[0] * wholeInput);
        return rank == stable.StateCount ? Matrix.Identity(rank) : (_boundary.IsSymmetric ? u.RealPart() : u).ColumnRange(0, rank);
    }

    /// <summary>The part without its hidden states, which are those of the stable model.</summary>
    private StateSpaceModel Minimal(StateSpaceModel part, StateSpaceModel stable)
    {
        stable = stable.WithPortsScaled(portScales);
        double timeScale = _boundary.TimeScale(stable);
        if (Reachable(stable, timeScale, _whole.B.MaxAbs()) is not { } reached
            || Reachable(stable.Projected(reached).Dual(), timeScale, _whole.C.MaxAbs()) is not { } seen
            || seen.Columns == part.StateCount)
        {
            return part;
        }

        Matrix basis = reached * seen;
        var profile = new ErrorProfile(stable, timeScale);
        return profile.Error(stable.Projected(basis)).Value <= MaxChange * Math.Max(profile.Gain, 1) ? part.Projected(basis) : part;
    }
}
