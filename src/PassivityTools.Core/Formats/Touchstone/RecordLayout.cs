namespace PassivityTools.Core.Formats.Touchstone;

/// <summary>How the numbers of a file fall into records, each a frequency and the pairs of one matrix.</summary>
/// <param name="Length">Numbers in a record.</param>
/// <param name="Count">Records that are in order.</param>
/// <param name="Fault">What is wrong with the numbers after them, if anything.</param>
internal sealed record RecordLayout(int Ports, int Length, int Count, PassivityException? Fault)
{
    /// <summary>A frequency, the least noise figure, the best source's magnitude and angle, and the noise resistance.</summary>
    private const int NoiseLength = 5;

    /// <summary>
    /// Version 2 states the number of ports. Version 1 leaves it to the extension, which may be wrong, so the lines are asked first.
    /// </summary>
    /// <param name="namedPorts">The number in the file's extension, if it has one.</param>
    public static RecordLayout Of(TouchstoneText text, int? namedPorts)
    {
        int firstLine = text.Network.LineOf(0);
        int? stated = !text.IsVersion2 ? namedPorts
            : text.PortCount ?? throw TouchstoneErrors.AtLine(firstLine, $"[Number of Ports] must come before the data");
        int? shown = text.IsVersion2 ? null : PortsShownByLines(text.Network);
        (int? Ports, bool StartLines)[] readings = [(shown, true), (stated, true), (stated, false)];
        RecordLayout? best = null;
        foreach ((int? ports, bool startLines) in readings.Where(reading => reading.Ports is not null).Distinct())
        {
            RecordLayout layout = Cut(text, ports!.Value, startLines);
            if (layout.Fault is null)
            {
                layout.CheckCounts(text);
                return layout;
            }

            // The reading that gets furthest knows best where the damage is.
            best = best is null || (startLines && layout.Count * layout.Length >= best.Count * best.Length) ? layout : best;
        }

        throw best?.Fault ?? TouchstoneErrors.AtLine(
            firstLine, $"the first frequency has no square matrix after it, and no extension such as .s2p gives the number of ports");
    }

    /// <summary>A line that starts with a frequency has an odd number of numbers, and one that goes on with pairs an even number.</summary>
    private static int? PortsShownByLines(NumberTable table)
    {
        int length = table.LengthOfRow(0);
        for (int row = 1; row < table.LineStarts.Length && table.LengthOfRow(row) % 2 == 0; row++)
        {
            length += table.LengthOfRow(row);
        }

        int ports = (int)Math.Sqrt(length / 2);
        return ports > 0 && length == 1 + (2 * ports * ports) ? ports : null;
    }

    /// <param name="startLines">Whether each record must start a line, as the specification has it.</param>
    private static RecordLayout Cut(TouchstoneText text, int ports, bool startLines)
    {
        NumberTable table = text.Network;
        ReadOnlySpan<double> values = table.Values;
        int length = 1 + (text.MatrixFormat == MatrixFormat.Full ? 2 * ports * ports : ports * (ports + 1)), count = 0;
        PassivityException? fault = null;
        for (int start = 0; start < values.Length; start += length, count++)
        {
            int end = start + length;
            if (values[start] < 0)
            {
                fault = TouchstoneErrors.AtLine(table.LineOf(start), $"the frequency {values[start]} is negative");
            }
            else if (count > 0 && values[start] <= values[start - length])
            {
                int row = table.LineStarts.BinarySearch(start);
                bool startsNoise = !text.IsVersion2 && ports == 2 && row >= 0 && table.LengthOfRow(row) == NoiseLength;
                fault = startsNoise ? NoiseFault(table, row) : TouchstoneErrors.AtLine(
                    table.LineOf(start), $"the frequency {values[start]} is not above the one before, {values[start - length]}");
            }
            else if (end > values.Length)
            {
                fault = Miscounted(start, $"the data ends after {values.Length - start - 1}");
            }
            else if (startLines && end < values.Length && table.LineStarts.BinarySearch(end) < 0)
            {
                fault = Miscounted(start, $"they end in the middle of line {table.LineOf(end)}, so there are too few or too many");
            }
            else
            {
                continue;
            }

            break;
        }

        return new RecordLayout(ports, length, count, fault);

        PassivityException Miscounted(int start, string finding) => TouchstoneErrors.AtLine(
            table.LineOf(start), $"a frequency of this {ports}-port needs {length - 1} numbers after it, but {finding}");
    }

    private static PassivityException? NoiseFault(NumberTable table, int firstRow)
    {
        for (int row = firstRow; row < table.LineStarts.Length; row++)
        {
            if (table.LengthOfRow(row) != NoiseLength)
            {
                return TouchstoneErrors.AtLine(
                    table.LineOf(table.LineStarts[row]), $"a line of noise data has {NoiseLength} numbers, not {table.LengthOfRow(row)}");
            }
        }

        return null;
    }

    private void CheckCounts(TouchstoneText text)
    {
        if (NoiseFault(text.Noise, 0) is { } fault)
        {
            throw fault;
        }

        Check("NUMBEROFFREQUENCIES", "frequencies", text.FrequencyCount, Count);
        Check("NUMBEROFNOISEFREQUENCIES", "noise frequencies", text.NoiseFrequencyCount, text.Noise.Count / NoiseLength);

        void Check(string keyword, string what, int? declared, int found)
        {
            if (found != (declared ?? found))
            {
                throw TouchstoneErrors.AtLine(text.LineOf(keyword), $"the file declares {declared} {what}, and holds {found}");
            }
        }
    }
}
