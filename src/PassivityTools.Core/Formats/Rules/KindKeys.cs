using System.Text;
using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Formats.Text;
using PassivityTools.Core.Models;
using static System.FormattableString;

namespace PassivityTools.Core.Formats.Rules;

/// <summary>What one variable says about the kind of a model, in the spellings that programs and people use.</summary>
internal static class KindKeys
{
    /// <summary>MATLAB's sample time for a discrete model that has no stated one.</summary>
    public const double Unspecified = -1;

    private static readonly string[] TimeKeys =
    [
        "TS", "DT", "TSAM", "TSAMP", "TSAMPLE",
        "SAMPLETIME", "SAMPLINGTIME", "SAMPLEPERIOD", "SAMPLINGPERIOD", "SAMPLEINTERVAL", "SAMPLINGINTERVAL",
    ];

    private static readonly string[] Continuous = ["CONTINUOUS", "CONTINUOUSTIME", "CTIME"];
    private static readonly string[] Discrete = ["DISCRETE", "DISCRETETIME", "DTIME"];
    private static readonly string[] Scattering = ["SCATTERING", "SPARAMETER", "SPARAMETERS"];
    private static readonly string[] Immittance = ["IMMITTANCE", "IMPEDANCE", "ADMITTANCE"];

    /// <summary>Keys whose value is a word. Under the first, s and z are the variables; under the second, they are parameters.</summary>
    private static readonly string[] DomainKeys = ["DOMAIN", "TIMEDOMAIN", "TIMEBASE"];
    private static readonly string[] ParameterKeys = ["PARAMETER", "PARAMETERS", "PARAMETERTYPE", "REPRESENTATION"];
    private static readonly string[] GeneralKeys = ["TYPE", "KIND", "TIME", "MODELTYPE", "SYSTEMTYPE"];

    /// <summary>Under exactly these names, anything but a sample time is an error. Under others it may mean something else.</summary>
    public static string[] SampleTimeNames { get; } = ["Ts", "dt", "sampleTime", "tsam"];

    /// <summary>A name or word without its letter case and separators, so that sample_time is SampleTime.</summary>
    public static string Key(string name)
    {
        var key = new StringBuilder(name.Length);
        foreach (char letter in name)
        {
            key.Append(char.ToUpperInvariant(letter), char.IsLetterOrDigit(letter) ? 1 : 0);
        }

        return key.ToString();
    }

    /// <summary>The sample time that the variable states, 0 or <see cref="Unspecified"/>; null if it states none.</summary>
    public static double? Time(Variable variable)
    {
        string key = Key(variable.Name);
        bool isWordKey = TimeKeys.Contains(key) || DomainKeys.Contains(key) || GeneralKeys.Contains(key);
        string word = isWordKey ? Word(variable) : "";
        bool? isContinuous = IsFlag(key, Continuous) ? Flag(variable)
            : IsFlag(key, Discrete) ? !Flag(variable)
            : Continuous.Contains(word) || (DomainKeys.Contains(key) && word is "S" or "C" or "CT" or "LAPLACE") ? true
            : Discrete.Contains(word) || (DomainKeys.Contains(key) && word is "Z" or "D" or "DT") ? false
            : null;
        if (isContinuous is not null || !TimeKeys.Contains(key) || IsNone(variable))
        {
            return isContinuous is null ? null : isContinuous.Value ? 0 : Unspecified;
        }

        // ts is often a list of instants, or a time stamp.
        bool isNumber = variable.Text is null
            ? variable.IsSimple
            : word is "TRUE" or "FALSE" || NumberText.TryParse(DecimalComma.ToPoints(variable.Text()), out _);
        return isNumber || SampleTimeNames.Contains(variable.Name) ? ReadTime(variable) : null;
    }

    /// <summary>SciPy's mark of continuous time. It yields to any other statement: a record may have a null for each spare key.</summary>
    public static bool IsNullDt(Variable variable) => Key(variable.Name) == "DT" && IsNone(variable);

    public static bool SaysAssumed(Variable variable) => Key(variable.Name) == "ISDISCRETEASSUMED" && Flag(variable) == true;

