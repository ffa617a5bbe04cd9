using MathNet.Numerics;
using PassivityTools.Core.Models;

namespace PassivityTools.Tests.Distance;

public enum Form
{
    Normalized,
    Skewed,
    Companion,
    Marginal,
}

/// <summary>A model made active by a change of these matrices, and the passive one that it was.</summary>
internal sealed record KnownChange(StateSpaceModel Passive, StateSpaceModel Active, ModelMatrices Changed)
{
    private static readonly ModelMatrices[] Choices =
        [ModelMatrices.D, ModelMatrices.C, ModelMatrices.All, ModelMatrices.B, ModelMatrices.A];

    public Matrix Change => Active.Stacked() - Passive.Stacked();

    /// <summary>
    /// Odd seeds are continuous. The change has a random direction, in one entry or in all of the chosen matrices, and is two to four times
    /// as large as it takes to end passivity.
    /// </summary>
    public static KnownChange Draw(Form form, int seed)
    {
        var random = new Random((4 * seed) + (int)form);
        StateSpaceModel passive = Draw(form, random, isContinuous: seed % 2 == 1) with { Name = $"{form}-{seed}" };
        ModelMatrices changed = Choices[seed % Choices.Length];
        (int n, Matrix stacked) = (passive.StateCount, passive.Stacked());
        bool IsChosen(int i, int j) => changed.HasFlag((ModelMatrices)(1 << ((i < n ? 0 : 2) + (j < n ? 0 : 1))));
        var mask = Matrix.Build(stacked.Rows, stacked.Rows, (i, j) => IsChosen(i, j) ? 1 : 0);
        for (bool isSingle = random.Next(2) == 0; ; isSingle = false)
        {
            int[] entries = [.. Enumerable.Range(0, mask.Data.Length).Where(k => mask.Data[k] == 1)];
            int entry = entries[random.Next(entries.Length)];
            Matrix noise = RandomModels.Gaussian(random, stacked.Rows, stacked.Rows, passive.IsComplex);
            var direction = Matrix.BuildComplex(stacked.Rows, stacked.Rows, (i, j) =>
                IsChosen(i, j) && (!isSingle || i + (j * stacked.Rows) == entry) ? noise.At(i, j) : 0).RealIfPossible();
            for (double size = form == Form.Marginal ? 1e-4 : 1e-10; size < 100; size *= 2)
            {
                if (IsActive(passive.WithStacked(stacked.Plus(size, direction)))
                    && passive.WithStacked(stacked.Plus(2 * size, direction)) is var active && IsActive(active))
                {
                    return new KnownChange(passive, active, changed);
                }
            }
        }
    }

    private static bool IsActive(StateSpaceModel model) => !PassivityTest.Run(model).Passed;

    private static StateSpaceModel Draw(Form form, Random random, bool isContinuous)
    {
        if (form == Form.Companion)
        {
            return Companion(random, isContinuous);
        }

        (int n, int m, bool isComplex) = (random.Next(2, 9), random.Next(1, 4), random.Next(4) == 0);
        if (form == Form.Marginal)
        {
            StateSpaceModel marginal = random.Next(3) switch
            {
                0 => Make.PortHamiltonian(random, n, m, 0, isComplex),
                1 => Make.PortHamiltonian(random, n, m, 0.03, isComplex),
                _ => Families.Chain(random, 1 + (n / 2), isGrounded: random.Next(2) == 0),
            };
            return isContinuous ? marginal : Discretization.ToDiscrete(marginal, 1 / Math.Sqrt(marginal.A.MaxAbs()));
        }

        StateSpaceModel plain =
            isContinuous ? Make.PortHamiltonian(random, n, m, 0.5, isComplex) : RandomModels.Passive(n, m, random.Next(), isComplex);
        plain = isContinuous ? plain with { D = plain.D.PlusIdentity(0.1) } : plain;
        double condition = Math.Pow(10, 1 + (3 * random.NextDouble()));
        return form == Form.Skewed ? AwkwardModels.Transformed(plain, AwkwardModels.Skew(random, n, condition, isComplex)) : plain;
    }

    /// <summary>A sum of two to five damped resonances, each positive real, and a constant, multiplied out into one ratio.</summary>
    private static StateSpaceModel Companion(Random random, bool isContinuous)
    {
        (Polynomial numerator, Polynomial denominator) = (new(0.05), new(1.0));
        for (int sections = random.Next(2, 6); sections > 0; sections--)
        {
            double damping = Math.Pow(10, -2 * random.NextDouble()) / 2, frequency = 3 * Math.Pow(10, -1.3 * random.NextDouble());
            double radius = Math.Exp(-damping * frequency), weight = damping * frequency;
            Polynomial above = isContinuous ? new(0, weight) : new(-weight * radius * radius, 0, weight);
            Polynomial below = isContinuous
                ? new(frequency * frequency, 2 * damping * frequency, 1)
                : new(radius * radius, -2 * radius * Math.Cos(frequency), 1);
            (numerator, denominator) = ((numerator * below) + (above * denominator), denominator * below);
        }

        static Complex[] Descending(Polynomial terms) => [.. Enumerable.Reverse(terms.Coefficients).Select(value => (Complex)value)];
        return TransferFunction.Realize(Descending(numerator), Descending(denominator), isContinuous ? 0 : 1);
    }
}
