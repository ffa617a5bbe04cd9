using PassivityTools.Core.Response;
using PassivityTools.Core.Status;

namespace PassivityTools;

/// <summary>The finite poles of a model of any kind, hidden ones included.</summary>
/// <remarks>
/// Method: the Schur form that the verdict uses, with its judgement of which poles are on the edge of stability.
/// Accuracy: that form is checked against the stored matrices, and made in double-double arithmetic if it fails the check. A pole of
/// multiplicity k is only determined to the k-th root of the rounding.
/// Cost: one Schur form.
/// Failures: InvalidModel if sE − A is singular; NotConverged if a large model's states are too ill-conditioned.
/// </remarks>
public static class StateSpacePoles
{
    /// <summary>The poles by rising frequency, with the upper one of a conjugate pair first.</summary>
    /// <param name="model">Of any kind.</param>
    public static IReadOnlyList<StateSpacePole> Of(StateSpaceModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        return Of(model, new ImmittanceView(model));
    }

    internal static IReadOnlyList<StateSpacePole> Of(StateSpaceModel model, ImmittanceView view)
    {
        Complex[] values = view.Popov.Response.Poles;
        var clusters = new BoundaryPole?[values.Length];
        foreach (BoundaryPole cluster in view.Popov.Classification.OnBoundary.Where(cluster => !cluster.IsInside))
        {
            foreach (int k in cluster.Members)
            {
                // The Schur form of a real model has a conjugate right after its pole.
                clusters[k] = clusters[k + (model.IsComplex ? 0 : Math.Sign(values[k].Imaginary))] = cluster;
            }
        }

        return [.. values.Select((value, k) => Describe(model, value, clusters[k]))
            .OrderBy(pole => pole.Frequency).ThenByDescending(pole => pole.Imaginary)];
    }

    private static StateSpacePole Describe(StateSpaceModel model, Complex pole, BoundaryPole? undamped)
    {
        // Rounding scatters a multiple pole at zero frequency, such as that of a free mass.
        Complex origin = model.IsContinuous ? 0 : 1;
        pole = undamped is not null && (undamped.Pole - origin).Magnitude <= undamped.Tolerance ? origin : pole;
        Complex s = model.IsContinuous ? pole : Complex.Log(pole);
        double damping = undamped is not null || s == 0 ? 0 : Complex.IsFinite(s) ? -s.Real / s.Magnitude : 1;
        return new StateSpacePole
        {
            Name = model.Name,
            Source = model.Source,
            Pole = pole,
            Frequency = model.IsContinuous ? s.Magnitude : s.Magnitude / model.SampleTime,
            Damping = damping + 0.0,
            IsStable = damping > 0,
            IsUndamped = damping == 0,
        };
    }
}
