using PassivityTools.Core;
using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;
using PassivityTools.Core.Status;
using static System.FormattableString;

namespace PassivityTools;

/// <summary>The response of a model of any kind over frequency.</summary>
/// <remarks>
/// Method: a small model is solved from its stored matrices in double-double arithmetic, and a large one through a Schur form that has been
/// checked against them.
/// Accuracy: for a small model each entry is right to its own size, even deep in a stop band. For a large one the error is relative to the
/// terms of the response.
/// Cost: O(n³) for each frequency of a small model; one Schur form, and O(n²m) for each frequency, of a large one.
/// Failures: InvalidModel if sE − A is singular; NotConverged if a large model's states are too ill-conditioned.
/// </remarks>
public static class FrequencyResponse
{
    /// <summary>Up to this order a solve in double-double takes about a millisecond. Companion forms, which need it, are smaller.</summary>
    private const int SmallOrder = 32;

    /// <summary>The response at each frequency.</summary>
    /// <param name="model">Of any kind.</param>
    /// <param name="radPerSecond">Null for a grid that resolves each resonance. A continuous model takes infinity too.</param>
    public static IReadOnlyList<FrequencyPoint> Of(StateSpaceModel model, IEnumerable<double>? radPerSecond = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        var view = new ImmittanceView(model);
        double[] frequencies = [.. radPerSecond ?? ResonanceGrid.Of(model, StateSpacePoles.Of(model, view))];
        var points = new FrequencyPoint[frequencies.Length];
        for (int k = 0; k < points.Length; k++)
        {
            ComputeContext.Progress("Evaluating the response", (double)k / points.Length);
            points[k] = Point(model, frequencies[k], At(model, view, frequencies[k]));
        }

        return points;
    }

    /// <summary>The S-parameters of a scattering model as network data. Without references of its own, it gets 50 ohms.</summary>
    /// <param name="model">A scattering model.</param>
    /// <param name="hertz">In any order, and not negative. Null for a grid that resolves each resonance.</param>
    /// <exception cref="PassivityException">ScatteringModelRequired; InvalidModel for a bad frequency, or one at a pole.</exception>
    public static NetworkData Sample(StateSpaceModel model, IEnumerable<double>? hertz = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (!model.IsScattering)
        {
            throw new PassivityException(PassivityError.ScatteringModelRequired, "Network data is S-parameters, and this is an immittance.")
            {
                Remedy = Remedy.ConvertToScattering,
            };
        }

        double[]? rising = hertz?.Distinct().Order().ToArray();
        if (rising is [] or [not >= 0, ..] or [.., double.PositiveInfinity])
        {
            throw ModelChecks.Invalid("Network data needs at least one frequency, and each must be finite and not negative.");
        }

        FrequencyPoint[] points = [.. Of(model, rising?.Select(value => Math.Tau * value)).Where(point => point.Frequency >= 0)];
        if (Array.Find(points, point => !point.Response.IsFinite()) is { } pole)
        {
            throw ModelChecks.Invalid(Invariant($"The model has a pole at {pole.Hertz:G8} Hz, where it has no S-parameters."));
        }

        points = rising is null ? [.. points.DistinctBy(point => point.Hertz)] : points;
        return new NetworkData
        {
            Name = model.Name,
            Source = model.Source,
            Hertz = new ValueList<double>(rising ?? Array.ConvertAll(points, point => point.Hertz)),
            S = new ValueList<Matrix>(Array.ConvertAll(points, point => point.Response)),
            ReferenceImpedance = NetworkData.ReferencesOf(model),
            Resolution = new ValueList<double>(new double[points.Length]),
        };
    }

    private static Matrix At(StateSpaceModel model, ImmittanceView view, double frequency)
    {
        if (double.IsNaN(frequency) || (double.IsInfinity(frequency) && !model.IsContinuous))
        {
            throw ModelChecks.Invalid(Invariant($"The model has no response at a frequency of {frequency}."));
        }

        int m = model.PortCount;
        Matrix response = model.StateCount <= SmallOrder && double.IsFinite(frequency)
            ? StoredResponse.At(model, view.Response.Boundary.Point(view.FromRadPerSecond(frequency)))
            : view.ResponseAt(frequency);
        bool isPole = !response.IsFinite() || (double.IsInfinity(frequency) && view.Polynomial.Count > 0);
        return isPole ? Matrix.BuildComplex(m, m, (_, _) => Complex.NaN) : response.AsComplex();
    }

    private static FrequencyPoint Point(StateSpaceModel model, double frequency, Matrix response)
    {
        bool isPole = !response.IsFinite();
        double gain = isPole ? double.NaN : response.SpectralNorm();
        return new FrequencyPoint
        {
            Name = model.Name,
            Source = model.Source,
            Frequency = frequency,
            Hertz = frequency / Math.Tau,
            Response = response,
            Gain = gain,
            Margin = model.IsScattering || isPole ? 1 - gain : HermitianEigen.Values(response + response.Adjoint())[0],
        };
    }
}
