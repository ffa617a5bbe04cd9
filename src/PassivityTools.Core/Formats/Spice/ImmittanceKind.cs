namespace PassivityTools;

/// <summary>What the response of an immittance model means in a circuit.</summary>
public enum ImmittanceKind
{
    /// <summary>Ohms: the inputs are the currents into the ports, and the outputs their voltages.</summary>
    Impedance,

    /// <summary>Siemens: the inputs are the voltages of the ports, and the outputs the currents into them.</summary>
    Admittance,
}
