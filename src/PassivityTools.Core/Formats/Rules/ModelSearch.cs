using PassivityTools.Core.Formats.Common;

namespace PassivityTools.Core.Formats.Rules;

/// <summary>Finds where in a file the model is: among the loose variables, or else in the one struct that has it.</summary>
internal static class ModelSearch
{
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
                return found.Count == 1 ? found[0] : throw Several(found.ConvertAll(scope => scope.Path));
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

    /// <summary>The one model object that is least deeply nested; null if there is none.</summary>
    public static Variable? FindObject(List<Scope> seen)
    {
        var objects = seen.SelectMany(scope => scope.Variables.Where(ModelObject.Is).Select(variable => (scope, variable))).ToList();
        objects = objects.FindAll(each => each.scope.Depth == objects[0].scope.Depth);
        return objects.Count > 1
            ? throw Several(objects.ConvertAll(each => $"{each.scope.Path}.{each.variable.Name}".TrimStart('.')))
            : objects.FirstOrDefault().variable;
    }

    /// <summary>Says what the file has in place of the wanted variables, and what to do about it.</summary>
    public static PassivityException NotFound(List<Scope> seen, List<string> wanted, string path)
    {
        Scope nearest = seen.MaxBy(scope => wanted.Count(scope.Has))!;
        List<string> missing = wanted.FindAll(name => !nearest.Has(name));
        Variable? system = seen.SelectMany(scope => scope.Variables).FirstOrDefault(IsSystemObject);
        (string advice, Remedy remedy) = missing is ["C"] ? ("", Remedy.StateCollocated)
            : Directory.Exists(path) ? (FileErrors.ReadEachFile(path), Remedy.NameVariables)
            : seen[0].Variables is [{ Numbers: not null }] ? ("If each matrix has a file of its own, give their folder.", Remedy.None)
            : system is not null ? (FileErrors.SavePlainMatrices(system.Name), Remedy.None)
            : ("", Remedy.NameVariables);
        string contents = nearest == seen[0] ? nearest.Contents : $"{seen[0].Contents} {nearest.Contents}";
        return FileErrors.Unreadable(
            $"No model was found: there is no {string.Join(", no ", missing)}. {contents} {advice}".Trim(), remedy);
    }

    private static PassivityException Several(List<string> names) =>
        FileErrors.Unreadable($"It holds several models: {FileErrors.List(names)}.", Remedy.NameOneModel);

    /// <summary>A linear model, also of a class that cannot be read here but that MATLAB can turn into matrices.</summary>
    private static bool IsSystemObject(Variable variable) => ModelObject.Is(variable) || variable.ClassName
        is "idtf" or "idpoly" or "idproc" or "idgrey" or "pid" or "pidstd" or "genss" or "uss" or "sparss" or "mechss";
}
