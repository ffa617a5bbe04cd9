using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Rules;

namespace PassivityTools.Core.Formats;

/// <summary>Names the files of a folder as variables: A.csv is A, and so are a.mtx.gz, iss_A.txt and iss.A.</summary>
internal static class ModelFolder
{
    private static readonly string[] DataExtensions =
        [".MTX", ".MM", ".CSV", ".TSV", ".TAB", ".TXT", ".DAT", ".ASC", ".NPY", ".NPZ", ".MAT", ".JSON"];

    private static readonly string[] UsualNames = ["A", "B", "C", "D", "E", .. KindKeys.SampleTimeNames];

    public static List<(string Name, string Path)> List(string folder)
    {
        List<(string Name, string Path)> files = [.. Directory.EnumerateFiles(folder).Take(FileLimits.MaxVariables + 1)
            .Where(path => Path.GetFileName(path)[0] != '.').Order(StringComparer.Ordinal)
            .Select(path => (Stem(Path.GetFileName(path)), path))];
        FileLimits.RequireVariables(files.Count);
        (string prefix, string suffix) = files.Exists(file => Same(file.Name, "A"))
            ? ("", "")
            : Affixes(files.ConvertAll(file => file.Name));
        foreach (string name in UsualNames)
        {
            // A file of a kind that cannot be read, such as E.xlsx, counts if there is no better one: it must not be passed over.
            string spelt = prefix + name + suffix;
            Predicate<string>[] tests =
            [
                stem => stem == spelt,
                stem => Same(stem, spelt),
                stem => Same(stem, name),
                stem => Same(Path.GetFileNameWithoutExtension(stem), spelt),
            ];
            if (Array.Find(tests, test => files.Exists(file => test(file.Name))) is { } best)
            {
                files = files.ConvertAll(file => best(file.Name) ? (name, file.Path) : file);
            }
        }

        return files;
    }

    private static string Stem(string fileName)
    {
        string unpacked = fileName.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? fileName[..^3] : fileName;
        return DataExtensions.Contains(Path.GetExtension(unpacked).ToUpperInvariant())
            ? Path.GetFileNameWithoutExtension(unpacked)
            : unpacked;
    }

    /// <summary>What surrounds the letter in the name of A, if only one file has such a name.</summary>
    private static (string Prefix, string Suffix) Affixes(List<string> stems) =>
        stems.FindAll(stem => stem is [.., '_' or '-' or '.' or ' ', 'A' or 'a'] or ['A' or 'a', '_' or '-' or ' ', ..]) is [string only]
            ? only is [.., '_' or '-' or '.' or ' ', 'A' or 'a'] ? (only[..^1], "") : ("", only[1..])
            : ("", "");

    private static bool Same(string first, string second) => first.Equals(second, StringComparison.OrdinalIgnoreCase);
}
