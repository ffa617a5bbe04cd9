using static System.FormattableString;

namespace PassivityTools;

/// <summary>How the change of [A B; C D] is measured.</summary>
public enum DistanceNorm
{
    Frobenius,
    Spectral,
}

public enum DistanceMethod
{
    /// <summary>A local optimum over the perturbation and the certificate X together, started from FixedX.</summary>
    Joint,

    /// <summary>The least perturbation for which one given X is a certificate.</summary>
    FixedX,

    /// <summary>The shifted model M_Ξ.</summary>
    Shift,
}

/// <summary>Settings of <see cref="PassivityDistance"/> and <see cref="StabilityDistance"/>.</summary>
public sealed record DistanceOptions
{
    public DistanceNorm Norm { get; init; }

    public DistanceMethod Method { get; init; }

    /// <summary>The certificate that FixedX keeps and Joint starts from; null for that of Shift. 1 x 1 means a multiple of I.</summary>
    public Matrix? X { get; init; }

    /// <summary>The Ξ that the result must reach: at least 0, and below 1.</summary>
    public double Margin { get; init; }

    /// <summary>
    /// The relative change of the distance at which the iteration stops; 0 aims at 1e-7 and accepts less from a slow search.
    /// </summary>
    public double Tolerance { get; init; }

    /// <summary>The most steps that the search may take; 0 chooses a limit from the model's size.</summary>
    public int MaxIterations { get; init; }

    internal void Check()
    {
        Require(Enum.IsDefined(Norm) && Enum.IsDefined(Method), $"The norm {Norm} or the method {Method} is unknown.");
        Require(Margin is >= 0 and < 1, $"The margin is {Margin}. It must be at least 0 and below 1, which Xi cannot reach.");
        Require(Tolerance is >= 0 and < 1, $"The tolerance is {Tolerance}. It must be between 0 and 1, or 0 for the default.");
        Require(MaxIterations >= 0, $"The iteration limit is {MaxIterations}. It must be positive, or 0 for the default.");
        Require(X is null || Method != DistanceMethod.Shift, $"The Shift method finds its own X. Leave X out, or use FixedX or Joint.");
    }

    private static void Require(bool holds, FormattableString message)
    {
        if (!holds)
        {
            throw new PassivityException(PassivityError.InvalidModel, Invariant(message));
        }
    }
}
