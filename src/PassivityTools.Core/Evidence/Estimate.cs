namespace PassivityTools.Core.Evidence;

/// <summary>A computed number, and a bound on its error.</summary>
internal readonly record struct Estimate(double Value, double Error)
{
    public static Estimate Unknown => new(double.NaN, double.PositiveInfinity);

    public bool IsKnown => double.IsFinite(Error);

    /// <summary>NaN if the number is not known, so that no comparison with it holds.</summary>
    public double Upper => IsKnown ? Value + Error : double.NaN;

    /// <inheritdoc cref="Upper"/>
    public double Lower => IsKnown ? Value - Error : double.NaN;

    public static implicit operator Estimate(double exact) => new(exact, 0);

    public static Estimate operator -(Estimate x) => x with { Value = -x.Value };

    public static Estimate operator /(Estimate x, Estimate y) => x == default ? x
        : y.Lower > 0 ? new(x.Value / y.Value, (x.Error + (Math.Abs(x.Value / y.Value) * y.Error)) / y.Lower)
        : Unknown;

    public static Estimate Between(double lower, double upper) => new((lower + upper) / 2, (upper - lower) / 2);

    /// <summary>The largest of several numbers; 0 of none.</summary>
    public static Estimate Max(IEnumerable<Estimate> numbers) => numbers.DefaultIfEmpty().Aggregate((x, y) =>
        x.IsKnown && y.IsKnown ? Between(Math.Max(x.Lower, y.Lower), Math.Max(x.Upper, y.Upper)) : Unknown);

    public Estimate DistanceTo(double other) => this with { Value = Value == other ? 0 : Math.Abs(Value - other) };
}
