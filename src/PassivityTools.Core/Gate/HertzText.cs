namespace PassivityTools.Core.Gate;

/// <summary>A frequency as an engineer writes it, such as "2.4 GHz".</summary>
internal static class HertzText
{
    public static string Of(double hertz)
    {
        (double unit, string prefix) = hertz switch
        {
            >= 1e9 => (1e9, "G"),
            >= 1e6 => (1e6, "M"),
            >= 1e3 => (1e3, "k"),
            _ => (1.0, ""),
        };
        return FormattableString.Invariant($"{hertz / unit:G8} {prefix}Hz");
    }
}
