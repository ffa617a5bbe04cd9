using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Domain.Extensions;
using ArchUnitNET.Loader;

namespace PassivityTools.Tests.Layers;

/// <summary>A layer is a folder of the core. Public types share one namespace, so the source says where each belongs.</summary>
public class LayerTests
{
    /// <summary>Each uses only those before it. The first is the core's own folder.</summary>
    private static readonly string[] Layers =
    [
        "", "Numerics", "Models", "Response", "Status", "Conversions", "Margin", "Normalization", "Radius", "Indices", "Reduction",
        "Repair", "Distance", "Fitting", "Gate", "Evidence", "Confirmation", "Formats", "Reports",
    ];

    private static readonly (string Folder, string Text)[] Sources = ReadSources();

    private static readonly ILookup<string, string> FoldersOfType = Sources
        .SelectMany(source =>
            Regex.Matches(source.Text, @"^(?:public|internal) [a-z ]*(?:class|struct|record|enum|interface) (\w+)", RegexOptions.Multiline)
            .Select(match => (Name: $"{NamespaceOf(source.Text)}.{match.Groups[1].Value}", source.Folder)))
        .ToLookup(type => type.Name, type => type.Folder);

    private static readonly Architecture Core = new ArchLoader().LoadAssemblies(typeof(Matrix).Assembly).Build();

    [Fact]
    public void EveryFolderIsALayer() =>
        Assert.Equal(Layers.Order(), Sources.Select(source => LayerOf(source.Folder)).Distinct().Order());

    [Fact]
    public void InternalNamespacesFollowTheFolders() => Assert.All(Sources, source => Assert.Contains(
        NamespaceOf(source.Text), (string[])["PassivityTools", $"PassivityTools.Core.{source.Folder.Replace('/', '.')}".TrimEnd('.')]));

    [Fact]
    public void ALayerUsesOnlyThoseBeforeIt()
    {
        var uses = Uses().ToList();
        Assert.Contains(uses, use => use is ("Status", "Response", _));
        Assert.Empty(uses.Where(use => Array.IndexOf(Layers, LayerOf(use.To)) > Array.IndexOf(Layers, LayerOf(use.From)))
            .Select(use => use.What));
    }

    [Fact]
    public void TheSecondOpinionUsesNoKernelAndNoSolver()
    {
        // It may read results and a matrix's entries, report a failure, and heed cancellation.
        string[] container = ["get_Rows", "get_Columns", "get_IsComplex", "At"];
        var calls = Core.Types.Where(type => FolderOf(type) == "Evidence").SelectMany(type => type.GetCalledMethods())
            .Where(method => FolderOf(method.DeclaringType) is not (null or "" or "Evidence"))
            .Select(method => (Type: method.DeclaringType, Name: method.Name.Split('(')[0])).Distinct().ToList();
        Assert.Contains(calls, call => call.Name == "At");
        Assert.Empty(calls.Where(call => call.Type.Name == nameof(Matrix)
            ? !container.Contains(call.Name)
            : !call.Name.StartsWith("get_", StringComparison.Ordinal) || call.Type.Visibility != Visibility.Public)
            .Select(call => $"{call.Type.Name}.{call.Name}"));
    }

    [Fact]
    public void TheCoreNamesNoCmdlet()
    {
        string manifest = File.ReadAllText(Path.Combine(Repository(), "PassivityTools.psd1"));
        string[] cmdlets = [.. Regex.Matches(manifest, @"'(\w+-\w+)'").Select(match => match.Groups[1].Value)];
        Assert.Contains("Test-Passivity", cmdlets);
        Assert.DoesNotContain(cmdlets, cmdlet => Sources.Any(source => source.Text.Contains(cmdlet, StringComparison.Ordinal)));
    }

    private static IEnumerable<(string From, string To, string What)> Uses() => Core.Types
        .SelectMany(type => type.Dependencies, (type, dependency) => (Type: type, dependency.Target))
        .Select(use => (From: FolderOf(use.Type), To: FolderOf(use.Target), What: $"{use.Type.FullName} uses {use.Target.FullName}"))
        .Where(use => use.From is not null && use.To is not null).Distinct();

    private static string FolderOf(IType type) => FoldersOfType[type.FullName.Split('+', '/', '`')[0]].FirstOrDefault();

    private static string LayerOf(string folder) => folder.Split('/')[0];

    private static string NamespaceOf(string text) => Regex.Match(text, @"^namespace ([\w.]+);", RegexOptions.Multiline).Groups[1].Value;

    private static string Repository()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "PassivityTools.sln")))
        {
            folder = folder.Parent;
        }

        return folder.FullName;
    }

    private static (string, string)[] ReadSources()
    {
        string root = Path.Combine(Repository(), "src", "PassivityTools.Core");
        string FolderOf(string file) => Path.GetRelativePath(root, Path.GetDirectoryName(file)).Replace('\\', '/').Trim('.');
        return [.. Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            .Select(file => (Folder: FolderOf(file), Text: File.ReadAllText(file)))
            .Where(source => LayerOf(source.Folder) is not ("bin" or "obj"))];
    }
}
