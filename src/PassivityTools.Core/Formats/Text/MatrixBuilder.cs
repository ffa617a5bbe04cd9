using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats.Text;

/// <summary>Collects a matrix row by row, from a source that does not state its shape.</summary>
internal sealed class MatrixBuilder(string name)
{
    private readonly List<double[]> _real = [];
    private readonly List<double[]?> _imaginary = [];
    private double[] _rowReal = new double[16], _rowImaginary = new double[16];
    private bool _rowIsComplex, _isComplex;
    private int _count;

    /// <summary>Where the next entry goes, for messages.</summary>
    public string Place => $"row {_real.Count + 1}, column {_count + 1}";

    public void Add(Complex entry)
    {
        RequireRoom(_count);
        if (_count == _rowReal.Length)
        {
            Array.Resize(ref _rowReal, 2 * _count);
            Array.Resize(ref _rowImaginary, 2 * _count);
        }

        (_rowReal[_count], _rowImaginary[_count]) = (entry.Real, entry.Imaginary);
        _rowIsComplex |= BitConverter.DoubleToInt64Bits(entry.Imaginary) != 0;
        _count++;
    }

    public void Add(ReadOnlySpan<char> text) => Add(NumberText.TryParse(text, out Complex entry) ? entry : throw NotANumber(text));

    public PassivityException NotANumber(ReadOnlySpan<char> text) => ModelChecks.Invalid(text.IsWhiteSpace()
        ? $"{name} has an empty cell in {Place}. Write 0 where zero is meant."
        : $"{name} has '{FileErrors.Shorten(text)}' in {Place}, which is not a number.");

    public void EndRow()
    {
        ComputeContext.ThrowIfCancelled();
        if (_real.Count > 0 && _count != _real[0].Length)
        {
            throw ModelChecks.Invalid(
                $"{name} has ragged rows: row 1 has {_real[0].Length} entries and row {_real.Count + 1} has {_count}.");
        }

        RequireRoom(_real.Count);
        _real.Add(_rowReal[.._count]);
        _imaginary.Add(_rowIsComplex ? _rowImaginary[.._count] : null);
        (_isComplex, _rowIsComplex, _count) = (_isComplex || _rowIsComplex, false, 0);
    }

    public Matrix ToMatrix()
    {
        int rows = _real.Count, columns = rows == 0 ? 0 : _real[0].Length;
        var result = new Matrix(rows, columns, _isComplex);
        for (int i = 0; i < rows; i++)
        {
            (double[] real, double[]? imaginary) = (_real[i], _imaginary[i]);
            for (int j = 0; j < columns; j++)
            {
                result.Set(i, j, new Complex(real[j], imaginary is null ? 0 : imaginary[j]));
            }
        }

        return result.RealIfPossible();
    }

    private void RequireRoom(int count)
    {
        if (count == ModelChecks.MaxStates)
        {
            throw FileLimits.MatrixTooLarge($"{name} has more than {count} rows or columns");
        }
    }
}
