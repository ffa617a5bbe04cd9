using PassivityTools.Core.Models;
using PassivityTools.Core.Radius;
using static System.FormattableString;

namespace PassivityTools;

/// <summary>
/// How large a change of [A B; C D] a discrete realization survives. An E is folded into A and B first, in the result's model too.
/// </summary>
public static class PassivityRadius
{
    /// <summary>
    /// The radius of the realization as given, with its frequency and the perturbation that attains it. It is 0 on the boundary.
    /// </summary>
    /// <param name="known">A result for this model, whose Ξ is then not computed again.</param>
    /// <exception cref="PassivityException">NotPassive, or NotConverged when rounding hides the radius.</exception>
    public static RadiusResult Of(StateSpaceModel model, XiResult? known = null)
    {
        StateSpaceModel plain = DiscreteImmittance.Require(model);
        XiResult margin = known ?? PassivityMargin.Find(plain);
        if (margin.Status == PassivityStatus.NotPassive)
        {
            throw new PassivityException(
                PassivityError.NotPassive,
                Invariant($"The model is not passive (Xi = {margin.Xi:G6}), so it has no passivity radius. ")
                + "Measure-DistanceToPassivity tells how far it is from a passive model.");
        }

        int order = plain.StateCount + plain.PortCount;
        return margin.Status == PassivityStatus.Passive
            ? new RadiusResult(plain) { Frequency = margin.Frequency, Perturbation = new Matrix(order, order) }
            : new RadiusSearch(plain).Run(margin.Frequency * plain.SampleTime);
    }

    /// <summary>The X-passivity radius, a lower bound on the radius. It is 0 for an X on the boundary of the certificates.</summary>
    /// <param name="x">A 1×1 matrix stands for that multiple of I.</param>
    /// <exception cref="PassivityException">InvalidStorageMatrix when x is no certificate.</exception>
    public static XRadiusResult Of(StateSpaceModel model, Matrix x) => StorageRadius.Find(DiscreteImmittance.Require(model), x);
}
