namespace PassivityTools;

/// <summary>A model's response at one frequency. Beside the matrix stands one of its entries, in real numbers that fit a table.</summary>
public sealed record FrequencyPoint
{
    internal FrequencyPoint()
    {
    }

    /// <summary>The name of the model.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>The file that the model came from, or null.</summary>
    public string? Source { get; internal init; }

    /// <summary>In rad/s.</summary>
    public double Frequency { get; internal init; }

    /// <summary>The same in hertz.</summary>
    public double Hertz { get; internal init; }

    /// <summary>The least eigenvalue of T + Tᴴ, or 1 − ‖S‖₂ for a scattering model. It is negative where energy is generated.</summary>
    public double Margin { get; internal init; }

    /// <summary>The largest singular value of <see cref="Response"/>.</summary>
    public double Gain { get; internal init; }

    /// <summary>The row of the entry, from 1.</summary>
    public int Output { get; internal init; } = 1;

    /// <summary>The column of the entry, from 1.</summary>
    public int Input { get; internal init; } = 1;

    /// <summary>The real part of the entry.</summary>
    public double Real => Entry.Real;

    /// <summary>The imaginary part of the entry.</summary>
    public double Imaginary => Entry.Imaginary;

    /// <summary>20·log₁₀ of the entry's magnitude.</summary>
    public double Decibels => 20 * Math.Log10(Entry.Magnitude);

    /// <summary>The phase of the entry, from −180 to 180.</summary>
    public double Degrees => double.RadiansToDegrees(Entry.Phase);

    /// <summary>T, or S for a scattering model. At a pole its entries are NaN, and so is every number that comes from them.</summary>
    public Matrix Response { get; internal init; } = Matrix.Empty;

    private Complex Entry => Response.At(Output - 1, Input - 1);
}
