using PassivityTools.Core.Formats.Common;

namespace PassivityTools.Core.Formats;

/// <summary>Finds where in a file the model is: among the loose variables, or else in the one struct that has it.</summary>
internal static class ModelSearch
{
    public const string NameTheMatrices = "Name the matrices with -Variable @{A='...'; B='...'; C='...'}.";

    public static string ReadEachFile(string folder) => $"If each file in the folder is a model, use '{Path.Join(folder, "*")}'.";

    /// <summary>Null when no scope holds a model. <paramref name="seen"/> receives every scope that was looked at.</summary>
    public static Scope? Find(Scope file, Predicate<Scope> holdsModel, List<Scope> seen)
    {
        PassivityException? obstacle = null;
        seen.Add(file);
        for (int level = 0, count = 0; level < seen.Count;)
        {
            List<Scope> scopes = seen[level..], found = scopes.FindAll(holdsModel);
            if (found.Count > 0)
            {
                return found.Count == 1 ? found[0] : throw FileErrors.Unreadable(
                    $"It holds several models: {FileErrors.List(found.ConvertAll(scope => scope.Path))}. Name one with -Variable.");
            }

            level = seen.Count;
            foreach (Scope scope in scopes)
            {
                foreach (Variable variable in scope.Variables.Where(variable => variable.Fields is not null))
                {
                    ComputeContext.ThrowIfCancelled();
                    FileLimits.RequireVariables(count);
                    try
                    {
                        seen.Add(scope.Enter(variable));
                        count += seen[^1].Variables.Count;
                    }
                    catch (PassivityException error) when (error.Error == PassivityError.ModelTooLarge)
                    {
                        // A struct past the limits matters only if the model is nowhere else.
                        obstacle ??= error;
                    }
                }
            }
        }

        return obstacle is null ? null : throw obstacle;
    }

    /// <summary>Says what the file has in place of the wanted variables, and what to do about it.</summary>
    public static PassivityException NotFound(List<Scope> seen, List<string> wanted, string path)
    {
        Scope nearest = seen.MaxBy(scope => wanted.Count(scope.Has))!;
        List<string> missing = wanted.FindAll(name => !nearest.Has(name));
        Variable? system = seen.SelectMany(scope => scope.Variables).FirstOrDefault(IsSystemObject);
        string remedy = missing is ["C"] ? "Use -Collocated if C is the transpose of B, or name the matrix with -Variable @{C='...'}."
            : Directory.Exists(path) ? $"{NameTheMatrices} {ReadEachFile(path)}"
            : seen[0].Variables is [{ Numbers: not null }] ? "If each matrix has a file of its own, give their folder."
            : system is not null ? FileErrors.SavePlainMatrices(system.Name)
            : NameTheMatrices;
        string contents = nearest == seen[0] ? nearest.Contents : $"{seen[0].Contents} {nearest.Contents}";
        return FileErrors.Unreadable($"No model was found: there is no {string.Join(", no ", missing)}. {contents} {remedy}");
    }

    private static bool IsSystemObject(Variable variable) =>
        variable.IsObject
            && variable.Description.Split(' ')[0] is "ss" or "tf" or "zpk" or "idss" or "idtf" or "genss" or "uss" or "sparss";
}
