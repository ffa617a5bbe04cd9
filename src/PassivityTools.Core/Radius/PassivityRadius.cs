using PassivityTools.Core;
using PassivityTools.Core.Margin;
using PassivityTools.Core.Models;
using PassivityTools.Core.Radius;
using PassivityTools.Core.Response;
using PassivityTools.Core.Status;

namespace PassivityTools;

/// <summary>
/// How large a change of [A B; C D] a realization survives, in either time domain. An E is removed first, in the result's model too.
/// <para>Method: a local minimum over frequency is the upper bound, and eigenvalue solves prove a level just below it everywhere.</para>
/// <para>Accuracy: 1e-9 relative, or what rounding the entries allows. The bracket tells which.</para>
/// <para>Cost: the verdict, and as a rule one or two eigenvalue solves of order 2n.</para>
/// <para>Fails for a scattering model, for one that is not passive, and when rounding hides the radius.</para>
/// </summary>
public static class PassivityRadius
{
    /// <summary>A measured ξ*(I) is proven again this much lower, which leaves a Cholesky factorization room for its rounding.</summary>
    private const double CertifiedShare = 1e-10;

    /// <summary>Where ξ*(I) leaves a wider relative gap than this, the search closes it.</summary>
    private const double WidestCertifiedGap = 1e-7;

    /// <summary>
    /// The radius of the realization as given, with its frequency and the perturbation that attains it. It is 0 on the boundary.
    /// </summary>
    /// <param name="model">A passive immittance model.</param>
    /// <param name="known">A result for this model. Its frequency is a place to start, and the answer does not depend on it.</param>
    /// <exception cref="PassivityException">NotPassive, or NotConverged when rounding hides the radius.</exception>
    public static RadiusResult Of(StateSpaceModel model, XiResult? known = null)
    {
        Verdict verdict = Verdict.Of(Immittance.Require(model));
        if (verdict.Status == PassivityStatus.NotPassive)
        {
            throw new PassivityException(PassivityError.NotPassive, "The model is not passive, so it has no passivity radius.")
            {
                Remedy = Remedy.MakePassive,
            };
        }

        StateSpaceModel plain = WithoutE(model, verdict);
        if (verdict.Status == PassivityStatus.Passive)
        {
            return Zero(plain, PassivityMargin.FindUnlessKnown(model, known, verdict).Frequency);
        }

        // A folded E changes no states, but the elimination of a singular one leaves the verdict's own.
        SchurResponse response = verdict.Popov.Response;
        PoleClassification poles = verdict.Popov.Classification;
        var pencil = GammaPencil.Of(plain, response, ReferenceEquals(plain, response.Model), plain.IsContinuous ? poles.Slowest : 1);
        return new RadiusSearch(plain, pencil, poles).Run(known?.Frequency ?? 0);
    }

    /// <summary>
    /// The radius of a normalized realization. That of an optimal one lies between its ξ*(I) and the size of one perturbation at its
    /// limiting frequency, so it needs no eigenvalue solve.
    /// </summary>
    /// <param name="realization">Any normalized realization.</param>
    public static RadiusResult Of(NormalizedRealization realization)
    {
        ArgumentNullException.ThrowIfNull(realization);
        return realization.IsMarginal
            ? Zero(realization.Model, realization.Frequency)
            : OfCertified(Immittance.Require(realization.Model), realization.Xi, realization.Frequency) ?? Of(realization.Model);
    }

    /// <summary>The X-passivity radius, a lower bound on the radius. It is 0 for an X on the boundary of the certificates.</summary>
    /// <param name="model">A passive immittance model. An E must be invertible.</param>
    /// <param name="x">A 1×1 matrix stands for that multiple of I.</param>
    /// <exception cref="PassivityException">InvalidStorageMatrix when x is no certificate.</exception>
    public static XRadiusResult Of(StateSpaceModel model, Matrix x) => StorageRadius.Find(Storage.WithoutE(model), x);

    /// <summary>Null unless I certifies a margin that the least perturbation at this frequency all but meets.</summary>
    private static RadiusResult? OfCertified(StateSpaceModel model, double xi, double frequency)
    {
        double level = xi * (1 - CertifiedShare);
        if (model.E is not null || !(xi > 0) || !Lmi.IdentityCertifies(model, level))
        {
            return null;
        }

        // About its own frequency, the chart is exact.
        var chart = new BoundaryChart(Boundary.Of(model), double.IsNormal(frequency) ? Math.Abs(frequency) : 1);
        var profile = new RadiusProfile(model, GammaPencil.WithoutSchurForm(model), chart);
        RadiusPoint point = profile.At(chart.FromRadPerSecond(frequency, model.SampleTime), 1, Accuracy.Fine);
        if (!(point.Radius <= level * (1 + WidestCertifiedGap)))
        {
            return null;
        }

        (RankOne worst, double error) = profile.Confirm(point);
        return new RadiusResult(model)
        {
            Radius = worst.Size,
            Frequency = frequency,
            Perturbation = worst.ToMatrix(),
            LowerBound = Math.Min(level, worst.Size - error),
            UpperBound = worst.Size + error,
        };
    }

    private static RadiusResult Zero(StateSpaceModel model, double frequency)
    {
        int order = model.StateCount + model.PortCount;
        return new RadiusResult(model) { Frequency = frequency, Perturbation = new Matrix(order, order) };
    }

    /// <summary>An improper model has no such form, and stays as it is.</summary>
    private static StateSpaceModel WithoutE(StateSpaceModel model, Verdict verdict) => Descriptor.Folded(model)
        ?? (CircuitForm.Of(model, verdict) is { } circuit ? (circuit.Slope.Columns == 0 ? circuit.Model : model)
            : verdict.View.Polynomial.Count == 0 ? verdict.View.Model
            : model);
}
