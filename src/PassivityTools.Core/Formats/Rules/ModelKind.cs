using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Models;
using static System.FormattableString;
using static PassivityTools.Core.Formats.Rules.KindKeys;

namespace PassivityTools.Core.Formats.Rules;

/// <summary>
/// Settles a model's time domain, and whether it is a scattering model, between its source and the user. The user overrules the
/// source, with a warning. A struct that says nothing takes the word of the variables around it.
/// </summary>
internal sealed class ModelKind(Scope scope, ModelReadOptions options, string source)
{
    /// <summary>The sample time that the user gave; null if none.</summary>
    public static double? Asked(ModelReadOptions options) => options.Continuous && options.SampleTime is not (null or 0)
        ? throw ModelChecks.Invalid("A model is continuous or has a sample time, not both.", Remedy.StateTimeDomain)
        : options.Continuous ? 0 : options.SampleTime;

    /// <summary>Null when neither the source nor the user says.</summary>
    public double? SampleTime() => SampleTime(() => StatedTime(scope));

    /// <summary>The same, with the source's word taken from elsewhere.</summary>
    public double? SampleTime(Func<double?> readStated)
    {
        double? asked = Asked(options), stated = UnlessOverruled(readStated, asked is not null), time = Merge(asked, stated);
        if (time is double.NaN && asked is { } given && stated is { } own)
        {
            ComputeContext.Warn($"'{source}' states that its model is {Describe(own)}. It is taken as {Describe(given)}, as asked.");
            time = given;
        }

        time ??= options.DefaultTimeDomain switch { TimeDomain.Continuous => 0, TimeDomain.Discrete => Unspecified, _ => null };
        return time == Unspecified ? 1 : time + 0.0;
    }

    /// <summary>Null when neither the source nor the user says.</summary>
    public bool? IsScattering()
    {
        bool? asked = options.Scattering && options.Immittance
            ? throw ModelChecks.Invalid("A model is a scattering model or an immittance, not both.")
            : options.Scattering || options.Immittance ? options.Scattering : null;
        bool? stated = UnlessOverruled(() => StatedScattering(scope), asked is not null);
        if (asked == true && stated == false)
        {
            ComputeContext.Warn($"'{source}' states that it is not a scattering model. It is taken as one, as asked.");
        }
        else if (asked == false && stated == true)
        {
            ComputeContext.Warn($"'{source}' states that it is a scattering model. It is taken as an immittance, as asked.");
        }

        return asked ?? stated;
    }

    /// <summary>Beside Ts, a ts is something else.</summary>
    private static IEnumerable<Variable> Candidates(Scope within) => within.Variables.Where(variable =>
        Array.Find(SampleTimeNames, name => name.Equals(variable.Name, StringComparison.OrdinalIgnoreCase)) is not { } usual
        || ReferenceEquals(within.Find(usual), variable));

    /// <summary>What two statements say together; NaN if they disagree.</summary>
    private static double? Merge(double? first, double? second) =>
        first is null || (first == Unspecified && second > 0) ? second
        : second is null || first == second || (second == Unspecified && first > 0) ? first
        : double.NaN;

    private static string Describe(double time) =>
        time == 0 ? "continuous" : time == Unspecified ? "discrete" : Invariant($"discrete with sample time {time}");

    private double? StatedTime(Scope within)
    {
        if (within.Variables.Any(SaysAssumed))
        {
            return null;
        }

        // Octave's struct(sys) leaves the sample time in an object.
        double? time = within.Variables.FirstOrDefault(variable => variable.ClassName == "lti")?.Properties?.Invoke() is { } lti
            ? StatedTime(new Scope(lti))
            : null;
        foreach (Variable variable in Candidates(within))
        {
            if (Time(variable) is { } stated)
            {
                time = Merge(time, stated) is { } merged and not double.NaN ? merged : throw ModelChecks.Invalid(
                    $"It states both that its model is {Describe(time.GetValueOrDefault())} and, in {variable.Name}, {Describe(stated)}.",
                    Remedy.StateTimeDomain);
            }
        }

        time ??= within.Variables.Any(IsNullDt) ? 0 : within.Parent is null ? null : StatedTime(within.Parent);
        if (Asked(options) is null)
        {
            // A spare key of a record, which is null, matters only if no other speaks. So does a rate.
            bool IsSuspect(Variable variable) => time is null
                ? ResemblesTime(variable) || ResemblesRate(variable)
                : ResemblesTime(variable) && !variable.IsNull;
            WarnOfUnread(within, IsSuspect, "the time domain", Remedy.StateTimeDomain);
        }

        return time;
    }

    private bool? StatedScattering(Scope within)
    {
        bool[] stated = [.. within.Variables.Select(KindKeys.IsScattering).OfType<bool>().Distinct()];
        if (!options.Scattering && !options.Immittance)
        {
            WarnOfUnread(within, ResemblesScattering, "whether it is a scattering model", Remedy.StateScattering);
        }

        return stated switch
        {
            [] => within.Parent is null ? null : StatedScattering(within.Parent),
            [bool only] => only,
            _ => throw ModelChecks.Invalid("It states both that it is a scattering model and that it is not.", Remedy.StateScattering),
        };
    }

    private void WarnOfUnread(Scope within, Func<Variable, bool> isSuspect, string subject, Remedy remedy)
    {
        foreach (Variable variable in Candidates(within).Where(variable => variable.IsSimple && isSuspect(variable)))
        {
            bool isRead = IsNullDt(variable) || Time(variable) is not null || KindKeys.IsScattering(variable) is not null;
            if (!isRead && variable.Text?.Invoke() is not "")
            {
                string value = variable.Text is null ? $"{variable}" : $"{variable.Name} = '{FileErrors.Shorten(variable.Text())}'";
                ComputeContext.Warn($"In '{source}', {value} may state {subject}, but is not understood and has no effect.", remedy);
            }
        }
    }

    private T? UnlessOverruled<T>(Func<T?> readStated, bool isOverruled)
        where T : struct
    {
        try
        {
            return readStated();
        }
        catch (PassivityException error) when (isOverruled && error.Error != PassivityError.UnreadableModelFile)
        {
            ComputeContext.Trace($"What '{source}' states is unusable, and what was given stands. {error.Message}");
            return null;
        }
    }
}
