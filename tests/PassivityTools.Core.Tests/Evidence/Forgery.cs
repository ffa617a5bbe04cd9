using System.Reflection;
using PassivityTools.Core.Confirmation;
using PassivityTools.Core.Evidence;

namespace PassivityTools.Tests.Evidence;

/// <summary>Results that say what no analysis said.</summary>
internal static class Forgery
{
    private const BindingFlags Hidden = BindingFlags.Instance | BindingFlags.NonPublic;

    public static PassivityTestResult Verdict(StateSpaceModel model, PassivityStatus status) =>
        new(model) { Status = status, Passed = status != PassivityStatus.NotPassive, IsStable = true };

    public static IEnumerable<PropertyInfo> StoredProperties(object result) =>
        result.GetType().GetProperties().Where(property => Field(property) is not null);

    public static T With<T>(T result, string property, object value)
    {
        object copy = typeof(object).GetMethod("MemberwiseClone", Hidden).Invoke(result, null);
        Field(result.GetType().GetProperty(property)).SetValue(copy, value);
        return (T)copy;
    }

    public static string Describe(this PassivityConfirmation confirmation) =>
        $"{confirmation.Name}\n{string.Join('\n', confirmation.Checks.Select(check => $"{check} {check.Residual:G3}, {check.Limit:G3}"))}";

    public static void AssertConfirmed(ModelResult result)
    {
        PassivityConfirmation confirmation = SecondOpinion.Of(result);
        Assert.True(confirmation.Confirmed, confirmation.Describe());
    }

    private static FieldInfo Field(PropertyInfo property) => property.DeclaringType.GetField($"<{property.Name}>k__BackingField", Hidden);
}

/// <summary>Solvers that share the fault of a wrong verdict: they see no violation, and do their best to certify the model.</summary>
internal class BlindHints : IHints
{
    private readonly SolverHints _solvers = new();

    public (double Slowest, double Fastest)? Rates(LinearSystem system) => _solvers.Rates(system);

    public double? LeastDamping(LinearSystem system) => _solvers.LeastDamping(system);

    public Terms Split(LinearSystem system) => _solvers.Split(system);

    public double? PeakFrequency(LinearSystem system) => _solvers.PeakFrequency(system);

    public PassivityTestResult Verdict(LinearSystem system, double rounding) => null;

    public double? WeakestFrequency(LinearSystem system) => _solvers.WeakestFrequency(system);

    public Enclosure GoodStates(LinearSystem system) => _solvers.GoodStates(system);

    public virtual Enclosure NormalizedStates(LinearSystem system, double slack) => _solvers.NormalizedStates(system, slack);
}
