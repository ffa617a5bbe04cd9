using System.Buffers.Binary;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Text;

namespace PassivityTools.Core.Formats.Matlab;

/// <summary>
/// The "subsystem" in which a MAT-file keeps the content of MATLAB's objects, in versions 2 to 4. An object is only a reference into it.
/// </summary>
/// <remarks>
/// The store is a cell array. Its first cell is an index, the values of properties start at the third, and the last holds the defaults
/// of each class. The index has a version, a count of names, eight offsets and the names; the offsets lead to tables of 32-bit words.
/// The layout is not documented by MathWorks; it is described in foreverallama/matio, docs/subsystem_data_format.md.
/// </remarks>
internal sealed class ObjectStore
{
    private const uint ReferenceMark = 0xDD000000;

    private const int OldestVersion = 2, NewestVersion = 4, NamesStart = 40, FirstValueCell = 2;
    private const int WordsPerClass = 4, WordsPerObject = 6, WordsPerProperty = 3;

    /// <summary>A property's value is a name, a cell, or the word itself.</summary>
    private const int NameKind = 0, CellKind = 1;

    private readonly IReadOnlyList<Variable> _cells;
    private readonly string[] _names;
    private readonly uint[] _classes, _objects;
    private readonly List<uint[]> _savedProperties, _properties;

    public ObjectStore(IReadOnlyList<Variable> cells, bool isBigEndian)
    {
        _cells = cells;
        byte[] index = Array.ConvertAll(At(cells, 0).ReadList().Data.ToArray(), entry => (byte)entry);
        uint[] head = Words(0, NamesStart);
        if (head[0] is < OldestVersion or > NewestVersion)
        {
            throw FileErrors.Unreadable($"Its objects are stored in version {head[0]} of MATLAB's layout, and versions {OldestVersion} to "
                + $"{NewestVersion} are known. {FileErrors.SavePlainMatrices("sys")}");
        }

        // Names count from 1, so that 0 can mean none.
        _names = ["", .. TextContent.Decode(Bytes(NamesStart, head[2])).Split('\0')];
        (_classes, _objects) = (Words(head[2], head[3]), Words(head[4], head[5]));
        (_savedProperties, _properties) = (Blocks(Words(head[3], head[4])), Blocks(Words(head[5], head[6])));

        byte[] Bytes(long from, long to) => from <= to && to <= index.Length ? index[(int)from..(int)to] : throw Broken();

        uint[] Words(long from, long to) => [.. Bytes(from, to).Chunk(4).Select(word => word.Length < 4 ? throw Broken()
            : isBigEndian ? BinaryPrimitives.ReadUInt32BigEndian(word) : BinaryPrimitives.ReadUInt32LittleEndian(word))];
    }

    /// <summary>The object that a reference leads to, or else the variable as it is.</summary>
    /// <remarks>A reference is a column: the mark, the number of dimensions, the dimensions, a number for each object, the class.</remarks>
    public Variable Follow(Variable variable)
    {
        const int Shortest = 6;
        if (variable.Shape is not [>= Shortest and <= FileLimits.MaxVariables, 1] || variable.LongList?.Invoke().Data.ToArray() is not
            [ReferenceMark, >= 2 and var rank, .. var rest, var classId] || rank >= rest.Length)
        {
            return variable;
        }

        string className = At(_names, At(_classes, (WordsPerClass * classId) + 1));
        return rest[(int)rank..] is [var id]
            ? Variable.Object(variable.Name, className, () => PropertiesOf(id))
            : new Variable(variable.Name, $"{string.Join(" x ", rest[..(int)rank])} array of objects");
    }

    private IReadOnlyList<Variable> PropertiesOf(double id)
    {
        // An object has the words: its class, two that are unused, its block if the class has a saveobj, and its block if not.
        (uint classId, uint savedBlock, uint block) = (Word(0), Word(3), Word(4));
        uint[] words = savedBlock > 0 ? At(_savedProperties, savedBlock) : At(_properties, block);
        Variable? defaults = _cells[^1].Opened().Items?.Invoke().ElementAtOrDefault((int)classId)?.Opened();
        IEnumerable<Variable> values = (defaults?.Fields?.Invoke() ?? []).Concat(words.Chunk(WordsPerProperty).Select(Value));
        return Variable.Latest(values.Select(value =>
            Variable.Deferred(value.Name, "property", () => Follow(value.Opened() with { Name = value.Name }))));

        uint Word(int k) => At(_objects, (WordsPerObject * id) + k);
    }

    private Variable Value(uint[] property)
    {
        (string name, uint kind, uint value) = (At(_names, property[0]), property[1], property[2]);
        return kind switch
        {
            NameKind => new Variable(name, "text") { Text = () => At(_names, value) },
            CellKind => At(_cells, FirstValueCell + (double)value) with { Name = name },
            _ => Variable.Array(name, [1, 1], (_, _) => Matrix.FromRows([[value]])),
        };
    }

    /// <summary>Each block is a count and so many properties, padded to an even number of words.</summary>
    private static List<uint[]> Blocks(uint[] words)
    {
        var blocks = new List<uint[]>();
        for (int start = 0; start < words.Length; start += (blocks[^1].Length + 2) & ~1)
        {
            long end = start + 1 + (WordsPerProperty * (long)words[start]);
            blocks.Add(end <= words.Length ? words[(start + 1)..(int)end] : throw Broken());
        }

        return blocks;
    }

    private static T At<T>(IReadOnlyList<T> list, double index) => index >= 0 && index < list.Count ? list[(int)index] : throw Broken();

    private static PassivityException Broken() => FileErrors.Damaged("the index of its objects makes no sense");
}
