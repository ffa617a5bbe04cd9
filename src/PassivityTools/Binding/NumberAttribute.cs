using System.Collections;
using static System.FormattableString;

namespace PassivityTools.Binding;

/// <summary>Lets a parameter take only a finite real number within the bounds, read the same way in every culture.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class NumberAttribute : ArgumentTransformationAttribute
{
    public double Above { get; set; } = double.NegativeInfinity;

    public double AtLeast { get; set; } = double.NegativeInfinity;

    public double Below { get; set; } = double.PositiveInfinity;

    public bool Whole { get; set; }

    /// <summary>Takes a list of such numbers too.</summary>
    public bool Each { get; set; }

    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData) =>
        Each && Values.Unwrap(inputData) is IList list ? list.Cast<object?>().Select(Checked).ToArray() : Checked(inputData);

    private double Checked(object? inputData)
    {
        bool isReal = Values.TryNumber(inputData, out Complex number) && number.Imaginary == 0;
        double value = number.Real;
        if (isReal && value > Above && value >= AtLeast && value < Below && (!Whole || double.IsInteger(value)))
        {
            return value;
        }

        (string Words, double Value)[] bounds = [("above", Above), ("of at least", AtLeast), ("below", Below)];
        var range = bounds.Where(bound => double.IsFinite(bound.Value)).Select(bound => Invariant($" {bound.Words} {bound.Value}"));
        throw new ArgumentTransformationMetadataException(
            $"It must be a {(Whole ? "whole " : "")}number{string.Join(" and", range)}, but it is {Values.Describe(inputData)}.");
    }
}
