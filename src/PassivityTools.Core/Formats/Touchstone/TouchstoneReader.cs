using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats.Touchstone;

/// <summary>Makes network data of the text of a Touchstone file, version 1.0, 1.1, 2.0 or 2.1.</summary>
internal sealed class TouchstoneReader
{
    private const int RecordsBetweenProgress = 4096;

    private readonly TouchstoneText _text;
    private readonly OptionLine _options;
    private readonly RecordLayout _layout;

    /// <summary>Of the first and of the second number of the pairs.</summary>
    private readonly WrittenPrecision[] _precision = [WrittenPrecision.None, WrittenPrecision.None];

    private TouchstoneReader(ReadOnlyMemory<byte> text, int? namedPorts)
    {
        _text = new TouchstoneText(text);
        _options = _text.Options ?? new OptionLine();
        _layout = RecordLayout.Of(_text, namedPorts);
        MeasurePrecision();
    }

    /// <param name="namedPorts">The number in the file's extension, if it has one.</param>
    public static NetworkData Read(ReadOnlyMemory<byte> text, int? namedPorts)
    {
        var reader = new TouchstoneReader(text, namedPorts);
        NetworkData data = reader.ReadRecords();
        reader.WarnOfAssumptions(namedPorts, [.. data.ReferenceImpedance]);
        return data;
    }

    private NetworkData ReadRecords()
    {
        double[] references = References(), hertz = new double[_layout.Count], resolution = new double[_layout.Count];
        ScatteringConversion conversion = Conversion(references);
        var s = new Matrix[_layout.Count];
        for (int k = 0; k < s.Length; k++)
        {
            ComputeContext.ThrowIfCancelled();
            if ((k + 1) % RecordsBetweenProgress == 0)
            {
                ComputeContext.Progress("Reading the network data", (double)k / s.Length);
            }

            int start = k * _layout.Length;
            hertz[k] = Hertz(start);
            if (!double.IsFinite(hertz[k]) || (k > 0 && hertz[k] <= hertz[k - 1]))
            {
                throw Fault(start, $"the frequency is too large, or too near the one before, to be held in hertz");
            }

            (s[k], resolution[k]) = conversion.Apply(ReadMatrix(start + 1))
                ?? throw Fault(start, $"these {_options.Parameter}-parameters give no finite scattering matrix");
        }

        return new NetworkData
        {
            Hertz = new ValueList<double>(hertz),
            S = new ValueList<Matrix>(s),
            ReferenceImpedance = new ValueList<double>(references),
            Resolution = new ValueList<double>(resolution),
        };
    }

    private double[] References()
    {
        double[] given = _text.References?.ToArray() ?? _options.References;
        return given.Length == _layout.Ports ? given
            : given.Length == 1 && _text.References is null ? [.. Enumerable.Repeat(given[0], _layout.Ports)]
            : throw TouchstoneErrors.AtLine(
                _text.References is null ? _text.OptionLineNumber : _text.LineOf("REFERENCE"),
                $"there are {given.Length} references for {_layout.Ports} ports");
    }

    private ScatteringConversion Conversion(double[] references)
    {
        if (_options.Parameter is 'H' or 'G' && (_layout.Ports != 2 || _text.Modes is not null))
        {
            throw TouchstoneErrors.AtLine(_text.OptionLineNumber, $"{_options.Parameter}-parameters are for two single-ended ports only");
        }

        MixedModes? modes = _text.Modes is null ? null : MixedModes.Parse(_text.Modes, references, _text.LineOf("MIXEDMODEORDER"));
        return new ScatteringConversion(_options.Parameter, references, isNormalized: !_text.IsVersion2, modes);
    }

    /// <summary>1.1 GHz is a whole number of hertz, though 1.1 × 1e9 in binary is not.</summary>
    private double Hertz(int index)
    {
        double hertz = Math.Abs(_text.Network.Values[index]) * Math.Pow(10, _options.UnitExponent);
        return _text.Network.Digits[index].LastPlace + _options.UnitExponent >= 0 ? Math.Round(hertz) : hertz;
    }

