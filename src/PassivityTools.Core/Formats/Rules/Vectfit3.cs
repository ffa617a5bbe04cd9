using PassivityTools.Core.Formats.Common;

namespace PassivityTools.Core.Formats.Rules;

/// <summary>
/// The struct SER of Gustavsen's vectfit3 and VFdriver: T(s) = C(sI − A)⁻¹B + D + sE. It has the fields of a descriptor model, but is
/// continuous, and its E has the shape of D.
/// </summary>
internal static class Vectfit3
{
    /// <summary>Tells such a fit by its name or its extra fields, and with a warning by its matrices alone.</summary>
    public static bool IsIn(Scope scope, Matrix a, Matrix b, Matrix c, Matrix? e, string source)
    {
        bool hasSlope = e is { Data.IsEmpty: false }, hasShapeOfD = e?.Rows == c.Rows && e.Columns == b.Columns;
        bool isMarked = IsUsualName(scope.Name) || (scope.HasExactly("R") && scope.HasExactly("poles") && IsModal(a, b));
        if (!(hasSlope ? hasShapeOfD && (isMarked || IsModal(a, b)) : isMarked && IsModal(a, b)) || StatesDiscrete(scope))
        {
            return false;
        }

        bool mayBeDescriptor = e?.Rows == a.Rows && e.Columns == a.Rows;
        if (!isMarked && !mayBeDescriptor)
        {
            ComputeContext.Warn($"In '{source}', E has the shape of D. The model is taken as a continuous vectfit3 fit, with a term sE.");
        }
        else if (!isMarked && scope.Parent is not null && scope.Variables.Count == "ABCDE".Length)
        {
            ComputeContext.Warn(
                $"In '{source}', {scope.Path}.E is taken as a descriptor matrix. If it is vectfit3's term sE, name the struct SER.");
        }

        return isMarked || !mayBeDescriptor;
    }

    /// <summary>SER, SER2, SER_passive or fitSER, but neither series nor LASER.</summary>
    private static bool IsUsualName(string name) =>
        (name.StartsWith("SER", StringComparison.OrdinalIgnoreCase) && (name.Length == 3 || char.IsUpper(name[2]) != char.IsUpper(name[3])
            || !char.IsLetter(name[3])))
        || name is [.., not (>= 'A' and <= 'Z'), 'S', 'E', 'R'];

    private static bool StatesDiscrete(Scope scope) => scope.Variables.Any(variable => KindKeys.Time(variable) is not (null or 0));

    /// <summary>A has blocks of order 1 and 2 on its diagonal, and B is 1 for a pole and 2, 0 for a real pair.</summary>
    private static bool IsModal(Matrix a, Matrix b) => !b.IsComplex && b.Data.IndexOfAnyExcept(0, 1, 2) < 0
        && Enumerable.Range(0, a.Columns).All(j => Enumerable.Range(0, a.Rows).All(i => Math.Abs(i - j) <= 1 || a.At(i, j) == 0));
}
