using Newtonsoft.Json;
using Newtonsoft.Json.Converters;
using PassivityTools.Core.Models;
using static System.FormattableString;

namespace PassivityTools;

/// <summary>How the change of [A B; C D] is measured.</summary>
[JsonConverter(typeof(StringEnumConverter))]
public enum DistanceNorm
{
    /// <summary>The root of the sum of the squared entries.</summary>
    Frobenius,

    /// <summary>The largest singular value.</summary>
    Spectral,
}

/// <summary>How a near model is sought.</summary>
[JsonConverter(typeof(StringEnumConverter))]
public enum DistanceMethod
{
    /// <summary>A local optimum with no certificate fixed beforehand. Where the problem is convex, it is the global one.</summary>
    Joint,

    /// <summary>The least perturbation for which one given X is a certificate.</summary>
    FixedX,

    /// <summary>The shifted model M_Ξ.</summary>
    Shift,

    /// <summary>For stability alone: a local optimum over the Schur vectors of the result, whose poles lie on the very edge.</summary>
    Schur,
}

/// <summary>A choice among the four matrices of a model.</summary>
[Flags]
[JsonConverter(typeof(StringEnumConverter))]
public enum ModelMatrices
{
    /// <summary>No matrix.</summary>
    None = 0,

    /// <summary>The state matrix.</summary>
    A = 1,

    /// <summary>The input matrix.</summary>
    B = 2,

    /// <summary>The output matrix.</summary>
    C = 4,

    /// <summary>The feedthrough.</summary>
    D = 8,

    /// <summary>All four.</summary>
    All = A | B | C | D,
}

/// <summary>Settings of <see cref="PassivityDistance"/> and <see cref="StabilityDistance"/>.</summary>
public sealed record DistanceOptions
{
    /// <summary>How the change is measured.</summary>
    public DistanceNorm Norm { get; init; }

    /// <summary>How a near model is sought.</summary>
    public DistanceMethod Method { get; init; }

    /// <summary>The matrices that may change, by default all. Only Joint can keep some, and it returns them bit for bit.</summary>
    public ModelMatrices Vary { get; init; } = ModelMatrices.All;

    /// <summary>
    /// The certificate that FixedX keeps and Joint also starts from; null for that of Shift. 1 x 1 means a multiple of I.
    /// </summary>
    public Matrix? X { get; init; }

    /// <summary>The Ξ that the result must reach: at least 0, and below 1 in discrete time.</summary>
    public double Margin { get; init; }

    /// <summary>The relative gain below which the search stops; 0 aims at 1e-7 and accepts less from a slow search.</summary>
    public double Tolerance { get; init; }

    /// <summary>The most steps that the search may take; 0 chooses a limit from the model's size.</summary>
    public int MaxIterations { get; init; }

    internal void Check(StateSpaceModel model)
    {
        bool variesAll = Vary == ModelMatrices.All, isStability = model.PortCount == 0;
        Require(Enum.IsDefined(Norm) && Enum.IsDefined(Method), $"The norm {Norm} or the method {Method} is unknown.");
        Require(Margin >= 0 && double.IsFinite(Margin), $"The margin is {Margin}. It must be at least 0, and finite.");
        Require(Margin < 1 || model.IsContinuous, $"The margin is {Margin}. It must be below 1, which Xi cannot reach in discrete time.");
        Require(Tolerance is >= 0 and < 1, $"The tolerance is {Tolerance}. It must be between 0 and 1, or 0 for the default.");
        Require(MaxIterations >= 0, $"The iteration limit is {MaxIterations}. It must be positive, or 0 for the default.");
        Require(Vary is > ModelMatrices.None and <= ModelMatrices.All, $"The matrices to vary must be one or more of A, B, C and D.");
        Require(!isStability || Vary.HasFlag(ModelMatrices.A), $"Only a change of A can make a model stable, so A must vary.");
        Require(isStability || Method != DistanceMethod.Schur, $"The Schur method finds stable matrices, not passive models. Use Joint.");
        Require(isStability || variesAll || Method == DistanceMethod.Joint, $"The {Method} method changes all four matrices. Use Joint.");
        Require(isStability || variesAll || X is null, $"A search that keeps some matrices does not start from an X. Leave X out.");
        Require(
            X is null || Method is DistanceMethod.Joint or DistanceMethod.FixedX,
            $"The {Method} method takes no X. Leave X out, or use FixedX or Joint.");
    }

    private static void Require(bool holds, FormattableString message)
    {
        if (!holds)
        {
            throw ModelChecks.Invalid(Invariant(message));
        }
    }
}
