using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Formats.Touchstone;

/// <summary>
/// Takes the matrices of a file to single-ended S. Z, Y, H and G differ only in which ports are driven by a current. With Σ = +1 for those
/// and −1 for the others, and h the matrix in units of the references, S = Σ(h + I)⁻¹(h − I).
/// </summary>
internal sealed class ScatteringConversion
{
    /// <summary>Null for S-parameters.</summary>
    private readonly double[]? _signs;

    /// <summary>h = W·matrix·W, with this diagonal W.</summary>
    private readonly double[]? _weights;

    private readonly Matrix? _fromPorts;

    /// <param name="isNormalized">Version 1 has already divided impedances by the reference, and multiplied admittances.</param>
    public ScatteringConversion(char parameter, double[] references, bool isNormalized, MixedModes? modes)
    {
        _signs = parameter switch
        {
            'S' => null,
            'H' => [1, -1],
            'G' => [-1, 1],
            _ => Array.ConvertAll(references, _ => parameter == 'Z' ? 1.0 : -1.0),
        };
        _weights = _signs?.Zip(modes?.References ?? references, (sign, ohms) => isNormalized ? 1 : Math.Pow(ohms, -sign / 2)).ToArray();
        _fromPorts = modes?.FromPorts;
    }

    /// <summary>Null when the network has no finite S-parameters for these references.</summary>
    public (Matrix S, double Resolution)? Apply(RoundedMatrix written)
    {
        (Matrix s, (Matrix, Matrix)? sides) = (written.Value, null);
        if (_signs is not null)
        {
            Matrix h = written.Value.Scaled(_weights, _weights), inverse = new Lu(h.PlusIdentity(1)).Inverse();
            s = (-2 * inverse).PlusIdentity(1).Scaled(_signs, null);
            sides = (2 * inverse.Scaled(_signs, _weights), inverse.Scaled(_weights, null));
        }

        // The change to single-ended ports is orthogonal, and leaves the norm and its resolution as they are.
        return double.IsFinite(s.FrobeniusNorm())
            ? (_fromPorts is null ? s : _fromPorts.AdjointTimes(s * _fromPorts), written.Resolution(s, sides))
            : null;
    }
}
