namespace PassivityTools.Core.Fitting;

/// <summary>
/// The free entries of S as a vector with the same 2-norm as S's Frobenius norm. A reciprocal layout holds one triangle, so that
/// whatever is built from it is exactly symmetric.
/// </summary>
internal sealed class EntryLayout
{
    /// <summary>Where each free entry and its mirror image lie in a matrix stored by columns, and their share of the entry.</summary>
    private readonly (int Place, int Mirror, double Share)[] _entries;

    private EntryLayout(int ports, bool isReciprocal)
    {
        PortCount = ports;
        _entries =
        [
            .. from column in Enumerable.Range(0, ports)
               from row in Enumerable.Range(0, isReciprocal ? column + 1 : ports)
               let place = (column * ports) + row
               select isReciprocal && row != column ? (place, (row * ports) + column, Math.Sqrt(0.5)) : (place, place, 1.0),
        ];
    }

    public int PortCount { get; }

    public int Count => _entries.Length;

    public static EntryLayout General(int ports) => new(ports, false);

    public static EntryLayout Reciprocal(int ports) => new(ports, true);

    /// <summary>Two columns for each matrix: the real and the imaginary parts of the nearest matrix that the layout can hold.</summary>
    public Matrix Pack(IReadOnlyList<Matrix> matrices)
    {
        var packed = new Matrix(Count, 2 * matrices.Count);
        for (int k = 0; k < matrices.Count; k++)
        {
            Span<Complex> matrix = matrices[k].AsComplex().ComplexData;
            Span<double> real = packed.ColumnData(2 * k), imaginary = packed.ColumnData((2 * k) + 1);
            for (int e = 0; e < _entries.Length; e++)
            {
                (int place, int mirror, double share) = _entries[e];
                Complex entry = place == mirror ? matrix[place] : share * (matrix[place] + matrix[mirror]);
                (real[e], imaginary[e]) = (entry.Real, entry.Imaginary);
            }
        }

        return packed;
    }

    /// <summary>Matrix number <paramref name="index"/> of those that were packed.</summary>
    public Matrix Unpack(Matrix packed, int index)
    {
        var result = new Matrix(PortCount, PortCount, isComplex: true);
        Span<Complex> matrix = result.ComplexData;
        Span<double> real = packed.ColumnData(2 * index), imaginary = packed.ColumnData((2 * index) + 1);
        for (int e = 0; e < _entries.Length; e++)
        {
            (int place, int mirror, double share) = _entries[e];
            matrix[place] = matrix[mirror] = new Complex(share * real[e], share * imaginary[e]);
        }

        return result;
    }

    /// <summary>The orthonormal columns that take the free entries to all entries.</summary>
    public Matrix Expansion() =>
        Matrix.Build(PortCount * PortCount, Count, (i, e) => i == _entries[e].Place || i == _entries[e].Mirror ? _entries[e].Share : 0);
}
