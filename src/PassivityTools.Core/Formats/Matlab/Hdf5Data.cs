using System.Reflection;
using System.Runtime.InteropServices;
using System.Text;
using PassivityTools.Core.Formats.Common;
using PureHDF;
using PureHDF.VOL.Native;

namespace PassivityTools.Core.Formats.Matlab;

/// <summary>Reads the numbers, text and references of HDF5 datasets, within the limits of a file.</summary>
internal sealed class Hdf5Data(Hdf5Guard guard)
{
    public string ReadText(NativeDataset data)
    {
        double[] codes = ReadColumn(data).Data.ToArray();
        return string.Concat(
            codes.Select(code => code > char.MaxValue && Rune.TryCreate((int)code, out Rune rune) ? $"{rune}" : $"{(char)code}"));
    }

    public Matrix ReadColumn(NativeDataset data)
    {
        FileLimits.RequireShape(data.Name, Count(data), 1, FileLimits.MaxEntries);
        return Read(data, (int)Count(data), 1);
    }

    public Matrix Read(NativeDataset data, int rows, int columns) => guard.Run(() =>
    {
        CompoundMember[] parts = Parts(data.Type) ?? throw FileErrors.Damaged($"{data.Name} does not hold numbers");
        RequireOwnStorage(data);
        int count = rows * columns, size = data.Type.Size;
        byte[] bytes = count == 0 ? [] : data.Read<byte[]>(new H5DatasetAccess(ChunkCache: new Hdf5Guard.ChunkCache(data.Name)));
        var matrix = new Matrix(rows, columns, parts.Length == 2);
        for (int part = 0; part < parts.Length; part++)
        {
            (NumberType type, bool isBigEndian) = (TypeOf(parts[part].Type), IsBigEndian(parts[part].Type));
            Span<double> target = matrix.Data;
            for (int k = 0; k < count; k++)
            {
                target[(k * parts.Length) + part] = type.Decode(bytes.AsSpan((k * size) + parts[part].Offset), isBigEndian);
            }
        }

        return matrix;
    });

    /// <summary>The addresses of the objects that a dataset of references points to.</summary>
    public ulong[] ReadAddresses(NativeDataset data) => guard.Run(() =>
    {
        FileLimits.RequireVariables(Count(data));
        RequireOwnStorage(data);
        return MemoryMarshal.Cast<NativeObjectReference1, ulong>(data.Read<NativeObjectReference1[]>()).ToArray();
    });

    public static ulong AddressOf(IH5Object item) => (ulong)Hidden(Hidden(item, "Reference")!, "Value")!;

    private void RequireOwnStorage(NativeDataset data)
    {
        if (data.Layout.Class == H5DataLayoutClass.VirtualStorage || Hidden(data, "InternalExternalFileList") is not null)
        {
            throw FileErrors.Unreadable(
                $"{data.Name} is stored in another file, which is not opened. Save the matrices in the file itself.");
        }

        if (data.Layout.Class == H5DataLayoutClass.Chunked)
        {
            double entries = data.Layout.Chunks.Aggregate(1.0, (product, size) => product * size);
            if (entries > FileLimits.MaxEntries || Count(data) > entries * guard.Length)
            {
                throw FileErrors.Damaged($"the chunks of {data.Name} are out of proportion to it");
            }
        }
    }

    public static long Count(NativeDataset data) =>
        (long)Math.Min(data.Space.Dimensions.Aggregate(1.0, (product, size) => product * size), long.MaxValue / 2);

    public static long Integer(IH5Attribute attribute)
    {
        NumberType type = TypeOf(attribute.Type);
        return (type.IsSupported && attribute.Space.Dimensions.All(size => size == 1) ? type.Size : 0) switch
        {
            1 => attribute.Read<byte>(),
            2 => attribute.Read<ushort>(),
            4 => attribute.Read<uint>(),
            8 => attribute.Read<long>(),
            _ => throw FileErrors.Damaged($"{attribute.Name} is not a number"),
        };
    }

    /// <summary>The real part of an entry, and the imaginary part if there is one; null if the entry is no number.</summary>
    public static CompoundMember[]? Parts(IH5DataType type)
    {
        CompoundMember[] parts = type.Class == H5DataTypeClass.Compound ? type.Compound.Members : [new("real", 0, type)];
        bool isNumber = parts is [{ Name: "real" }] or [{ Name: "real" or "r" }, { Name: "imag" or "i" }] && type.Size <= 16;
        return isNumber && Array.TrueForAll(parts, part => TypeOf(part.Type).IsSupported) ? parts : null;
    }

    private static NumberType TypeOf(IH5DataType type) => new(
        type.Class == H5DataTypeClass.FloatingPoint ? 'f'
            : type.Class != H5DataTypeClass.FixedPoint ? '?'
            : type.FixedPoint.IsSigned ? 'i'
            : 'u',
        type.Size);

    private static bool IsBigEndian(IH5DataType type) =>
        $"{Hidden(Hidden(Hidden(type, "_dataType")!, "BitField")!, "ByteOrder")}" == "BigEndian";

    /// <summary>PureHDF has no public word on byte order, addresses or external storage. Tests pin these names.</summary>
    private static object? Hidden(object owner, string name)
    {
        const BindingFlags Any = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
        return owner.GetType().GetField(name, Any) is { } field
            ? field.GetValue(owner)
            : owner.GetType().GetProperty(name, Any)!.GetValue(owner);
    }
}
