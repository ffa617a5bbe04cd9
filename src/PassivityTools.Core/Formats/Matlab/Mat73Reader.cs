using System.Reflection;
using System.Text;
using PassivityTools.Core.Formats.Common;
using PureHDF;
using PureHDF.VOL.Native;

namespace PassivityTools.Core.Formats.Matlab;

/// <summary>MAT-files of version 7.3: HDF5, with each array's dimensions reversed and its class in an attribute.</summary>
internal sealed class Mat73Reader(Stream file) : IDisposable
{
    private readonly Hdf5Guard _guard = new(file);
    private NativeFile? _root;

    public void Dispose()
    {
        _root?.Dispose();
        _guard.Dispose();
    }

    public IReadOnlyList<Variable> Read() => Members(_root = _guard.Run(() => H5File.Open(_guard, leaveOpen: true)));

    private List<Variable> Members(IH5Group group) => _guard.Run(() =>
    {
        // Names that start with # are MATLAB's own stores for the content of cells and objects.
        List<Variable> members =
            [.. group.Children().Where(child => !child.Name.StartsWith('#')).Take(FileLimits.MaxVariables + 1).Select(Describe)];
        FileLimits.RequireVariables(members.Count);
        return members;
    });

    private Variable Describe(IH5Object item)
    {
        string name = item.Name;
        if (item is not (IH5Group or NativeDataset))
        {
            return new Variable(name, "link");
        }

        string type = item.AttributeExists("MATLAB_class") ? item.Attribute("MATLAB_class").Read<string>().TrimEnd('\0') : "";
        if (item.AttributeExists("MATLAB_object_decode"))
        {
            return Variable.Object(name, type);
        }

        if (item is IH5Group group)
        {
            return group.AttributeExists("MATLAB_sparse")
                ? DescribeSparse(group)
                : new Variable(name, "struct") { Fields = () => Members(group) };
        }

        // An empty array stores its shape in place of its entries.
        var data = (NativeDataset)item;
        bool isEmpty = item.AttributeExists("MATLAB_empty") && Integer(item.Attribute("MATLAB_empty")) != 0;
        long[] shape = isEmpty ? [0, 0] : [.. Enumerable.Reverse(data.Space.Dimensions).Select(size => (long)size)];
        return type switch
        {
            "char" when shape is [<= 1, <= FileLimits.MaxText] => new Variable(name, "text") { Text = () => isEmpty ? "" : ReadText(data) },
            "char" or "cell" or "struct" => new Variable(name, $"{string.Join(" x ", shape)} {type} array"),
            _ when isEmpty => Variable.Array(name, shape, (_, _) => Matrix.Empty),
            _ when Parts(data.Type) is null => new Variable(name, "other"),
            _ => Variable.Array(name, shape, (rows, columns) => Read(data, rows, columns)),
        };
    }

    private Variable DescribeSparse(IH5Group group)
    {
        var starts = (NativeDataset)group.Dataset("jc");
        return Variable.Array(group.Name, [Integer(group.Attribute("MATLAB_sparse")), Count(starts) - 1], (rows, columns) =>
            SparseEntries.FromColumns(group.Name, rows, columns, ReadColumn(starts).Data, Part("ir").Data, Part("data")));

        Matrix Part(string name) =>
            _guard.Run(() => group.LinkExists(name) ? ReadColumn((NativeDataset)group.Dataset(name)) : Matrix.Empty);
    }

    private string ReadText(NativeDataset data)
    {
        double[] codes = ReadColumn(data).Data.ToArray();
        return string.Concat(
            codes.Select(code => code > char.MaxValue && Rune.TryCreate((int)code, out Rune rune) ? $"{rune}" : $"{(char)code}"));
    }

    private Matrix ReadColumn(NativeDataset data)
    {
        FileLimits.RequireShape(data.Name, Count(data), 1, FileLimits.MaxEntries);
        return Read(data, (int)Count(data), 1);
    }

    private Matrix Read(NativeDataset data, int rows, int columns) => _guard.Run(() =>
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
            if (entries > FileLimits.MaxEntries || Count(data) > entries * _guard.Length)
            {
                throw FileErrors.Damaged($"the chunks of {data.Name} are out of proportion to it");
            }
        }
    }

    private static long Count(NativeDataset data) =>
        (long)Math.Min(data.Space.Dimensions.Aggregate(1.0, (product, size) => product * size), long.MaxValue / 2);

    private static long Integer(IH5Attribute attribute)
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
    private static CompoundMember[]? Parts(IH5DataType type)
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

    /// <summary>PureHDF has no public word on byte order or external storage. Tests with such files pin these names.</summary>
    private static object? Hidden(object owner, string name)
    {
        const BindingFlags Any = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
        return owner.GetType().GetField(name, Any) is { } field
            ? field.GetValue(owner)
            : owner.GetType().GetProperty(name, Any)!.GetValue(owner);
    }
}
