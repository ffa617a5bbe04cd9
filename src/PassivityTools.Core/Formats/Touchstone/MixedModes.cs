using System.Globalization;
using PassivityTools.Core.Formats.Common;

namespace PassivityTools.Core.Formats.Touchstone;

/// <summary>The modes that [Mixed-Mode Order] lists: D1,2 and C1,2 for a pair of ports, and S3 for a port by itself.</summary>
/// <param name="FromPorts">The orthogonal matrix that takes the waves at the ports to those of the modes.</param>
/// <param name="References">Of each mode: 2R for a differential one and R/2 for a common one.</param>
internal sealed record MixedModes(Matrix FromPorts, double[] References)
{
    public static MixedModes Parse(List<string> words, double[] portReferences, int line)
    {
        int m = portReferences.Length;
        if (words.Count != m)
        {
            throw TouchstoneErrors.AtLine(line, $"[Mixed-Mode Order] lists {words.Count} modes for {m} ports");
        }

        var modes = words.ConvertAll(word => ParseMode(word, m) ?? throw TouchstoneErrors.AtLine(
            line, $"'{FileErrors.Shorten(word)}' is not a mode such as D1,2, C1,2 or S3, with ports from 1 to {m}"));
        var byPort = modes.SelectMany(mode => mode.Ports, (mode, port) => (Mode: mode, Port: port))
            .ToLookup(use => use.Port, use => use.Mode);
        var (fromPorts, references) = (new Matrix(m, m), new double[m]);
        for (int k = 0; k < m; k++)
        {
            if (!CoverOnePort([.. byPort[k].OrderBy(mode => mode.Kind)]))
            {
                throw TouchstoneErrors.AtLine(line, $"port {k + 1} must be in one S mode, or in the D and the C mode of one pair");
            }

            (char kind, int[] ports) = modes[k];
            double ohms = portReferences[ports[0]], weight = Math.Sqrt(1.0 / ports.Length);
            if (ohms != portReferences[ports[^1]])
            {
                throw TouchstoneErrors.AtLine(line, $"the two ports of {words[k]} must have the same reference");
            }

            references[k] = kind switch { 'D' => 2 * ohms, 'C' => ohms / 2, _ => ohms };
            fromPorts.Set(k, ports[^1], kind == 'D' ? -weight : weight);
            fromPorts.Set(k, ports[0], weight);
        }

        return new MixedModes(fromPorts, references);
    }

    private static bool CoverOnePort(Mode[] modes) =>
        modes is [{ Kind: 'S' }]
        || (modes is [{ Kind: 'C' } common, { Kind: 'D' } differential] && common.Ports.Order().SequenceEqual(differential.Ports.Order()));

    private static Mode? ParseMode(string word, int portCount)
    {
        int[] ports = [.. word[1..].Split(',')
            .Select(text => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int port) ? port - 1 : -1)];
        var mode = new Mode(char.ToUpperInvariant(word[0]), ports);
        bool isMode = mode is ('S', [_]) or ('D' or 'C', [_, _]);
        return isMode && Array.TrueForAll(ports, port => port >= 0 && port < portCount) ? mode : null;
    }

    private sealed record Mode(char Kind, int[] Ports);
}
