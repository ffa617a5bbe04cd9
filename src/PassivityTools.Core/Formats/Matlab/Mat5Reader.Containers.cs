using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Text;

namespace PassivityTools.Core.Formats.Matlab;

// Structs, cell arrays and the objects that are stored as structs.
internal sealed partial class Mat5Reader
{
    private List<Variable> ReadFields(string name, Mat5Place body) => body.Read(name, cursor => ReadFields(cursor, body.Open, 1));

    /// <summary>Lists the fields at every depth in one pass, since a packed struct can only be read from its start.</summary>
    private List<Variable> ReadFields(BinaryCursor cursor, Func<BinaryCursor> open, int depth)
    {
        double[] width = new Mat5Element(cursor).ReadNumbers(1);
        byte[] names = new Mat5Element(cursor).ReadBytes();
        if (names.Length > 0 && width is not [>= 1 and <= FileLimits.MaxText])
        {
            throw FileErrors.Damaged("a struct's field names have no length");
        }

        var fields = new List<Variable>();
        foreach (byte[] padded in names.Length == 0 ? [] : names.Chunk((int)width[0]))
        {
            FileLimits.RequireVariables(++_count);
            string name = TextContent.Decode(padded).Split('\0')[0];
            long end = new Mat5Element(cursor).ArrayEnd;
            FileLimits.RequireBytes($"The struct that holds {name}", end);
            Mat5Header? header = end == cursor.Position ? null : Mat5Header.Read(cursor) with { Name = name };
            int objectsBefore = _objectCount;
            if (header is { IsObject: true } && depth < FileLimits.MaxDepth)
            {
                fields.Add(DescribeObject(name, cursor, new Mat5Place(open, cursor.Position, end), depth + 1));
            }
            else if (header is { IsStruct: true } && depth < FileLimits.MaxDepth)
            {
                List<Variable> inner = ReadFields(cursor, open, depth + 1);
                fields.Add(new Variable(name, "struct") { Fields = () => inner });
            }
            else
            {
                fields.Add(header is null ? Empty(name)
                    : header.IsStruct ? Variable.Refused(name, FileLimits.TooDeep())
                    : Describe(header, cursor, new Mat5Place(open, cursor.Position, end)));
            }

            cursor.SkipTo(_objectCount == objectsBefore ? end : cursor.Position);
        }

        return fields;
    }

    private List<Variable> ReadCells(string name, Mat5Place body) => body.Read(name, cursor =>
    {
        var cells = new List<Variable>();
        while (Mat5Element.Aligned(cursor.Position) < body.End)
        {
            FileLimits.RequireVariables(cells.Count + 1);
            long start = cursor.Position;
            cursor.SkipTo(new Mat5Element(cursor).ArrayEnd);
            cells.Add(Variable.Deferred(name, "cell", () => ReadVariable(body.Open, start, name)));
        }

        return cells;
    });

    /// <summary>Octave's objects, and those of early MATLAB, are structs with the name of a class. This reads on to its end.</summary>
    private Variable DescribeObject(string name, BinaryCursor cursor, Mat5Place body, int depth)
    {
        string className = new Mat5Element(cursor).ReadText();
        long start = cursor.Position;
        _ = ReadFields(cursor, body.Open, depth);
        _objectCount++;
        Mat5Place fields = body with { Start = start, End = cursor.Position };
        return Variable.Object(name, className, () => ReadFields(name, fields.Buffered(name)));
    }
}
