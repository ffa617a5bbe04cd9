using System.Runtime.InteropServices;

namespace PassivityTools.Core.Numerics.Managed;

/// <summary>Scratch matrices outside the garbage-collected heap, all freed on disposal.</summary>
internal sealed unsafe class Workspace : IDisposable
{
    private const int CacheLine = 64;

    // Each allocation starts with the address of the one before.
    private void* _last;

    /// <summary>A zero matrix that starts on a cache line.</summary>
    public View<T> Take<T>(int rows, int columns = 1)
        where T : unmanaged, IEntry<T>
    {
        void** block = (void**)NativeMemory.AllocZeroed(((nuint)rows * (nuint)columns * (nuint)sizeof(T)) + CacheLine);
        *block = _last;
        _last = block;
        return new View<T>((T*)(((nint)block + CacheLine) & -CacheLine), rows, columns, rows);
    }

    public void Dispose()
    {
        while (_last != null)
        {
            void* block = _last;
            _last = *(void**)block;
            NativeMemory.Free(block);
        }
    }
}
