using System.Collections;

namespace PassivityTools.Binding;

/// <summary>Lets a parameter take one or more real numbers, infinity among them, read the same way in every culture.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class NumbersAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        IEnumerable items = Values.Unwrap(inputData) is IEnumerable list and not string ? list : new[] { inputData };
        double[] numbers = [.. items.Cast<object?>().Select(item =>
            Values.TryNumber(item, out Complex number) && number is { Imaginary: 0, Real: not double.NaN }
                ? number.Real
                : throw new ArgumentTransformationMetadataException($"Each must be a real number, but one is {Values.Describe(item)}."))];
        return numbers.Length > 0 ? numbers : throw new ArgumentTransformationMetadataException("It must hold at least one number.");
    }
}
