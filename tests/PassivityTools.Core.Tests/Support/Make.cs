using PassivityTools.Core.Formats.Text;

namespace PassivityTools.Tests;

/// <summary>Short ways to write models down, and changes of form that keep the status.</summary>
internal static class Make
{
    public static Matrix M(string text) => MatrixText.Parse(text, "matrix");

    public static StateSpaceModel Continuous(string a, string b, string c, string d = "0", string e = null) =>
        new(M(a), M(b), M(c), M(d), e is null ? null : M(e), 0);

    public static StateSpaceModel Ratio(string numerator, string denominator, double sampleTime = 0) =>
        TransferFunction.Realize(Entries(numerator), Entries(denominator), sampleTime);

    public static StateSpaceModel Published(string file, bool continuous = true, bool scattering = false) => ModelFile.Read(
        ExternalData.ModelPath(file),
        new ModelReadOptions { Continuous = continuous, Scattering = scattering, Collocated = file == "MNA_1.mat" });

    /// <summary>A = J − damping·R and C = Bᴴ, which is passive by its structure, plus a skew D.</summary>
    public static StateSpaceModel PortHamiltonian(Random random, int states, int ports, double damping, bool isComplex = false)
    {
        Matrix j = RandomModels.Gaussian(random, states, states, isComplex), r = RandomModels.Gaussian(random, states, states, isComplex);
        Matrix b = RandomModels.Gaussian(random, states, ports, isComplex), d = RandomModels.Gaussian(random, ports, ports, isComplex);
        Matrix a = (j - j.Adjoint()).Plus(-damping, (r.TimesAdjoint(r) / states).PlusIdentity(0.1));
        return new StateSpaceModel(a, b, b.Adjoint(), d - d.Adjoint(), null, 0);
    }

    /// <summary>A stable, well damped continuous model with unrelated B, C and D, which is rarely passive.</summary>
    public static StateSpaceModel Stable(Random random, int states, int ports, bool isComplex = false) =>
        PortHamiltonian(random, states, ports, 1, isComplex) with
        {
            C = RandomModels.Gaussian(random, ports, states, isComplex) / 2,
            D = RandomModels.Gaussian(random, ports, ports, isComplex) / 2,
        };

    /// <summary>The same system with its output, its time and each of its states in other units.</summary>
    public static StateSpaceModel InOtherUnits(StateSpaceModel model, Random random, double gain, double time)
    {
        double[] scales = [.. Enumerable.Range(0, model.StateCount).Select(_ => Math.Pow(10, (12 * random.NextDouble()) - 6))];
        double[] inverses = [.. scales.Select(scale => 1 / scale)];
        double rate = model.IsContinuous ? time : 1;
        return model with
        {
            A = rate * model.A.Scaled(scales, inverses),
            B = rate * model.B.Scaled(scales, null),
            C = gain * model.C.Scaled(null, inverses),
            D = gain * model.D,
            E = model.E?.Scaled(scales, inverses),
            SampleTime = model.SampleTime / time,
        };
    }

    /// <summary>The same response from a dense singular E: the outputs become algebraic states, and everything is mixed.</summary>
    public static StateSpaceModel AsDescriptor(StateSpaceModel model, Random random)
    {
        int n = model.StateCount, m = model.PortCount;
        Matrix left = AwkwardModels.Skew(random, n + m, 3, model.IsComplex), right = AwkwardModels.Skew(random, n + m, 3, model.IsComplex);
        return model with
        {
            E = left * Matrix.FromBlocks([Matrix.Identity(n), null], [null, new Matrix(m, m)]) * right,
            A = left * Matrix.FromBlocks([model.A, null], [model.C, -Matrix.Identity(m)]) * right,
            B = left * Matrix.Stack(model.B, model.D),
            C = Matrix.Beside(new Matrix(m, n), Matrix.Identity(m)) * right,
            D = new Matrix(m, m),
        };
    }

    public static StateSpaceModel Parallel(StateSpaceModel first, StateSpaceModel second) => first with
    {
        A = Matrix.FromBlocks([first.A, null], [null, second.A]),
        B = Matrix.Stack(first.B, second.B),
        C = Matrix.Beside(first.C, second.C),
        D = first.D + second.D,
    };

    public static TheoryData<int> Seeds(int count) => [.. Enumerable.Range(0, count)];

    private static Complex[] Entries(string text) => M($"[{text}]").AsComplex().ComplexData.ToArray();

    /// <summary>A model of tests/faults.</summary>
    public static StateSpaceModel Fault(string name) => ModelFile.Read(Path.Combine(AppContext.BaseDirectory, "faults", name + ".json"));
}
