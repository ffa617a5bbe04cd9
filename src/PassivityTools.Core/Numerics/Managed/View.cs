using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PassivityTools.Core.Numerics.Managed;

/// <summary>A block of a matrix stored by columns in memory that does not move. Nothing checks the indices.</summary>
internal readonly unsafe struct View<T>(T* origin, int rows, int columns, int stride)
    where T : unmanaged, IEntry<T>
{
    public readonly T* Origin = origin;
    public readonly int Rows = rows, Columns = columns, Stride = stride;

    public ref T this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Origin[row + ((nint)column * Stride)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T* At(int row, int column) => Origin + row + ((nint)column * Stride);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public View<T> Block(int row, int rows, int column, int columns) => new(At(row, column), rows, columns, Stride);

    /// <summary>All from this entry down and to the right.</summary>
    public View<T> From(int row, int column) => Block(row, Rows - row, column, Columns - column);

    public View<T> RowRange(int first, int count) => Block(first, count, 0, Columns);

    public View<T> ColumnRange(int first, int count) => Block(0, Rows, first, count);

    public void Clear()
    {
        if (Stride == Rows)
        {
            NativeMemory.Clear(Origin, (nuint)Rows * (nuint)Columns * (nuint)sizeof(T));
            return;
        }

        for (int j = 0; j < Columns; j++)
        {
            NativeMemory.Clear(At(0, j), (nuint)(Rows * sizeof(T)));
        }
    }

    public void SetIdentity()
    {
        Clear();
        for (int k = 0; k < Math.Min(Rows, Columns); k++)
        {
            this[k, k] = T.From(1);
        }
    }

    public void CopyTo(View<T> target)
    {
        for (int j = 0; j < Columns; j++)
        {
            NativeMemory.Copy(At(0, j), target.At(0, j), (nuint)(Rows * sizeof(T)));
        }
    }
}
