namespace PassivityTools.Tests.Repair;

/// <summary>Filters typed as polynomials. The passivity of the matrices that come back is decided in integers.</summary>
public class FilterRepairCampaign
{
    public static TheoryData<int> Seeds =>
        Make.Seeds(Campaign.Count(12));

    [Theory]
    [MemberData(nameof(Seeds))]
    public void AStableFilterEndsPassiveAsStored(int seed)
    {
        Filter filter = Enumerable.Range(0, 100).Select(k => Filters.Draw((100 * seed) + k))
            .First(drawn => drawn.Form != FilterForm.Padded && drawn.Exact.IsStable && drawn.Exact.ViolatesBy(1e-5 * drawn.Gain) == true);
        RepairResult result = PassivityRepair.Repair(filter.Model);
        AssertPassive(result.Model, filter.Gain);
        Assert.InRange(result.RelativeError, 0, 1 + 1e-12);
        Assert.InRange(result.Error, 0, 1.01 * result.LowerBound);
    }

    [Theory]
    [InlineData("butterworth-6")]
    [InlineData("butterworth-10")]
    [InlineData("low-pass-gain-2")]
    public void AFilterThatAmplifiesCostsLessThanTurningItDown(string name)
    {
        StateSpaceModel model = Make.Fault(name);
        RepairResult result = PassivityRepair.Repair(model);
        AssertPassive(result.Model, 1);
        double peak = name switch { "butterworth-6" => 1.199996, "butterworth-10" => 1.020002, _ => 2 };
        Assert.InRange(result.RelativeError, 0.5 * (1 - (1 / peak)), 1 - (1 / peak));
    }

    [Fact]
    public void SixPolesOverFiveDecadesHaveTheErrorOfTheQuadraticProgram()
    {
        // In partial fractions, with 20,000 frequencies as constraints, by SciPy's nnls.
        RepairResult result = PassivityRepair.Repair(Make.Fault("repair-six-poles"));
        Check.Relative(1.93193187e-5, result.Error, 1e-6);
        Assert.False(result.StatesChanged);
        AssertPassive(result.Model, 0);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    [InlineData(12)]
    public void SixteenPolesAreRepairedHoweverFarApart(double decades)
    {
        Complex[] denominator = Enumerable.Range(0, 16).Select(k => Math.Pow(10, decades * ((k / 15.0) - 0.5)))
            .Aggregate(new Complex[] { 1 }, (p, rate) => [.. p.Append(0).Zip(p.Prepend(0), (high, low) => high + (rate * low))]);
        RepairResult result = PassivityRepair.Repair(TransferFunction.Realize([1], denominator, 0));
        AssertPassive(result.Model, 1);
        Assert.InRange(result.Error, 0, (1 + 1e-6) * result.LowerBound);
    }

    private static void AssertPassive(StateSpaceModel model, double gain)
    {
        var exact = ExactModel.Of(model);
        Assert.True(exact.IsStable);
        Assert.NotEqual(true, exact.ViolatesBy(1e-11 * gain));
    }
}