    /// <summary>Reads a variable that is known to be the sample time. True is python-control's discrete time with no stated one.</summary>
    public static double? ReadTime(Variable variable)
    {
        if (variable.Opened().IsBoolean || Word(variable) is "TRUE" or "FALSE")
        {
            return Flag(variable) == true ? Unspecified : 0;
        }

        return variable.Numbers?.Invoke().RealIfPossible().Data.ToArray() switch
        {
            [] => null,
            [var time and (Unspecified or (>= 0 and <= double.MaxValue))] => time,
            [var time] => throw ModelChecks.Invalid(
                Invariant($"{variable.Name} is {time}, but a sample time is positive, 0 (continuous) or -1 (discrete)."),
                Remedy.StateTimeDomain),
            _ => throw ModelChecks.Invalid($"{variable} is not one real number, so it is no sample time.", Remedy.StateTimeDomain),
        };
    }

    /// <summary>Whether the variable states a scattering model or an immittance; null if it states neither.</summary>
    public static bool? IsScattering(Variable variable)
    {
        string key = Key(variable.Name);
        bool isWordKey = ParameterKeys.Contains(key) || DomainKeys.Contains(key) || GeneralKeys.Contains(key);
        string word = isWordKey ? Word(variable) : "";

        // An "impedance" that is no truth value is a number of ohms.
        bool isFlag = key != WithoutIs(key) || key is "SCATTERING" or "IMMITTANCE" || variable.IsBoolean;
        return isFlag && IsFlag(key, Scattering) ? Flag(variable)
            : isFlag && IsFlag(key, Immittance) ? !Flag(variable)
            : Scattering.Contains(word) || (ParameterKeys.Contains(key) && word == "S") ? true
            : Immittance.Contains(word) || word is "Y" or "YPARAMETERS" or "ZPARAMETERS" || (ParameterKeys.Contains(key) && word == "Z")
                ? false
            : null;
    }

    /// <summary>Whether the name suggests a statement about the time domain.</summary>
    public static bool ResemblesTime(Variable variable) => Key(variable.Name) is var key && key != "ISDISCRETEASSUMED"
        && (TimeKeys.Contains(key) || DomainKeys.Contains(key)
            || Resembles(key, "CONTINUOUS", "DISCRETE", "SAMPLETIME", "SAMPLINGTIME", "TIMEDOMAIN"));

    /// <summary>Whether the name is that of a rate or a step, which may be the model's or only that of a simulation.</summary>
    public static bool ResemblesRate(Variable variable) => Key(variable.Name)
        is "FS" or "SAMPLERATE" or "SAMPLINGRATE" or "SAMPLEFREQUENCY" or "SAMPLINGFREQUENCY" or "TIMESTEP" or "DELTAT" or "TSTEP";

    /// <summary>Whether the variable suggests a statement about scattering or immittance.</summary>
    public static bool ResemblesScattering(Variable variable) => Key(variable.Name) is var key
        && (Resembles(key, "SCATTERING", "IMMITTANCE") || key.StartsWith("SPARAM", StringComparison.Ordinal)
            || (GeneralKeys.Contains(key) && Word(variable) is "S" or "Z"));

    /// <summary>Holds one of the words, or is a typing error away from it.</summary>
    private static bool Resembles(string key, params string[] words) =>
        Array.Exists(words, word => key.Contains(word, StringComparison.Ordinal) || DiffersInOnePlace(WithoutIs(key), word));

    /// <summary>Whether the two agree but for a stretch of two letters at most, which covers one lost, added, changed or swapped.</summary>
    private static bool DiffersInOnePlace(string first, string second)
    {
        (int head, int tail) = (first.AsSpan().CommonPrefixLength(second), 0);
        while (head + tail < Math.Min(first.Length, second.Length) && first[^(tail + 1)] == second[^(tail + 1)])
        {
            tail++;
        }

        return head + tail >= Math.Max(first.Length, second.Length) - 2;
    }

    private static bool IsFlag(string key, string[] words) => words.Contains(WithoutIs(key));

    private static string WithoutIs(string key) => key.StartsWith("IS", StringComparison.Ordinal) ? key[2..] : key;

    private static bool IsNone(Variable variable) => variable.IsNull || Word(variable) is "NONE" or "NULL";

    private static string Word(Variable variable) => Key(variable.Text?.Invoke() ?? "");

    private static bool? Flag(Variable variable)
    {
        if (variable.Open is null && !variable.IsSimple)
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
}
