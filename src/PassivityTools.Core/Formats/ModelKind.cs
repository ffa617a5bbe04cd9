using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Models;
using static System.FormattableString;

namespace PassivityTools.Core.Formats;

/// <summary>Settles a model's time domain, and whether it is a scattering model, between the file and the user.</summary>
internal sealed class ModelKind(Scope scope, ModelReadOptions options, string path, bool isVectorFit)
{
    /// <summary>MATLAB's sample time for a discrete model that has no stated one.</summary>
    private const double Unspecified = -1;

    private const string Remedy = "Give -SampleTime or -Continuous.";

    public static string[] TimeNames { get; } = ["Ts", "dt", "sampleTime", "tsam"];

    /// <summary>Null when neither the file nor the user says.</summary>
    public double? SampleTime() => Settle(() => isVectorFit ? 0 : StatedTime(scope));

    /// <summary>The same, with the file's word taken from this variable alone.</summary>
    public double? SampleTime(Variable? variable) => Settle(() => variable is null ? null : ReadTime(variable));

    public bool IsScattering()
    {
        bool? stated = isVectorFit ? true : StatedScattering(scope);
        if (options.Scattering && stated == false)
        {
            ComputeContext.Warn($"'{path}' states that it is not a scattering model. It is taken as one, as asked.");
        }

        return options.Scattering || stated == true;
    }

    private double? Settle(Func<double?> readStated)
    {
        if (options.Continuous && options.SampleTime is not (null or 0))
        {
            throw ModelChecks.Invalid(
                "A model cannot both be continuous and have a sample time. Give -SampleTime or -Continuous, not both.");
        }

        double? asked = options.Continuous ? 0 : options.SampleTime, stated = null;
        try
        {
            stated = readStated();
        }
        catch (PassivityException error) when (asked is not null && error.Error != PassivityError.UnreadableModelFile)
        {
            ComputeContext.Trace($"The sample time in '{path}' is unusable, and the given one stands.");
        }

        double? time = Merge(asked, stated);
        if (time is double.NaN && asked is { } given && stated is { } own)
        {
            ComputeContext.Warn($"'{path}' states that its model is {Describe(own)}. It is taken as {Describe(given)}, as asked.");
            time = given;
        }

        return time == Unspecified ? 1 : time + 0.0;
    }

    /// <summary>A struct that says nothing takes the word of the variables around it.</summary>
    private static double? StatedTime(Scope scope)
    {
        if (Flag(scope, "isDiscreteAssumed") == true)
        {
            return null;
        }

        bool? isContinuous = Flag(scope, "continuous") ?? Flag(scope, "isContinuous");
        double? time = isContinuous is null ? null : isContinuous.Value ? 0 : Unspecified;
        foreach (string name in TimeNames)
        {
            // Under another spelling, only a single number is a sample time: ts is often a list of instants.
            if (scope.Find(name) is { } variable && (variable.Name == name || IsScalar(variable)) && ReadTime(variable) is { } stated)
            {
                time = Merge(time, stated) is { } merged and not double.NaN ? merged : throw ModelChecks.Invalid(
                    $"It states both that its model is {Describe(time.GetValueOrDefault())} and, in {variable.Name}, "
                    + $"{Describe(stated)}. {Remedy}");
            }
        }

        return time ?? (scope.Parent is null ? null : StatedTime(scope.Parent));
    }

    private static bool? StatedScattering(Scope? scope) =>
        scope is null ? null : Flag(scope, "scattering") ?? Flag(scope, "isScattering") ?? StatedScattering(scope.Parent);

    /// <summary>What two statements say together; NaN if they disagree.</summary>
    private static double? Merge(double? first, double? second) =>
        first is null || (first == Unspecified && second > 0) ? second
        : second is null || first == second || (second == Unspecified && first > 0) ? first
        : double.NaN;

    private static bool IsScalar(Variable variable) => variable.Description is "1 x 1" or "1" or "number" or "Boolean";

    private static double? ReadTime(Variable variable) => variable.Numbers?.Invoke().RealIfPossible().Data.ToArray() switch
    {
        [] => null,
        [var time and (Unspecified or (>= 0 and <= double.MaxValue))] => time,
        [var time] => throw ModelChecks.Invalid(
            Invariant($"{variable.Name} is {time}, but a sample time is positive, 0 (continuous) or -1 (discrete). {Remedy}")),
        _ => throw ModelChecks.Invalid($"{variable} is not one real number, so it is no sample time. {Remedy}"),
    };

    private static bool? Flag(Scope scope, string name)
    {
        if (scope.Find(name) is not { } variable || (variable.Text is null && variable.Open is null && !IsScalar(variable)))
        {
            return null;
        }

        string text = variable.Text?.Invoke() ?? variable.ReadMatrix().Data switch { [] => "", [0] => "0", [1] => "1", _ => "?" };
        return text.Trim().ToUpperInvariant() switch
        {
            "" => null,
            "1" or "TRUE" or "YES" => true,
            "0" or "FALSE" or "NO" => false,
            _ => throw ModelChecks.Invalid($"{variable} must be true or false."),
        };
    }

    private static string Describe(double time) =>
        time == 0 ? "continuous" : time == Unspecified ? "discrete" : Invariant($"discrete with sample time {time}");
}
