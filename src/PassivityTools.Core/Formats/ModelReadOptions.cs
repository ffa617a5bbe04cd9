namespace PassivityTools;

/// <summary>What the caller knows about a model file. An option overrules the file, with a warning if the file states otherwise.</summary>
public sealed record ModelReadOptions
{
    /// <summary>In seconds; 0 means continuous, and -1 discrete with no stated sample time.</summary>
    public double? SampleTime { get; init; }

    /// <summary>Takes the model as continuous.</summary>
    public bool Continuous { get; init; }

    /// <summary>The time domain of a file that states none. Unlike the other options, it yields to the file.</summary>
    public TimeDomain? DefaultTimeDomain { get; init; }

    /// <summary>Takes the model as a scattering model (S-parameters).</summary>
    public bool Scattering { get; init; }

    /// <summary>Takes the model as an impedance or an admittance.</summary>
    public bool Immittance { get; init; }

    /// <summary>The inputs to keep, counted from 1, in the order of the ports. Null keeps all.</summary>
    public IReadOnlyList<int>? Inputs { get; init; }

    /// <summary>The outputs to keep, counted from 1, in the order of the ports. Null keeps all.</summary>
    public IReadOnlyList<int>? Outputs { get; init; }

    /// <summary>The model object, or the struct that holds the matrices; dots reach into nested structs.</summary>
    public string? StructName { get; init; }

    /// <summary>The variable that holds each of A, B, C, D, E and Ts. An empty name says that the model has none.</summary>
    public IReadOnlyDictionary<string, string>? Variables { get; init; }

    /// <summary>Takes C = Bᴴ.</summary>
    public bool Collocated { get; init; }
}
