using PassivityTools.Core.Numerics;

namespace PassivityTools.Tests;

public enum Awkwardness
{
    None,
    Skewed,
    Decoupled,
    Twins,
    HiddenMode,
    NoInput,
    NoOutput,
    ManyPorts,
    Delays,
    Resonant,
    NearlyMarginal,
    Optimal,
}

/// <summary>Seeded strictly passive models, each with a trait that makes the radius hard to find. Odd seeds give complex ones.</summary>
internal static class AwkwardModels
{
    public static StateSpaceModel Draw(Awkwardness kind, int seed, int states = 3)
    {
        var random = new Random(seed);
        bool isComplex = seed % 2 == 1;
        StateSpaceModel plain = Plain(states, random.Next(1, 3));
        return kind switch
        {
            Awkwardness.Skewed => Transformed(plain, Skew(random, states, 100, isComplex)),
            Awkwardness.Decoupled => Sum(Unbalanced(Math.Exp(random.NextDouble())), Unbalanced(Math.Exp(-random.NextDouble()))),
            Awkwardness.Twins => Sum(plain, plain),
            Awkwardness.HiddenMode => Sum(plain, Hidden(0.6 + (0.35 * random.NextDouble()), Math.PI * random.NextDouble())),
            Awkwardness.NoInput => plain with { B = 0 * plain.B, C = 5 * plain.C },
            Awkwardness.NoOutput => plain with { B = 5 * plain.B, C = 0 * plain.C },
            Awkwardness.ManyPorts => Plain(2, states + 2),
            Awkwardness.Delays => Delays(random, states + 2, isComplex),
            Awkwardness.Resonant => Resonant(random, states, Math.Pow(10, -1 - (3 * random.NextDouble()))),
            Awkwardness.NearlyMarginal => plain.Shifted(PassivityMargin.Find(plain).Xi - Math.Pow(10, -3 - (3 * random.NextDouble()))),
            Awkwardness.Optimal => Normalization.Normalize(plain).Model,
            _ => plain,
        };

        StateSpaceModel Plain(int n, int m) => RandomModels.Passive(n, m, random.Next(), isComplex);

        StateSpaceModel Unbalanced(double factor) =>
            Transformed(Normalization.Normalize(Plain((states + 1) / 2, 1)).Model, factor * Matrix.Identity((states + 1) / 2));
    }

    public static StateSpaceModel Transformed(StateSpaceModel model, Matrix t)
    {
        Matrix inverse = new Lu(t).Inverse();
        return model with { A = t * model.A * inverse, B = t * model.B, C = model.C * inverse };
    }

    /// <summary>A dense matrix with this condition number.</summary>
    public static Matrix Skew(Random random, int order, double condition, bool isComplex)
    {
        double[] values = [.. Enumerable.Range(0, order).Select(k => Math.Pow(condition, (k / Math.Max(order - 1.0, 1)) - 0.5))];
        return Unitary(random, order, isComplex).Scaled(null, values) * Unitary(random, order, isComplex);
    }

    public static Matrix Unitary(Random random, int order, bool isComplex) =>
        Qr.Of(RandomModels.Gaussian(random, order, order, isComplex)).Q;

    /// <summary>The two models side by side, each on its own ports.</summary>
    public static StateSpaceModel Sum(StateSpaceModel first, StateSpaceModel second) =>
        new(Diagonal(first.A, second.A), Diagonal(first.B, second.B), Diagonal(first.C, second.C), Diagonal(first.D, second.D));

    /// <summary>A pair of poles, with no ports.</summary>
    public static StateSpaceModel Hidden(double modulus, double angle) =>
        RandomModels.Passive(2, 1, 0) with { A = Rotation(modulus, angle), B = new Matrix(2, 0), C = new Matrix(0, 2), D = Matrix.Empty };

    private static Matrix Diagonal(Matrix first, Matrix second) => Matrix.FromBlocks([first, null], [null, second]);

    private static Matrix Rotation(double modulus, double angle) =>
        modulus * Matrix.FromRows([[Math.Cos(angle), Math.Sin(angle)], [-Math.Sin(angle), Math.Cos(angle)]]);

    private static StateSpaceModel Delays(Random random, int states, bool isComplex)
    {
        Matrix taps = RandomModels.Gaussian(random, 1, states, isComplex);
        return new StateSpaceModel(
            Matrix.Build(states, states, (i, j) => i == j + 1 ? 1 : 0),
            Matrix.Identity(states).Column(0),
            taps,
            Matrix.FromRows([[1.05 * taps.Adjoint().OneNorm()]]));
    }

    /// <summary>Lightly damped modes with C = BᴴA and 2D > BᴴB, for which X = I is a certificate, in skewed states.</summary>
    private static StateSpaceModel Resonant(Random random, int modes, double damping)
    {
        Matrix a = Enumerable.Range(0, modes)
            .Select(_ => Rotation(1 - (damping * (1 + random.NextDouble())), Math.PI * random.NextDouble()))
            .Aggregate(Diagonal);
        Matrix b = RandomModels.Gaussian(random, 2 * modes, 2);
        var model = new StateSpaceModel(a, b, b.AdjointTimes(a), (0.5 * b.AdjointTimes(b)).PlusIdentity(3 * damping));
        return Transformed(model, Skew(random, 2 * modes, 5, false));
    }
}
