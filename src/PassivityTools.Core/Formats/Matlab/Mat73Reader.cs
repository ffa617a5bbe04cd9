using PassivityTools.Core.Formats.Common;
using PureHDF;
using PureHDF.VOL.Native;
using static PassivityTools.Core.Formats.Matlab.Hdf5Data;

namespace PassivityTools.Core.Formats.Matlab;

/// <summary>MAT-files of version 7.3: HDF5, with each array's dimensions reversed and its class in an attribute.</summary>
internal sealed class Mat73Reader(Stream file) : IDisposable
{
    private readonly Hdf5Guard _guard = new(file);
    private NativeFile? _root;
    private ObjectStore? _objects;
    private Dictionary<ulong, IH5Object>? _referenced;

    private Hdf5Data Data => new(_guard);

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
            return Variable.Object(name, type, item is NativeDataset reference ? () => ReadProperties(reference) : null);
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
            "char" when shape is [<= 1, <= FileLimits.MaxText] =>
                new Variable(name, "text") { Text = () => isEmpty ? "" : Data.ReadText(data) },
            "cell" => Variable.Cells(name, shape, () => isEmpty ? [] : ReadCells(data)),
            "char" or "struct" => new Variable(name, $"{string.Join(" x ", shape)} {type} array"),
            _ when isEmpty => Variable.Array(name, shape, (_, _) => Matrix.Empty),
            _ when Parts(data.Type) is null => new Variable(name, "other"),
            _ => Variable.Array(name, shape, (rows, columns) => Data.Read(data, rows, columns)) with
            {
                MayBeFlat = true,
                IsBoolean = type == "logical",
            },
        };
    }

    private IReadOnlyList<Variable> ReadProperties(NativeDataset reference) => _guard.Run(() =>
    {
        const string StorePath = "#subsystem#/MCOS";
        if (!_root!.LinkExists(StorePath))
        {
            return [];
        }

        _objects ??= new ObjectStore(ReadCells((NativeDataset)_root.Dataset(StorePath)), isBigEndian: false);
        Variable column = Variable.Array(reference.Name, [Count(reference), 1], (_, _) => Data.ReadColumn(reference));
        return _objects.Follow(column).Properties?.Invoke() ?? [];
    });

    /// <summary>Every cell is in the group #refs#. It is listed once, since PureHDF would search the file for each reference.</summary>
    private List<Variable> ReadCells(NativeDataset cells) => _guard.Run(() =>
    {
        _referenced ??= _root!.Group("#refs#").Children().Take(FileLimits.MaxVariables + 1).DistinctBy(AddressOf).ToDictionary(AddressOf);
        FileLimits.RequireVariables(_referenced.Count);
        return Data.ReadAddresses(cells)
            .Select(address => Variable.Deferred(cells.Name, "cell", () => _guard.Run(() => Describe(_referenced[address])))).ToList();
    });

    private Variable DescribeSparse(IH5Group group)
    {
        var starts = (NativeDataset)group.Dataset("jc");
        return Variable.Array(group.Name, [Integer(group.Attribute("MATLAB_sparse")), Count(starts) - 1], (rows, columns) =>
            SparseEntries.FromColumns(group.Name, rows, columns, Data.ReadColumn(starts).Data, Part("ir").Data, Part("data")));

        Matrix Part(string name) =>
            _guard.Run(() => group.LinkExists(name) ? Data.ReadColumn((NativeDataset)group.Dataset(name)) : Matrix.Empty);
    }
}
