using PassivityTools.Core.Response;
using PassivityTools.Core.Status;
using static PassivityTools.PassivityStatus;
using static PassivityTools.Tests.Make;

namespace PassivityTools.Tests.Status;

/// <summary>The short cuts that only large models take: the structure, the sweep, and the ways of many ports.</summary>
public class LargeModelTests
{
    [Theory]
    [MemberData(nameof(Seeds), 8, MemberType = typeof(Make))]
    public void ACircuitIsProvenByItsStructureUntilOneElementIsNegative(int seed)
    {
        var circuit = Families.RlcNetwork(new Random(seed), 60);
        Assert.NotEqual(NotPassive, Verdict.Of(circuit).Status);
        Assert.Equal(Verdict.Of(circuit).Status == Passive, Verdict.Of(circuit).IsProvenByStructure);
        Assert.Equal(Verdict.Of(InOtherUnits(circuit, new Random(seed), 2, 1)).Status, Verdict.Of(circuit).Status);

        // An inductor, a conductance and a series resistor that are tiny beside the others.
        (double a, double e) = (circuit.A.MaxAbs(), circuit.E.MaxAbs());
        StateSpaceModel With(double storage, double loss) => Parallel(
            circuit, new StateSpaceModel(-loss * M("1"), new Matrix(1, circuit.PortCount), new Matrix(circuit.PortCount, 1))) with
        {
            E = Matrix.FromBlocks([circuit.E, null], [null, storage * M("1")]),
        };
        Assert.Equal(Verdict.Of(circuit).Status, Verdict.Of(With(1e-20 * e, 1e-20 * a)).Status);
        Assert.Equal(NotPassive, Verdict.Of(With(-1e-20 * e, 1e-20 * a)).Status);
        Assert.Equal(NotPassive, Verdict.Of(With(1e-20 * e, -1e-20 * a)).Status);
    }

    [Fact]
    public void TheStructureOfADescriptorModelIsJudgedInItsOwnUnits()
    {
        var model = PortHamiltonian(new Random(1), 70, 2, 0.1) with { E = 1e-12 * Matrix.Identity(70) };
        Assert.True(Verdict.Of(model).IsProvenByStructure);
        Assert.Equal(StrictlyPassive, Verdict.Of(model with { D = model.D.PlusIdentity(1) }).Status);

        Matrix lopsided = Matrix.Build(70, 70, (i, j) => i == j ? 1e-12 : i == j + 1 ? 1e-14 : 0);
        Assert.False(Verdict.Of(model with { E = lopsided }).IsProvenByStructure);
    }

    [Fact]
    public void TheStructureProvesNothingOfAModelThatOnlyResemblesACircuit()
    {
        var model = PortHamiltonian(new Random(1), 70, 2, 0.1);
        Matrix lopsided = Matrix.Build(70, 70, (i, j) => i == j ? 1 : i == j + 1 ? 0.9 : 0);
        Assert.True(Verdict.Of(model).IsProvenByStructure);
        Assert.All(
            [model with { C = -model.C }, model with { D = model.D.PlusIdentity(-1e-9) }, model with { E = lopsided },
                model with { A = -model.A }],
            active => Assert.Equal(NotPassive, Verdict.Of(active).Status));
        Assert.Equal(StrictlyPassive, Verdict.Of(model with { D = model.D.PlusIdentity(1e-6) }).Status);
        Assert.False(Verdict.Of(model with { IsScattering = true }).IsProvenByStructure);
    }

