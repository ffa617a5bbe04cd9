using PassivityTools.Core.Numerics;

namespace PassivityTools.Benchmarks;

/// <summary>A model to time, made only when it is needed. Two subjects of one name are the same model.</summary>
/// <param name="Name">The word that picks it, in lower case. Each part between hyphens picks it too.</param>
/// <param name="Make">Gives null if it needs test data that is not there.</param>
internal sealed record Subject(string Name, Func<StateSpaceModel?> Make)
{
    private const int Ports = 4;

    public static string? TestData { get; } = Environment.GetEnvironmentVariable("PASSIVITYTOOLS_TEST_DATA") is { Length: > 0 } folder
        ? folder
        : null;

    public static Subject Iss { get; } = Published("iss", "iss.mat", 0.3);

    /// <summary>Discrete and strictly passive, with four ports.</summary>
    public static Subject Random(int order) => new($"random-{order}", () => RandomModels.Passive(order, Ports, seed: order));

    /// <summary>The same with its D lowered until its input index is −0.05.</summary>
    public static Subject Active(int order) => new($"active-{order}", () => Random(order).Make() is { } model
        ? model with { D = model.D.PlusIdentity(-PassivityIndices.Find(model).InputIndex - 0.05) }
        : null);

    /// <summary>A continuous model of the test data, after Tustin's transform unless the sample time is 0.</summary>
    public static Subject Published(string name, string file, double sampleTime = 0, bool isCollocated = false) => new(name, () =>
    {
        StateSpaceModel? model = TestData is null ? null
            : ModelFile.Read(Path.Combine(TestData, "models", file), new ModelReadOptions { Continuous = true, Collocated = isCollocated });
        return model is null || sampleTime == 0 ? model : Discretization.ToDiscrete(model, sampleTime);
    });

    /// <summary>
    /// Masses between 1 and 2 on unit springs, with dampers of 0.01 beside the springs and 0.001 to the ground, driven at the free end.
    /// The states are positions and velocities, turned by a random orthogonal matrix.
    /// </summary>
    public static Subject Chain(int order, double feedthrough = 0) => new($"{(feedthrough < 0 ? "lowered" : "chain")}-{order}", () =>
    {
        var random = new Random(order);
        int masses = order / 2;
        double[] mobilities = [.. Enumerable.Range(0, masses).Select(_ => 1 / (1 + random.NextDouble()))];
        Matrix springs = Matrix.Build(masses, masses, (i, j) => i == j ? i == masses - 1 ? 1 : 2 : Math.Abs(i - j) == 1 ? -1 : 0);
        Matrix a = Matrix.FromBlocks(
            [null, Matrix.Identity(masses)],
            [-springs.Scaled(mobilities, null), -(0.01 * springs).PlusIdentity(0.001).Scaled(mobilities, null)]);
        Matrix turn = Qr.Of(RandomModels.Gaussian(random, order, order)).Q, end = turn.Column(order - 1);
        return new StateSpaceModel(
            (turn * a).TimesAdjoint(turn), mobilities[^1] * end, end.Adjoint(), feedthrough * Matrix.Identity(1), sampleTime: 0);
    });

    /// <summary>A discrete scattering model with as many resonant states as ports, which amplifies a little in many bands.</summary>
    public static Subject ManyPorts(int ports) => new($"ports-{ports}", () =>
    {
        var random = new Random(ports);
        Matrix Orthogonal() => Qr.Of(RandomModels.Gaussian(random, ports, ports)).Q;
        Matrix c = RandomModels.Gaussian(random, ports, ports);
        return new StateSpaceModel(Math.Sqrt(0.9) * Orthogonal(), Orthogonal(), 0.0505 / Math.Sqrt(ports) * c, isScattering: true);
    });

    public bool IsPickedBy(string word) => Name == word || Name.Split('-').Contains(word);
}
