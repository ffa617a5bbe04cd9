using PassivityTools.Core;
using PassivityTools.Core.Indices;
using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;
using PassivityTools.Core.Status;

namespace PassivityTools;

/// <summary>How much feedforward, feedback or gain a model has to spare.</summary>
/// <remarks>
/// Method: each is the input index of some model, found by level sets: of T, of T⁻¹, and of [0 2S; 0 0] for the Cayley transform S.
/// Accuracy: an index is attained at its frequency, and no deeper value exists beyond the tolerance of the verdict.
/// Cost: three Schur forms, and a few sweeps or eigenvalue solves of order 2n for each.
/// Failures: ImmittanceModelRequired, and NotConverged.
/// </remarks>
public static class PassivityIndices
{
    /// <summary>
    /// A combination of ports with less than this share of the gain is idle, and with less than this it makes T singular.
    /// </summary>
    private const double IdlePort = 1e-12, SingularResponse = 1e-14;

    /// <summary>The three indices of an immittance model.</summary>
    public static PassivityIndexResult Find(StateSpaceModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (model.IsScattering)
        {
            throw new PassivityException(
                PassivityError.ImmittanceModelRequired,
                "The model is a scattering model, and the indices need an immittance.")
            {
                Remedy = Remedy.ConvertToImmittance,
            };
        }

        ImmittanceView view = Verdict.Of(model).View;

        // An inverse that is formed in bad states is rounded there. One with a singular D is a descriptor model, which is exact.
        StateSpaceModel good = view.Response.IsRefined && view.Polynomial.Count == 0 ? view.Model : model;
        bool hasFeedthrough = !new ScaledSolver(model.D).IsSingular();
        (double input, double inputFrequency) = InputIndex.Find(view);
        (double output, double outputFrequency) = WithoutIdlePorts(hasFeedthrough ? good : model, view.Popov) switch
        {
            null => InputIndex.Unbounded,
            { PortCount: 0 } => (double.PositiveInfinity, double.NaN),
            var active => IndexOf(ResponseAlgebra.Inverse(active)),
        };
        (double relative, double relativeFrequency) =
            IndexOf(ResponseAlgebra.Cayley(good) is { } cayley ? cayley with { IsScattering = true } : null);
        bool isClamped = input >= 0 && (output < 0 || relative < -1);
        if (input >= 0)
        {
            // The model is passive, so anything beyond these limits is rounding in its inverse.
            (output, outputFrequency) = output < 0
                ? (0, double.IsNaN(outputFrequency) ? inputFrequency : outputFrequency)
                : (output, outputFrequency);
            (relative, relativeFrequency) = input == 0 ? (1, inputFrequency) : (Math.Max(relative, -1), relativeFrequency);
        }

        return new PassivityIndexResult(model)
        {
            InputIndex = input,
            InputFrequency = inputFrequency,
            OutputIndex = output,
            OutputFrequency = outputFrequency,
            RelativeIndex = Math.Abs(relative),
            RelativeFrequency = relativeFrequency,
            IsClamped = isClamped,
        };
    }

    private static (double Index, double Frequency) IndexOf(StateSpaceModel? model) =>
        model is null ? InputIndex.Unbounded : InputIndex.Find(new ImmittanceView(model with { IsDiscreteAssumed = false }, diagonal: 0));

    /// <summary>
    /// Combinations of ports on which T and Tᴴ vanish exchange no energy, but would leave T without an inverse. Null if T is singular
    /// even without them.
    /// </summary>
    private static StateSpaceModel? WithoutIdlePorts(StateSpaceModel model, PopovFunction popov)
    {
        Matrix[] samples = [.. popov.ReferenceResponses().Where(t => t.IsFinite() && t.MaxAbs() > 0)
            .Select(t => t.Scaled(popov.PortScales, popov.PortScales))
            .SelectMany(t => (Matrix[])[t / t.MaxAbs(), t.Adjoint() / t.MaxAbs()])];
        Matrix joined = Matrix.Beside([new Matrix(model.PortCount, 0), .. samples]);
        (Matrix u, double[] values, _) = Svd.Of(model.IsComplex ? joined : joined.SplitParts());
        int rank = values.Count(value => value > IdlePort);
        if (rank > 0 && Array.TrueForAll(samples, t => Svd.Values(t)[rank - 1] <= SingularResponse))
        {
            return null;
        }

        if (rank == model.PortCount)
        {
            return model;
        }

        Matrix range = Qr.Of(u.ColumnRange(0, rank).Scaled(Array.ConvertAll(popov.PortScales, scale => 1 / scale), null)).Q;
        return model with { B = model.B * range, C = range.AdjointTimes(model.C), D = range.AdjointTimes(model.D * range) };
    }
}
