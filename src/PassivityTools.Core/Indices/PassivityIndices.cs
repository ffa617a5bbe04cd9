using PassivityTools.Core.Indices;
using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;
using PassivityTools.Core.Status;

namespace PassivityTools;

/// <summary>The excess or shortage of passivity. Each frequency is in rad/s, and NaN where the index is infinite.</summary>
public sealed class PassivityIndexResult : ModelResult
{
    internal PassivityIndexResult(StateSpaceModel model)
        : base(model)
    {
    }

    /// <summary>The largest ν for which T − νI is passive; −∞ for an unstable model.</summary>
    public double InputIndex { get; internal init; }

    public double InputFrequency { get; internal init; }

    /// <summary>The largest ρ for which T⁻¹ − ρI is passive; −∞ unless T is minimum phase.</summary>
    public double OutputIndex { get; internal init; }

    public double OutputFrequency { get; internal init; }

    /// <summary>The peak gain of (I − T)(I + T)⁻¹, at most 1 for a passive model; ∞ unless I + T is minimum phase.</summary>
    public double RelativeIndex { get; internal init; }

    public double RelativeFrequency { get; internal init; }
}

public static class PassivityIndices
{
    /// <summary>All three are the input index of some model: of T, of T⁻¹, and of [0 2S; 0 0] for the Cayley transform S.</summary>
    public static PassivityIndexResult Find(StateSpaceModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (model.IsScattering)
        {
            throw new PassivityException(
                PassivityError.ImmittanceModelRequired,
                "The model is a scattering model, and the indices need an immittance. Pipe it through ConvertTo-ImmittanceModel first.");
        }

        var view = new ImmittanceView(model);
        (double input, double inputFrequency) = InputIndex.Find(view);
        (double output, double outputFrequency) = WithoutIdlePorts(model, view.Popov) switch
        {
            null => InputIndex.Unbounded,
            { PortCount: 0 } => (double.PositiveInfinity, double.NaN),
            var active => IndexOf(ResponseAlgebra.Inverse(active)),
        };
        (double relative, double relativeFrequency) =
            IndexOf(ResponseAlgebra.Cayley(model) is { } cayley ? cayley with { IsScattering = true } : null);
        if (input >= 0)
        {
            // The model is passive, so anything beyond these limits is rounding in its inverse.
            (output, outputFrequency) = output < 0 ? (0, inputFrequency) : (output, outputFrequency);
            (relative, relativeFrequency) = input == 0 || relative < -1 ? (1, inputFrequency) : (relative, relativeFrequency);
        }

        return new PassivityIndexResult(model)
        {
            InputIndex = input,
            InputFrequency = inputFrequency,
            OutputIndex = output,
            OutputFrequency = outputFrequency,
            RelativeIndex = Math.Abs(relative),
            RelativeFrequency = relativeFrequency,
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
        int rank = values.Count(value => value > 1e-12);
        if (rank > 0 && Array.TrueForAll(samples, t => Svd.Values(t)[rank - 1] <= 1e-14))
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
