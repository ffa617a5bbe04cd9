using static PassivityTools.Benchmarks.Subject;

namespace PassivityTools.Benchmarks.Cases;

internal sealed class RepairCases : ICases
{
    public IEnumerable<Analysis> All =>
    [
        new("repair", "Repair-Passivity", [Active(400), Iss], Repair) { Targets = [new(Active(400), 15), new(Iss, 30, Yardstick.Qz)] },
    ];

    private static string Repair(StateSpaceModel model)
    {
        RepairResult result = PassivityRepair.Repair(model);
        return $"{result.Error:G5} ≥ {result.LowerBound:G5}";
    }
}
