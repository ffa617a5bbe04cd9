using PassivityTools.Core.Models;
using static PassivityTools.ImmittanceKind;

namespace PassivityTools.Tests.Formats.Spice;

public sealed class SpiceSweepTests : SpiceTest
{
    [NgspiceTheory]
    [InlineData(Impedance, 40, 2)]
    [InlineData(Admittance, 60, 1)]
    [InlineData(null, 45, 3)]
    [InlineData(null, 3, 14)]
    public void DenseModelsInAnyUnits(ImmittanceKind? kind, int states, int ports)
    {
        var random = new Random(states);
        StateSpaceModel model = Make.Stable(random, states, ports) with
        {
            IsScattering = kind is null,
            ReferenceImpedance = kind is null ? [.. Enumerable.Range(0, ports).Select(port => 50.0 / (1 + (port * port)))] : null,
        };
        double gain = kind switch { Impedance => 1e5, Admittance => 1e-7, _ => 1 };
        Matches(Make.InOtherUnits(model, random, gain, 1e10), kind, 1e7, 1e13, s => gain * Dense.Response(model, s / 1e10));
    }

    [NgspiceFact]
    public void AModelWithNoStatesIsResistive() =>
        Matches(new StateSpaceModel(Matrix.Empty, Matrix.Empty, Matrix.Empty, Make.M("[3 1; -2 5]"), null, 0), Impedance, 1, 1e3);

    [NgspiceTheory]
    [InlineData(6, 1.0, 10.0)]
    [InlineData(10, 1e9, 1.5)]
    [InlineData(16, 1e-3, 1.0)]
    [InlineData(7, 1.0, 100.0)]
    public void CompanionFormsMatchInTheStopBandToo(int order, double first, double ratio)
    {
        double[] poles = [.. Enumerable.Range(0, order).Select(k => first * Math.Pow(ratio, k))];
        Complex[] denominator = poles.Aggregate((Complex[])[1], (p, pole) => [.. p.Append(0).Zip(p.Prepend(0), (x, y) => x + (pole * y))]);
        Matches(TransferFunction.Realize([denominator[^1]], denominator, 0), Impedance, first / 100, poles[^1] * 10,
            s => poles.Aggregate(Complex.One, (product, pole) => product * pole / (s + pole)) * Matrix.Identity(1));
    }

    /// <summary>A chain of equal sections has one pole of full multiplicity, and no modes. A rotation makes it dense.</summary>
    [NgspiceTheory]
    [InlineData("-1", 80, 1)]
    [InlineData("[-1 3; -3 -1]", 30, 1)]
    [InlineData("[-1 3; -3 -1]", 25, 3)]
    public void ADenseModelWithAMultiplePoleStaysSmall(string block, int count, int ports)
    {
        Matrix section = Make.M(block);
        int size = section.Rows, n = size * count;
        var random = new Random(n);
        Matrix a = Matrix.Build(n, n, (i, j) => i / size == j / size ? section.At(i % size, j % size).Real : i == j + size ? 1 : 0);
        StateSpaceModel chain = Make.Stable(random, n, ports) with { A = a };
        Matches(Rotated(chain, random), Admittance, 1e-2, 1e2, s => Dense.Response(chain, s));
    }

    [NgspiceTheory]
    [InlineData("[0 1; 0 0]")]
    [InlineData("[0 2 1 0; -2 0 0 1; 0 0 0 2; 0 0 -2 0]")]
    [InlineData("[0 2 0 0; -2 0 0 0; 0 0 0 2; 0 0 -2 0]")]
    [InlineData("[1 1 0; 0 1 0; 0 0 3]")]
    public void UndampedAndUnstableMultiplePoles(string block)
    {
        var random = new Random(1);
        Matrix a = Make.M(block);
        StateSpaceModel model = Make.Parallel(Make.Stable(random, 40, 2), Make.Stable(random, a.Rows, 2) with { A = a });
        Matches(Rotated(model, random), Impedance, 1.1e-2, 1e2, s => Dense.Response(model, s));
    }

    [NgspiceFact]
    public void MultiplePolesTenDecadesApart()
    {
        var random = new Random(3);
        Matrix a = Matrix.Build(30, 30, (i, j) => i == j ? -1 : i == j + 1 ? 1 : 0);
        StateSpaceModel slow = Make.Stable(random, 30, 1) with { A = a }, turned = Rotated(slow, random);
        Matches(Make.Parallel(turned, turned with { A = 1e10 * turned.A, B = 1e10 * turned.B }), Impedance, 1e-2, 1e12,
            s => Dense.Response(slow, s) + Dense.Response(slow, s / 1e10));
    }

    /// <summary>T = −s² − s − 1, from a chain of three differentiators.</summary>
    [NgspiceFact]
    public void APolynomialOfHigherDegree() => Matches(
        Make.Continuous("[1 0 0; 0 1 0; 0 0 1]", "[0; 0; 1]", "[1 1 1]", e: "[0 1 0; 0 0 1; 0 0 0]"), Admittance, 1e-2, 1e3,
        s => -((s * s) + s + 1) * Matrix.Identity(1));

    [NgspiceFact]
    public void ALosslessModel() => Matches(Make.PortHamiltonian(new Random(2), 41, 2, 0), Admittance, 1e-2, 1e3);

    [NgspiceTheory]
    [InlineData(3)]
    [InlineData(40)]
    public void DenseDescriptorModelsWithAPoleAtInfinity(int states)
    {
        var random = new Random(states);
        StateSpaceModel model = ModalSplit.WithSlope(Make.Stable(random, states, 2), Make.M("[1; 0.5]"));
        Matrix left = AwkwardModels.Unitary(random, states + 2, false), right = AwkwardModels.Unitary(random, states + 2, false);
        StateSpaceModel mixed =
            model with { E = left * model.E * right, A = left * model.A * right, B = left * model.B, C = model.C * right };
        Matches(mixed, Impedance, 1e-2, 1e2, s => Dense.Response(model, s));
    }

    [NgspiceFact]
    public void AnImproperRatio() => Matches(
        Make.Ratio("2e-9 1 3e9", "1 1e9"), Impedance, 1e6, 1e13, s => ((2e-9 * s * s) + s + 3e9) / (s + 1e9) * Matrix.Identity(1));

    private static StateSpaceModel Rotated(StateSpaceModel model, Random random) =>
        AwkwardModels.Transformed(model, AwkwardModels.Unitary(random, model.StateCount, false));
}