    [Theory]
    [MemberData(nameof(Seeds), 8, MemberType = typeof(Make))]
    public void TheSweepFindsANarrowViolationAndProvesThatThereIsNone(int seed)
    {
        var random = new Random(seed);
        var model = PortHamiltonian(random, 100, 1 + (seed % 2), 0.5, seed % 3 == 0);
        model = seed % 4 < 2 ? model : model with { D = model.D.PlusIdentity(0.1) };
        double frequency = 0.5 + (5 * random.NextDouble()), width = Math.Pow(10, -2 - random.NextDouble());
        double least = Dense.Dissipation(model, frequency);

        // At its own frequency this section lowers every eigenvalue of Φ by twice the depth.
        StateSpaceModel Notched(double depth)
        {
            var notched = Enumerable.Range(0, model.PortCount).Aggregate(model, (sum, port) =>
            {
                Matrix b = Matrix.Build(2, model.PortCount, (i, j) => i == 1 && j == port ? 1 : 0);
                return Parallel(sum,
                    new StateSpaceModel(Matrix.FromRows([[0, frequency], [-frequency, -width]]), b, -width * depth * b.Adjoint()));
            });
            return seed % 8 < 4 ? notched : Discretization.ToDiscrete(notched, 0.3);
        }

        var (active, passive) = (Verdict.Complete(Notched(1.001 * least / 2)), Verdict.Of(Notched(1e-3 * least)));
        double expected = seed % 8 < 4 ? frequency : 2 / 0.3 * Math.Atan(0.3 * frequency / 2);
        Assert.Contains(active.Violations, band => band.From < expected && expected < band.To && band.WorstValue <= -0.999e-3 * least);
        Assert.Equal(seed % 4 < 2 ? Passive : StrictlyPassive, passive.Status);
        Assert.NotNull(BoundarySweep.Knots(Verdict.Of(model with { D = model.D.PlusIdentity(0.1) }).Popov, isComplete: true));
        Assert.Equal(NotPassive, Verdict.Of(Notched(1.001 * least / 2)).Status);
    }

    [Theory]
    [InlineData(10, true)]
    [InlineData(50, true)]
    [InlineData(50, false)]
    public void WithManyPortsEachBandHasItsEdgesAndItsDepth(int ports, bool isScattering)
    {
        var random = new Random(ports);
        Matrix b = AwkwardModels.Unitary(random, ports, false).RowRange(0, 8), c =
            AwkwardModels.Unitary(random, ports, false).ColumnRange(0, 8);
        var model = new StateSpaceModel(
            0.9 * AwkwardModels.Unitary(random, 8, false), b, (isScattering ? 0.11 : 0.6) * c,
                (isScattering ? 0 : 1) * Matrix.Identity(ports), null, 1, isScattering);
        var bands = Verdict.Complete(model).Violations;
        Assert.NotEmpty(bands);
        Assert.All(bands, band =>
        {
            Assert.Equal(band.WorstValue, Dense.Dissipation(model, band.WorstFrequency), 1e-11);
            Assert.All(((double[])[band.From, band.To])
                .Except([0, Math.PI]), edge => Assert.Equal(0, Dense.Dissipation(model, edge), 1e-10));
        });
        Assert.All(Dense.Grid(model, 24), frequency => Assert.True(
            Dense.Dissipation(model,
                frequency) >= (bands.SingleOrDefault(band => band.From <= frequency && frequency <= band.To)?.WorstValue ?? 0)));
    }

    [Fact]
    public void FortyPortsHaveTheirPeakGain()
    {
        var model = Fault("forty-ports");
        var worst = Verdict.Complete(model).Violations.MinBy(band => band.WorstValue);
        Assert.Equal(Dense.Dissipation(model, worst.WorstFrequency), worst.WorstValue, 1e-12);
    }

    [Fact]
    public void AVerdictIsSharedWhileItsModelLivesAndNoLonger()
    {
        var model = RandomModels.Passive(20, 1, seed: 1);
        Assert.Same(Verdict.Of(model), Verdict.Complete(model));
        Assert.NotSame(Verdict.Of(model).View, Verdict.Of(model, 10 * Thresholds.DefaultRounding).View);
        var verdict = OfForgottenModel();
        GC.Collect();
        Assert.False(verdict.IsAlive);

        [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
        static WeakReference OfForgottenModel() => new(Verdict.Of(RandomModels.Passive(20, 1, seed: 2)));
    }
}