    private RoundedMatrix ReadMatrix(int index)
    {
        int m = _layout.Ports;
        MatrixFormat format = _text.MatrixFormat;
        bool isByColumns = m == 2 && _text.IsTwoPortByRows != true;
        var matrix = new RoundedMatrix(new Matrix(m, m, true), new Matrix(m, m, true), new Matrix(m, m, true));
        for (int i = 0; i < m; i++)
        {
            for (int j = format == MatrixFormat.Upper ? i : 0; j < (format == MatrixFormat.Lower ? i + 1 : m); j++, index += 2)
            {
                (Complex value, Complex firstError, Complex secondError) = ReadPair(index);
                Set(isByColumns ? j : i, isByColumns ? i : j);
                if (format != MatrixFormat.Full)
                {
                    Set(isByColumns ? i : j, isByColumns ? j : i);
                }

                void Set(int row, int column)
                {
                    matrix.Value.Set(row, column, value);
                    matrix.FirstError.Set(row, column, firstError);
                    matrix.SecondError.Set(row, column, secondError);
                }
            }
        }

        return matrix;
    }

    private (Complex Value, Complex FirstError, Complex SecondError) ReadPair(int index)
    {
        NumberTable table = _text.Network;
        (double first, double second) = (table.Values[index], table.Values[index + 1]);
        if (!double.IsFinite(second) || (!double.IsFinite(first) && _options.Format != PairFormat.DecibelAngle))
        {
            throw Fault(index, $"only a magnitude in decibels may be -inf");
        }

        double firstError = _precision[0].RoundingError(table.Digits[index]);
        double secondError = _precision[1].RoundingError(table.Digits[index + 1]);
        if (_options.Format == PairFormat.RealImaginary)
        {
            return (new Complex(first, second), firstError, new Complex(0, secondError));
        }

        if (_options.Format == PairFormat.DecibelAngle)
        {
            first = Math.Pow(10, first / 20);
            firstError *= first * Math.Log(10) / 20;
        }

        (double sine, double cosine) = double.SinCosPi(second / 180);
        var phase = new Complex(cosine, sine);
        return (first * phase, firstError * phase, new Complex(0, first * double.DegreesToRadians(secondError)) * phase);
    }

    /// <summary>Magnitudes and angles each have their own precision. Real and imaginary parts share one.</summary>
    private void MeasurePrecision()
    {
        bool isShared = _options.Format == PairFormat.RealImaginary;
        for (int k = 0; k < _layout.Count; k++)
        {
            ReadOnlySpan<Digits> pairs = _text.Network.Digits.Slice((k * _layout.Length) + 1, _layout.Length - 1);
            for (int i = 0; i < pairs.Length; i++)
            {
                ref WrittenPrecision column = ref _precision[isShared ? 0 : i % 2];
                column = column.Including(pairs[i]);
            }
        }

        _precision[1] = _precision[isShared ? 0 : 1];
    }

    private void WarnOfAssumptions(int? namedPorts, double[] references)
    {
        if (_text.Options is null)
        {
            ComputeContext.Warn($"The file has no option line, so it is read as '# GHz S MA R 50'.");
        }

        if (_layout.Ports != (namedPorts ?? _layout.Ports))
        {
            ComputeContext.Warn($"The extension says {namedPorts} port(s), but the data is that of {_layout.Ports}, and is read so.");
        }

        if (_text is { IsVersion2: true, IsTwoPortByRows: null, MatrixFormat: MatrixFormat.Full } && _layout.Ports == 2)
        {
            ComputeContext.Warn($"The file has no [Two-Port Data Order], so it is read in the order 11, 21, 12, 22.");
        }

        _text.CommentReferences.WarnIfOtherThan(references);
    }

    private PassivityException Fault(int index, FormattableString cause) => TouchstoneErrors.AtLine(_text.Network.LineOf(index), cause);
}
